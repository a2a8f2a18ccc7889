import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { renderBatch } from "platen/server";
import { readData } from "platen/template";
import { expect, onTestFinished, test } from "vitest";
import { platen } from "../support/command.ts";
import { failure, fromRoot, numbered, png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { CRASHING, CRASHING_ENV, INVOICE, startCommand } from "../support/service.ts";
import { folderWith, readText } from "../support/template.ts";

const pdfsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".pdf"))
    .sort();

function batchIn(folder, out = "out/{{ number }}.pdf") {
  return (records, options = {}) =>
    renderBatch({ template: join(folder, "t.yaml"), out: join(folder, out), workers: 1, records, ...options });
}

test("the command reports bad records by line, renders the rest, and then does only what is left", async () => {
  const rows = ["Number,Amount", "A1,10", "A2,much", "A3,30,extra,cells", "A4,40"];
  const cwd = folderWith({ "t.yaml": INVOICE, "rows.csv": rows.join("\r\n") });
  const line = "batch t.yaml --data rows.csv --out out/{{number}}.pdf -j 1";
  const first = platen(cwd, line);
  expect([first.status, String(first.stdout)]).toEqual([1, "2 rendered, 0 unchanged, 2 failed\n"]);
  expect(first.stderr).toMatch(/^rows.csv:3: .*t.yaml:2.*"much"/m);
  expect(first.stderr).toContain("rows.csv:4");
  expect(pdfsIn(cwd)).toEqual(["out/A1.pdf", "out/A4.pdf"]);
  expect((await read(readFileSync(join(cwd, "out/A4.pdf")))).lines(/[a-z]{3}/)).toEqual(["Invoice A4", "Total 40.00"]);

  writeFileSync(join(cwd, "rows.csv"), [rows[0], "A2,20", rows[4], rows[1]].join("\n"));
  const second = platen(cwd, line);
  expect([second.status, String(second.stdout), second.stderr]).toEqual([0, "1 rendered, 2 unchanged, 0 failed\n", ""]);
});

test("a rerun notices changed data, a missing or cut file, another image and another template", async () => {
  const template = "content: [{ if: logo, then: { type: image, src: logo.png } }, '{{ number }}']";
  const folder = folderWith({ "t.yaml": template, "logo.png": png(2, 2) });
  const records = numbered(5, "").map((number) => ({ number, logo: number === "1" }));
  const batch = batchIn(folder);
  await batch(records);
  writeFileSync(join(folder, "out/.platen-batch.jsonl"), '["cut sho', { flag: "a" });
  expect(await batch(records)).toEqual({ rendered: 0, unchanged: 5, failures: [] });

  writeFileSync(join(folder, "logo.png"), png(3, 3));
  rmSync(join(folder, "out/2.pdf"));
  writeFileSync(join(folder, "out/3.pdf"), "%PDF-");
  records[3].logo = true;
  expect(await batch(records)).toMatchObject({ rendered: 4, unchanged: 1 });
  writeFileSync(join(folder, "t.yaml"), `${template}\npage: { size: A5 }`);
  expect(await batch(records)).toMatchObject({ rendered: 5, unchanged: 0 });
});

test("names from data stay in the folder and never replace one another", async () => {
  const folder = folderWith({ "t.yaml": "content: '{{ number }}'", "elsewhere/keep": "" });
  mkdirSync(join(folder, "out"));
  symlinkSync(join(folder, "elsewhere"), join(folder, "out/link"));
  const names = [
    ["..", "../up"],
    ["a", "Zoë"],
    ["A", "zoe\u0308"],
    ["a", "2026/7"],
    ["a", "CON"],
    ["a", " "],
    ["link", "x"],
  ];
  const records = [...names.map(([group, number]) => ({ group, number })), "text", { group: "a" }];
  const { failures } = await batchIn(folder, "out/{{ group }}/{{ number }}.pdf")(records);
  expect(pdfsIn(folder)).toEqual(["out/_/__up.pdf", "out/a/2026_7.pdf", "out/a/Zoë.pdf", "out/a/_CON.pdf"]);
  expect(Object.fromEntries(failures.map(({ place, error }) => [place, error.code]))).toEqual({
    "record 3": "duplicate-id",
    "record 6": "invalid-data",
    "record 7": "file-access",
    "record 8": "invalid-value",
    "record 9": "unknown-variable",
  });
  expect((await read(readFileSync(join(folder, "out/a/Zoë.pdf")))).text).toBe("Zoë");
});

