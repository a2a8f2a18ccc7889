import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectNear, fromRoot, numbered, png, scratchFolder } from "../support/fixtures.ts";
import { rasterize } from "../support/raster.ts";
import { read } from "../support/read.ts";

function workspace(files) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "sub"));
  for (const [name, data] of Object.entries(files)) writeFileSync(join(cwd, name), data);
  return {
    run(args, input?) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [fromRoot("dist/cli.js"), ...args.split(" ")], {
        cwd,
        input,
      });
      return { status, stdout, stderr: stderr.toString() };
    },
    file: (name) => readFileSync(join(cwd, name)),
    list: () => readdirSync(cwd).sort(),
  };
}

const HELLO = JSON.stringify({ content: ["Grüße"] });

test("renders a definition whose paths start from its own folder, and prints nothing", async () => {
  const { run, file } = workspace({
    "sub/a.json": JSON.stringify({ content: ["Hi", { type: "image", src: "logo.png" }] }),
    "sub/logo.png": png(4, 4),
  });
  expect(run("render sub/a.json -o new/out.pdf")).toMatchObject({ status: 0, stderr: "" });
  expect((await read(file("new/out.pdf"))).text).toBe("Hi");
});

test("reads standard input and writes standard output", async () => {
  expect((await read(workspace({}).run("render - -o -", HELLO).stdout)).text).toBe("Grüße");
});

test.each([
  ["a byte-order mark", `\ufeff${HELLO}`],
  ["UTF-16", Buffer.from(`\ufeff${HELLO}`, "utf16le")],
  ["comments and trailing commas", '// note\r\n{ "content": ["Grüße",], }'],
])("reads JSON saved with %s", async (_, data) => {
  const { run, file } = workspace({ "a.json": data });
  expect(run("render a.json").stderr).toBe("");
  expect((await read(file("a.pdf"))).text).toBe("Grüße");
});

test.each([
  ['{\n "content": [\n  "a" "b"]}', "[invalid-json] at a.json:3:7"],
  [Buffer.from(HELLO, "latin1"), "Save the file as UTF-8"],
  ['{ "contnet": [] }', 'Did you mean "content"?'],
  [JSON.stringify({ content: [...numbered(900), "中"] }), "[missing-glyph] at content[900]"],
])("bad input %# prints its error with no stack, and leaves the old output", (data, message) => {
  const { run, file, list } = workspace({ "a.json": data, "out.pdf": "old" });
  const { status, stderr } = run("render a.json -o out.pdf");
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([file("out.pdf").toString(), list()]).toEqual(["old", ["a.json", "out.pdf", "sub"]]);
});

test.each([
  ["render absent.json", "no such file"],
  ["render page.html", "Write it as Markdown"],
  ["render rows.csv", "give this file as --data"],
  ["init", "Add --help"],
  ["render a.json -o sub", "cannot write here"],
  ["render a.json -o a.json", "would replace the input"],
])("%s is refused", (args, message) => {
  expect(workspace({ "a.json": HELLO }).run(args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test("a template that fails for want of data points to the data beside it", () => {
  const { run } = workspace({ "t.yaml": 'content: "{{ name }}"', "data.json": '{ "town": "Graz" }' });
  expect(run("render t.yaml").stderr).toContain("Add --data data.json");
  expect(run("render t.yaml --data data.json").stderr).toMatch(/^PlatenError \[unknown-variable]/);
});

test("remedies name flags rather than options of the library", () => {
  const { run } = workspace({
    "glyph.md": "中",
    "wide.yaml": "content: { type: text, text: a, style: { width: 2000 } }",
    "font.yaml": "content: { type: text, text: a, style: { fontFamily: Nowhere } }",
  });
  expect(run("render glyph.md").stderr).toMatch(/by its name if it is installed .*, or pass --lenient\./);
  expect(run("render wide.yaml").stderr).toContain("With --lenient it is drawn anyway.");
  expect(run("render font.yaml").stderr).toContain("found in a --font-folder.");
});

test("flags take lengths with units", async () => {
  const { run, file } = workspace({ "a.png": png(4, 4) });
  expect(run("from-images a.png --size 4x6in --margin 1in -o a.pdf").status).toBe(0);
  expect(run("pages a.pdf --per-sheet 1 --size 144ptx4in --margin 10mm -o b.pdf").status).toBe(0);

  expect((await read(file("a.pdf"))).pages).toMatchObject([{ width: 288, height: 432 }]);
  expect((await read(file("b.pdf"))).pages).toMatchObject([{ width: 144, height: 288 }]);
  const { x, right } = (await rasterize(file("a.pdf"), 0)).bounds();
  expectNear(x, 72);
  expectNear(right, 216);
  expect(run("from-images a.png --margin 1ft -o c.pdf").stderr).toContain("such as 10mm");
});

test("markup without data is filled from its front matter only with --no-literal", async () => {
  const { run } = workspace({ "a.md": "---\ntown: Graz\n---\nIn {{ town }}" });
  expect((await read(run("render a.md -o -").stdout)).text).toBe("In {{ town }}");
  expect((await read(run("render a.md --no-literal -o -").stdout)).text).toBe("In Graz");
});

test("init prints nothing when it is quiet", () => {
  const { run, list } = workspace({});
  const { status, stdout, stderr } = run("init letter -q");
  expect([status, String(stdout), stderr]).toEqual([0, "", ""]);
  expect(list()).toContain("letter");
});

test("--lenient warns and succeeds", () => {
  expect(workspace({ "a.json": '{"content":"中"}' }).run("render a.json --lenient")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("warning [missing-glyph]"),
  });
});
