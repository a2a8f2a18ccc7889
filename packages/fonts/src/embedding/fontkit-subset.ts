// The one place that uses fontkit. It is imported without its shapers, and only for fonts with CFF outlines.
import type { Font as FontFile } from "fontkit";
import { create, registerFormat } from "fontkit/core";
import { TTFFont } from "fontkit/formats/TTFFont";

registerFormat(TTFFont);

/** Gives a font program whose glyph n is `wanted[n]`: bare CFF, or TrueType, as the font's outlines are. */
export function fontkitSubsetter(sfnt: Uint8Array): (wanted: readonly number[]) => Uint8Array {
  let file: FontFile | undefined;
  return (wanted) => {
    file ??= create(sfnt) as FontFile;
    const subset = file.createSubset();
    // fontkit has no call that includes a glyph twice, so its list is extended.
    const { glyphs } = subset as unknown as { glyphs: number[] };
    for (const [place, glyph] of wanted.entries()) if (subset.includeGlyph(glyph) !== place) glyphs.push(glyph);
    return subset.encode();
  };
}
