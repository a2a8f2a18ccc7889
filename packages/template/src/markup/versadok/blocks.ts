// The blocks of VersaDok. A line's kind depends only on its first characters and on the lines before it.
import type { AllLimits } from "@platen/core";
import { checkDepth } from "../../check-depth.ts";
import { type Element, element } from "../element.ts";
import { readAttributes } from "./attributes.ts";

/** A block that may still take more lines. */
interface Open {
  readonly element: Element;
  /** The indentation that its lines need; for code, what is taken off them. */
  readonly indent: number;
  /** The length of a code block's fence. */
  readonly fence?: number;
  readonly isRaw?: boolean;
}

interface OpenLink {
  readonly label: string;
  readonly column: number;
}

export interface Blocks {
  /** Paragraphs and headings still have their source in `text`. */
  readonly root: Element;
  readonly links: ReadonlyMap<string, string>;
}

const SPACE = /[ \t\v]*/y;
const ITEM = /^(?:([*+-]) |(\d+)[.)] |:(?: |$))/;
const ATTRIBUTE_LINE = /^\{((?:\\\}|[^}])*)\}[ \t\v]*$/;

export function parseBlocks(text: string, isRaw: (extension: string) => boolean, limits: AllLimits): Blocks {
  const parser = new BlockParser(isRaw, limits);
  for (const line of text.replace(/(?:\r\n?|\n)$/, "").split(/\r\n?|\n/)) parser.read(line);
  return parser;
}

class BlockParser implements Blocks {
  readonly root = element("container", 0);
  readonly links = new Map<string, string>();
  readonly #open: Open[] = [{ element: this.root, indent: 0 }];
  readonly #isRaw: (extension: string) => boolean;
  readonly #limits: AllLimits;
  #line = -1;
  /** The index in `#open` of the container that this line has reached. */
  #level = 0;
  #afterBlank = false;
  #latest: Element["kind"] = "container";
  #attributes: Map<string, string> | undefined;
  /** The link definition that this line may continue. */
  #link: OpenLink | undefined;

  constructor(isRaw: (extension: string) => boolean, limits: AllLimits) {
    this.#isRaw = isRaw;
    this.#limits = limits;
  }

  read(line: string): void {
    const link = this.#link;
    this.#link = undefined;
    this.#line++;
    this.#level = 0;
    // Columns count from just after the innermost quote marker.
    for (let [margin, at] = [0, 0]; ; ) {
      SPACE.lastIndex = at;
      at += SPACE.exec(line)?.[0].length ?? 0;
      const [rest, column] = [line.slice(at), at - margin];
      if (this.#descend(line.slice(margin), rest === "" ? Infinity : column)) return;
      if (this.#quote(rest)) [margin, at] = [at + 2, at + 2];
      else {
        const marker = this.#start(rest, column, link);
        if (marker === 0 || line.slice(at + marker).trim() === "") return;
        at += marker;
      }
    }
  }

  /** Gives the length of an item's marker, after which the line goes on, or 0 if the line is used up. */
  #start(rest: string, column: number, link: OpenLink | undefined): number {
    if (rest === "") this.#blank();
    else if (link && column > link.column) this.#continueLink(link, rest);
    else {
      const marker = this.#item(rest, column);
      if (marker > 0) return marker;
      this.#leaf(rest, column);
    }
    return 0;
  }

  /** Steps into the blocks that the indentation allows. True if a raw one has taken the line. */
  #descend(line: string, column: number): boolean {
    for (let index = this.#level + 1; index < this.#open.length; index++) {
      const block = this.#open[index]!;
      const { kind } = block.element;
      if (kind === "list" || kind === "definitions") continue;
      if (kind === "codeBlock") return this.#code(block, line);
      if (kind === "quote" || kind === "paragraph" || kind === "heading" || column < block.indent) return false;
      if (block.isRaw) {
        block.element.text += `${line.slice(block.indent)}\n`;
        this.#afterBlank = column === Infinity;
        return true;
      }
      this.#level = index;
    }
    return false;
  }