test("names that only a folding file system takes for one are refused too, and a key's accents may be apart", async () => {
  const folder = folderWith({ "t.yaml": "content: '{{ rows | size }}'" });
  const records = ["ΟΔΟΣ", "Οδος", "Weiß", "WEISS", "Sıla", "Sila", "Zoë", "Zoe\u0308"].map((number) => ({ number }));
  const { failures } = await batchIn(folder)(records, { groupBy: "number" });
  expect(failures.map(({ place }) => place)).toEqual(["record 2", "record 4"]);
  expect(pdfsIn(join(folder, "out"))).toEqual(["Sila.pdf", "Sıla.pdf", "Weiß.pdf", "Zoë.pdf", "ΟΔΟΣ.pdf"]);
  expect((await read(readFileSync(join(folder, "out/Zoë.pdf")))).text).toBe("2");
});

test.each([
  ["a.json", '[\r\n {"number": 1, "more": [{}]},\r\n\r\n {},\r\n 5]', [4, 5]],
  ["a.json", '{"other": [1,\n2], "rows": [{"number": 1},\n// A note\n{}, 5,]}', [4, 4]],
  ["a.yaml", "shop: Sample\nrows:\n  - number: 1\n    more: a\n  - more: b\n  - 5", [5, 6]],
  ["a.yaml", "number: 1\n---\nmore: a\n---\n5", [3, 5]],
])("a bad record in a list of %s is reported with its line", async (name, text, lines) => {
  const folder = folderWith({ "t.yaml": "content: a", [name]: text });
  const data = await readData(join(folder, name), { name });
  const records = data.rows ?? data;
  const places = async () => (await batchIn(folder)(records)).failures.map(({ place }) => place);
  expect(await places()).toEqual(lines.map((line, index) => `${name}:${line} (record ${index + 2})`));
  records.reverse();
  expect(await places()).toEqual(["record 1", `${name}:${lines[0]} (record 2)`]);
});

test("a rerun notices a changed partial, theme, and image of markup", async () => {
  const files = { "_part.md": "![A](a.png)", "a.png": png(2, 2), "brand/theme.yaml": "page: { size: A5 }" };
  const folder = folderWith({ "t.yaml": "content: [{ partial: _part.md }]", ...files });
  const rendered = async () =>
    (await batchIn(folder)([{ number: 1 }], { theme: join(folder, "brand/theme.yaml") })).rendered;
  expect([await rendered(), await rendered()]).toEqual([1, 0]);
  const changes = { "_part.md": "![B](a.png)", "a.png": png(3, 3), "brand/theme.yaml": "page: { size: A6 }" };
  for (const [name, content] of Object.entries(changes)) {
    writeFileSync(join(folder, name), content);
    expect([name, await rendered()]).toEqual([name, 1]);
  }
});

