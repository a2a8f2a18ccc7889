import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "platen";
import { expect, test } from "vitest";
import { expectNear, FONTS, scratchFolder } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const page = { size: [420, 100], margin: 10 };
const sample = (text, style, fonts = {}) =>
  read(render({ page, fonts, content: { type: "text", text, style: { fontSize: 20, ...style } } }));
const fontNames = (bytes) =>
  [
    ...Buffer.from(bytes)
      .toString("latin1")
      .matchAll(/\/Type0\/BaseFont\/[A-Z]{6}\+([\w-]+)/g),
  ]
    .map((match) => match[1])
    .sort();

test("with no fonts configured, Latin, Greek and Cyrillic render in all four faces and the monospace", async () => {
  const text = "Đurđica Čačić, Nguyễn, Ωμέγα, Жук €";
  const styles = [
    {},
    { fontWeight: "bold" },
    { fontStyle: "italic" },
    { fontWeight: 700, fontStyle: "italic" },
    { fontFamily: "monospace" },
  ];
  const pdf = await read(
    render({ content: styles.map((style) => ({ type: "text", text, style })) }, { objectStreams: false }),
  );
  expect(pdf.lines()).toEqual(Array(5).fill(text));
  expect(fontNames(pdf.bytes)).toEqual([
    "SourceCodePro-Regular",
    "SourceSans3-Bold",
    "SourceSans3-BoldIt",
    "SourceSans3-It",
    "SourceSans3-Regular",
  ]);
});

test("TrueType and CFF copies of a font draw the same picture from a small subset", async () => {
  const text = "Quick ÄÖÜ fjord 123";
  const [trueType, cff] = await Promise.all(
    [FONTS.trueType, readFileSync(FONTS.cff)].map((F) => sample(text, { fontFamily: "F" }, { F })),
  );
  expect([trueType.text, cff.text]).toEqual([text, text]);
  const [a, b] = [await trueType.picture(), await cff.picture()];
  expect(a.ink()).toBeGreaterThan(150);
  expect(a.distance(b)).toBeLessThan(0.4);
  expect(Math.max(trueType.bytes.length, cff.bytes.length)).toBeLessThan(12_000);
});

test("pairs are kerned", async () => {
  const width = async (text) => (await sample(text)).items[0].right - 10;
  expect(await width("To")).toBeLessThan((await width("T")) + (await width("o")) - 0.5);
});

test("ligatures are used, extract as typed, measure as drawn, and can be turned off", async () => {
  const text = "office staff left";
  const joined = await sample(text, { textAlign: "right" });
  const apart = await sample(text, { textAlign: "right", fontVariantLigatures: "none" });
  expect([joined.text, apart.text]).toEqual([text, text]);
  expectNear(joined.items[0].right, 410, 0.02);
  expect((await joined.picture()).distance(await apart.picture())).toBeGreaterThan(0.02);
});

test.each([FONTS.trueType, FONTS.cff])("characters that share a glyph each extract as typed", async (F) => {
  const text = "\u00e9 e\u0301 \u2126 \u03a9";
  const pdf = await sample(text, { fontFamily: "F" }, { F });
  expect(pdf.text).toBe(text);
  const picture = await pdf.picture(0, 4);
  expectNear(picture.ink([10, 0, 11, 100]), picture.ink([23, 0, 12, 100]), 1.5);
});

test("each cluster takes the first listed font that has it, and the bundled family comes last", async () => {
  const used = async (text, fontFamily) => {
    const pdf = await read(
      render(
        { fonts: { Mono: FONTS.mono }, content: { type: "text", text, style: { fontFamily } } },
        { objectStreams: false },
      ),
    );
    expect(pdf.text).toBe(text);
    return fontNames(pdf.bytes);
  };
  expect(await used("plain", ["Helvetica", "Mono"])).toEqual([]);
  expect(await used("Łódź Жук", ["Helvetica", "Mono"])).toEqual(["SourceCodePro-Light"]);
  expect(await used("Łódź Жук", "Helvetica")).toEqual(["SourceSans3-Regular"]);
});

test.each([
  ...["Helvetica", "Helvetica-Bold", "Helvetica-Oblique", "Helvetica-BoldOblique"].map((name) => [name, "Café €5"]),
  ...["Times-Roman", "Times-Bold", "Times-Italic", "Times-BoldItalic"].map((name) => [name, "Café €5"]),
  ...["Courier", "Courier-Bold", "Courier-Oblique", "Courier-BoldOblique"].map((name) => [name, "Café €5"]),
  ["Symbol", "αβγ∑"],
  ["ZapfDingbats", "✈✔"],
])("the standard font %s is used by name and not embedded", async (fontFamily, text) => {
  const pdf = await read(
    render(
      { page, content: { type: "text", text, style: { fontFamily, textAlign: "right" } } },
      { objectStreams: false },
    ),
  );
  expect(pdf.text).toBe(text);
  expectNear(pdf.items.at(-1).right, 410, 0.02);
  expect(Buffer.from(pdf.bytes).includes(`/BaseFont/${fontFamily}/`)).toBe(true);
  expect(Buffer.from(pdf.bytes).includes("FontFile")).toBe(false);
});

test("a family with one face is emboldened and slanted on request", async () => {
  const picture = async (style) =>
    (await sample("llll", { fontFamily: "F", ...style }, { F: FONTS.trueType })).picture(0, 4);
  const [plain, bold, italic] = [
    await picture({}),
    await picture({ fontWeight: "bold" }),
    await picture({ fontStyle: "italic" }),
  ];
  expect(bold.ink()).toBeGreaterThan(1.3 * plain.ink());
  expect(italic.bounds().right).toBeGreaterThan(plain.bounds().right + 1);
});

test("documents that share a font at the same time each get their own subset", async () => {
  const definitions = ["alpha", "BRAVO 123", "Ψυχή"].map((text) => ({
    info: { created: new Date(0) },
    content: Array(200).fill(text),
  }));
  const together = await Promise.all(definitions.map((definition) => render(definition)));
  for (const [index, definition] of definitions.entries()) expect(together[index]).toEqual(await render(definition));
});

test("a font file that changes on disk is read anew", async () => {
  const F = join(scratchFolder(), "font.ttf");
  const ink = async (source) => {
    writeFileSync(F, readFileSync(source));
    return (await (await sample("Weight", { fontFamily: "F" }, { F })).picture()).ink();
  };
  expect(await ink(FONTS.black)).toBeGreaterThan(2 * (await ink(FONTS.trueType)));
});
