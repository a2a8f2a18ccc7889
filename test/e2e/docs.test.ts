// Runs the code in the README and the manual against the built package.
import { execFile } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { FONTS, fromRoot, scratchFolder } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const pages = [
  "README.md",
  ...readdirSync(fromRoot("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(fromRoot(page), "utf8");

/** A block that starts with an import is a whole program. */
const programs = pages.flatMap((page) =>
  [...textOf(page).matchAll(/```ts\n(import [\s\S]*?)```/g)].map((match, index) => [`${page} #${index + 1}`, match[1]]),
);

/** The files that the manual's programs name. */
const FILES = {
  "logo.png": fromRoot("examples/invoice/logo.png"),
  "body.ttf": FONTS.trueType,
  "body-bold.ttf": FONTS.black,
};

test.each(programs)("%s runs", async (_, code) => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(fromRoot(""), join(cwd, "node_modules/platen"), "junction");
  symlinkSync(fromRoot("node_modules/pdf-lib"), join(cwd, "node_modules/pdf-lib"), "junction");
  for (const [name, source] of Object.entries(FILES)) copyFileSync(source, join(cwd, name));
  writeFileSync(join(cwd, "main.mjs"), transformSync(code, { loader: "ts" }).code);
  const { stderr } = await promisify(execFile)(process.execPath, ["main.mjs"], { cwd });
  expect(stderr).toBe("");
  for (const name of readdirSync(cwd).filter((file) => file.endsWith(".pdf") && !/encrypted|locked/.test(file))) {
    expect((await read(readFileSync(join(cwd, name)))).pages.length).toBeGreaterThan(0);
  }
});

test("links between the pages lead somewhere", () => {
  const links = pages.flatMap((page) =>
    [...textOf(page).matchAll(/(?:\]\(|src=")(?!\w+:|#)([^)"#]+)/g)].map((match) => join(dirname(page), match[1])),
  );
  expect(links.filter((link) => !existsSync(fromRoot(link)))).toEqual([]);
});
