// The parts of a definition that describe pages.
import { LARGEST_SIDE, type PaperName, paperSize } from "@platen/core";
import { NUMBER_FORMATS, type NumberFormat } from "../references/number-format.ts";
import {
  absoluteLength,
  type LengthInput,
  length,
  positiveLength,
  type SidesInput,
  sides,
  signedLength,
} from "../style/length.ts";
import type { Content, Drawing } from "./nodes.ts";
import * as s from "./schema.ts";

/** What a page looks like. `null` takes away what an outer page style gave. */
export interface PageLook {
  /** `"A4"` by default. */
  readonly size?: PaperName | (string & {}) | readonly [width: LengthInput, height: LengthInput];
  readonly orientation?: "portrait" | "landscape";
  /** 36 by default. */
  readonly margin?: SidesInput;
  /** Content, or a function that makes it for each page. It is as tall as it needs to be. */
  readonly header?: Content | ((page: PagePlace) => Content);
  readonly footer?: Content | ((page: PagePlace) => Content);
  /** Under everything. A string is a colour; content is laid out on the whole page. */
  readonly background?: Content | Drawing;
  /** Over everything. */
  readonly overlay?: Content | Drawing;
  /** In the middle of the page, over the content. A string is set large and faint along the diagonal. */
  readonly watermark?: Content;
  /** How far the paper reaches past the trimmed page on each side. */
  readonly bleed?: LengthInput;
  /** The areas that content fills in turn. By default there is one, inside the margins. */
  readonly frames?: readonly PageFrame[] | null;
}

/** A page style: what pages look like, and how some of them differ. */
export interface PageSetup extends PageLook {
  /** The page style that this one starts from. */
  readonly base?: string;
  /** What differs on the first page, and on odd and even ones: the name of a page style, or its keys. */
  readonly first?: string | PageLook;
  readonly odd?: string | PageLook;
  readonly even?: string | PageLook;
  /** The page style of the page that follows. */
  readonly next?: string;
}

/** The page that a header or footer is made for, counted from 1. */
export interface PagePlace {
  /** As it is counted in its section, and in the whole document. */
  readonly page: number;
  readonly documentPage: number;
}

/** A rectangle, or a polygon. Both are measured from the top left of the page. */
export interface FrameArea {
  readonly x?: LengthInput;
  readonly y?: LengthInput;
  readonly width?: LengthInput;
  readonly height?: LengthInput;
  readonly points?: readonly (readonly [x: LengthInput, y: LengthInput])[];
}

/** A side of the rectangle that is not given lies at the margin. */
export interface PageFrame extends FrameArea {
  readonly holes?: readonly FrameArea[];
}

/** How pages are numbered. */
export interface PageNumbers {
  readonly start?: number;
  readonly format?: NumberFormat;
  readonly prefix?: string;
}

/** The pages of a section. */
export interface SectionSetup {
  /** The name of a page style, or its keys. It is laid over the pages around the section. */
  readonly page?: string | PageSetup;
  /** Counts the pages of this section by themselves. */
  readonly pageNumbers?: PageNumbers;
  /** Starts again like a new document: its first page, and the numbers of pages, headings, figures, tables and notes. */
  readonly restart?: boolean;
}

/** Keeps `null`, which means something else than a key that is left out. */
function removable<Value>(inner: s.Schema<Value>): s.Schema<Value | null | undefined> {
  const optional = s.optional(inner);
  return {
    ...optional,
    parse: (value, path) => (value === null || value === false ? null : optional.parse(value, path)),
  };
}

/** It is built for several kinds of page, so it has to be readable more than once. */
const furniture = removable(
  s.mapped(s.unchecked("content"), (content, path) => {
    if (!s.isSequence(content) || Array.isArray(content)) return content;
    throw s.wrongValue(content, path, "a node, an array of nodes, or a function");
  }),
);

const OUTLINE_KEYS = {
  x: s.optional(signedLength),
  y: s.optional(signedLength),
  width: s.optional(positiveLength),
  height: s.optional(positiveLength),
  points: s.optional(s.array(s.array(signedLength, 2, 2), 3, 10_000)),
} satisfies s.KeysOf<FrameArea>;

const FRAME_KEYS = {
  ...OUTLINE_KEYS,
  holes: s.optional(s.array(s.record(OUTLINE_KEYS))),
} satisfies s.KeysOf<PageFrame>;

const paper = s.schema('a paper size such as "A4" or "Letter"', s.isString, paperSize);

const LOOK_KEYS = {
  size: s.optional(s.either(paper, s.array(absoluteLength(3, LARGEST_SIDE), 2, 2))),
  orientation: s.optional(s.oneOf("portrait", "landscape")),
  margin: s.optional(sides(length)),
  header: furniture,
  footer: furniture,
  background: furniture,
  overlay: furniture,
  watermark: furniture,
  bleed: s.optional(absoluteLength(0, 720)),
  frames: removable(s.array(s.record(FRAME_KEYS), 1)),
} satisfies s.KeysOf<PageLook>;

const variant = s.optional(s.either(s.string, s.record(LOOK_KEYS)));

const PAGE_KEYS = {
  ...LOOK_KEYS,
  base: s.optional(s.string),
  first: variant,
  odd: variant,
  even: variant,
  next: s.optional(s.string),
} satisfies s.KeysOf<PageSetup>;

export const pageSchema: s.Schema<ParsedPage> = s.record(PAGE_KEYS);

export const SECTION_KEYS = {
  page: s.optional(s.either(s.string, pageSchema)),
  pageNumbers: s.optional(
    s.record({
      start: s.optional(s.integer(1)),
      format: s.optional(s.oneOf(...NUMBER_FORMATS)),
      prefix: s.optional(s.string),
    } satisfies s.KeysOf<PageNumbers>),
  ),
  restart: s.optional(s.boolean),
} satisfies s.KeysOf<SectionSetup>;

export type ParsedOutline = s.Parsed<typeof OUTLINE_KEYS>;
export type ParsedFrame = s.Parsed<typeof FRAME_KEYS>;
export type ParsedLook = s.Parsed<typeof LOOK_KEYS>;
export type ParsedPage = s.Parsed<typeof PAGE_KEYS>;
export type ParsedSection = s.Parsed<typeof SECTION_KEYS>;
