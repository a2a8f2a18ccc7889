import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot, scratchFolder } from "../support/fixtures.ts";
import { cleanCopy, run } from "../support/fresh-clone.ts";
import { blocksIn, snippet, textOf } from "../support/manual/pages.ts";
import { write } from "../support/manual/project.ts";
import { read } from "../support/read.ts";

const LONG = { timeout: 900_000 };
const linesOf = async (...path: string[]) => (await read(readFileSync(join(...path)))).lines();

test("the README leads from an empty folder to a PDF, and its peers' programs give Platen's text", LONG, async () => {
  const folder = scratchFolder();
  run(folder, "sh", "-ec", snippet("README.md", "install.sh").replace("/path/to/platen", cleanCopy()));
  write(folder, "hello.mjs", snippet("README.md", "hello.mjs"));
  run(folder, "node", "hello.mjs");
  expect(await linesOf(folder, "hello.pdf")).toContain("Paper 12.50");

  const { dependencies } = JSON.parse(textOf("test/bench/package.json"));
  run(folder, "npm", "install", ...["pdfkit", "pdfmake", "pdf-lib"].map((name) => `${name}@${dependencies[name]}`));
  for (const name of ["platen.mjs", "pdfkit.mjs", "pdfmake.mjs", "pdf-lib.mjs"]) {
    write(folder, "order.pdf", "");
    write(folder, name, snippet("docs/migrating.md", name));
    run(folder, "node", name);
    const lines = ["Order 42", "Due in 30 days", "Item Amount", "Paper 12.50", "Page 1 of 1"];
    expect(await linesOf(folder, "order.pdf"), name).toEqual(lines);
  }
});

test("the steps for adding a box type give one that compiles and passes its tests", LONG, () => {
  const copy = cleanCopy();
  symlinkSync(fromRoot("node_modules"), join(copy, "node_modules"), "junction");
  const steps = blocksIn(textOf("CONTRIBUTING.md")).filter(({ name }) => name);
  expect([...new Set(steps.map(({ name }) => name))]).toEqual([
    "packages/layout/src/definition/nodes.ts",
    "packages/layout/src/boxes/staves.ts",
    "packages/layout/src/built-in-types.ts",
    "packages/layout/src/style/default-styles.ts",
    "test/e2e/staves.test.ts",
  ]);
  for (const { name, language, code } of steps) {
    write(copy, name, language === "diff" ? patched(readFileSync(join(copy, name), "utf8"), code) : code);
  }
  run(copy, "node", "node_modules/typescript/bin/tsc", "-p", ".");
  const report = run(
    copy,
    "node",
    "node_modules/vitest/vitest.mjs",
    "run",
    "--project=e2e",
    "--reporter=json",
    "staves",
  );
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
});

/** A hunk only adds lines, and the rest of it stands once in the file. */
function patched(source: string, hunk: string): string {
  const [before, after] = [hunk.replace(/^\+.*\n/gm, ""), hunk].map((text) => text.replace(/^./gm, "").trimEnd());
  const parts = source.split(before);
  expect(parts, before).toHaveLength(2);
  return parts.join(after);
}