  #code({ element: code, indent, fence }: Open, line: string): true {
    const tildes = /^[ \t\v]*(~+)[ \t\v]*$/.exec(line)?.[1]?.length ?? 0;
    if (tildes >= fence!) this.#open.pop();
    else code.text += `${line.slice(Math.min(indent, line.search(/[^ \t\v]|$/)))}\n`;
    return true;
  }

  #blank(): void {
    this.#open.length = this.#level + 1;
    this.#afterBlank = true;
    this.#attributes = undefined;
  }

  get #atBoundary(): boolean {
    return this.#afterBlank || this.#open[this.#level]!.element.children.length === 0;
  }

  #quote(rest: string): boolean {
    if (rest !== ">" && !rest.startsWith("> ")) return false;
    if (this.#open[this.#level + 1]?.element.kind === "quote") this.#level++;
    else if (this.#atBoundary) this.#enter({ element: element("quote", this.#line), indent: 0 });
    else return false;
    return true;
  }

  /** The length of the marker, or 0 if no item starts here. */
  #item(rest: string, column: number): number {
    const [marker, bullet, digits] = ITEM.exec(rest) ?? [];
    if (marker === undefined) return 0;
    const [kind, sign] = bullet || digits ? (["list", bullet ?? "1"] as const) : (["definitions", ":"] as const);
    const list = this.#open[this.#level + 1]?.element;
    if (list?.kind === kind && list.text === sign) this.#level++;
    else if (!this.#atBoundary) return 0;
    else {
      const number = digits === undefined ? undefined : Math.min(Number(digits), 999_999_999);
      this.#enter({ element: { ...element(kind, this.#line, sign), number }, indent: 0 });
    }
    this.#enter({ element: element("item", this.#line), indent: column + 1 });
    return marker.length;
  }

  #leaf(rest: string, column: number): void {
    if (/^>>>[ \t\v]*$/.test(rest) && this.#closeContainer()) return;
    const mayExtend = this.#atBoundary || this.#latest === "blockExtension";
    if (mayExtend && this.#extension(rest, column)) return;
    if (this.#atBoundary && this.#marked(rest, column)) return;
    const { element: last } = this.#open.at(-1)!;
    if (this.#atBoundary || (last.kind !== "paragraph" && last.kind !== "heading")) {
      this.#enter({ element: element("paragraph", this.#line, rest), indent: 0 });
      return;
    }
    const marker = last.kind === "heading" ? `${"#".repeat(last.number!)} ` : "";
    last.text += `\n${rest.startsWith(marker) ? rest.slice(marker.length) : rest}`;
  }

  /** Starts the block that the line is marked as, if it is. */
  #marked(rest: string, column: number): boolean {
    const [, hashes, title = ""] = /^(#{1,6}) (.*)$/s.exec(rest) ?? [];
    const [, tildes] = /^(~{3,})[ \t\v]*$/.exec(rest) ?? [];
    const [opener, own = ""] = /^<<<(?: (.*))?$/s.exec(rest) ?? [];
    const [, label, address = ""] = /^\[([^\]]*)\]: (.*)$/s.exec(rest) ?? [];
    const [, attributes] = ATTRIBUTE_LINE.exec(rest) ?? [];
    if (hashes)
      this.#enter({ element: { ...element("heading", this.#line, title), number: hashes.length }, indent: 0 });
    else if (tildes) this.#enter({ element: element("codeBlock", this.#line), indent: column, fence: tildes.length });
    else if (opener) {
      this.#attributes = readAttributes(own, this.#attributes);
      this.#enter({ element: element("container", this.#line), indent: 0 });
    } else if (label !== undefined) {
      this.links.set(label, address.trim());
      this.#link = { label, column };
    } else if (attributes !== undefined) this.#attributes = readAttributes(attributes, this.#attributes);
    else return false;
    return true;
  }

  #continueLink(link: OpenLink, rest: string): void {
    this.links.set(link.label, this.links.get(link.label) + rest.trim());
    this.#link = link;
  }

  #extension(rest: string, column: number): boolean {
    const [, name, own = ""] = /^::(\w+):(?: (.*))?$/s.exec(rest) ?? [];
    if (name === undefined) return false;
    const attributes = readAttributes(own, this.#attributes);
    const isRaw = this.#isRaw(name);
    const given = Number.parseInt(attributes.get("indent") ?? "", 10);
    const indent = !isRaw ? column + 1 : Number.isNaN(given) ? column + 2 : Math.max(given, column + 1);
    if (isRaw) attributes.delete("indent");
    this.#attributes = attributes;
    this.#enter({ element: { ...element("blockExtension", this.#line), name }, indent, isRaw });
    return true;
  }

  /** `>>>` closes the innermost general block on this side of any quote. */
  #closeContainer(): boolean {
    for (let index = this.#level; index > 0 && this.#open[index]!.element.kind !== "quote"; index--) {
      if (this.#open[index]!.element.kind !== "container") continue;
      this.#open.length = index;
      this.#afterBlank = false;
      this.#attributes = undefined;
      return true;
    }
    return false;
  }

  /** Adding a block to a container closes all that was open inside it. */
  #enter(block: Open): void {
    this.#open.length = this.#level + 1;
    this.#open[this.#level]!.element.children.push(block.element);
    this.#level = this.#open.push(block) - 1;
    checkDepth(this.#level, this.#limits);
    block.element.attributes = this.#attributes;
    this.#attributes = undefined;
    this.#afterBlank = false;
    this.#latest = block.element.kind;
  }
}
