import { viewOf } from "@platen/core";
import type { Font as FontFile } from "fontkit";
import { buildSfnt, facesOf, readerOf, type Tables } from "../files/sfnt.ts";
import type { Sign } from "../font.ts";

/** An embedded font file, in which glyph n is code n. */
export interface Program {
  readonly format: "TrueType" | "CFF";
  readonly bytes: Uint8Array;
}

/** A subset needs these whole. fontkit would read and write them a byte at a time, a quarter of an invoice's cost. */
const HINT_TABLES: readonly string[] = ["cvt ", "fpgm", "prep"];
const unhinted = new WeakMap<FontFile, FontFile>();

/** The font's own glyphs, hints and all. Each sign must be one glyph in its natural place. */
export function subsetProgram(file: FontFile, tables: Tables, signs: readonly Sign[]): Program {
  const subset = withoutHints(file).createSubset();
  // fontkit has no call that includes a glyph twice, so its list is extended.
  const { glyphs } = subset as unknown as { glyphs: number[] };
  for (const [code, sign] of signs.entries()) {
    const glyph = sign.glyphs[0]!;
    checkOutline(tables, glyph);
    if (subset.includeGlyph(glyph) !== code) glyphs.push(glyph);
  }
  const bytes = subset.encode();
  if (tables.has("CFF ")) return { format: "CFF", bytes };
  const parts = [...facesOf(readerOf(bytes))[0]!, ...[...tables].filter(([tag]) => HINT_TABLES.includes(tag))];
  return { format: "TrueType", bytes: buildSfnt(new Map(parts.map(([tag, table]) => [tag, table.read()]))) };
}

function withoutHints(file: FontFile): FontFile {
  const hidden = Object.fromEntries(HINT_TABLES.map((tag) => [tag, { value: undefined }]));
  if (!unhinted.has(file)) unhinted.set(file, Object.create(file, hidden));
  return unhinted.get(file)!;
}

/** fontkit reads past the end of a TrueType outline that claims more contours than it has room for, for seconds. */
function checkOutline(tables: Tables, glyph: number): void {
  const outlines = tables.get("glyf")?.read();
  if (!outlines) return;
  const locations = viewOf(tables.get("loca")!.read());
  const isLong = tables.get("head")!.read()[51] !== 0;
  const [start = 0, end = 0] = [glyph, glyph + 1].map((at) =>
    isLong ? locations.getUint32(4 * at) : 2 * locations.getUint16(2 * at),
  );
  const least = end === start ? 0 : 10 + 2 * Math.max(0, viewOf(outlines).getInt16(start));
  if (end - start < least) throw new RangeError(`the outline of glyph ${glyph} is cut off`);
}
