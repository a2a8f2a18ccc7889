import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { platen, startPreview } from "../support/command.ts";
import { png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { folderWith } from "../support/template.ts";

test("init writes a starter that takes a spreadsheet, and replaces nothing", async () => {
  const cwd = folderWith({ "lines.csv": "Name;Quantity;Unit;Price\r\nPaper;1,5;kg;1.000,00 €\r\n" });
  expect(String(platen(cwd, "init invoice").stdout)).toContain(
    "platen render invoice/template.yaml --data invoice/data.yaml",
  );
  expect(readdirSync(join(cwd, "invoice")).sort()).toEqual([
    "data.yaml",
    "logo.png",
    "platen.schema.json",
    "template.yaml",
  ]);
  const { stdout, stderr } = platen(
    cwd,
    "render invoice/template.yaml --data invoice/data.yaml --data lines=lines.csv -o -",
  );
  expect([stderr, (await read(stdout)).lines(/^Total/)]).toEqual(["", ["Total due €1,785.00"]]);
  expect(platen(cwd, "init invoice")).toMatchObject({ status: 1, stderr: expect.stringContaining("exists already") });
});

test("data comes from standard input, and a flag settles what is ambiguous", async () => {
  const cwd = folderWith({ "t.json": `{ "content": "{{ rows[0].day | date: 'iso' }}" }` });
  const input = "id,day\n1,03/04/2026\n";
  expect(platen(cwd, "render t.json --data -", input).stderr).toMatch(/standard input:2, cell B2.*--date-order/s);
  expect((await read(platen(cwd, "render t.json --data - --date-order dmy -o -", input).stdout)).text).toBe(
    "2026-04-03",
  );
});

test("markup without data keeps its braces, and takes a theme", async () => {
  const cwd = folderWith({
    "doc/a.md": "Write `{{ name }}`.",
    "theme.yaml": "let: { size: A5 }\npage: { size: '{{ size }}' }",
  });
  expect(platen(cwd, "render doc/a.md --theme theme.yaml").stderr).toBe("");
  const pdf = await read(readFileSync(join(cwd, "doc/a.pdf")));
  expect([pdf.text, Math.round(pdf.pages[0].width)]).toEqual(["Write {{ name }}.", 420]);
});

test("a definition may name any file, and a template only those in its folder", () => {
  const content = { type: "image", src: "../logo.png" };
  const cwd = folderWith({ "in/a.json": JSON.stringify({ content }), "logo.png": png(2, 2), "d.json": "{}" });
  expect(platen(cwd, "render in/a.json").status).toBe(0);
  expect(platen(cwd, "render in/a.json --data d.json").stderr).toContain("[file-access] at in/a.json:1:");
});

test("preview follows each save, and answers only to localhost", async () => {
  const cwd = folderWith({ "t.yaml": 'content:\n  - "{{ name }}"', "d.yaml": "nmae: a" });
  const address = await startPreview(cwd, "t.yaml --data d.yaml");
  const events = (await fetch(`${address}events`)).body.pipeThrough(new TextDecoderStream()).getReader();
  async function until(words) {
    for (let text = ""; !text.includes(words); ) text += (await events.read()).value;
  }
  await until('"place":"t.yaml:2:6 (content[0])"');
  writeFileSync(join(cwd, "d.yaml"), "name: Saved");
  await until('"errors":[]');
  await events.cancel();
  expect((await read((await fetch(`${address}document.pdf`)).body)).text).toBe("Saved");
  expect((await fetch(`${address}d.yaml`)).status).toBe(404);
  const status = await new Promise((resolve) =>
    get(address, { headers: { host: "example.com" } }, (answer) => resolve(answer.resume().statusCode)),
  );
  expect(status).toBe(403);
});
