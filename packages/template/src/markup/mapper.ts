// Maps parsed markup onto the definition. Every look comes from a named style, so one theme restyles any markup.
import { type AllLimits, limitExceeded } from "@platen/core";
import { type Content, type Inline, STYLE_PROPERTIES } from "@platen/layout";
import { checkDepth } from "../check-depth.ts";
import { isAllowedLink, LINK_REMEDY } from "../links.ts";
import { Anchors } from "./anchors.ts";
import { type Element, EMPHASES, type Warn, walk, wordsOf } from "./element.ts";
import type { VersaDokExtension, VersaDokUse } from "./versadok/extensions.ts";

export interface MapperSetting {
  readonly limits: AllLimits;
  readonly warn: Warn;
  readonly extensions: ReadonlyMap<string, VersaDokExtension>;
  /** Whether the text is the whole document, so that a link to an id outside it leads nowhere. */
  readonly isWhole: boolean;
  /** Whether a link is still to be filled in from data, and checked then. */
  isPending(link: string): boolean;
  /** An image as the document can load it, or `undefined` if it cannot. */
  sourceOf(image: string): string | Uint8Array | undefined;
  parseInline(text: string, line: number): Element[];
}

type Keys = Record<string, unknown>;

const BULLETS: Readonly<Record<string, string>> = { "*": "disc", "+": "square", "-": "circle" };
const TAB_WIDTH = 4;

export class Mapper {
  /** The line of each node. */
  readonly lines: WeakMap<object, number> = new WeakMap();
  /** The classes that the text uses as styles. A theme need not define them. */
  readonly classes: Set<string> = new Set();
  readonly #setting: MapperSetting;
  readonly #anchors: Anchors;
  #depth = 0;
  #inNote = false;
  readonly #printedNotes = new Set<Element>();
  #repeated = 0;

  constructor(root: Element, setting: MapperSetting) {
    this.#setting = setting;
    this.#anchors = new Anchors(root);
  }

  blocks(blocks: readonly Element[]): unknown[] {
    return this.#nested(() => blocks.map((block) => this.#block(block)));
  }

  #block(block: Element): unknown {
    const { kind, children, text, number } = block;
    if (kind === "heading") return this.#node(block, { type: "heading", level: number, text: this.#text(children) });
    if (kind === "quote") return this.#node(block, { type: "stack", content: this.blocks(children) }, "blockquote");
    if (kind === "codeBlock") return this.#node(block, { type: "text", text: codeOf(text) }, "codeBlock");
    if (kind === "rule") return this.#node(block, { type: "rule" });
    if (kind === "paragraph") return this.#paragraph(block);
    if (kind === "list") return this.#list(block);
    if (kind === "table") return this.#table(block);
    if (kind === "blockExtension") return this.#blockExtension(block);
    const content = kind === "definitions" ? children.flatMap((item) => this.#definition(item)) : this.blocks(children);
    return this.#node(block, { type: "stack", content });
  }

