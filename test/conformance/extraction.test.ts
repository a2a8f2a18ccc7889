// Extraction, judged by poppler and libtiff.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PdfDocument } from "platen";
import { extractText, flattenAnnotations, getAnnotations, listFonts, listImages, removeImages } from "platen/edit";
import { describe, expect, test } from "vitest";
import { drawnPage, image } from "../support/drawn-page.ts";
import { hasCorpus, scratchFolder } from "../support/fixtures.ts";
import { asText, CORPUS_PDFS, type CorpusPdf } from "../support/handmade.ts";
import { rasterize } from "../support/raster.ts";

const run = (command: string, args: string[], input?: Uint8Array) =>
  execFileSync(command, args, { input, maxBuffer: 2 ** 28, stdio: ["pipe", "pipe", "ignore"] });
const poppler = (command: string, { path, password }: CorpusPdf, before: string[] = [], after: string[] = []) =>
  run(command, [...before, ...(password ? ["-upw", password] : []), path, ...after]).toString();
const open = ({ path, password }: CorpusPdf) => PdfDocument.open(readFileSync(path), { password });
const named = (pattern: RegExp) => CORPUS_PDFS.filter(({ file }) => pattern.test(file));
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The share of `wanted` that `found` holds, each occurrence counting once. */
function recall(wanted: string[], found: string[]): number {
  const left = new Map<string, number>();
  for (const word of found) left.set(word, (left.get(word) ?? 0) + 1);
  return wanted.filter((word) => left.set(word, (left.get(word) ?? 0) - 1).get(word) >= 0).length / wanted.length;
}

describe.skipIf(!hasCorpus)("over the corpus", () => {
  test("extraction finds 98% of the words that pdftotext finds, averaged by file", async () => {
    const distinctWords = (text: string) => [...new Set(text.normalize("NFKC").match(/[\p{L}\p{N}]+/gu))];
    const tokens = (text: string) =>
      text
        .normalize("NFKC")
        .replace(/[\u202a-\u202e]/g, "")
        .match(/\S+/g) ?? [];
    const scores = [];
    for (const entry of CORPUS_PDFS) {
      const wanted = poppler("pdftotext", entry, [], ["-"]);
      let found = "";
      for (const page of (await open(entry)).pages) found += `${await extractText(page)}\n`;
      const [words, strict] = [distinctWords, tokens].map((split) => recall(split(wanted), split(found)));
      if (!Number.isNaN(words)) scores.push({ file: entry.file, words, strict });
    }
    // In these, pdftotext spells Arabic or mirrored words backwards.
    const forwards = scores.filter(({ file }) => !/habibi|issue-848/.test(file));
    const figures = {
      files: scores.length,
      words: mean(scores.map(({ words }) => words)),
      strict: mean(scores.map(({ strict }) => strict)),
      strictForwards: mean(forwards.map(({ strict }) => strict)),
    };
    console.log(figures);
    expect(figures.words).toBeGreaterThanOrEqual(0.98);
    expect(figures.strictForwards).toBeGreaterThanOrEqual(0.99);
  });

  test("every font that pdffonts lists is listed, and FreeType opens the programs of each format", async () => {
    const programs = new Map<string, Uint8Array>();
    for (const entry of CORPUS_PDFS) {
      const rows = poppler("pdffonts", entry).split("\n").slice(2, -1);
      const fonts = listFonts(await open(entry));
      expect(fonts.length, entry.file).toBeGreaterThanOrEqual(rows.length);
      expect(fonts.filter(({ embedded }) => embedded).length, entry.file).toBeGreaterThanOrEqual(
        rows.filter((row) => /yes( +\w+){4}$/.test(row)).length,
      );
      for (const file of fonts.flatMap((font) => font.extract() ?? [])) programs.set(file.extension, file.data);
    }
    const folder = scratchFolder();
    expect([...programs.keys()]).toEqual(expect.arrayContaining(["ttf", "cff", "pfb"]));
    for (const [extension, data] of programs) {
      writeFileSync(join(folder, `font.${extension}`), data);
      expect(run("fc-scan", ["-f", "%{fontformat}", join(folder, `font.${extension}`)]).toString()).toMatch(/Type|CFF/);
    }
  });

  test.each(named(/ccitt|1biticc|rle|imagemagick|inline-image|jbig2\.|pike-.*jp2|pdflatex-image/i))(
    "the first image of $file has the pixels that pdfimages gives",
    async (entry) => {
      const folder = scratchFolder();
      const [first] = await listImages(await open(entry));
      const pixels = (file: Uint8Array) => run("convert", ["png:-", "-alpha", "off", "-depth", "8", "rgb:-"], file);
      poppler("pdfimages", entry, ["-png", "-l", "1"], [join(folder, "i")]);
      const wanted = pixels(readFileSync(join(folder, readdirSync(folder).sort()[0])));
      const found = pixels((await first.extract({ png: true })).data);
      expect(found.length).toBe(wanted.length);
      const distance = found.reduce((sum, value, at) => sum + Math.abs(value - wanted[at]), 0) / found.length;
      expect(distance).toBeLessThanOrEqual(/DCT|JPX/.test(first.filter) ? 2 : 0);
    },
  );

  test("after removing the images, pdfimages finds none and pdftotext the same text", async () => {
    let cleared = 0;
    for (const entry of CORPUS_PDFS.filter(({ pages }) => pages < 3)) {
      const document = await open(entry);
      if (removeImages(document) === 0) continue;
      const path = join(scratchFolder(), "plain.pdf");
      await document.saveTo(path, { dropSignatures: true });
      expect(
        poppler("pdfimages", { ...entry, path }, ["-list"])
          .split("\n")
          .slice(2, -1),
        entry.file,
      ).toEqual([]);
      expect(poppler("pdftotext", { ...entry, path }, [], ["-"]), entry.file).toBe(
        poppler("pdftotext", entry, [], ["-"]),
      );
      cleared++;
    }
    expect(cleared).toBeGreaterThan(15);
  });

  test.each(named(/annotated-in-adobe|pdfplumber\/annotations|AttachmentAnnotation/))(
    "the annotations of $file look the same when they are flattened",
    async (entry) => {
      const document = await open(entry);
      const { index } = [...document.pages].find((page) =>
        getAnnotations(page)
          .list()
          .some(({ type }) => type !== "link"),
      );
      expect(await flattenAnnotations(document)).toBeGreaterThan(0);
      const [before, after] = [
        await rasterize(readFileSync(entry.path), index, 1),
        await rasterize(await document.save(), index, 1),
      ];
      expect(after.distance(before)).toBeLessThan(0.05);
    },
  );
});

