import type { Color, Tag } from "@platen/canvas";
import type { LinkTarget } from "@platen/core";
import type { Box } from "../box.ts";
import type { Builder } from "../builder.ts";
import type { Field, Footnote, TextRun } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { language, link } from "../definition/values.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import { buildFootnote } from "../references/footnote.ts";
import type { FieldSpec } from "../references/references.ts";
import { styleHint } from "../style/properties.ts";
import { inLanguage, type TextStyle } from "../style/text-style.ts";
import { type Embedded, embed } from "./embedded.ts";
import { isPlainText, plainText } from "./plain-text.ts";

/** Text that has one style and one meaning. */
export interface Span {
  readonly text: string;
  readonly style: TextStyle;
  readonly path: string;
  readonly highlight?: Color | undefined;
  readonly scope?: Scope | undefined;
  /** Then `text` only holds the place. */
  readonly field?: FieldSpec | undefined;
  /** A box that stands in the line. `text` is then one object replacement character. */
  readonly embedded?: Embedded | undefined;
  /** The footnote that this is the mark of. */
  readonly note?: Box | undefined;
}

type Link = LinkTarget & { readonly alt?: string | undefined };

/** Neighbouring spans that are one element of the structure: a link, or words in another language. */
export interface Scope {
  readonly tag: Tag;
  readonly link: Link | undefined;
  /** The text of all its spans. */
  text: string;
}

const DEFAULT_DIGITS = 3;
const OBJECT = "\ufffc";

const COMMON = {
  style: s.optional(s.unchecked("a style")),
  link: s.optional(link),
  alt: s.optional(s.string),
  lang: s.optional(language),
};
const runSchema = s.record({ text: s.optional(s.unchecked("text")), ...COMMON } satisfies s.KeysOf<TextRun>, styleHint);
const fieldSchema = s.record(
  {
    field: s.oneOf("page", "pages", "number", "title"),
    of: s.optional(s.string),
    scope: s.optional(s.oneOf("section", "document")),
    level: s.optional(s.integer(1, 6)),
    digits: s.optional(s.integer(1, 20)),
    ...COMMON,
  } satisfies s.KeysOf<Field>,
  styleHint,
);
const footnoteSchema = s.record({
  footnote: s.unchecked("content"),
  mark: s.optional(s.string),
} satisfies s.KeysOf<Footnote>);

interface Surroundings {
  readonly style: TextStyle;
  readonly highlight: Color | undefined;
  readonly link: Link | undefined;
}

/** Flattens strings, runs, fields, footnotes and boxes, however they nest, into spans. */
export function collectSpans(value: unknown, path: string, base: TextStyle, builder: Builder): Eventually<Span[]> {
  const spans: Span[] = [];

  function add(
    text: string,
    at: string,
    { style, highlight, link: target }: Surroundings,
    extra?: Partial<Span>,
  ): void {
    if (text === "") return;
    const lang = style.lang === base.lang ? undefined : style.lang;
    let scope = spans.at(-1)?.scope;
    if (scope?.link !== target || scope?.tag.lang !== lang) {
      scope = target || lang ? { tag: { role: target ? "Link" : "Span", lang }, link: target, text: "" } : undefined;
    }
    if (scope && !extra?.field && !extra?.embedded) scope.text += text;
    spans.push({ text, style, path: at, highlight, scope, ...extra });
  }

  function inside(run: s.Parsed<typeof COMMON>, at: string, outer: Surroundings): Surroundings {
    builder.checkLink(run.link, `${at}.link`);
    if (run.alt !== undefined && !run.link) {
      throw s.wrongValue(run.alt, `${at}.alt`, "", "Only a link has a description: add `link`, or remove this.");
    }
    const { text, box } = builder.styles.compute(
      run.link ? ["link"] : [],
      run.style,
      `${at}.style`,
      inLanguage(outer.style, run.lang),
    );
    return {
      style: text,
      highlight: box.background ?? outer.highlight,
      link: run.link ? { ...run.link, alt: run.alt } : outer.link,
    };
  }

  function addField(item: unknown, at: string, outer: Surroundings): void {
    const { field, of, scope, level = 1, digits = DEFAULT_DIGITS, ...run } = fieldSchema.parse(item, at);
    const around = inside(run, at, outer);
    if (field === "number" && of === undefined) {
      const expects = "the id of a heading, figure or table: only a caption has a number of its own";
      throw s.wrongValue(of, `${at}.of`, expects);
    }
    if (of !== undefined) builder.references.want(of, `${at}.of`);
    if (field === "title") add(builder.runningTitle(level, at), at, around);
    else if (field === "number" && builder.references.numbers.has(of!))
      add(builder.references.numbers.get(of!)!, at, around);
    else add("0".repeat(digits), at, around, { field: { field, of, scope, path: at } });
  }

  function addFootnote(item: unknown, at: string, { style: outer, highlight }: Surroundings): Eventually<void> {
    const { footnote, mark } = footnoteSchema.parse(item, at);
    const { text: style } = builder.styles.compute(["footnoteMark"], undefined, at, outer);
    return andThen(buildFootnote(footnote, mark, `${at}.footnote`, outer.lang, builder), ({ label, id, box }) =>
      add(label, at, { style, highlight, link: { destination: id } }, { note: box }),
    );
  }

  function visit(item: unknown, at: string, around: Surroundings): Eventually<unknown> {
    builder.checkDepth(at);
    if (item === undefined || item === null || item === false) return undefined;
    if (isPlainText(item)) return add(plainText(item, at, base), at, around);
    if (Array.isArray(item)) return inOrder(item, (part, index) => visit(part, `${at}[${index}]`, around));
    if (!s.isRecord(item))
      throw s.wrongValue(item, at, "a string, a number, a run, a field, a node, or an array of them");
    if ("type" in item) {
      return andThen(embed(item, at, around.style, builder), (embedded) => add(OBJECT, at, around, { embedded }));
    }
    if (item.field !== undefined) return addField(item, at, around);
    if ("footnote" in item) return addFootnote(item, at, around);
    const run = runSchema.parse(item, at);
    return visit(run.text, `${at}.text`, inside(run, at, around));
  }

  return andThen(visit(value, path, { style: base, highlight: undefined, link: undefined }), () => spans);
}

/** For the JSON Schema. */
export const INLINE_SCHEMAS = { run: runSchema, field: fieldSchema, footnote: footnoteSchema };
