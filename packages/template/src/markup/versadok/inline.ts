// The inline markup of VersaDok, in one pass. A marker is put down as text, and is taken back if its closer comes,
// so cancelling an element costs nothing.
import { type Element, element } from "../element.ts";
import { readAttributes } from "./attributes.ts";

export interface InlineSetting {
  readonly links: ReadonlyMap<string, string>;
  isExtension(name: string): boolean;
}

/** Where the text of a marker stands among the elements. */
type Opener = number;

const PAIRED: Readonly<Record<string, Element["kind"]>> = {
  "*": "strong",
  _: "emphasis",
  "^": "superscript",
  "~": "subscript",
};
const SPECIAL = /[*_^~`[\]{<:!\\\n]/g;
const CLOSERS: Readonly<Record<string, RegExp>> = { "`": /`/g, "(": /\)/g, "[": /\]/g, "<": />/g, "{": /(?<!\\)\}/g };

export function parseInline(source: string, line: number, setting: InlineSetting): Element[] {
  return new InlineParser(source.replace(/^[ \t\v]+/gm, "").trimEnd(), line, setting).parse();
}

class InlineParser {
  readonly #source: string;
  readonly #line: number;
  readonly #setting: InlineSetting;
  readonly #elements: Element[] = [];
  /** By marker, so the nearest of a kind is found at once. Links, spans, images and extensions share `[`. */
  readonly #openers = new Map<string, Opener[]>();
  /** The kinds of raw part that have no closer from here on. */
  readonly #unclosed = new Set<string>();
  #at = 0;

  constructor(source: string, line: number, setting: InlineSetting) {
    this.#source = source;
    this.#line = line;
    this.#setting = setting;
  }

  parse(): Element[] {
    while (this.#at < this.#source.length) {
      SPECIAL.lastIndex = this.#at;
      const next = SPECIAL.exec(this.#source)?.index ?? this.#source.length;
      const plain = this.#source.slice(this.#at, next);
      if (plain) this.#text(this.#source[next] === "\n" ? plain.trimEnd() : plain, plain.length);
      else if (!this.#markup(this.#source[next]!)) this.#text(this.#source[next]!);
    }
    return this.#elements;
  }

  /** False if the character is text after all. */
  #markup(character: string): boolean {
    if (PAIRED[character]) return this.#paired(character);
    if (character === "\n") return this.#text(" ");
    if (character === "\\") return this.#escape();
    if (character === "`") return this.#verbatim();
    if (character === "<") return this.#autolink();
    if (character === ":") return this.#extension();
    if (character === "]") return this.#closeBracket();
    if (character === "{") return this.#attributes();
    if (character === "[") return this.#open("[", "[");
    return this.#source[this.#at + 1] === "[" && this.#open("[", "![");
  }

  #escape(): boolean {
    const next = this.#source[this.#at + 1] ?? "";
    if (next === " ") return this.#text("\u00a0", 2);
    return /[!-/:-@[-`{-~\n]/.test(next) && this.#text(next, 2);
  }

  #paired(marker: string): boolean {
    const touches = (offset: number): boolean => /[^ \t\v\n]/.test(this.#source[this.#at + offset] ?? "");
    const opener = this.#openers.get(marker)?.at(-1);
    if (opener === undefined || !touches(-1)) return touches(1) && this.#open(marker, marker);
    this.#at++;
    return this.#add(PAIRED[marker]!, "", this.#close(opener));
  }

  #verbatim(): boolean {
    const text = this.#raw(this.#at);
    return text !== undefined && this.#add("code", "", [element("text", this.#line, text.replaceAll("\n", " "))]);
  }

  #autolink(): boolean {
    const isAddress = /^<(?:https?|mailto):/.test(this.#source.slice(this.#at, this.#at + 8));
    const address = isAddress ? this.#raw(this.#at)?.replaceAll("\n", "") : undefined;
    return address !== undefined && this.#add("link", address, [element("text", this.#line, address)]);
  }

  /** A name that is not registered is text, so `10:30:45` stays a time. */
  #extension(): boolean {
    const [written, name] = /^:(\w+):/.exec(this.#source.slice(this.#at, this.#at + 100)) ?? [];
    if (!written || !this.#setting.isExtension(name!)) return false;
    const end = this.#at + written.length;
    if (this.#source[end] === "[") return this.#open("[", `${written}[`);
    const data = this.#source[end] === "(" ? this.#raw(end) : undefined;
    if (data === undefined) this.#at = end;
    this.#elements.push({ ...element("inlineExtension", this.#line, joined(data ?? "", "")), name });
    return true;
  }

  #closeBracket(): boolean {
    const opener = this.#openers.get("[")?.at(-1);
    if (opener === undefined) return false;
    const opening = this.#elements[opener]!.text;
    const second = this.#source[this.#at + 1] ?? "";
    const name = opening.startsWith(":") ? opening.slice(1, -2) : undefined;
    if (name !== undefined && second !== "(" && second !== "[") {
      this.#at++;
      return this.#add("inlineExtension", "", this.#close(opener), name);
    }
    const raw = second !== "" && "([{".includes(second) ? this.#raw(this.#at + 1) : undefined;
    if (raw === undefined) return false;
    const children = this.#close(opener);
    const given = joined(raw, second === "(" ? "" : " ");
    if (name !== undefined) return this.#add("inlineExtension", given, children, name);
    if (second === "{") return this.#span(opening, children, raw);
    const target = second === "(" ? given : this.#setting.links.get(given);
    if (target !== undefined) return this.#add(opening === "![" ? "image" : "link", target.trim(), children);
    // With no definition for the label, this is text such as `matrix[1][2]`.
    const [before, after] = [opening, `][${given}]`].map((text) => element("text", this.#line, text));
    return this.#add("span", "", [before!, ...children, after!]);
  }

  #span(opening: string, children: Element[], attributes: string): true {
    if (opening === "![") this.#text("!", 0);
    this.#elements.push({ ...element("span", this.#line, "", children), attributes: readAttributes(attributes) });
    return true;
  }

  #attributes(): boolean {
    const last = this.#elements.at(-1);
    const text = last && last.kind !== "text" ? this.#raw(this.#at) : undefined;
    if (text !== undefined) last!.attributes = readAttributes(text, last!.attributes);
    return text !== undefined;
  }

  /** The source between the opener at `start` and its closer. One that never closes cuts off all that is open. */
  #raw(start: number): string | undefined {
    const kind = this.#source[start]!;
    const closer = CLOSERS[kind]!;
    closer.lastIndex = start + 1;
    const end = this.#unclosed.has(kind) ? undefined : closer.exec(this.#source)?.index;
    if (end === undefined) {
      this.#unclosed.add(kind);
      this.#openers.clear();
      return undefined;
    }
    this.#at = end + 1;
    return this.#source.slice(start + 1, end);
  }

  #open(marker: string, written: string): true {
    const openers = this.#openers.get(marker) ?? [];
    openers.push(this.#elements.length);
    this.#openers.set(marker, openers);
    return this.#text(written, written.length);
  }

  /** Takes the elements after an opener. What was opened among them stays text. */
  #close(index: Opener): Element[] {
    for (const openers of this.#openers.values()) while ((openers.at(-1) ?? -1) >= index) openers.pop();
    return this.#elements.splice(index).slice(1);
  }

  #add(kind: Element["kind"], text: string, children: Element[], name?: string): true {
    this.#elements.push({ ...element(kind, this.#line, text, children), name });
    return true;
  }

  #text(text: string, length: number = 1): true {
    this.#elements.push(element("text", this.#line, text));
    this.#at += length;
    return true;
  }
}

function joined(raw: string, separator: string): string {
  const lines = raw.split("\n");
  return lines.map((line, index) => (index < lines.length - 1 ? line.trimEnd() : line)).join(separator);
}
