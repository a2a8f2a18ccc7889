import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "platen";
import { expect, test } from "vitest";
import { fromRoot, png, scratchFolder } from "../support/fixtures.ts";
import { chineseFont } from "../support/fonts.ts";
import { read } from "../support/read.ts";
import { linked, pagesWith } from "../support/sample-pdfs.ts";

async function workspace(extra = {}) {
  const cwd = scratchFolder();
  const files = { "a.pdf": await pagesWith(["a1", "a2", "a3"]), "b.pdf": await linked("B"), ...extra };
  for (const [name, data] of Object.entries(files)) writeFileSync(join(cwd, name), data);
  const run = (line, ...more) =>
    spawnSync(process.execPath, [fromRoot("dist/cli.js"), ...line.split(" "), ...more], { cwd, encoding: "utf8" });
  const pdf = (name) => read(readFileSync(join(cwd, name)));
  return {
    run,
    pdf,
    /** Runs a command that must succeed quietly, and reads what it wrote. */
    output(line, ...more) {
      const { status, stderr } = run(`${line} -o out.pdf`, ...more);
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      return pdf("out.pdf");
    },
    write: (name, data) => writeFileSync(join(cwd, name), data),
    list: (folder = "") => readdirSync(join(cwd, folder)).sort(),
  };
}

const firstWords = (pdf) => pdf.pages.map((page) => page.items[0]?.text);

test("merge takes ranges, names its inputs, and opens files with and without a password together", async () => {
  const { output, run, pdf } = await workspace({
    "locked.pdf": await pagesWith(["locked"], { encryption: { userPassword: "user" } }),
    "restricted.pdf": await pagesWith(["restricted"], { encryption: { userPassword: "", ownerPassword: "owner" } }),
  });
  const merged = await output("merge a.pdf:last,1 b.pdf --bookmarks");
  expect(firstWords(merged)).toEqual(["a3", "a1", "B start", "B middle", "B end"]);
  expect(merged.outline.map(({ title, page }) => `${title} ${page}`)).toEqual(["a 0", "b 2"]);

  expect(run("merge locked.pdf restricted.pdf a.pdf:1 --password user -o all.pdf").stderr).toContain("is encrypted");
  expect(firstWords(await pdf("all.pdf"))).toEqual(["locked", "restricted", "a1"]);
});

test("split names its parts by number or by bookmark, and a title cannot leave the folder", async () => {
  const { run, pdf, list } = await workspace({
    "c.pdf": await render({ content: { type: "heading", text: "../up" } }),
  });
  expect(run("split a.pdf --every 2 -o parts/a-%02d.pdf").stdout).toBe("parts/a-01.pdf\nparts/a-02.pdf\n");
  expect(firstWords(await pdf("parts/a-02.pdf"))).toEqual(["a3"]);
  run("split c.pdf --bookmarks -o parts/%t.pdf");
  expect(list("parts")).toEqual(["a-01.pdf", "a-02.pdf", "up.pdf"]);
});

test("pages selects, removes and turns, and puts pages on a sheet", async () => {
  const { output } = await workspace();
  const selected = await output("pages a.pdf last-1 --remove 2 --rotate 90 --rotate-pages 1");
  expect(firstWords(selected)).toEqual(["a3", "a1"]);
  expect([(await selected.picture(0, 1)).width, (await selected.picture(1, 1)).width]).toEqual([595, 841]);
  expect((await output("pages a.pdf --per-sheet 4 --border")).pages.map((page) => page.text)).toEqual(["a1 a2\na3"]);
});

test("stamp draws text, a letterhead and nodes", async () => {
  const nodes = { styles: { big: { fontSize: 30 } }, content: { type: "text", text: "PAID", style: "big" } };
  const { output } = await workspace({
    "head.pdf": await pagesWith(["first", "next"], { page: { margin: 5 } }),
    "nodes.json": JSON.stringify(nodes),
  });
  const numbered = await output("stamp a.pdf --position bottom --pages 2- --text {page}/{pages}");
  expect(numbered.pages.map((page) => page.text)).toEqual(["a1", "a2\n2/3", "a3\n3/3"]);
  expect(firstWords(await output("stamp a.pdf --pdf head.pdf --under"))).toEqual(["first", "next", "next"]);
  expect((await output("stamp a.pdf:1 --content nodes.json")).find("PAID").size).toBe(30);
});

test("stamp takes a font file for the characters that the bundled one lacks", async () => {
  const { run, output } = await workspace({ "sc.woff2": readFileSync(chineseFont("中")[0]) });
  const line = "stamp a.pdf:1 --position bottom --text 中";
  expect(run(`${line} -o out.pdf`)).toMatchObject({ status: 1, stderr: expect.stringContaining("--font") });
  expect((await output(`${line} --font sc.woff2`)).pages[0].text).toBe("a1\n中");
});

test("optimize reports the size of what it writes", async () => {
  const { run, pdf } = await workspace({ "big.pdf": await render({ content: "Hello" }, { compress: false }) });
  const { before, after } = JSON.parse(run("optimize big.pdf -o big.pdf --json").stdout);
  const result = await pdf("big.pdf");
  expect([result.text, result.bytes.length]).toEqual(["Hello", after.total]);
  expect(after.total).toBeLessThan(before.total);
});

test("outline prints bookmarks, and reads its own JSON back", async () => {
  const { run, output, write, pdf } = await workspace();
  expect(run("outline b.pdf").stdout).toBe("B start  1\n  B middle  2\nB end  3\n");
  write("marks.json", run("outline b.pdf --json").stdout);
  expect((await output("outline a.pdf --set marks.json")).outline).toEqual((await pdf("b.pdf")).outline);
});

test("from-images makes a page of each", async () => {
  const { output } = await workspace({ "1.png": png(8, 4), "2.png": png(4, 8) });
  const pdf = await output("from-images 1.png 2.png --size 200x300");
  expect(pdf.pages.map(({ width }) => width)).toEqual([300, 200]);
});

test.each([
  ["merge a.pdf b.pdf:9 -o out.pdf", "at b.pdf: there is no page 9"],
  ["merge a.pdf missing.pdf -o out.pdf", "at missing.pdf: there is no such file"],
  ["split a.pdf -p 1 -p 2-x", '"2-x" is not a page range'],
  ["pages a.pdf --remove all -o out.pdf", "no page would be left"],
  ["from-images a.pdf -o out.pdf", "invalid-image"],
])("`%s` fails clearly and leaves nothing", async (line, message) => {
  const { run, list } = await workspace();
  const { status, stderr } = run(line);
  expect([status, list()]).toEqual([1, ["a.pdf", "b.pdf"]]);
  expect(stderr).toContain(message);
});
