// Fonts whose codes go through a CMap (ISO 32000-2, 9.7).
import type { ObjectStore, PdfValue } from "@platen/core";
import { bigEndian, type CMap, identityCMap } from "./cmap.ts";
import type { CodeTable } from "./code-table.ts";
import type { FontDictionary } from "./font-dictionary.ts";
import { loadGlyphList } from "./glyph-list.ts";
import { loadCMap, predefinedCMap } from "./load-cmap.ts";
import { RangeMap } from "./range-map.ts";
import { glyphTexts } from "./true-type-text.ts";

/** The collection that a predefined CMap belongs to, for files that state none or the wrong one. */
const COLLECTIONS: readonly (readonly [RegExp, string])[] = [
  [/GB/, "GB1"],
  [/B5|CNS/, "CNS1"],
  [/KS(?!J)/, "Korea1"],
  [/RKSJ|JIS|^(?:EUC-)?[HV]$/, "Japan1"],
];

/** Twice the glyphs that a font can have. One list that is named again and again could otherwise fill all memory. */
const MOST_WIDTHS = 0x2_0000;

export async function compositeCodes(font: FontDictionary): Promise<CodeTable> {
  const { objects, dict, glyphs } = font;
  const encoding = objects.name(dict.get("Encoding")) ?? "";
  const cmap = (await loadCMap(objects, dict.get("Encoding"))) ?? identityCMap(encoding.endsWith("-V"));
  const collection = await collectionOf(font, encoding);
  const inProgram = await programTexts(font);
  const { vertical } = cmap;
  const widths = readWidths(objects, glyphs.get(vertical ? "W2" : "W"), vertical ? 3 : 1);
  const usual = vertical ? (objects.numbers(glyphs.get("DW2"))?.[1] ?? -1000) : objects.number(glyphs.get("DW"));
  const cidOf = (code: number): number => cmap.cidOf(code) ?? 0;
  const isUnicode = /^Uni.*-(?:UCS2|UTF16)/.test(encoding);
  return {
    vertical,
    scale: 1,
    codeLength: (bytes, start) => cmap.codeLength(bytes, start),
    widthOf: (code) => (widths.find(cidOf(code))?.value ?? usual ?? 1000) / (vertical ? -1000 : 1000),
    textOf(code): string | undefined {
      if (isUnicode) return code > 0xffff ? String.fromCharCode(code >>> 16, code) : String.fromCharCode(code);
      const cid = cidOf(code);
      return cid === 0 ? undefined : (collection?.textOf(cid) ?? inProgram(cid));
    },
    guess: () => undefined,
  };
}

function collectionOf({ objects, glyphs }: FontDictionary, encoding: string): Promise<CMap | undefined> {
  const stated = objects.text(objects.dict(glyphs.get("CIDSystemInfo"))?.get("Ordering"));
  const ordering = COLLECTIONS.find(([pattern]) => pattern.test(encoding))?.[1] ?? stated;
  return predefinedCMap(ordering && ordering !== "Identity" ? `Adobe-${ordering}-UCS2` : undefined);
}

/** The program is read when the first code needs it. */
async function programTexts(font: FontDictionary): Promise<(cid: number) => string | undefined> {
  const { objects, glyphs, program } = font;
  if (program?.format !== "TrueType" && program?.format !== "OpenType") return () => undefined;
  const list = await loadGlyphList();
  const glyphMap = objects.stream(glyphs.get("CIDToGIDMap"));
  let texts: Map<number, string> | undefined;
  let numbers: Uint8Array | undefined;
  return (cid) => {
    texts ??= glyphTexts(objects.decode(program.stream), list);
    numbers ??= glyphMap && objects.decode(glyphMap);
    return texts.get(numbers ? bigEndian(numbers, 2 * cid, 2) : cid);
  };
}

/** `W` has one number for a glyph and `W2` three, of which the first is the advance (9.7.4.3). */
function readWidths(objects: ObjectStore, value: PdfValue | undefined, stride: number): RangeMap<number | undefined> {
  const widths = new RangeMap<number | undefined>();
  const items = objects.items(value);
  for (let at = 0, left = MOST_WIDTHS; at + 1 < items.length; ) {
    const first = objects.number(items[at]) ?? 0;
    const listed = objects.array(items[at + 1]);
    if (!listed) widths.set(first, objects.number(items[at + 1]) ?? 0, objects.number(items[at + 2]));
    for (let index = 0; listed && index * stride < listed.length && left-- > 0; index++) {
      widths.set(first + index, first + index, objects.number(listed[index * stride]));
    }
    at += listed ? 2 : 2 + stride;
  }
  return widths;
}