test.each([
  ["SIGINT", 130],
  ["SIGHUP", 129],
  ["SIGKILL", null],
])("%s leaves only whole files under their names, and the same command does the rest", async (signal, status) => {
  const rows = ["number,amount", ...numbered(200, "").map((number) => `${number},1`)];
  const cwd = folderWith({ "t.yaml": INVOICE, "rows.csv": rows.join("\n") });
  const line = "batch t.yaml --data rows.csv --out {{number}}.pdf -j 1";
  const watcher = watch(cwd);
  onTestFinished(() => watcher.close());
  const { child, ended } = startCommand(cwd, line);
  await new Promise((resolve) => watcher.on("change", (_, name) => name === "9.pdf" && resolve(name)));
  child.kill(signal);
  expect((await ended).status).toBe(status);
  for (const name of pdfsIn(cwd)) expect(readFileSync(join(cwd, name), "latin1")).toMatch(/%%EOF\s*$/);
  if (status) expect(readdirSync(cwd).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  expect((await startCommand(cwd, line).ended).stdout).toMatch(/^[1-9]\d* rendered, [1-9]\d* unchanged, 0 failed/);
  expect(pdfsIn(cwd)).toHaveLength(200);
});

test("an abort while the documents are joined writes no file", async () => {
  const folder = folderWith({ "t.yaml": `${INVOICE}standards: [pdf/a-2b]` });
  const stop = new AbortController();
  const records = numbered(2).map((number) => ({ number, amount: 1 }));
  const options = { signal: stop.signal, onWarning: (_, place) => place === "all.pdf" && stop.abort("enough") };
  await expect(batchIn(folder, "all.pdf")(records, options)).rejects.toBe("enough");
  expect(pdfsIn(folder)).toEqual([]);
});

test("scattered rows make a document for each group, and in one file each has its own page numbers", async () => {
  const template = `page: { footer: { type: text, text: [{ field: page }, " of ", { field: pages }] } }
content:
  - each: row in rows
    do: { type: text, text: "{{ shop.name }} {{ customer_no }} {{ row.item }}", style: { breakBefore: page } }`;
  const rows = "Customer No,Item\nB,b1\nA,a1\nC,c1\nB,b2\n,lost\nC,c2\nB,b3\n";
  const cwd = folderWith({ "t.yaml": template, "rows.csv": rows, "shop.yaml": "name: Sample" });
  const line = "batch t.yaml -d rows.csv -d shop=shop.yaml --group-by customer_no --out all.pdf -j 2";
  const { stdout, stderr } = platen(cwd, line);
  expect([String(stdout), stderr.slice(0, 11)]).toEqual(["3 rendered, 0 unchanged, 1 failed\n", "rows.csv:6:"]);
  const pdf = await read(readFileSync(join(cwd, "all.pdf")));
  expect(pdf.lines(/Sample/).map((text) => text.slice(7))).toEqual(["B b1", "B b2", "B b3", "A a1", "C c1", "C c2"]);
  expect(pdf.lines(/ of /)).toEqual(["1 of 3", "2 of 3", "3 of 3", "1 of 1", "1 of 2", "2 of 2"]);
  expect(String(platen(cwd, line).stdout)).toBe("0 rendered, 3 unchanged, 1 failed\n");
});

test("one file of archival documents claims nothing, and says so once", async () => {
  const folder = folderWith({ "t.yaml": `${INVOICE}standards: [pdf/a-2b, pdf/ua-1]\ninfo: { title: Invoice }` });
  const warnings = [];
  const onWarning = ({ code, reason }, place) => warnings.push([place, code, reason]);
  const records = numbered(3).map((number) => ({ number, amount: 1 }));
  await batchIn(folder, "all.pdf")(records, { onWarning });
  expect(warnings).toEqual([["all.pdf", "standards-dropped", "the result is no longer PDF/A and PDF/UA."]]);
  const { pages, metadata } = await read(readFileSync(join(folder, "all.pdf")));
  expect([pages.length, metadata.getRaw()]).toEqual([3, expect.not.stringContaining("pdfaid")]);
});

test("a record that brings down its thread fails alone", async () => {
  const cwd = folderWith({ ...CRASHING, "rows.csv": "number\n1\nalways\n3" });
  const line = "batch t.yaml --data rows.csv --out {{number}}.pdf -j 1";
  const { status, stdout, stderr } = await startCommand(cwd, line, CRASHING_ENV).ended;
  expect([status, stdout, pdfsIn(cwd)]).toEqual([1, "2 rendered, 0 unchanged, 1 failed\n", ["1.pdf", "3.pdf"]]);
  expect(stderr).toMatch(/^rows.csv:3: .*the thread that took this document failed/);
});

test("a row of a table can stand for a whole e-invoice", async () => {
  const folder = folderWith({});
  const { number: _number, order: _order, ...shared } = await readData(fromRoot("examples/invoice/data.yaml"));
  const { failures } = await batchIn(folder)(await readText("rows.csv", "Number,Order\nR-1,PO-9\n"), {
    template: fromRoot("examples/invoice/template.yaml"),
    shared,
    out: join(folder, "{{ Number }}.pdf"),
  });
  expect(failures).toEqual([]);
  expect((await read(readFileSync(join(folder, "R-1.pdf")))).text).toMatch(/R-1[\s\S]*PO-9/);
});

test("an abort stops an endless source, which was read only a little ahead, and leaves only whole files", async () => {
  const folder = folderWith({ "t.yaml": INVOICE });
  let count = 0;
  async function* records() {
    for (;;) yield { number: ++count, amount: 1 };
  }
  const stop = new AbortController();
  const onProgress = ({ rendered }) => rendered === 5 && stop.abort("enough");
  await expect(batchIn(folder)(records(), { signal: stop.signal, onProgress })).rejects.toBe("enough");
  expect(count).toBeLessThan(15);
  const names = readdirSync(join(folder, "out")).filter((name) => name !== ".platen-batch.jsonl");
  expect(names.length).toBeGreaterThanOrEqual(5);
  for (const name of names) expect(readFileSync(join(folder, "out", name), "latin1")).toMatch(/%%EOF\s*$/);
});

test("a fault in the template, the pattern or the group's key is told once, before anything is written", async () => {
  const folder = folderWith({ "t.yaml": INVOICE, "bad.yaml": "content: '{{ a | nonsense }}'" });
  const batch = (options) => failure(batchIn(folder)([{ number: 1 }], options));
  expect((await batch({ template: join(folder, "bad.yaml") })).code).toBe("unknown-filter");
  expect((await batch({ out: join(folder, "out/{{ number }}") })).path).toBe("out");
  expect((await batch({ groupBy: "numbr" })).message).toContain('"number"');
  expect(existsSync(join(folder, "out"))).toBe(false);
});
