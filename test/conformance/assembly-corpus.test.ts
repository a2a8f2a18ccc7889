// Real files, optimised, merged, split and inserted, before readers that Platen did not write.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { PdfDocument, render } from "platen";
import { merge, optimize, selectPages } from "platen/edit";
import { describe, expect, test } from "vitest";
import { asFile, tool } from "../support/cross-check.ts";
import { hasCorpus } from "../support/fixtures.ts";
import { CORPUS_PDFS } from "../support/handmade.ts";
import { drawPage, withPdfium } from "../support/raster.ts";
import { askPdfJs } from "../support/sample-pdfs.ts";

const digest = (data) => createHash("md5").update(data).digest("hex");
const run = (command, ...flags) => spawnSync(command, flags, { maxBuffer: 2 ** 30 });

/** The first and the last page, or all with ALL_PAGES set. */
const sampleOf = (count) => (process.env.ALL_PAGES ? [...Array(count).keys()] : [...new Set([0, count - 1])]);

function seen(bytes, indexes, password?) {
  return withPdfium(bytes, password, async (pdfium) => {
    const pages = [];
    for (const index of indexes)
      pages.push([pdfium.getPage(index).getText(), digest((await drawPage(pdfium, index, 0.5)).data)]);
    return pages;
  });
}

describe.skipIf(!hasCorpus)("the corpus", () => {
  test("optimised, it draws the same pixels and is at least 5% smaller than qpdf's best", {
    timeout: 600_000,
  }, async () => {
    const totals = { input: 0, platen: 0, qpdf: 0 };
    for (const { file, path, password, pages } of CORPUS_PDFS) {
      const input = readFileSync(path);
      const doc = await PdfDocument.open(input, { password });
      await optimize(doc);
      const output = await doc.save({ dropSignatures: true });
      const unlock = `--password=${password ?? ""}`;
      const flags = ["--object-streams=generate", "--recompress-flate", "--compression-level=9"];
      totals.input += input.length;
      totals.platen += output.length;
      totals.qpdf += run("qpdf", unlock, ...flags, path, "-").stdout.length;

      expect.soft(output.length, file).toBeLessThanOrEqual(input.length);
      expect
        .soft(await seen(output, sampleOf(pages), password), file)
        .toEqual(await seen(input, sampleOf(pages), password));
      if (!process.env.ALL_PAGES) continue;
      const drawn = (name) => digest(run("pdftoppm", "-r", "30", "-upw", password ?? "", name).stdout);
      expect.soft(await asFile(output, drawn), `${file} in poppler`).toBe(drawn(path));
    }
    console.info(totals);
    expect(totals.platen).toBeLessThanOrEqual(0.95 * totals.qpdf);
  });

  test("merged into one file, it keeps its pixels, links, fields and bookmarks", { timeout: 600_000 }, async () => {
    const sources = CORPUS_PDFS.filter(({ qpdfCheck, password }) => qpdfCheck === "clean" && !password);
    const merged = await (await merge(sources.map(({ path }) => path))).save();
    await asFile(merged, (file) => tool("qpdf", "--check", file));

    const expected = { links: [], widgets: 0, bookmarks: 0, pages: [], indexes: [] };
    let offset = 0;
    for (const { path, pages } of sources) {
      const input = readFileSync(path);
      const { links, widgets, bookmarks } = await askPdfJs(input, navigationOf);
      expected.links.push(...links.map(([from, to]) => [from + offset, to + offset]));
      expected.widgets += widgets;
      expected.bookmarks += bookmarks;
      expected.pages.push(...(await seen(input, [pages - 1])));
      expected.indexes.push(offset + pages - 1);
      offset += pages;
    }
    const { pages, indexes, ...navigation } = expected;
    expect(Math.min(navigation.links.length, navigation.widgets, navigation.bookmarks)).toBeGreaterThan(10);
    expect(await askPdfJs(merged, navigationOf)).toEqual(navigation);
    for (const [at, page] of (await seen(merged, indexes)).entries())
      expect.soft(page, sources[at].file).toEqual(pages[at]);
  });

  test("the last page of each file looks the same when it is selected, and when it is inserted", {
    timeout: 600_000,
  }, async () => {
    for (const { file, path, password, pages } of CORPUS_PDFS) {
      const doc = await PdfDocument.open(path, { password });
      const expected = await seen(readFileSync(path), [pages - 1], password);
      expect.soft(await seen(await (await selectPages(doc, "last")).save(), [0]), file).toEqual(expected);
      const inserted = await render({ content: { type: "pdf", src: doc, pages: "last" } });
      expect.soft(await seen(inserted, [0]), `${file} inserted`).toEqual(expected);
      doc.close();
    }
  });
});

/** As pdf.js finds them: the pages that each link joins, and how many widgets and bookmarks there are. */
async function navigationOf(doc) {
  const links = [];
  let widgets = 0;
  for (let index = 0; index < doc.numPages; index++) {
    for (const { dest, fieldName } of await (await doc.getPage(index + 1)).getAnnotations()) {
      if (fieldName) widgets++;
      const [page] = (typeof dest === "string" ? await doc.getDestination(dest) : dest) ?? [];
      if (page !== undefined && page !== null)
        links.push([index, typeof page === "number" ? page : await doc.getPageIndex(page)]);
    }
  }
  const count = (items) => items.reduce((sum, item) => sum + 1 + count(item.items), 0);
  return { links, widgets, bookmarks: count((await doc.getOutline()) ?? []) };
}
