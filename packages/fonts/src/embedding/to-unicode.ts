import { dict, PdfStream } from "@platen/core";

/** A CMap section holds at most this many entries. */
const SECTION = 100;

/** Maps each code to its text, for extraction (ISO 32000-2, 9.10.3). `texts` is indexed by code. */
export function toUnicodeStream(texts: readonly string[], codeBytes: number): PdfStream {
  const hex = (value: number, bytes: number): string => value.toString(16).padStart(2 * bytes, "0");
  const entries: string[] = [];
  texts.forEach((text, code) => {
    const units = text.split("").map((unit) => hex(unit.charCodeAt(0), 2));
    if (text) entries.push(`<${hex(code, codeBytes)}><${units.join("")}>\n`);
  });
  let sections = "";
  for (let start = 0; start < entries.length; start += SECTION) {
    const section = entries.slice(start, start + SECTION);
    sections += `${section.length} beginbfchar\n${section.join("")}endbfchar\n`;
  }
  const cmap = `/CIDInit/ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def
/CMapName/Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<${"00".repeat(codeBytes)}><${"ff".repeat(codeBytes)}>
endcodespacerange
${sections}endcmap
CMapName currentdict/CMap defineresource pop
end
end`;
  return new PdfStream(dict(), new TextEncoder().encode(cmap));
}
