import pdfmake from "pdfmake";
import { FONT, PAGE, TABLE } from "../workloads.mjs";

pdfmake.addFonts({ Roboto: { normal: FONT.regular, bold: FONT.bold } });
pdfmake.setUrlAccessPolicy?.(() => false);
pdfmake.setLocalAccessPolicy?.(() => true);

const cell = (text, column) => (column >= TABLE.firstNumberColumn ? { text, alignment: "right" } : text);
const pad = () => TABLE.padding;

export function render({ title, paragraphs, rows }) {
  const table = {
    fontSize: TABLE.fontSize,
    layout: {
      hLineWidth: () => 0.5,
      vLineWidth: () => 0,
      paddingLeft: pad,
      paddingRight: pad,
      paddingTop: pad,
      paddingBottom: pad,
    },
    table: {
      headerRows: 1,
      widths: TABLE.widths.map((width) => width - 2 * TABLE.padding),
      body: [TABLE.header.map((text) => ({ text, bold: true })), ...rows.map((row) => row.map(cell))],
    },
  };
  return pdfmake
    .createPdf({
      pageSize: "A4",
      pageMargins: PAGE.margin,
      defaultStyle: { fontSize: 10 },
      footer: (page, pages) => ({ text: `Page ${page} of ${pages}`, margin: [PAGE.margin, 12] }),
      content: [
        { text: title, bold: true, fontSize: 18 },
        ...paragraphs.map((text) => ({ text, marginBottom: 6 })),
        ...(rows.length ? [table] : []),
      ],
    })
    .getBuffer();
}
