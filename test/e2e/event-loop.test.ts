import { render } from "platen";
import { compileTemplate } from "platen/template";
import { expect, onTestFinished, test, vi } from "vitest";
import { EXAMPLES } from "../../examples/index.ts";
import { FONTS, fromRoot, numbered } from "../support/fixtures.ts";

test("a 20 ms timer keeps firing beside 300 pages of input that never waits, and can cancel them", async () => {
  const stop = new AbortController();
  const pagesAtTicks = new Set();
  let pages = 0;
  const timer = setInterval(() => {
    pagesAtTicks.add(pages);
    if (pages >= 300 && pagesAtTicks.size > 10) stop.abort("enough");
  }, 20);
  onTestFinished(() => clearInterval(timer));
  // Far more than can be laid out in ten ticks, so only a render that never yields comes to its end.
  function* content() {
    for (let line = 0; line < 1_000_000; line++) yield `line ${line % 100}`;
  }
  const onProgress = (progress) => {
    pages = progress.pages;
  };
  const work = render({ page: { size: "A6" }, content: content() }, { signal: stop.signal, onProgress });
  await expect(work).rejects.toBe("enough");
});

test("measuring the columns of a long array lets the event loop turn, and stops on an abort", async () => {
  const stop = new AbortController();
  const watched = (look) => Object.defineProperty({}, "cells", { enumerable: true, get: () => look() && ["a"] });
  const rows = Array(500_000).fill(["a"]);
  let reachedEnd = false;
  rows[1000] = watched(() => setImmediate(() => stop.abort("enough")));
  rows.push(watched(() => (reachedEnd = true)));
  await expect(render({ content: { type: "table", rows } }, { signal: stop.signal })).rejects.toBe("enough");
  await new Promise(setImmediate);
  expect(reachedEnd).toBe(false);
});

/** Makes each look at the clock seem `step` milliseconds after the last. */
function setClock(step) {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += step));
  onTestFinished(() => clock.mockRestore());
}

// The wait for compression lets timers run too, but only every so many pages.
test("the event loop turns after each page that is slow to lay out", async () => {
  let hasTurned = true;
  const turns = [];
  const onProgress = () => {
    turns.push(hasTurned);
    hasTurned = false;
    setImmediate(() => (hasTurned = true));
  };
  setClock(20);
  await render({ page: { size: "A6" }, content: numbered(1000).join("\n") }, { onProgress });
  expect(turns.length).toBeGreaterThan(30);
  expect(turns).not.toContain(false);
});

test("rows that are slow to build let the event loop turn long before 200 are read", async () => {
  let [built, builtAtTurn] = [0, 0];
  function* rows() {
    setImmediate(() => (builtAtTurn = built));
    for (; built < 300; built++) yield [built];
  }
  setClock(20);
  await render({ content: ["The font is loaded for this.", { type: "table", rows: rows() }] });
  expect(builtAtTurn).toBeGreaterThan(0);
  expect(builtAtTurn).toBeLessThan(10);
});

test.each(Object.keys(EXAMPLES))("the bytes of the %s do not depend on when the event loop turns", async (name) => {
  const bytesWith = async (step) => {
    setClock(step);
    const definition = EXAMPLES[name]();
    const info = { ...definition.info, created: new Date(0) };
    return Buffer.from(await render({ ...definition, info }, { baseDir: fromRoot(`examples/${name}`) }));
  };
  expect((await bytesWith(0)).equals(await bytesWith(20))).toBe(true);
});

test("renders that share a template and a font at the same time give what each gives alone", async () => {
  const source = {
    info: { created: "2026-01-01T00:00:00Z" },
    fonts: { Light: "SourceSans3-Light.ttf" },
    styles: { base: { fontFamily: "Light" } },
    content: [{ each: "line in lines", do: "{{ line }}" }],
  };
  const template = await compileTemplate(source, { baseDir: FONTS.trueType.replace(/[^/\\]+$/, "") });
  async function* slowly(word) {
    for (const line of numbered(300, word)) yield await line;
  }
  const words = ["Ελλάδα", "Москва", "office"];
  const pdfOf = async (word) => Buffer.from(await template.render({ lines: slowly(word) })).toString("base64");
  const together = await Promise.all(words.map(pdfOf));
  for (const [index, word] of words.entries()) expect(together[index]).toBe(await pdfOf(word));
});
