import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** The index of each format among the styles of `workbook`. */
export const STYLE = { date: 1, zeros: 2, percent: 3, money: 4, time: 5 };

const STYLES = `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="00000"/>
<numFmt numFmtId="165" formatCode="#,##0.00\\ [$€-407];[Red]&quot;minus days&quot;0"/></numFmts>
<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
<cellXfs>${[0, 14, 164, 9, 165, 20].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;

type Cell = string | number | null | { value: number; style: number } | { xml: string };

function relations(targets: string[][]): string {
  const items = targets.map(
    ([type, path], index) => `<Relationship Id="r${index}" Type="${OFFICE}/${type}" Target="${path}"/>`,
  );
  return `<Relationships>${items.join("")}</Relationships>`;
}

/** An XLSX file with these sheets. */
export function workbook(sheets: Record<string, Cell[][]>, from1904 = false): Uint8Array {
  const strings: string[] = [];
  const inner = (cell: Cell) => {
    if (typeof cell === "string") return ` t="s"><v>${strings.push(cell) - 1}</v>`;
    if (typeof cell === "number") return `><v>${cell}</v>`;
    return "xml" in cell ? cell.xml : ` s="${cell.style}"><v>${cell.value}</v>`;
  };
  const row = (cells: Cell[], at: number) =>
    cells.map((cell, column) => (cell === null ? "" : `<c r="${"ABCDEFGH"[column]}${at}"${inner(cell)}</c>`)).join("");
  const sheet = (rows: Cell[][]) =>
    `<worksheet ${MAIN}><sheetData>${rows.map((cells, at) => `<row r="${at + 1}">${row(cells, at + 1)}</row>`).join("")}</sheetData></worksheet>`;
  const names = Object.keys(sheets);
  const parts = {
    ...Object.fromEntries(names.map((name, index) => [`xl/worksheets/${index}.xml`, sheet(sheets[name])])),
    "_rels/.rels": relations([["officeDocument", "/xl/workbook.xml"]]),
    "xl/_rels/workbook.xml.rels": relations([
      ...names.map((_, index) => ["worksheet", `worksheets/${index}.xml`]),
      ["sharedStrings", "sharedStrings.xml"],
      ["styles", "styles.xml"],
    ]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${OFFICE}"><workbookPr date1904="${Number(from1904)}"/><sheets>${names
      .map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`)
      .join("")}</sheets></workbook>`,
    "xl/sharedStrings.xml": `<sst ${MAIN}>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": STYLES,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
