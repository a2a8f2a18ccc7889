import { render as renderPdf } from "../../../dist/index.js";
import { FONT, PAGE, TABLE } from "../workloads.mjs";

export function definition({ title, paragraphs, rows }, { tagged }) {
  const table = {
    type: "table",
    style: { fontSize: TABLE.fontSize },
    cellStyle: { padding: TABLE.padding, border: 0, borderBottom: 0.5 },
    columns: TABLE.widths.map((width, column) => ({
      width,
      style: { textAlign: column >= TABLE.firstNumberColumn ? "right" : "left" },
    })),
    header: [TABLE.header],
    rows,
  };
  return {
    info: { title, lang: "en" },
    tagged,
    page: {
      size: "A4",
      margin: PAGE.margin,
      footer: { type: "text", text: ["Page ", { field: "page" }, " of ", { field: "pages" }] },
    },
    fonts: { Roboto: FONT },
    styles: { base: { fontFamily: "Roboto", fontSize: 10, lineHeight: 1.2 } },
    content: [
      { type: "heading", level: 1, text: title, style: { fontSize: 18 } },
      ...paragraphs.map((text) => ({ type: "text", text, style: { marginBottom: 6 } })),
      ...(rows.length === 0 ? [] : [table]),
    ],
  };
}

export const render = (data, options) => renderPdf(definition(data, options));
