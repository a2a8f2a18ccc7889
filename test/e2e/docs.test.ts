// Runs every block of the README and the manual against the built package.
import { readdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PICTURES } from "../../scripts/gallery-pictures.ts";
import { fromRoot } from "../support/fixtures.ts";
import { leadsSomewhere, linksOf } from "../support/manual/links.ts";
import { blocksIn, PAGES, textOf, writtenPart } from "../support/manual/pages.ts";
import { Project } from "../support/manual/project.ts";
import { runPage } from "../support/manual/session.ts";
import { typeErrors } from "../support/manual/type-check.ts";

const written = PAGES.filter((page) => blocksIn(writtenPart(page)).length > 0);
let project: Project;
beforeAll(() => {
  project = new Project();
});
afterAll(() => project.close());

test.each(written)("%s runs", (page) => runPage(project, page));

test("the TypeScript on the pages has no type errors, and a misspelt property would be one", () => {
  const wrong = '```ts nodes\n{ type: "rule", style: { colour: "red" } }\n```';
  const report = typeErrors(project, {
    ...Object.fromEntries(written.map((page) => [page, writtenPart(page)])),
    wrong,
  });
  expect(report.match(/^\S+ error .*/gm), report).toEqual([expect.stringMatching(/^wrong\/line-1\.ts\(2,.*colour/)]);
});

test("links and their anchors lead somewhere", () => {
  const broken = (page, text?) => linksOf(page, text).filter((link) => !leadsSomewhere(link));
  expect(PAGES.flatMap((page) => broken(page).map((link) => `${page}: ${link}`))).toEqual([]);
  expect(broken("docs/tables.md", "[a](#columns) [b](#pillars) [c](chairs.md)")).toEqual([
    "docs/tables.md#pillars",
    "docs/chairs.md",
  ]);
});

test("the index lists every page", () => {
  const topics = PAGES.filter((page) => /^docs\/(?!README)[^/]+$/.test(page));
  expect(linksOf("docs/README.md")).toEqual(expect.arrayContaining(topics));
});

test("the gallery shows each example and starter beside its source, and there is no other picture", () => {
  const foldersIn = (parent) =>
    readdirSync(fromRoot(parent), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${parent}/${name}`);
  expect(PICTURES.map(({ folder }) => folder).sort()).toEqual([...foldersIn("examples"), ...foldersIn("starters")]);
  expect(readdirSync(fromRoot("docs/images"))).toEqual(PICTURES.map(({ name }) => `${name}.png`).sort());
  const sections = textOf("docs/gallery.md").split("\n### ");
  for (const { name, folder } of PICTURES) {
    expect(sections.find((section) => section.includes(`"images/${name}.png"`))).toContain(`excerpt ${folder}/`);
  }
});

describe("a page fails on", () => {
  const block = (fence, code) => `\`\`\`${fence}\n${code}\n\`\`\`\n`;
  test.each([
    ["a block of no known kind", block("", "a"), /nothing runs/],
    ["an unknown tag", block("sh skip", "platen --version"), /known tags/],
    ["a fragment of no known kind", block("ts", "fonts: {}"), /imports nothing/],
    ["a wrong fragment", block("js definition", "page: { size: 'A44' }"), /A44/],
    ["a failure that nothing awaits", block("js", 'import { render } from "platen"; render({ x: 1 });'), /Platen/],
    ["a wrong template", block("yaml", 'content: "{{ nonsense }}"'), /nonsense/],
    ["a wrong flag", block("sh", "platen info a.pdf --jason"), /jason/],
    ["an unknown program", block("sh", "wget a.pdf"), /programs/],
    ["an unknown script", block("sh", "npm run nonsense"), /nonsense/],
    ["a file that nothing uses", block("csv idle.csv", "a,b"), /idle.csv/],
    ["an excerpt that is out of date", block("ts excerpt examples/index.ts", "gone"), /no longer/],
    ["a failure that does not happen", block("sh fails", "platen --version"), /meant to fail/],
    ["a wrong comment on what is printed", block("js", 'import "platen"; console.log(1); // 2'), /contain '2'/],
    ["a wrong quotation", block("sh", "platen info a.pdf") + block("text output", "Pages … 9000"), /printed/],
  ])("%s", (_, text, message) => expect(runPage(project, "page.md", { text })).rejects.toThrow(message));
});
