import { readFileSync } from "node:fs";
import { renderDocument } from "@formepdf/core";
import { Cell, Document, Fixed, Font, Page, Row, Table, Text } from "@formepdf/react";
import { createElement as h } from "react";
import { FONT, PAGE, TABLE } from "../workloads.mjs";

Font.register({ family: "Roboto", src: new Uint8Array(readFileSync(FONT.regular)) });
Font.register({ family: "Roboto", src: new Uint8Array(readFileSync(FONT.bold)), fontWeight: 700 });

const text = (content, style, key) =>
  h(Text, { key, style: { fontFamily: "Roboto", fontSize: 10, lineHeight: 1.2, ...style } }, content);

const row = (cells, key, header = false) =>
  h(
    Row,
    { key, header, style: { borderBottomWidth: 0.5 } },
    cells.map((content, column) =>
      h(
        Cell,
        { key: column, style: { padding: TABLE.padding } },
        text(content, {
          fontSize: TABLE.fontSize,
          fontWeight: header ? 700 : 400,
          textAlign: column >= TABLE.firstNumberColumn ? "right" : "left",
        }),
      ),
    ),
  );

export function render({ title, paragraphs, rows }) {
  const columns = TABLE.widths.map((fixed) => ({ width: { fixed } }));
  const page = h(
    Page,
    { size: "A4", margin: PAGE.margin },
    h(Fixed, { position: "footer" }, text("Page {{pageNumber}} of {{totalPages}}")),
    text(title, { fontSize: 18, fontWeight: 700 }),
    paragraphs.map((content, key) => text(content, { marginBottom: 6 }, key)),
    rows.length
      ? h(
          Table,
          { columns },
          row(TABLE.header, "header", true),
          rows.map((cells, key) => row(cells, key)),
        )
      : null,
  );
  return renderDocument(h(Document, null, page));
}
