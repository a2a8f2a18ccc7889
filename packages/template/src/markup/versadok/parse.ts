import type { AllLimits } from "@platen/core";
import type { Element } from "../element.ts";
import { parseBlocks } from "./blocks.ts";
import type { VersaDokExtension } from "./extensions.ts";
import { parseInline } from "./inline.ts";

export interface ParsedVersaDok {
  readonly root: Element;
  /** Parses more inline text, with the same link definitions. */
  inline(text: string, line: number): Element[];
}

export function parseVersaDok(
  text: string,
  extensions: ReadonlyMap<string, VersaDokExtension>,
  limits: AllLimits,
): ParsedVersaDok {
  const { root, links } = parseBlocks(text, (name) => extensions.get(name)?.raw ?? false, limits);
  const setting = { links, isExtension: (name: string): boolean => extensions.get(name)?.inline !== undefined };
  const inline = (source: string, line: number): Element[] => parseInline(source, line, setting);
  // Link definitions may follow their use, so inline text waits for the last block.
  function fill(block: Element): void {
    if (block.kind === "paragraph" || block.kind === "heading") block.children = inline(block.text, block.line);
    else for (const child of block.children) fill(child);
  }
  fill(root);
  return { root, inline };
}
