import { BoundedCache } from "@platen/core";
import type { Tables } from "../files/sfnt.ts";
import type { GlyphRun, ShapeOptions } from "../font.ts";
import { hasCrossWordRules } from "./cross-word-rules.ts";
import type { ShapingFont } from "./harfbuzz.ts";
import { isLatin, type ScriptRun, scriptRuns } from "./scripts.ts";
import { WordShaper } from "./word-shaper.ts";

/** Combinations of script, language, direction and features that keep their words, in each generation. */
const MOST_CACHES = 12;

/** Shapes text in one font, a script at a time. */
export class TextShaper {
  readonly #font: ShapingFont;
  readonly #tables: Tables;
  readonly #shapers = new BoundedCache<string, WordShaper>(MOST_CACHES);
  #lastOptions: ShapeOptions | undefined;
  #lastLatin!: WordShaper;

  constructor(font: ShapingFont, tables: Tables) {
    this.#font = font;
    this.#tables = tables;
  }

  shape(text: string, options: ShapeOptions): GlyphRun {
    if (!options.context && isLatin(text)) {
      if (options !== this.#lastOptions) this.#lastLatin = this.#shaperFor("Latn", options);
      this.#lastOptions = options;
      return this.#lastLatin.shape(text);
    }
    const parts = scriptRuns(text);
    const runs = parts.map((part) => this.#shapeScript(part, text, options));
    return runs.length === 1 ? runs[0]! : joined(text, parts, runs);
  }

  #shapeScript({ start, text, script }: ScriptRun, whole: string, options: ShapeOptions): GlyphRun {
    if (!options.context) {
      return script ? this.#shaperFor(script, options).shape(text) : this.#font.shape(text, script, options);
    }
    const before = start === 0 ? options.context[0] : "";
    const after = start + text.length === whole.length ? options.context[1] : "";
    return this.#font.shape(text, script, { ...options, context: [before, after] });
  }

  #shaperFor(script: string, { features = "", language, rtl = false }: ShapeOptions): WordShaper {
    const key = `${script} ${language} ${rtl} ${features}`;
    const known = this.#shapers.get(key);
    if (known) return known;
    const options = { features, language, rtl };
    const shaper = new WordShaper(
      (word) => this.#font.shape(word, script, options),
      (space) => hasCrossWordRules(this.#tables, space, features),
    );
    return this.#shapers.set(key, shaper);
  }
}

function joined(text: string, parts: readonly ScriptRun[], runs: readonly GlyphRun[]): GlyphRun {
  const offsetsOf = (run: GlyphRun): readonly number[] => run.offsets ?? new Array(2 * run.glyphs.length).fill(0);
  return {
    text,
    glyphs: runs.flatMap((run) => run.glyphs),
    advances: runs.flatMap((run) => run.advances),
    clusters: runs.flatMap((run, index) => run.clusters.map((cluster) => cluster + parts[index]!.start)),
    offsets: runs.some((run) => run.offsets) ? runs.flatMap(offsetsOf) : undefined,
    width: runs.reduce((width, run) => width + run.width, 0),
    rtl: runs[0]!.rtl,
    complex: runs.some((run) => run.complex),
  };
}
