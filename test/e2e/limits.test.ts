import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { DEFAULT_LIMITS } from "@platen/core";
import { PDFDocument, PDFName } from "pdf-lib";
import { Composer, PdfDocument, render } from "platen";
import { extractText, merge, nUp, selectPages } from "platen/edit";
import { createPool } from "platen/server";
import { compileTemplate, readData } from "platen/template";
import { describe, expect, onTestFinished, test } from "vitest";
import { platen } from "../support/command.ts";
import { failure, fromRoot, numbered } from "../support/fixtures.ts";
import { HELLO, handmade } from "../support/handmade.ts";
import { openWithPdfJs, read } from "../support/read.ts";
import { folderWith } from "../support/template.ts";

const nested = (depth, wrap, innermost) => Array.from({ length: depth }).reduce(wrap, innermost);
const spanning = { content: { type: "table", rows: [[{ type: "cell", colSpan: 3, content: "wide" }]] } };

test("in a process with little memory and time, each limit holds, and can be lowered and raised", () => {
  const args = ["--max-old-space-size=256", fromRoot("test/support/limit-cases.mjs")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 110_000 });
  const cases = stdout.match(/.+/g).map((line) => JSON.parse(line));

  expect({ status, stderr }, `after ${cases.at(-1).name}`).toEqual({ status: 0, stderr: "" });
  for (const { name, limit, refused, outcome } of cases) {
    expect.soft(outcome, name).toMatch(refused ? new RegExp(`^limit-exceeded: .*\`limits.${limit}\``) : /^done$/);
  }
  expect(new Set(cases.map(({ limit }) => limit))).toEqual(new Set(Object.keys(DEFAULT_LIMITS)));
});

describe("the option", () => {
  test.each([
    ["render", (limits) => render({ content: "a" }, { limits })],
    ["a composer", async (limits) => new Composer({}, { limits }).end()],
    ["open", (limits) => PdfDocument.open(handmade(), { limits })],
    ["a template", (limits) => compileTemplate("content: a", { limits })],
    ["data", (limits) => readData(Buffer.from("a,b\n1,2"), { limits })],
  ])("is the same for %s", async (_, run) => {
    await run(DEFAULT_LIMITS);
    expect(await failure(run({ dept: 1 }))).toMatchObject({ code: "unknown-key", path: "options.limits.dept" });
    expect(await failure(run({ depth: 0 }))).toMatchObject({ code: "invalid-value", path: "options.limits.depth" });
  });

  test("of a render is laid over that of its template, for binding and layout", async () => {
    const source = { content: [{ each: "n in (1..9)", do: "{{ n }}" }, spanning.content] };
    const template = await compileTemplate(source, { limits: { steps: 5, colSpan: 2 } });

    expect((await failure(template.render())).remedy).toContain("limits.steps");
    expect((await failure(template.render({}, { limits: { steps: 9 } }))).remedy).toContain("limits.colSpan");
    expect((await read(template.render({}, { limits: { steps: 9, colSpan: 3 } }))).count("wide")).toBe(1);
  });

  test("of a file holds for what is made of its pages", async () => {
    const bytes = await render({ content: numbered(20) });
    const limits = { decodedBytes: 5000 };
    const open = () => PdfDocument.open(bytes, { limits });

    for (const made of [
      await merge([bytes], { limits }),
      await selectPages(await open(), "1"),
      await nUp(await open(), 2),
    ]) {
      expect((await failure(extractText(made.pages.at(0)))).remedy).toContain("limits.decodedBytes");
    }
  });

  test("of a pool reaches its threads, and what holds itself never gets there", async () => {
    const templates = folderWith({ "loop.yaml": "content: { each: n in (1..9), do: a }" });
    const pool = createPool({ templates, workers: 1, limits: { steps: 5, colSpan: 2 } });
    onTestFinished(() => pool.close());
    const cyclic = { content: [] };
    cyclic.content.push(cyclic);

    expect((await failure(pool.render({ definition: spanning }))).remedy).toContain("limits.colSpan");
    expect((await failure(pool.render({ template: "loop" }))).remedy).toContain("limits.steps");
    expect((await failure(pool.render({ definition: cyclic }))).remedy).toContain("limits.depth");
    expect((await failure(pool.render({ template: "loop", data: cyclic }))).remedy).toContain("limits.depth");
  });

  test("is a flag of the commands", () => {
    const deep = handmade({ 3: HELLO[3].replace(">>", `/Deep ${"[".repeat(600)}${"]".repeat(600)} >>`) });
    const folder = folderWith({ "a.json": JSON.stringify(spanning), "deep.pdf": deep });

    expect(platen(folder, "render a.json --limit colSpan=2 --limit pages=5").stderr).toContain("--limit colSpan=N");
    expect(platen(folder, "render a.json --limit colspan=2").stderr).toContain('"colSpan"');
    expect(platen(folder, "text deep.pdf").stderr).toContain("--limit depth=N");
    expect(platen(folder, "text deep.pdf --limit depth=700").stdout.toString()).toContain("Hello");
  });
});

