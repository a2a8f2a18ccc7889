// The tree that Markdown and VersaDok are both parsed into, so that one mapping serves both.

type BlockKind =
  | "container"
  | "paragraph"
  | "heading"
  | "quote"
  | "list"
  | "item"
  | "definitions"
  | "codeBlock"
  | "rule"
  | "table"
  | "row"
  | "cell"
  | "blockExtension";

/** Each of these takes the named style of the same name. */
export const EMPHASES = ["strong", "emphasis", "strikethrough", "superscript", "subscript", "code"] as const;

type InlineKind = (typeof EMPHASES)[number] | "text" | "span" | "link" | "image" | "footnote" | "inlineExtension";

export interface Element {
  readonly kind: BlockKind | InlineKind;
  /** Counted from 0. */
  readonly line: number;
  children: Element[];
  /** The text itself; the target of a link or image; the marker of a list; the data of an extension. */
  text: string;
  /** The level of a heading, or the first number of a list. */
  number?: number;
  /** Of an extension. */
  name?: string;
  attributes?: Map<string, string>;
}

export function element(kind: Element["kind"], line: number, text: string = "", children: Element[] = []): Element {
  return { kind, line, text, children };
}

/** The words of inline elements. */
export function wordsOf(elements: readonly Element[]): string {
  const words: string[] = [];
  const waiting = elements.toReversed();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.kind === "text") words.push(next.text);
    if (next.kind !== "footnote") for (const child of next.children.toReversed()) waiting.push(child);
  }
  return words.join("");
}

/** Each element in the order of the text, with the block that stands for it: a run of text has no id of its own. */
export function* walk(root: Element): Generator<readonly [Element, Element]> {
  const seen = new Set<Element>();
  const waiting: (readonly [Element, Element])[] = [[root, root]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [current, block] = next;
    if (seen.has(current)) continue;
    seen.add(current);
    yield next;
    const holdsText = block.kind === "paragraph" || block.kind === "heading";
    for (const child of current.children.toReversed()) waiting.push([child, holdsText ? block : child]);
  }
}

/** Tells of something that a PDF cannot show, and what is done about it. */
export type Warn = (line: number, reason: string, remedy: string) => void;
