import { PlatenError } from "@platen/core";
import type { Font, GlyphRun, ShapeOptions } from "./font.ts";
import { hasMarks } from "./shaping/scripts.ts";

/** The bundled family has it. */
const STAND_IN = "□";

/** The error for a cluster that none of the fonts named in `tried` has. */
export function missingGlyph(cluster: string, tried: readonly string[], remedy: string, path?: string): PlatenError {
  const codes = Array.from(cluster, (character) => character.codePointAt(0)!.toString(16).toUpperCase());
  const named = `"${cluster}" (${codes.map((code) => `U+${code.padStart(4, "0")}`).join(" ")})`;
  return new PlatenError("missing-glyph", `no font covers ${named}; tried ${tried.join(", ")}.`, { path, remedy });
}

/** The text that the glyph at `index` is part of. */
export function clusterAt(run: GlyphRun, index: number): string {
  const { text, clusters } = run;
  const start = clusters[index]!;
  return text.slice(
    start,
    clusters.find((cluster) => cluster > start),
  );
}

/** A visible box that extracts as the cluster that it stands for. */
export function standInFor(cluster: string, font: Font, options?: ShapeOptions): GlyphRun {
  const run = font.shape(STAND_IN, options);
  return { ...run, text: cluster, complex: run.complex || hasMarks(cluster) };
}
