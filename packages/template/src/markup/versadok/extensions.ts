import { type Content, type Inline, type Node, s } from "@platen/layout";

/** One use of an extension in a text. */
export interface VersaDokUse<Inner> {
  readonly attributes: Readonly<Record<string, string>>;
  /** What it holds, mapped already. */
  readonly content: Inner;
  /** The lines of a raw block, or the data of an inline use. */
  readonly text: string;
  /** Maps a text with inline markup. */
  parse(text: string): Inline;
}

/** Turns the uses of one name in VersaDok into content. */
export interface VersaDokExtension {
  /** Whether the lines of a block reach `block` as they are, rather than as blocks. */
  readonly raw?: boolean;
  /** For `::name:` */
  block?(use: VersaDokUse<Content>): Content;
  /** For `:name:[content](data)` */
  inline?(use: VersaDokUse<Inline>): Inline;
}

/** Extensions of VersaDok, by name. */
export type VersaDokExtensions = Readonly<Record<string, VersaDokExtension>>;

const extension = s.record({
  raw: s.optional(s.boolean),
  block: s.optional(s.callback()),
  inline: s.optional(s.callback()),
} satisfies s.KeysOf<VersaDokExtension>);

export const extensionsSchema: s.Schema<VersaDokExtensions | undefined> = s.optional(
  s.schema("an object of extensions by name", s.isRecord, (given, path) => {
    s.dictionary(extension).parse(given, path);
    return given as VersaDokExtensions;
  }),
);

const numberOf = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text));

/** The first line is the header. A line of dashes is passed over. */
function table({ text, attributes, parse }: VersaDokUse<Content>): Node {
  const aligned = attributes.align?.split(/[\s,]+/) ?? [];
  const [header = [], ...rows] = text
    .split("\n")
    .filter((line) => /[^\s|:-]/.test(line))
    .map((line) => line.trim().replace(/^\||(?<!\\)\|$/g, ""))
    .map((line) => line.split(/(?<!\\)\|/).map((cell): Node => ({ type: "text", text: parse(cell) })));
  const columns = header.map((_, index) => ({ style: { textAlign: aligned[index] as "left" | undefined } }));
  return header.length > 0 && { type: "table", style: { width: "100%" }, columns, header: [header], rows };
}

/** What VersaDok has no syntax for, and a printed document needs. */
export const BUILT_IN_EXTENSIONS: VersaDokExtensions = {
  pagebreak: { block: ({ content }) => [{ type: "pageBreak" }, content] },
  rule: { block: ({ content }) => [{ type: "rule" }, content] },
  toc: {
    block: ({ attributes: { from, to }, content }) => [
      { type: "toc", from: numberOf(from), to: numberOf(to) },
      content,
    ],
  },
  columns: { block: ({ attributes, content }) => ({ type: "columns", count: numberOf(attributes.count), content }) },
  table: { raw: true, block: table },
  footnote: { inline: ({ content, text }) => ({ footnote: { type: "text", text: [content, text] } }) },
  pageref: { inline: ({ content, text }) => [content, { field: "page", of: text.replace(/^#/, "") || undefined }] },
};
