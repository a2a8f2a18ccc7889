import * as s from "./schema.ts";
import { type Source, source } from "./values.ts";

/** A font file, with what has to be said about it. */
export interface FontFace {
  readonly src: Source;
  /** Which face of a collection: its PostScript name, its full name, or its place from 0. */
  readonly face?: string | number;
  /** In a list of faces, these two replace what the file says of itself. `loadFont` sets a variable font to them. */
  readonly weight?: number;
  readonly style?: "normal" | "italic";
}

/** The four usual faces of a family. */
export interface FontFamily {
  readonly regular?: Source | FontFace;
  readonly bold?: Source | FontFace;
  readonly italic?: Source | FontFace;
  readonly boldItalic?: Source | FontFace;
}

/** One face, the usual four by name, or a list of any number, each with the weight and slant that its file gives. */
export type FontEntry = Source | FontFace | FontFamily | readonly (Source | FontFace)[];

const FACE_KEYS = {
  src: source,
  face: s.optional(s.either(s.string, s.integer(0))),
  weight: s.optional(s.number(1, 1000)),
  style: s.optional(s.oneOf("normal", "italic")),
} satisfies s.KeysOf<FontFace>;

export type ParsedFace = Pick<s.Parsed<typeof FACE_KEYS>, "src"> & Partial<s.Parsed<typeof FACE_KEYS>>;

export const fontFace: s.Schema<ParsedFace> = s.either(
  s.mapped(source, (src) => ({ src })),
  s.record(FACE_KEYS),
);

const named = s.optional(fontFace);
const FAMILY_KEYS = { regular: named, bold: named, italic: named, boldItalic: named } satisfies s.KeysOf<FontFamily>;

const singleFace: s.Schema<ParsedFace> = {
  ...fontFace,
  accepts: (value) => source.accepts(value) || (s.isRecord(value) && ("src" in value || "face" in value)),
};

export type ParsedEntry = ParsedFace | s.Parsed<typeof FAMILY_KEYS> | ParsedFace[];

export const fontEntry: s.Schema<ParsedEntry> = s.either(singleFace, s.record(FAMILY_KEYS), s.array(fontFace, 1));
