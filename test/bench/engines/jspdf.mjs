import { readFileSync } from "node:fs";
import { jsPDF } from "jspdf";
import { autoTable } from "jspdf-autotable";
import { FONT, PAGE, TABLE } from "../workloads.mjs";

const faces = { normal: readFileSync(FONT.regular, "latin1"), bold: readFileSync(FONT.bold, "latin1") };

// jsPDF neither kerns nor shapes, so it does less work than the others.
export function render({ title, paragraphs, rows }) {
  const doc = new jsPDF({ unit: "pt", format: "a4", compress: true, putOnlyUsedFonts: true });
  for (const [style, bytes] of Object.entries(faces)) {
    doc.addFileToVFS(style, bytes);
    doc.addFont(style, "Roboto", style);
  }
  let y = PAGE.margin + 18;
  doc.setFont("Roboto", "bold").setFontSize(18).text(title, PAGE.margin, y);
  doc.setFont("Roboto", "normal").setFontSize(10);
  for (const text of paragraphs) {
    for (const line of doc.splitTextToSize(text, PAGE.width - 2 * PAGE.margin)) {
      y += 12;
      if (y > PAGE.height - PAGE.margin) {
        doc.addPage();
        y = PAGE.margin + 12;
      }
      doc.text(line, PAGE.margin, y);
    }
    y += 6;
  }
  if (rows.length) {
    const column = (cellWidth, index) => ({ cellWidth, halign: index >= TABLE.firstNumberColumn ? "right" : "left" });
    autoTable(doc, {
      startY: y,
      margin: PAGE.margin,
      tableWidth: "wrap",
      theme: "plain",
      head: [TABLE.header],
      body: rows,
      styles: { font: "Roboto", fontSize: TABLE.fontSize, cellPadding: TABLE.padding, lineWidth: { bottom: 0.5 } },
      columnStyles: TABLE.widths.map(column),
    });
  }
  const pages = doc.getNumberOfPages();
  for (let page = 1; page <= pages; page++) {
    doc.setPage(page).text(`Page ${page} of ${pages}`, PAGE.margin, PAGE.height - 28);
  }
  return new Uint8Array(doc.output("arraybuffer"));
}
