import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compileTemplate, readData } from "platen/template";
import { scratchFolder } from "./fixtures.ts";

/** A scratch folder that holds these files. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = scratchFolder();
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), data);
  }
  return folder;
}

export async function bind(source: string | object, data?: unknown, options = {}) {
  return (await compileTemplate(source, { name: "t.yaml" })).bind(data, options);
}

/** What an expression prints. */
export async function show(expression: string, data?: unknown, options = {}) {
  return (await bind({ content: `<{{ ${expression} }}>` }, data, options)).content.slice(1, -1);
}

export function readText(name: string, content: string | Uint8Array, options = {}) {
  return readData(typeof content === "string" ? Buffer.from(content) : content, { name, ...options });
}
