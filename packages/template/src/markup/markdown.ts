// CommonMark, with tables, strikethrough and footnotes.
import type { AllLimits } from "@platen/core";
import MarkdownIt, { type MarkdownIt as Parser, type Token } from "markdown-it";
import footnotes from "markdown-it-footnote";
import { type Element, element, type Warn } from "./element.ts";
import { readTag, withoutHiddenHtml } from "./html.ts";

const KINDS: Readonly<Record<string, Element["kind"]>> = {
  paragraph: "paragraph",
  heading: "heading",
  blockquote: "quote",
  bullet_list: "list",
  ordered_list: "list",
  list_item: "item",
  table: "table",
  tr: "row",
  th: "cell",
  td: "cell",
  strong: "strong",
  em: "emphasis",
  s: "strikethrough",
  link: "link",
};

let cached: { parser: Parser; depth: number } | undefined;

function parserFor(depth: number): Parser {
  if (cached?.depth === depth) return cached.parser;
  // markdown-it drops what lies deeper than this. The mapping refuses such a text before anything is missed.
  const parser = new MarkdownIt({ html: true, maxNesting: depth + 10 }).use(footnotes);
  // Links are checked when they are mapped, and the path of an image must stay as it is written.
  parser.validateLink = (): boolean => true;
  parser.normalizeLink = (link): string => link;
  cached = { parser, depth };
  return parser;
}

interface Environment {
  readonly footnotes?: { readonly refs?: Readonly<Record<string, number>> };
}

export function parseMarkdown(text: string, limits: AllLimits, warn: Warn): Element {
  const parser = parserFor(limits.depth);
  const environment = {};
  const reader = new TokenReader(parser, warn);
  const root = element("container", 0);
  reader.read(parser.parse(text, environment), root);
  for (const [label, id] of Object.entries((environment as Environment).footnotes?.refs ?? {})) {
    const mark = `[^${label.slice(1)}]`;
    const line = text.slice(0, Math.max(0, text.indexOf(`${mark}:`))).split("\n").length - 1;
    if (id < 0) warn(line, `nothing refers to the footnote ${mark}, so it is left out.`, `Put ${mark} in the text.`);
  }
  return root;
}

/** Turns a flat list of tokens that open and close into a tree. */
class TokenReader {
  readonly #parser: Parser;
  readonly #warn: Warn;
  readonly #notes = new Map<number, Element>();
  #line = 0;

  constructor(parser: Parser, warn: Warn) {
    this.#parser = parser;
    this.#warn = warn;
  }

  read(tokens: readonly Token[], parent: Element): void {
    const open: { name: string; element: Element }[] = [{ name: "", element: parent }];
    const enter = (name: string, inner: Element): void => {
      if (name !== "footnote") open.at(-1)!.element.children.push(inner);
      open.push({ name, element: inner });
    };
    const leave = (name: string): void => {
      const index = open.findLastIndex((entry) => entry.name === name);
      if (index > 0) open.length = index;
    };
    for (const token of tokens) {
      this.#line = token.map?.[0] ?? this.#line;
      const name = token.type.replace(/_(?:open|close)$/, "");
      const holder = open.at(-1)!.element;
      if (token.nesting < 0) leave(name);
      else if (name === "footnote") enter(name, this.#note(token));
      else if (token.nesting > 0 && KINDS[name]) enter(name, this.#opened(KINDS[name], token));
      else if (name === "inline") this.read(token.children ?? [], holder);
      else if (name === "html_block") this.#htmlBlock(token.content, holder);
      else if (name !== "html_inline") holder.children.push(...this.#leaf(token));
      else {
        const tag = readTag(token.content, this.#line, this.#parser.utils.unescapeAll, this.#warn);
        if (tag.closes) leave(`<${tag.closes}>`);
        else if (tag.opens) enter(`<${tag.opens}>`, tag.element!);
        else if (tag.element) holder.children.push(tag.element);
      }
    }
  }

  #opened(kind: Element["kind"], token: Token): Element {
    const opened = element(kind, this.#line, String(token.attrGet("href") ?? ""));
    if (kind === "heading") opened.number = Number(token.tag.slice(1));
    if (token.type === "ordered_list_open") opened.number = Number(token.attrGet("start") ?? 1);
    const align = /^text-align:(\w+)/.exec(String(token.attrGet("style")))?.[1];
    if (align) opened.attributes = new Map([["textAlign", align]]);
    return opened;
  }

  #leaf(token: Token): Element[] {
    const { type, content } = token;
    const text = (words: string): Element => element("text", this.#line, words);
    if (type === "text" || type === "text_special") return [text(content)];
    if (type === "softbreak") return [text(" ")];
    if (type === "hardbreak") return [text("\n")];
    if (type === "code_inline") return [element("code", this.#line, "", [text(content)])];
    if (type === "fence" || type === "code_block") return [element("codeBlock", this.#line, content)];
    if (type === "hr") return [element("rule", this.#line)];
    if (type === "footnote_ref") return [this.#note(token)];
    if (type !== "image") return [];
    const image = element("image", this.#line, decodePath(String(token.attrGet("src") ?? "")));
    this.read(token.children ?? [], image);
    const title = token.attrGet("title");
    return [title ? { ...image, attributes: new Map([["title", String(title)]]) } : image];
  }

  /** The notes come at the end of the tokens, so each is made at its first mark and filled in later. */
  #note(token: Token): Element {
    const { id } = token.meta as { id: number };
    if (!this.#notes.has(id)) this.#notes.set(id, element("footnote", this.#line));
    return this.#notes.get(id)!;
  }

  #htmlBlock(html: string, holder: Element): void {
    const paragraph = element("paragraph", this.#line);
    const shown = withoutHiddenHtml(html).replace(/<\/(?:p|div|h[1-6]|li|tr|summary)>\s*(?=<\w)/gi, "$&<br>");
    this.read(this.#parser.parseInline(shown.replace(/\s+/g, " ").trim(), {})[0]?.children ?? [], paragraph);
    if (paragraph.children.some(({ kind, text }) => kind !== "text" || text.trim())) holder.children.push(paragraph);
  }
}

/** `my%20logo.png` is how Markdown names a file with a space. */
function decodePath(source: string): string {
  try {
    return /^[a-z][a-z\d+.-]+:/i.test(source) ? source : decodeURIComponent(source);
  } catch {
    return source;
  }
}