test.each([
  ["Group4", -1],
  ["Fax", 0],
])("%s data from libtiff decodes, with runs of every length in both colours", async (compression, k) => {
  const [width, height] = [2704, 600];
  const rows = Buffer.alloc((width / 8) * height);
  for (let y = 0; y < height; y++) {
    // Blank rows in between make Group 4 spell the runs out, and the later rows drift to use its other modes.
    const step = y / 2;
    const [from, length] =
      y < 512 ? [step < 128 ? step : 9, step < 128 ? step + 1 : 21 * (step - 128)] : [(y * y) % 7, 30 + (y % 4)];
    const start = y % 8 === 4 && step >= 128 && y < 512 ? width - length : from;
    for (let x = start; x < start + length && (y % 2 === 0 || y >= 512); x++)
      rows[(y * width + x) >> 3] |= 0x80 >> (x & 7);
  }
  const bitmap = Buffer.concat([Buffer.from(`P4 ${width} ${height}\n`), rows]);
  const tiff = run(
    "convert",
    [
      "pbm:-",
      "-define",
      `tiff:rows-per-strip=${height}`,
      "-define",
      "tiff:fill-order=msb",
      "-compress",
      compression,
      "tiff:-",
    ],
    bitmap,
  );
  const entries = `/ImageMask true /Filter /CCITTFaxDecode /DecodeParms << /K ${k} /Columns ${width} >>`;
  // The one strip follows the header.
  const objects = { 6: image(width, height, asText(tiff.subarray(8)), entries) };
  const [listed] = await listImages(await drawnPage("/I Do", { resources: "/XObject << /I 6 0 R >>", objects }));
  const decoded = run("convert", ["png:-", "pbm:-"], (await listed.extract()).data);
  expect(Buffer.compare(decoded.subarray(-rows.length), rows)).toBe(0);
});
