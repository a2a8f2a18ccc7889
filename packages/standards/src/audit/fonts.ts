// Fonts are embedded, and their codes stand for text (ISO 19005-2, 6.2.11; ISO 14289-1, 7.21).
import { bytesOf, fromLatin1, latin1, type PdfDict, readOperations, setStreamData } from "@platen/core";
import { type Inspection, PRIVATE_USE } from "./inspection.ts";

const PROGRAMS = ["FontFile", "FontFile2", "FontFile3"];

export function checkFont(font: PdfDict, inspection: Inspection): void {
  const { objects, demands, refuse } = inspection;
  const subtype = font.nameOf("Subtype");
  const descriptor = objects.dict(font.get("FontDescriptor"));
  // A descriptor that is no longer in memory went out with another font, and was judged then.
  const embedded = descriptor ? PROGRAMS.some((key) => descriptor.has(key)) : font.has("FontDescriptor");
  if (!embedded && subtype !== "Type0" && subtype !== "Type3") {
    const remedy = "Use the default fonts, or give a font file in `fonts`.";
    refuse(demands.any, `needs every font embedded, and ${nameOf(font, inspection)} is not.`, remedy);
  }
  // PDF/A-1 allowed these lists to be short. The later parts do without them.
  descriptor?.assign({ CIDSet: undefined, CharSet: undefined });
  checkMapping(font, inspection);
}

function checkMapping(font: PdfDict, inspection: Inspection): void {
  const { objects, demands, refuse } = inspection;
  const stream = objects.stream(font.get("ToUnicode"));
  if (!stream || !demands.unicode) return;
  const cmap = latin1(objects.decode(stream));
  // U+FEFF is not allowed, and the word joiner has taken over its meaning.
  const mended = cmap.replace(/^(<[\da-f]+> ?)<feff>$/gim, "$1<2060>");
  if (mended !== cmap) setStreamData(stream, fromLatin1(mended));
  for (const text of mappedTexts(fromLatin1(mended))) {
    const [unreal] = text.match(/[\0\ufeff\ufffe]/) ?? [];
    const [special] = text.match(PRIVATE_USE) ?? [];
    const character = unreal ?? special;
    if (character === undefined) continue;
    const point = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    refuse(
      unreal ? demands.unicode : (demands.ua2 ?? (demands.level === "A" ? demands.archival : undefined)),
      `needs glyphs to stand for real text, and ${nameOf(font, inspection)} is used for U+${point}.`,
      "Use an ordinary character, or show the symbol as an image with `alt`.",
    );
  }
}

/** A range is judged by its first text. */
function* mappedTexts(cmap: Uint8Array): Generator<string> {
  const decoder = new TextDecoder("utf-16be", { ignoreBOM: true });
  for (const { operator, operands } of readOperations(cmap)) {
    const step = operator === "endbfchar" ? 2 : operator === "endbfrange" ? 3 : 0;
    for (let index = step - 1; step > 0 && index < operands.length; index += step) {
      // Code 0 is `.notdef`, which is never drawn.
      if (bytesOf(operands[index - step + 1])?.every((byte) => byte === 0)) continue;
      for (const target of [operands[index]].flat()) yield decoder.decode(bytesOf(target));
    }
  }
}

function nameOf(font: PdfDict, { objects }: Inspection): string {
  return objects.name(font.get("BaseFont"))?.replace(/^[A-Z]{6}\+/, "") ?? "a font";
}
