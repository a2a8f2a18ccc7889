import { type BoxType, boxType } from "../boxes/custom.ts";
import { NUMBER_FORMATS, type NumberFormat } from "../references/number-format.ts";
import type { NamedStyle } from "../style/style.ts";
import { type FontEntry, fontEntry } from "./fonts.ts";
import type { Content } from "./nodes.ts";
import { type PageNumbers, type PageSetup, pageSchema, SECTION_KEYS } from "./pages.ts";
import { setupKeyRemedy } from "./remedies.ts";
import * as s from "./schema.ts";
import { date, language } from "./values.ts";

/** Everything about a document but its content. Extensions add their keys here. */
export interface DocumentSetup extends LayoutSetup {}

/** The keys that layout itself reads. */
interface LayoutSetup {
  /** Of the definition format. */
  readonly version?: 1;
  readonly info?: Info;
  /** Whether the PDF carries its logical structure. It does by default. */
  readonly tagged?: boolean;
  /** The keys of a page style, or the name of one. */
  readonly page?: PageSetup | string;
  /** Page styles by name, for `page`, for sections and for each other. */
  readonly pageStyles?: Readonly<Record<string, PageSetup>>;
  readonly pageNumbers?: PageNumbers;
  /** Numbers the headings of all levels, or of some: 1, 1.1, 1.2. */
  readonly headingNumbers?: boolean | { readonly from?: number; readonly to?: number };
  readonly footnoteNumbers?: NumberFormat;
  /** Content that is stored once, however many `stamp` nodes show it. */
  readonly stamps?: Readonly<Record<string, Content>>;
  /** Node types of your own, by name. */
  readonly boxTypes?: Readonly<Record<string, BoxType>>;
  /** Families by name. A single file is a family with one face. */
  readonly fonts?: Readonly<Record<string, FontEntry>>;
  /** Styles by name. `base` sets the text of the whole document. */
  readonly styles?: Readonly<Record<string, NamedStyle>>;
}

/** A whole document as plain data. */
export interface Definition extends DocumentSetup {
  /** One node, or any iterable or async iterable of them. */
  readonly content?: Content;
}

/** The metadata of a document. */
export interface Info {
  readonly title?: string;
  readonly author?: string;
  readonly subject?: string;
  readonly keywords?: string | readonly string[];
  /** The program that made the content. */
  readonly creator?: string;
  /** `"en"` by default. */
  readonly lang?: string;
  /** Now, by default. With a fixed date, the same input gives the same bytes. */
  readonly created?: Date | string;
}

const text = s.optional(s.string);

const INFO_KEYS = {
  title: text,
  author: text,
  subject: text,
  keywords: s.optional(
    s.either(
      s.string,
      s.mapped(s.array(s.string), (words) => words.join(", ")),
    ),
  ),
  creator: text,
  lang: s.optional(language),
  created: s.optional(date),
} satisfies s.KeysOf<Info>;

const level = s.optional(s.integer(1, 6));
const headingLevels = s.either(
  s.mapped(s.boolean, (all) => (all ? { from: 1, to: 6 } : undefined)),
  s.mapped(s.record({ from: level, to: level }), ({ from = 1, to = 6 }) => ({ from, to })),
);

export const SETUP_KEYS = {
  version: s.optional(
    s.schema(
      "1, the only version of the format that this release knows",
      s.isNumber,
      (version) => version === 1 || undefined,
    ),
  ),
  info: s.optional(s.record(INFO_KEYS)),
  tagged: s.optional(s.boolean),
  page: SECTION_KEYS.page,
  pageStyles: s.optional(s.dictionary(pageSchema)),
  pageNumbers: SECTION_KEYS.pageNumbers,
  headingNumbers: s.optional(headingLevels),
  footnoteNumbers: s.optional(s.oneOf(...NUMBER_FORMATS)),
  stamps: s.optional(s.dictionary(s.unchecked("content"))),
  boxTypes: s.optional(s.dictionary(boxType)),
  fonts: s.optional(s.dictionary(fontEntry)),
  styles: s.optional(s.dictionary(s.unchecked("a style"))),
} satisfies s.KeysOf<LayoutSetup>;

export type Setup = s.Parsed<typeof SETUP_KEYS> & Readonly<Record<string, unknown>>;

/** `extraKeys` are those of extensions, which check their own values. */
export function parseSetup(setup: unknown, extraKeys: readonly string[]): Setup {
  const extra = Object.fromEntries(extraKeys.map((key) => [key, s.optional(s.unchecked("a value"))]));
  const keys = { ...extra, ...SETUP_KEYS };
  return s.record(keys, (key) => setupKeyRemedy(key, Object.keys(keys))).parse(setup, "");
}
