import { readFileSync } from "node:fs";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { FONT, PAGE, TABLE } from "../workloads.mjs";

const compiler = NodeCompiler.create({
  fontArgs: [{ fontBlobs: [readFileSync(FONT.regular), readFileSync(FONT.bold)] }],
});

const source = `
#let data = json(bytes(sys.inputs.data))
#set page(paper: "a4", margin: ${PAGE.margin}pt, footer: context [Page #counter(page).display("1 of 1", both: true)])
#set text(font: "Roboto", size: 10pt)
#set par(leading: 4.9pt, spacing: 10.9pt)
#text(size: 18pt, weight: 500, data.title)
#for paragraph in data.paragraphs { par(paragraph) }
#set text(size: ${TABLE.fontSize}pt)
#if data.rows.len() > 0 { table(
  columns: (${TABLE.widths.map((width) => `${width}pt`)}),
  inset: (x: ${TABLE.padding}pt, y: 5pt), stroke: (x: none, y: 0.5pt), align: (left, left, left, right, right, right),
  table.header(${TABLE.header.map((name) => `text(weight: 500, "${name}")`)}),
  ..data.rows.flatten(),
) }`;

export function render(data, { tagged }) {
  const pdf = compiler.pdf({ mainFileContent: source, inputs: { data: JSON.stringify(data) } }, { pdfTags: tagged });
  compiler.evictCache(10);
  return pdf;
}
