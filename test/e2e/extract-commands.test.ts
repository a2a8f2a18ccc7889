import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { PdfDocument, render } from "platen";
import { getAnnotations, listImages } from "platen/edit";
import { expect, test } from "vitest";
import { drawnFile, image } from "../support/drawn-page.ts";
import { fromRoot, png, scratchFolder } from "../support/fixtures.ts";
import { stream } from "../support/handmade.ts";

async function folderWith(files: Record<string, Uint8Array> = {}) {
  const cwd = scratchFolder();
  const link = { type: "text", text: [{ text: "Net total", link: "#last" }] };
  const content = [
    link,
    { type: "image", src: png(4, 2), alt: "Red" },
    { type: "pageBreak" },
    { type: "text", id: "last", text: "Last total" },
  ];
  for (const [name, data] of Object.entries({ "a.pdf": await render({ content }), ...files }))
    writeFileSync(join(cwd, name), data);
  return {
    cwd,
    run: (line: string, cli = fromRoot("dist/cli.js")) =>
      spawnSync(process.execPath, [cli, ...line.split(" ")], { cwd, encoding: "utf8" }),
    file: (name: string) => readFileSync(join(cwd, name)),
    list: () => readdirSync(cwd, { recursive: true }).sort(),
  };
}

test("text gives pages as text, JSON or HTML", async () => {
  const { run, file } = await folderWith();
  expect(run("text a.pdf a.pdf:1").stdout).toBe("Net total\n\fLast total\n\fNet total\n");
  expect(JSON.parse(run("text a.pdf -p 1 --paths").stdout)).toMatchObject([
    {
      file: "a.pdf",
      page: 1,
      blocks: [{ text: "Net total" }],
      links: [{ target: { page: 2 } }],
      paths: expect.any(Array),
    },
  ]);
  run("text a.pdf --html -o a.html");
  expect(file("a.html").toString()).toMatch(/href="#page-2".*>Net<.*id="page-2"/s);
});

test("search prints places, marks them, and fails where there is no match", async () => {
  const { run, file } = await folderWith();
  expect(run("search TOTAL a.pdf -o marked.pdf").stdout).toMatch(/^a\.pdf:1: \[[\d. ]+\] Net total\na\.pdf:2: \[/);
  expect(getAnnotations((await PdfDocument.open(file("marked.pdf"))).pages.at(1)).list()).toMatchObject([
    { type: "highlight" },
  ]);
  expect(run("search a.pdf ^total --regex --json")).toMatchObject({ status: 1, stdout: "[]\n" });
});

test("images are listed, extracted and removed", async () => {
  const { run, file } = await folderWith();
  expect(run("images a.pdf").stdout).toMatch(/\n1 +4 × 2 +DeviceRGB +8 +Flate/);
  expect(run("images a.pdf -o out").stdout.trim()).toBe(join("out", "a-1-page-1.png"));
  expect([...decode(file("out/a-1-page-1.png")).data.slice(0, 3)]).toEqual([255, 0, 0]);
  run("images a.pdf --remove -o plain.pdf");
  expect(await listImages(await PdfDocument.open(file("plain.pdf")))).toEqual([]);
});

test("fonts are listed, and their names cannot lead out of the folder or onto each other", async () => {
  const named = (name: string) => `<< /Subtype /TrueType /BaseFont /${name} /FontDescriptor << /FontFile2 6 0 R >> >>`;
  const resources = `/ExtGState << /G << /Font [${named("..#5C..#5CEVIL#1B")} 1] >> >>`;
  const { run, list } = await folderWith({
    "b.pdf": drawnFile("", { font: named("..#2F..#2Fevil#00"), resources, objects: { 6: stream("true") } }),
  });
  expect(run("fonts a.pdf").stdout).toMatch(/SourceSans3-Regular +CIDFontType2 +Identity-H +yes +yes +yes +1-2/);
  run("fonts b.pdf -o out");
  expect(list()).toEqual(["a.pdf", "b.pdf", "out", join("out", "b-_EVIL_-2.ttf"), join("out", "b-_evil_.ttf")]);
});

test("raster names its files by a pattern", async () => {
  const { run, file } = await folderWith();
  expect(run("raster a.pdf --width 100 -o p%02d.png").stdout).toBe("p01.png\np02.png\n");
  expect(decode(file("p02.png"))).toMatchObject({ width: 100, height: 141 });
});

test("a bad range or a bad later input is an error that leaves no file", async () => {
  const objects = { 6: image(0, 0, "", "") };
  const { run, list } = await folderWith({
    "b.pdf": drawnFile("/I Do", { resources: "/XObject << /I 6 0 R >>", objects }),
  });
  expect(run("text a.pdf a.pdf:3 -o a.txt")).toMatchObject({ status: 1, stderr: expect.stringContaining("no page 3") });
  expect(run("images a.pdf b.pdf -o .")).toMatchObject({ status: 1, stderr: expect.stringContaining("invalid-image") });
  expect(list()).toEqual(["a.pdf", "b.pdf"]);
});

test("without PDFium, raster gives the command that installs it", async () => {
  const { run, cwd } = await folderWith();
  cpSync(fromRoot("dist"), join(cwd, "dist"), { recursive: true, filter: (path) => !path.endsWith("types") });
  cpSync(fromRoot("package.json"), join(cwd, "package.json"));
  mkdirSync(join(cwd, "node_modules"));
  for (const name of readdirSync(fromRoot("node_modules")).filter((entry) => !/^\.|^@hyzyla/.test(entry))) {
    symlinkSync(fromRoot(`node_modules/${name}`), join(cwd, "node_modules", name), "junction");
  }
  expect(run("raster a.pdf", join(cwd, "dist/cli.js"))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("npm install @hyzyla/pdfium"),
  });
});
