import type { Color, Tag } from "@platen/canvas";
import type { LinkTarget } from "@platen/core";
import type { Builder } from "../builder.ts";
import type { Field, TextRun } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { language, link } from "../definition/values.ts";
import type { FieldSpec } from "../paint/references.ts";
import { styleHint } from "../style/properties.ts";
import { inLanguage, type TextStyle } from "../style/text-style.ts";

/** Text that has one style and one meaning. */
export interface Span {
  readonly text: string;
  readonly style: TextStyle;
  readonly path: string;
  readonly highlight?: Color | undefined;
  readonly scope?: Scope | undefined;
  /** Then `text` only holds the place. */
  readonly field?: FieldSpec | undefined;
}

/** Neighbouring spans that are one element of the structure: a link, or words in another language. */
export interface Scope {
  readonly tag: Tag;
  readonly link: LinkTarget | undefined;
  /** The text of all its spans. */
  text: string;
}

const DEFAULT_DIGITS = 3;

const COMMON = { style: s.optional(s.unchecked("a style")), link: s.optional(link), lang: s.optional(language) };
const runSchema = s.record({ text: s.optional(s.unchecked("text")), ...COMMON } satisfies s.KeysOf<TextRun>, (key) =>
  key === "type" ? "Text holds strings, runs and fields, which have no `type`." : styleHint(key),
);
const fieldSchema = s.record(
  {
    field: s.oneOf("page", "pages"),
    of: s.optional(s.string),
    digits: s.optional(s.integer(1, 20)),
    ...COMMON,
  } satisfies s.KeysOf<Field>,
  styleHint,
);

export function isPlainText(value: unknown): value is string | number | bigint {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const CONTROLS = /[\0-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff]/g;

/** Every kind of line end becomes `\n`, a tab becomes a space, and other controls, which have no look, are dropped. */
export function plainText(value: string | number | bigint, path: string): string {
  if (typeof value !== "string") {
    if (typeof value === "bigint" || Number.isFinite(value)) return String(value);
    throw s.wrongValue(value, path, "a finite number, or a string");
  }
  if (value.search(CONTROLS) < 0) return value;
  return value
    .replace(/\r\n|[\r\v\f\x85\u2028\u2029]/g, "\n")
    .replace(CONTROLS, (control) => (control === "\t" ? " " : ""));
}

interface Surroundings {
  readonly style: TextStyle;
  readonly highlight: Color | undefined;
  readonly link: LinkTarget | undefined;
}

/** Flattens strings, runs and fields, however they nest, into spans. */
export function collectSpans(value: unknown, path: string, base: TextStyle, builder: Builder): Span[] {
  const spans: Span[] = [];

  function add(text: string, at: string, { style, highlight, link: target }: Surroundings, field?: FieldSpec): void {
    if (text === "") return;
    const lang = style.lang === base.lang ? undefined : style.lang;
    let scope = spans.at(-1)?.scope;
    if (scope?.link !== target || scope?.tag.lang !== lang) {
      scope = target || lang ? { tag: { role: target ? "Link" : "Span", lang }, link: target, text: "" } : undefined;
    }
    if (scope && !field) scope.text += text;
    spans.push({ text, style, path: at, highlight, scope, field });
  }

  function inside(run: s.Parsed<typeof COMMON>, at: string, outer: Surroundings): Surroundings {
    builder.checkLink(run.link, `${at}.link`);
    const { text, box } = builder.styles.compute(
      run.link ? ["link"] : [],
      run.style,
      `${at}.style`,
      inLanguage(outer.style, run.lang),
    );
    return { style: text, highlight: box.background ?? outer.highlight, link: run.link ?? outer.link };
  }

  function visit(item: unknown, at: string, around: Surroundings): void {
    builder.checkDepth(at);
    if (item === undefined || item === null || item === false) return;
    if (isPlainText(item)) add(plainText(item, at), at, around);
    else if (Array.isArray(item)) for (const [index, part] of item.entries()) visit(part, `${at}[${index}]`, around);
    else if (!s.isRecord(item)) throw s.wrongValue(item, at, "a string, a number, a run, a field, or an array of them");
    else if ("field" in item) {
      const { field, of, digits = DEFAULT_DIGITS, ...run } = fieldSchema.parse(item, at);
      if (of !== undefined) builder.references.want(of, `${at}.of`);
      add("0".repeat(digits), at, inside(run, at, around), { field, of });
    } else {
      const run = runSchema.parse(item, at);
      visit(run.text, `${at}.text`, inside(run, at, around));
    }
  }

  visit(value, path, { style: base, highlight: undefined, link: undefined });
  return spans;
}
