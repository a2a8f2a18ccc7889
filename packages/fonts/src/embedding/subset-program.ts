import { viewOf } from "@platen/core";
import type { Font as FontFile } from "fontkit";
import type { Tables } from "../files/sfnt.ts";
import type { Sign } from "../font.ts";

/** An embedded font file, in which glyph n is code n. */
export interface Program {
  readonly format: "TrueType" | "CFF";
  readonly bytes: Uint8Array;
}

/** The font's own glyphs, hints and all. Each sign must be one glyph in its natural place. */
export function subsetProgram(file: FontFile, tables: Tables, signs: readonly Sign[]): Program {
  const subset = file.createSubset();
  // fontkit has no call that includes a glyph twice, so its list is extended.
  const { glyphs } = subset as unknown as { glyphs: number[] };
  for (const [code, sign] of signs.entries()) {
    const glyph = sign.glyphs[0]!;
    checkOutline(tables, glyph);
    if (subset.includeGlyph(glyph) !== code) glyphs.push(glyph);
  }
  return { format: "CFF " in file ? "CFF" : "TrueType", bytes: subset.encode() };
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
