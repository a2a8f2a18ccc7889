import { BoundedCache, markConstant } from "@platen/core";
import type { Tables } from "../files/sfnt.ts";
import type { ShapingFace } from "../shaping/harfbuzz.ts";
import { trueTypeSubset } from "./true-type-subset.ts";

/** An embedded font file, in which glyph n is code n. */
export interface Program {
  readonly format: "TrueType" | "CFF";
  readonly bytes: Uint8Array;
}

/** Makes a program of a font's own glyphs, given by code. */
export type Subsetter = (glyphs: readonly number[]) => Program;

/** A face that sets only a template's labels has the same subset in every document, which is then compressed once. */
const KEPT_BYTES = 2 ** 16;
/** Three ideographs, a kana and a Hangul syllable, of which any East Asian font has one. */
const EAST_ASIAN: readonly number[] = [0x4e00, 0x4eba, 0x5927, 0x306e, 0xac00];

/** A font whose glyphs are only pictures has none. */
export async function loadSubsetter(
  sfnt: Uint8Array,
  tables: Tables,
  face: ShapingFace,
): Promise<Subsetter | undefined> {
  if (tables.has("CFF ")) return keeping("CFF", (await import("./fontkit-subset.ts")).fontkitSubsetter(sfnt));
  if (!tables.has("glyf")) return undefined;
  const keepHints = mayNeedHints(face);
  return keeping("TrueType", (glyphs) => trueTypeSubset(tables, glyphs, keepHints));
}

/**
 * Hints are often more than half of a subset, and serve to fit small text to the pixels of a screen, which PDF readers
 * hardly do. But some East Asian fonts, such as MingLiU and DFKai, put their strokes in place with hints.
 */
function mayNeedHints(face: ShapingFace): boolean {
  return EAST_ASIAN.some(face.createFont("").covers);
}

function keeping(format: Program["format"], subset: (glyphs: readonly number[]) => Uint8Array): Subsetter {
  const kept = new BoundedCache<string, Program>(KEPT_BYTES, ({ bytes }) => bytes.length);
  return (glyphs) => {
    const key = glyphs.join();
    const known = kept.get(key);
    if (known) return known;
    const program = { format, bytes: subset(glyphs) };
    if (program.bytes.length > KEPT_BYTES) return program;
    markConstant(program.bytes);
    return kept.set(key, program);
  };
}
