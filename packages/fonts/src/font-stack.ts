import { closestFace, type Face, type Family } from "./family.ts";
import type { Font, GlyphRun, ShapeOptions } from "./font.ts";
import { graphemesOf } from "./graphemes.ts";

/** A stretch of text in one font. Without a font, it is one cluster that no font of the stack has. */
export type FontRun =
  | { readonly start: number; readonly font: Font; readonly run: GlyphRun }
  | { readonly start: number; readonly font: undefined; readonly text: string };

/** A fallback list: each cluster is set in the first font that has all of it. */
export class FontStack {
  readonly names: readonly string[];
  readonly #faces: readonly Face[];

  constructor(families: readonly Family[], weight: number, italic: boolean) {
    this.names = families.map((family) => family.name);
    this.#faces = families.map((family) => closestFace(family, weight, italic));
  }

  get first(): Face {
    return this.#faces[0]!;
  }

  get last(): Face {
    return this.#faces.at(-1)!;
  }

  /** Shapes `text`. It waits only if a face that it needs is not loaded yet. */
  shape(text: string, options: ShapeOptions): FontRun[] | Promise<FontRun[]> {
    const runs: FontRun[] = [];
    const needed = this.#shapeFrom(0, text, 0, options, runs);
    return needed ? needed.load().then(() => this.shape(text, options)) : runs;
  }

  /** Returns the face that has to be loaded first, if any. */
  #shapeFrom(rank: number, text: string, start: number, options: ShapeOptions, runs: FontRun[]): Face | undefined {
    const face = this.#faces[rank];
    if (!face) {
      for (const { segment, index } of graphemesOf(text))
        runs.push({ start: start + index, font: undefined, text: segment });
      return undefined;
    }
    const { font } = face;
    if (!font) return face;
    const run = font.shape(text, options);
    if (!run.glyphs.includes(0)) {
      runs.push({ start, font, run });
      return undefined;
    }
    for (const { from, to, covered } of coverage(run)) {
      // A part that fails alone although it worked in context is split again; it is shorter, so this ends.
      const needed = this.#shapeFrom(covered ? rank : rank + 1, text.slice(from, to), start + from, options, runs);
      if (needed) return needed;
    }
    return undefined;
  }
}

interface Stretch {
  readonly from: number;
  to: number;
  readonly covered: boolean;
}

/** Splits a run's text into the stretches that its font has and lacks, at grapheme boundaries. */
function coverage({ text, glyphs, clusters }: GlyphRun): Stretch[] {
  const lacking = new Uint8Array(text.length);
  glyphs.forEach((glyph, index) => {
    if (glyph === 0) lacking[clusters[index]!] = 1;
  });
  const stretches: Stretch[] = [];
  for (const { segment, index } of graphemesOf(text)) {
    const to = index + segment.length;
    const covered = !lacking.subarray(index, to).includes(1);
    const last = stretches.at(-1);
    if (last?.covered === covered) last.to = to;
    else stretches.push({ from: index, to, covered });
  }
  return stretches;
}
