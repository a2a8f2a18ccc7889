import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { fromRoot, scratchFolder } from "../support/fixtures.ts";
import { cleanCopy, run } from "../support/fresh-clone.ts";
import { bundledWithoutNotice, notPermissive } from "../support/licences.ts";
import { read } from "../support/read.ts";

const packed = mkdtempSync(join(tmpdir(), "platen-"));
const SLOW = { timeout: 900_000 };

afterAll(() => rmSync(packed, { recursive: true }));

/** It is packed once, for all the tests. */
function tarball(): string {
  if (readdirSync(packed).length === 0) run(cleanCopy(), "npm", "pack", "--silent", "--pack-destination", packed);
  return join(packed, readdirSync(packed)[0]);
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

/** It is compiled by itself, as nothing in it imports "platen". */
const TYPED_POOL = `import { createPool } from "platen/server";
createPool().render({ definition: { standards: ["pdf/ua-1"], content: { type: "markdown", text: "*a*" } } });`;

const STARTERS = ["invoice", "report", "statement", "letter", "labels", "certificate"];

test("the tarball of a fresh clone passes publint and arethetypeswrong", SLOW, () => {
  const check = (...words) => run(fromRoot(""), "npm", "exec", "--no", "--", ...words);
  expect(check("publint", "run", tarball(), "--strict", "--level", "suggestion")).toContain("All good");
  expect(check("attw", tarball(), "--profile", "esm-only")).toContain("platen/edit");
});

test.each([
  ["a tarball", tarball],
  ["a git URL", gitUrl],
])("from %s, import, require, the command and the types work", SLOW, async (_, source) => {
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
    "pool.mts": TYPED_POOL,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  // fastify alone would bring a light-my-request whose `cookie` asks for Node 22, so package.json names an older one.
  run(project, "npm", "install", ...(source === tarball ? ["--engine-strict"] : []), source());
  run(project, "node", "import.mjs");
  run(project, "node", "require.cjs");
  run(project, "npm", "exec", "--no", "--", "platen", "render", "command.json", "-o", "command.pdf");
  for (const name of ["import", "require", "command"])
    expect((await read(readFileSync(join(project, `${name}.pdf`)))).text).toBe(name);
  const compile = (...words) =>
    run(
      project,
      "node",
      fromRoot("node_modules/typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      ...words,
    );
  compile("typed.mts", "typed.cts", "--jsx", "react-jsx", "typed.tsx");
  compile("pool.mts");
  for (const starter of STARTERS) {
    const advice = run(project, "node", "node_modules/platen/dist/cli.js", "init", starter);
    run(project, "node", "node_modules/platen/dist/cli.js", .../platen (render .*)/.exec(advice)[1].split(" "));
    expect((await read(readFileSync(join(project, `${starter}.pdf`)))).text).toMatch(/Sample|Example/);
  }
  expect(bundledWithoutNotice(join(project, "node_modules/platen/dist"))).toEqual([]);
  expect(notPermissive(project)).toEqual([]);
});
