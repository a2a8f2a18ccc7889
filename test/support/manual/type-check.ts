// Checks the manual's TypeScript against the built declarations, under the strict settings that `tsc --init` writes.
// Those skip the declarations themselves, which a user need not do, so here they are checked too.
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fromRoot } from "../fixtures.ts";
import { blocksIn } from "./pages.ts";
import { type Project, write } from "./project.ts";
import { moduleOf } from "./scripts.ts";

const compilerOptions = {
  module: "nodenext",
  target: "es2023",
  types: ["node"],
  jsx: "react-jsx",
  jsxImportSource: "platen",
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  moduleDetection: "force",
  allowJs: true,
  noEmit: true,
};

/** Code for the repository is checked where it lies. */
const isUsersTypeScript = ({ language, name = "" }) =>
  /^tsx?$/.test(language) && !/^(examples|packages|test)\//.test(name);

/** Takes the text of each page, and gives the compiler's report. Its line numbers are those of the pages. */
export function typeErrors(project: Project, pages: Record<string, string>): string {
  const cwd = project.newFolder();
  for (const [page, text] of Object.entries(pages)) {
    const blocks = blocksIn(text);
    cpSync(fromRoot("test/fixtures/manual/database.js"), join(cwd, page, "database.js"));
    for (const block of blocks.filter(isUsersTypeScript)) {
      write(cwd, join(page, block.name ?? `line-${block.line}.${block.language}`), moduleOf(block, blocks));
    }
  }
  write(cwd, "tsconfig.json", JSON.stringify({ compilerOptions }));
  const tsc = [fromRoot("node_modules/typescript/bin/tsc"), "--pretty", "false"];
  const { status, stdout, stderr } = spawnSync(process.execPath, tsc, { cwd, encoding: "utf8" });
  return status === 0 ? "" : `tsc ended with ${status}:\n${stdout}${stderr}`;
}
