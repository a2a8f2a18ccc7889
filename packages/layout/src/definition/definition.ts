import { type PaperName, paperSize, suggest } from "@platen/core";
import { absoluteLength, type LengthInput, length, type SidesInput, sides } from "../style/length.ts";
import type { NamedStyle } from "../style/style.ts";
import { type FontEntry, fontEntry } from "./fonts.ts";
import type { Content } from "./nodes.ts";
import * as s from "./schema.ts";
import { date, language } from "./values.ts";

/** Everything about a document but its content. */
export interface DocumentSetup {
  /** Of the definition format. */
  readonly version?: 1;
  readonly info?: Info;
  /** Whether the PDF carries its logical structure. It does by default. */
  readonly tagged?: boolean;
  readonly page?: PageSetup;
  /** Families by name. A single file is a family with one face. */
  readonly fonts?: Readonly<Record<string, FontEntry>>;
  /** Styles by name. `base` sets the text of the whole document. */
  readonly styles?: Readonly<Record<string, NamedStyle>>;
}

export interface Definition extends DocumentSetup {
  readonly content?: Content;
}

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

export interface PageSetup {
  /** `"A4"` by default. */
  readonly size?: PaperName | (string & {}) | readonly [width: LengthInput, height: LengthInput];
  readonly orientation?: "portrait" | "landscape";
  /** 36 by default. */
  readonly margin?: SidesInput;
  readonly header?: Content;
  readonly footer?: Content;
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

const paper = s.schema('a paper size such as "A4" or "Letter"', s.isString, paperSize);

const PAGE_KEYS = {
  size: s.optional(s.either(paper, s.array(absoluteLength(3, 14_400), 2, 2))),
  orientation: s.optional(s.oneOf("portrait", "landscape")),
  margin: s.optional(sides(length)),
  header: s.optional(s.unchecked("content")),
  footer: s.optional(s.unchecked("content")),
} satisfies s.KeysOf<PageSetup>;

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
  page: s.optional(s.record(PAGE_KEYS)),
  fonts: s.optional(s.dictionary(fontEntry)),
  styles: s.optional(s.dictionary(s.unchecked("a style"))),
} satisfies s.KeysOf<DocumentSetup>;

export type Setup = s.Parsed<typeof SETUP_KEYS> & Readonly<Record<string, unknown>>;
export type ParsedPage = s.Parsed<typeof PAGE_KEYS>;

/** `extraKeys` are those of extensions, which check their own values. */
export function parseSetup(setup: unknown, extraKeys: readonly string[]): Setup {
  const extra = Object.fromEntries(extraKeys.map((key) => [key, s.optional(s.unchecked("a value"))]));
  const keys = { ...extra, ...SETUP_KEYS };
  const hint = (key: string): string | undefined =>
    key === "content" ? "A composer gets its content through `add`." : suggest(key, [...Object.keys(keys), "content"]);
  return s.record(keys, hint).parse(setup, "");
}