test("loops that only seem to multiply are not refused ahead", async () => {
  const list = numbered(50);
  const groups = [{ list }, ...numbered(49).map(() => ({ list: [] }))];
  const inner = (source) => ({ each: `item in ${source}`, do: "{{ item }}" });
  const content = [
    { each: "group in groups", do: inner("group.list") },
    { each: "group in groups", do: { if: "forloop.index > 1", else: inner("list") } },
    { each: "group in groups", do: { let: { own: "{{ group.list }}" }, do: inner("own") } },
  ];
  const template = await compileTemplate({ content }, { limits: { steps: 400 } });

  expect(template.bind({ groups, list }).content).toEqual([...list, ...list, ...list]);
});

test.each([
  [
    "tables whose headers fill the page",
    55,
    (inner) => ({ type: "table", header: [["head"]], cellStyle: { padding: 1 }, rows: [[inner]] }),
  ],
  ["boxes that overflow", 30, (inner) => ({ type: "stack", style: { maxHeight: 20 }, content: [inner, "x"] })],
  ["balanced columns", 4, (inner) => ({ type: "columns", style: { gap: 0, fontSize: 4 }, content: [inner, "x"] })],
])("nested %s keep within the attempts allowed, and lose nothing", async (_, depth, wrap) => {
  const lines = numbered(12, "e");
  const pdf = await read(render({ content: nested(depth, wrap, lines) }, { lenient: true }));

  expect(
    pdf.pages
      .map(({ text }) => text)
      .join(" ")
      .match(/\be\d+/g),
  ).toEqual(lines);
});

test("so do nested tables that shrink", async () => {
  const lines = numbered(12, "e");
  const style = { overflow: "shrink", maxHeight: 20 };
  const wrap = (inner) => ({ type: "stack", style, content: { type: "table", rows: [[inner], ["x"]] } });
  // Only pdf.js is asked, since PDFium passes over text as small as the innermost becomes.
  const reader = await openWithPdfJs(await render({ content: nested(12, wrap, lines) }, { lenient: true }));
  onTestFinished(() => reader.destroy());
  const { items } = await (await reader.getPage(1)).getTextContent();

  expect(items.flatMap(({ str }) => str.match(/e\d+/g) ?? [])).toEqual(lines);
});

test("many edits of a file that lists its pages in one node keep their order and what they inherit", async () => {
  const ids = Array.from({ length: 4500 }, (_, index) => index + 6);
  const objects = Object.fromEntries(ids.map((id) => [id, `<< /Type /Page /Parent 2 0 R /Mark ${id} >>`]));
  const kids = `[${ids.map((id) => `${id} 0 R`).join(" ")}] /Count ${ids.length}`;
  const document = await PdfDocument.open(handmade({ ...objects, 2: HELLO[2].replace("[3 0 R] /Count 1", kids) }));

  for (const page of document.pages) if (page.dict.get("Mark") % 3 === 0) document.pages.remove(page.index);
  document.pages.move(-1, 0);
  const kept = ids.filter((id) => id % 3 !== 0);
  const bytes = await document.save();
  const saved = await PdfDocument.open(bytes, { strict: true });

  expect(saved.objects.items(saved.objects.dict(saved.catalog.get("Pages")).get("Kids")).length).toBeLessThan(100);
  const pages = (await PDFDocument.load(bytes)).getPages();
  expect(pages.map(({ node }) => node.get(PDFName.of("Mark")).asNumber())).toEqual([kept.at(-1), ...kept.slice(0, -1)]);
  expect(new Set(pages.map((page) => page.getWidth()))).toEqual(new Set([200]));
});

describe("the manual", () => {
  const page = readFileSync(fromRoot("docs/errors-and-limits.md"), "utf8");
  const rowsOf = (heading) => [
    ...page
      .split(`\n## ${heading}\n`)[1]
      .split("\n#")[0]
      .matchAll(/^\| `(.+?)` +\| (.+?) +\|/gm),
  ];

  test("lists every code", () => {
    const declared = /type ErrorCode =([^;]+)/.exec(readFileSync(fromRoot("packages/core/src/error.ts"), "utf8"))[1];
    const listed = [...rowsOf("Codes"), ...rowsOf("Warnings")].map(([, code]) => code);
    expect(listed.sort()).toEqual(declared.match(/(?<=")[a-z-]+(?=")/g).sort());
  });

  test("gives every limit with its default", () => {
    const listed = rowsOf("Limits").map(([, name, value]) => [name, Number(value.replaceAll(",", ""))]);
    expect(Object.fromEntries(listed)).toEqual(DEFAULT_LIMITS);
  });
});
