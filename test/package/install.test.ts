import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { fromRoot, scratchFolder } from "../support/fixtures.ts";
import { cleanCopy, run } from "../support/fresh-clone.ts";
import { read } from "../support/read.ts";

function tarball(): string {
  const copy = cleanCopy();
  return join(copy, run(copy, "npm", "pack", "--silent").trim().split("\n").at(-1));
}

function gitUrl(): string {
  const copy = cleanCopy();
  run(copy, "git", "init", "-q");
  run(copy, "git", "add", "-A");
  run(copy, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "Snapshot");
  return `git+${pathToFileURL(copy)}`;
}

const TYPED = `import { render, type Definition } from "platen";
const definition: Definition = { content: [{ type: "table", rows: [["a", 1]], cellStyle: { padding: 2 } }] };
export const bytes: Promise<Uint8Array> = render(definition);
// @ts-expect-error the types know the style properties
render({ styles: { base: { fontsize: 9 } } });`;

const TYPED_JSX = `/** @jsxImportSource platen */
import { render } from "platen";
export const bytes = render(<document><markdown>*a*</markdown><table><tr><cell colSpan={2}>b</cell></tr></table></document>);
// @ts-expect-error the types know the keys of each node
<heading size={2} />;`;

const STARTERS = ["invoice", "report", "statement", "letter", "labels", "certificate"];

test.each([
  ["a tarball", tarball],
  ["a git URL", gitUrl],
])("from %s, import, require, the command and the types work", { timeout: 900_000 }, async (_, source) => {
  const project = join(scratchFolder(), "project");
  mkdirSync(project);
  const files = {
    "package.json": '{ "private": true }',
    "import.mjs":
      'import fs from "node:fs"; import { render } from "platen"; fs.writeFileSync("import.pdf", await render({ content: "import" }));',
    "require.cjs":
      'require("platen").render({ content: "require" }).then((bytes) => require("fs").writeFileSync("require.pdf", bytes));',
    "command.json": '{ "content": "command" }',
    "typed.mts": TYPED,
    "typed.cts": TYPED,
    "typed.tsx": TYPED_JSX,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  run(project, "npm", "install", source());
  run(project, "node", "import.mjs");
  run(project, "node", "require.cjs");
  run(project, "npm", "exec", "--no", "--", "platen", "render", "command.json", "-o", "command.pdf");
  for (const name of ["import", "require", "command"])
    expect((await read(readFileSync(join(project, `${name}.pdf`)))).text).toBe(name);
  run(
    project,
    "node",
    fromRoot("node_modules/typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "typed.mts",
    "typed.cts",
    "--jsx",
    "react-jsx",
    "typed.tsx",
  );
  for (const starter of STARTERS) {
    const advice = run(project, "node", "node_modules/platen/dist/cli.js", "init", starter);
    run(project, "node", "node_modules/platen/dist/cli.js", .../platen (render .*)/.exec(advice)[1].split(" "));
    expect((await read(readFileSync(join(project, `${starter}.pdf`)))).text).toMatch(/Sample|Example/);
  }
  expect(existsSync(join(project, "node_modules/platen/dist/licenses/source-sans.md"))).toBe(true);
});
