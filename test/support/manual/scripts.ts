// Makes whole modules of the blocks that hold JavaScript or TypeScript.
import { transformSync } from "esbuild";
import type { Block } from "./pages.ts";

const RENDER = 'import { render } from "platen"; await render(';

export const isScript = ({ language }: Block) => /^[jt]sx?$/.test(language);

/** Each line keeps the number that it has on the page, so errors point there. */
export function moduleOf(block: Block, blocks: Block[]): string {
  const { tags, code, line, name } = block;
  const after = (start: string) => start + "\n".repeat(line + 1 - start.split("\n").length) + code;
  if (tags.includes("definition")) return `${after(`${RENDER}{`)}});`;
  if (tags.includes("nodes")) return `${after(`${RENDER}{ content: [`)}] });`;
  if (tags.includes("continued")) {
    const before = blocks.slice(0, blocks.indexOf(block)).findLast(isScript);
    return after(moduleOf(before, blocks));
  }
  if (name || /^import /m.test(code)) return after("");
  throw new Error("a script that imports nothing needs a name, or one of the tags definition, nodes and continued");
}

export const compile = (source: string, loader: string) =>
  transformSync(source, { loader, jsx: "automatic", jsxImportSource: "platen" }).code;