  /** An image that is alone in its paragraph is a block, and its title is a caption. */
  #paragraph(block: Element): unknown {
    const shown = block.children.filter(({ kind, text }) => kind !== "text" || text.trim());
    const link = shown.length === 1 && shown[0]!.kind === "link" ? shown[0] : undefined;
    const [picture, more] = link?.children ?? shown;
    const image = picture?.kind === "image" && !more ? this.#image(picture, link) : undefined;
    if (typeof image !== "object") return this.#node(block, { type: "text", text: this.#text(block.children) });
    const caption = picture!.attributes?.get("title");
    if (caption) return this.#node(block, { type: "figure", content: image, caption });
    return this.#node(block, block.attributes ? { type: "stack", content: image } : image);
  }

  #list(list: Element): Keys {
    const { children, number, text } = list;
    const items = children.map((item) => (item.attributes ? [this.#block(item)] : this.blocks(item.children)));
    const keys = number === undefined ? {} : { ordered: true, start: number };
    return this.#node(list, { type: "list", ...keys, items }, BULLETS[text] && { listStyleType: BULLETS[text] });
  }

  #definition(item: Element): unknown[] {
    const [term] = item.children[0]?.kind === "paragraph" ? item.children : [];
    const rest = item.children.slice(term ? 1 : 0);
    const body = rest.length > 0 && this.#node(item, { type: "stack", content: this.blocks(rest) }, "definitionBody");
    return [term && this.#node(term, { type: "text", text: this.#text(term.children) }, "definitionTerm"), body].filter(
      Boolean,
    );
  }

  #table(table: Element): Keys {
    const [header, ...rows] = table.children.map(({ children: cells }) =>
      cells.map(({ children }) => {
        const text = this.#text(children);
        return typeof text === "string" ? text : { type: "text", text };
      }),
    );
    const columns = table.children[0]!.children.map((cell) => ({ style: this.#style(cell) }));
    return this.#node(table, { type: "table", columns, header: [header], rows }, { width: "100%" });
  }

  #blockExtension(block: Element): unknown {
    const extension = this.#setting.extensions.get(block.name!);
    const content = this.blocks(block.children) as Content;
    if (!extension?.block) {
      const known = [...this.#setting.extensions].filter(([, { block: maps }]) => maps).map(([name]) => name);
      this.#setting.warn(
        block.line,
        `there is no extension "${block.name}"; its content is kept.`,
        `Use one of: ${known.join(", ")}.`,
      );
    }
    const mapped = extension?.block?.(this.#use(block, content)) ?? (extension?.block ? [] : content);
    const keys = this.#node(block, {});
    return Object.keys(keys).length > 0 ? Object.assign(keys, { type: "stack", content: mapped }) : mapped;
  }

  #use<Inner>({ attributes = new Map(), text, line }: Element, content: Inner): VersaDokUse<Inner> {
    const parse = (source: string): Inline => this.#text(this.#setting.parseInline(source, line)) as Inline;
    return { attributes: Object.fromEntries(attributes), content, text: text.replace(/(?<!\n)\n+$/, "\n"), parse };
  }

  /** Neighbouring strings are joined, and a single one stands alone. */
  #text(elements: readonly Element[]): unknown {
    const parts: unknown[] = [];
    for (const part of this.#nested(() => elements.map((inner) => this.#inline(inner)))) {
      if (typeof part === "string" && typeof parts.at(-1) === "string") parts[parts.length - 1] += part;
      else parts.push(part);
    }
    return parts.length > 1 || typeof parts[0] === "object" ? parts : (parts[0] ?? "");
  }

  #inline(inline: Element): unknown {
    const { kind, children } = inline;
    if (kind === "text") return inline.text;
    if (kind === "image") return this.#image(inline, undefined);
    if (kind === "footnote") return this.#footnote(inline);
    const [only, more] = children;
    if (kind === "link" && only?.kind === "image" && !more) return this.#image(only, inline);
    const extension = kind === "inlineExtension" ? this.#setting.extensions.get(inline.name!) : undefined;
    const inner = this.#text(children) as Inline;
    const text = extension ? (extension.inline!(this.#use(inline, inner)) ?? "") : inner;
    const style = this.#style(
      inline,
      EMPHASES.find((name) => name === kind),
    );
    const keys = defined({
      style,
      lang: inline.attributes?.get("lang"),
      link: kind === "link" ? this.#link(inline) : undefined,
    });
    return Object.keys(keys).length === 0 ? text : { text, ...keys };
  }

  /** A note that is referred to twice is printed twice. One inside another becomes words in brackets. */
  #footnote(note: Element): unknown {
    const { children } = note;
    if (this.#printedNotes.has(note)) this.#countAgain(note);
    this.#printedNotes.add(note);
    if (this.#inNote) return ` (${wordsOf(children)})`;
    this.#inNote = true;
    const footnote = this.blocks(children);
    this.#inNote = false;
    return { footnote };
  }

  /** A further mark stands for its note as an alias does for its anchor. */
  #countAgain(note: Element): void {
    const most = this.#setting.limits.aliasValues;
    for (const _ of walk(note)) this.#repeated++;
    if (this.#repeated > most) throw limitExceeded("aliasValues", `footnotes repeat more than ${most} elements.`);
  }

  #image(image: Element, link: Element | undefined): Keys | string {
    const { text, line, attributes } = image;
    const src = text === "" ? undefined : this.#setting.sourceOf(text);
    const alt = wordsOf(image.children);
    if (src === undefined) {
      this.#setting.warn(
        line,
        `the image "${text}" is not fetched; its description stands in.`,
        "Save it beside the text.",
      );
      return alt;
    }
    const style = this.#style(image);
    const keys = defined({
      type: "image",
      src,
      alt,
      style,
      lang: attributes?.get("lang"),
      link: link && this.#link(link),
    });
    this.lines.set(keys, line);
    return keys;
  }

  #link({ text: target, line }: Element): string | undefined {
    const { isPending, isWhole, warn } = this.#setting;
    if (target === "" || target === "#") return undefined;
    if (isPending(target)) return target;
    const id = target.startsWith("#") ? this.#anchors.resolve(target.slice(1)) : undefined;
    if (id !== undefined) return `#${id}`;
    if (isAllowedLink(target) && !(isWhole && target.startsWith("#"))) return target;
    warn(line, `the link to "${target}" leads nowhere in a PDF; its text is kept.`, LINK_REMEDY);
    return undefined;
  }

  #node(block: Element, keys: Keys, style?: string | object): Keys {
    const common = {
      id: this.#anchors.idOf(block),
      style: this.#style(block, style),
      lang: block.attributes?.get("lang"),
    };
    const node = { ...keys, ...defined(common) };
    this.lines.set(node, block.line);
    return node;
  }

  /** The usual style, then the classes, then the attributes that are named like properties of a style. */
  #style({ attributes = new Map() }: Element, usual?: string | object): unknown {
    const classes = attributes.get("class")?.match(/\S+/g) ?? [];
    for (const name of classes) this.classes.add(name);
    const own = [...attributes].filter(([key]) => Object.hasOwn(STYLE_PROPERTIES, key));
    const properties = own.map(([key, value]) => [key, /^-?(?:\d*\.)?\d+$/.test(value) ? Number(value) : value]);
    const styles = [usual, ...classes, own.length > 0 && Object.fromEntries(properties)].filter(Boolean);
    return styles.length > 1 ? styles : styles[0];
  }

  #nested<Result>(map: () => Result): Result {
    checkDepth(++this.#depth, this.#setting.limits);
    const result = map();
    this.#depth--;
    return result;
  }
}

function defined(keys: Keys): Keys {
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined));
}

/** Tabs become the spaces up to their stop. */
function codeOf(source: string): string {
  const expand = (_: string, before: string): string => before + " ".repeat(TAB_WIDTH - (before.length % TAB_WIDTH));
  return source.replace(/\n$/, "").replace(/(?<=^|\t)([^\t\n]*)\t/gm, expand);
}
