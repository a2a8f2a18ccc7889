import { readFileSync } from "node:fs";
import { create } from "fontkit";
import { describe, expect, test } from "vitest";
import { faceMeasures } from "../files/face-measures.ts";
import { buildSfnt, facesOf, readerOf } from "../files/sfnt.ts";
import { loadHarfBuzz } from "../shaping/harfbuzz.ts";
import { fontkitSubsetter } from "./fontkit-subset.ts";
import { loadSubsetter } from "./subset-program.ts";
import { trueTypeSubset } from "./true-type-subset.ts";

const tablesOf = (bytes) => facesOf(readerOf(bytes))[0];
const unpacked = (tables) => buildSfnt(new Map([...tables].map(([tag, table]) => [tag, table.read()])));
const fontAt = (path) => unpacked(tablesOf(readFileSync(new URL(`../../../../node_modules/${path}`, import.meta.url))));

const SANS = "source-sans/TTF/SourceSans3-It.ttf";
const HINTED = "pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf";
const FILES = [
  SANS,
  HINTED,
  "source-code-pro/TTF/SourceCodePro-Bold.ttf",
  "@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff",
];

/** The outline, advance and bearing of the first glyphs, as fontkit reads them. */
function shapesIn(program, count) {
  const font = create(program);
  return Array.from({ length: count }, (_, id) => {
    const glyph = font.getGlyph(id);
    return [glyph.path.toSVG(), glyph.advanceWidth, font.hmtx.metrics.get(id).bearing];
  });
}

describe.each(FILES)("%s", (path) => {
  const sfnt = fontAt(path);
  const tables = tablesOf(sfnt);
  const original = create(sfnt);

  test.each([true, false])("has the glyphs of fontkit's subset, with hints %s", (keepHints) => {
    const some = Array.from({ length: 150 }, (_, index) => (index * 7919) % original.numGlyphs);
    const wanted = [...some, some[5], original.numGlyphs - 1];
    const [ours, theirs] = [trueTypeSubset(tables, wanted, keepHints), fontkitSubsetter(sfnt)(wanted)];
    expect(create(ours).numGlyphs).toBe(create(theirs).numGlyphs);
    expect(shapesIn(ours, wanted.length)).toEqual(shapesIn(theirs, wanted.length));
  });

  test("has the measures that fontkit reads", () => {
    const { glyphCount, bounds, metrics } = faceMeasures(tables);
    const { minX, minY, maxX, maxY } = original.bbox;
    const scaled = (values) => values.map((value) => value * (1000 / original.unitsPerEm));
    expect([glyphCount, bounds]).toEqual([original.numGlyphs, scaled([minX, minY, maxX, maxY]).map(Math.round)]);
    expect([metrics.ascent, -metrics.descent, metrics.capHeight, metrics.underlineThickness]).toEqual(
      scaled([original.ascent, original.descent, original.capHeight, original.underlineThickness]),
    );
  });
});

test.each([true, false])(
  "components that are scaled, turned and nested keep their shapes, with hints %s",
  (keepHints) => {
    const [WIDE, XY, SCALE, MORE, TWO_SCALES, MATRIX, HINTED] = [1, 2, 8, 32, 64, 128, 256];
    const tables = tablesOf(fontAt(SANS));
    const bytesOf = (words) => Uint8Array.from(words.flatMap((word) => [(word >> 8) & 255, word & 255]));
    const triangle = (size) => [1, 0, 0, size, size, 2, 1, 0x0001, 0x0101, 0, size, 0, 0, 0, size];
    const composite = (...parts) => [-1, 0, 0, 999, 999, ...parts.flat()];
    const outlines = [
      [],
      triangle(100),
      triangle(200),
      triangle(300),
      composite(
        [XY | SCALE | MORE, 3, 0x0102, 0x2000],
        [WIDE | XY | TWO_SCALES | MORE, 2, 300, -300, 0x2000, 0x3000],
        [XY, 1, 0],
      ),
      composite([XY | MATRIX | MORE, 4, 0, 0x2000, 0x1000, -0x1000, 0x2000], [XY | HINTED, 2, 0x0505], [2, 0xb000]),
    ];
    const loca = [0, ...outlines.map((_, index) => outlines.slice(0, index + 1).flat().length)];
    const head = Uint8Array.from(tables.get("head").read()).fill(0, 50, 52);
    const maxp = Uint8Array.from(tables.get("maxp").read());
    maxp.set([0, outlines.length], 4);
    const changed = { glyf: bytesOf(outlines.flat()), loca: bytesOf(loca), head, maxp };
    for (const [tag, table] of Object.entries(changed)) tables.set(tag, { read: () => table });

    const drawn = create(unpacked(tables)).getGlyph(5).path.toSVG();
    expect(drawn.match(/M/g)).toHaveLength(4);
    expect(
      create(trueTypeSubset(tables, [0, 5], keepHints))
        .getGlyph(1)
        .path.toSVG(),
    ).toBe(drawn);
  },
);

test("outlines past 128 KB get long offsets", () => {
  const sfnt = fontAt(SANS);
  const wanted = Array.from({ length: 6000 }, (_, index) => index % 60);
  const subset = trueTypeSubset(tablesOf(sfnt), wanted, false);
  expect(create(subset).head.indexToLocFormat).toBe(1);
  expect(create(subset).getGlyph(5990).path.toSVG()).toBe(create(sfnt).getGlyph(50).path.toSVG());
});

describe("hints", () => {
  const subsetterOf = async (sfnt) => loadSubsetter(sfnt, tablesOf(sfnt), (await loadHarfBuzz()).createFace(sfnt));
  const sfnt = fontAt(HINTED);
  const wanted = [
    0,
    ...create(sfnt)
      .glyphsForString("Rägé")
      .map((glyph) => glyph.id),
  ];
  const signsOf = (text) => wanted.map((glyph) => ({ glyphs: [glyph, 0, 0], advance: 0, text }));
  const hintsIn = ({ bytes }) => [tablesOf(bytes).has("fpgm"), create(bytes).getGlyph(1)._decode().instructions.length];

  test("are left out of a Latin font", async () => {
    expect(hintsIn((await subsetterOf(sfnt))(signsOf("é€😀")))).toEqual([false, 0]);
  });

  test.each(["龍", "𠀀", "カ", "한"])("stay where a font that was cut down sets %s", async (text) => {
    const subset = await subsetterOf(sfnt);
    expect([signsOf("a"), signsOf(text), signsOf("a")].map((signs) => hintsIn(subset(signs))[0])).toEqual([
      false,
      true,
      false,
    ]);
  });

  test("stay in a font that has ideographs", async () => {
    // One range, of format 12, which gives U+4E00 a glyph.
    const words = [0, 1, 3, 10, 0, 12, 12, 0, 0, 28, 0, 0, 0, 1, 0, 0x4e00, 0, 0x4e00, 0, wanted[1]];
    const cmap = Uint8Array.from(words.flatMap((word) => [word >> 8, word & 255]));
    const subset = await subsetterOf(unpacked(new Map(tablesOf(sfnt)).set("cmap", { read: () => cmap })));
    const { instructions } = create(sfnt).getGlyph(wanted[1])._decode();
    expect(instructions.length).toBeGreaterThan(0);
    expect(hintsIn(subset(signsOf("a")))).toEqual([true, instructions.length]);
  });
});
