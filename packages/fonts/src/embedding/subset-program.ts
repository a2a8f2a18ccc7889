import { BoundedCache, markConstant } from "@platen/core";
import type { Tables } from "../files/sfnt.ts";
import type { Sign } from "../font.ts";
import type { ShapingFace } from "../shaping/harfbuzz.ts";
import { trueTypeSubset } from "./true-type-subset.ts";

/** An embedded font file, in which glyph n is code n. */
export interface Program {
  readonly format: "TrueType" | "CFF";
  readonly bytes: Uint8Array;
}

/** Makes a program of a font's own glyphs. The signs are given by code, and each is one glyph in its natural place. */
export type Subsetter = (signs: readonly Sign[]) => Program;

/** A face that sets only a template's labels has the same subset in every document, which is then compressed once. */
const KEPT_BYTES = 2 ** 16;
/** Three ideographs, a kana and a Hangul syllable, of which any whole East Asian font has one. */
const EAST_ASIAN: readonly number[] = [0x4e00, 0x4eba, 0x5927, 0x306e, 0xac00];
/** From the radicals to Hangul, the compatibility ideographs, and the first halves of those in planes 2 and 3. */
const EAST_ASIAN_TEXT = /[\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ud840-\ud8bf]/;

/** A font whose glyphs are only pictures has none. */
export async function loadSubsetter(
  sfnt: Uint8Array,
  tables: Tables,
  face: ShapingFace,
): Promise<Subsetter | undefined> {
  if (tables.has("CFF ")) {
    const subset = keeping("CFF", (await import("./fontkit-subset.ts")).fontkitSubsetter(sfnt));
    return (signs) => subset(signs, true);
  }
  if (!tables.has("glyf")) return undefined;
  const needsHints = hintRuleFor(face);
  const subset = keeping("TrueType", (glyphs, keepHints) => trueTypeSubset(tables, glyphs, keepHints));
  return (signs) => subset(signs, needsHints(signs));
}

/**
 * Hints are often more than half of a subset, and serve to fit small text to the pixels of a screen, which PDF readers
 * hardly do. But some East Asian fonts, such as MingLiU and DFKai, put their strokes in place with hints. One that was
 * cut down to the characters of a job shows what it is only by the text that it sets.
 */
function hintRuleFor(face: ShapingFace): (signs: readonly Sign[]) => boolean {
  const isEastAsian = EAST_ASIAN.some(face.createFont("").covers);
  return (signs) => isEastAsian || signs.some(({ text }) => EAST_ASIAN_TEXT.test(text));
}

function keeping(
  format: Program["format"],
  subset: (glyphs: readonly number[], keepHints: boolean) => Uint8Array,
): (signs: readonly Sign[], keepHints: boolean) => Program {
  const kept = new BoundedCache<string, Program>(KEPT_BYTES, ({ bytes }) => bytes.length);
  return (signs, keepHints) => {
    const glyphs = signs.map((sign) => sign.glyphs[0]!);
    const key = `${keepHints} ${glyphs}`;
    const known = kept.get(key);
    if (known) return known;
    const program = { format, bytes: subset(glyphs, keepHints) };
    if (program.bytes.length > KEPT_BYTES) return program;
    markConstant(program.bytes);
    return kept.set(key, program);
  };
}
