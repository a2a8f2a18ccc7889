import { Document, Font, Page, renderToBuffer, Text, View } from "@react-pdf/renderer";
import { createElement as h } from "react";
import { FONT, PAGE, TABLE } from "../workloads.mjs";

Font.register({ family: "Roboto", fonts: [{ src: FONT.regular }, { src: FONT.bold, fontWeight: 700 }] });
Font.registerHyphenationCallback((word) => [word]);

const cellStyles = TABLE.widths.map((width, column) => ({
  width,
  padding: TABLE.padding,
  textAlign: column >= TABLE.firstNumberColumn ? "right" : "left",
}));

const row = (cells, key, header = false) =>
  h(
    View,
    {
      key,
      wrap: false,
      fixed: header,
      style: { flexDirection: "row", borderBottomWidth: 0.5, fontSize: TABLE.fontSize, fontWeight: header ? 700 : 400 },
    },
    cells.map((text, column) => h(Text, { key: column, style: cellStyles[column] }, text)),
  );

export function render({ title, paragraphs, rows }) {
  const page = h(
    Page,
    { size: "A4", experimentalPagination: true, style: { padding: PAGE.margin, fontFamily: "Roboto", fontSize: 10 } },
    h(Text, { style: { fontSize: 18, fontWeight: 700 } }, title),
    paragraphs.map((text, key) => h(Text, { key, style: { marginBottom: 6 } }, text)),
    rows.length
      ? h(
          View,
          null,
          row(TABLE.header, "header", true),
          rows.map((cells, key) => row(cells, key)),
        )
      : null,
    h(Text, {
      fixed: true,
      style: { position: "absolute", left: PAGE.margin, bottom: 24 },
      render: ({ pageNumber, totalPages }) => `Page ${pageNumber} of ${totalPages}`,
    }),
  );
  return renderToBuffer(h(Document, null, page));
}
