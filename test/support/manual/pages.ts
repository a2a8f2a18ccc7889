// The pages of the manual, and the code blocks in them. CONTRIBUTING.md says what becomes of each kind of block.
import { readdirSync, readFileSync } from "node:fs";
import { fromRoot } from "../fixtures.ts";

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(fromRoot("docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`),
];

export interface Block {
  /** The line of the opening fence. */
  line: number;
  language: string;
  tags: string[];
  /** Of the file that the block stands for. */
  name?: string;
  code: string;
}

const FENCED = /^( *)(`{3,})(.*)\n([\s\S]*?)^\1\2$/gm;
const NAME_COMMENT = /^(?:\/\/|#) ([\w./-]+\.\w+)\n/;

export const textOf = (page: string) => readFileSync(fromRoot(page), "utf8");

export const withoutBlocks = (text: string) => text.replace(FENCED, "");

/** A page up to where a script writes it. `npm run check:api` answers for the rest. */
export const writtenPart = (page: string) => textOf(page).split(/^<!-- (?:Generated|.*written by npm run)/im)[0];

export function blocksIn(text: string): Block[] {
  return Array.from(text.matchAll(FENCED), ({ 1: indent, 3: fence, 4: body, index }) => {
    const [language, ...words] = fence.trim().split(/\s+/);
    const code = body.replace(new RegExp(`^${indent}`, "gm"), "");
    return {
      line: text.slice(0, index).split("\n").length,
      language,
      tags: words.filter((word) => !word.includes(".")),
      name: words.find((word) => word.includes(".")) ?? NAME_COMMENT.exec(code)?.[1],
      code,
    };
  });
}

/** A file as a page prints it. */
export function snippet(page: string, name: string): string {
  const block = blocksIn(textOf(page)).find((block) => block.name === name);
  if (!block) throw new Error(`${page} has no block named ${name}`);
  return block.code;
}
