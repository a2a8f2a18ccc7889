import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Composer, loadFont, PlatenError, render } from "platen";
import { describe, expect, test } from "vitest";
import { expectNear, FONTS, failure, scratchFolder } from "../support/fixtures.ts";
import {
  chineseFont,
  collection,
  fontsIn,
  packFont,
  SQUARE,
  sourceSans,
  squareFont,
  tablesOf,
  words,
} from "../support/fonts.ts";
import { read } from "../support/read.ts";

const TEXT = "Quick ÄÖÜ fjord 123";
const page = { size: [300, 60], margin: 10 };
const draw = (F, style = {}, options = {}, text = TEXT) =>
  render(
    { page, fonts: { F }, content: { type: "text", text, style: { fontFamily: "F", fontSize: 20, ...style } } },
    { objectStreams: false, ...options },
  );
const picture = async (F, style = {}) => (await read(draw(F, style))).picture(0, 3);

test.each([
  ["TTF", "ttf"],
  ["OTF", "otf"],
])("%s, WOFF and WOFF2 copies of one font give the same picture", async (folder, ending) => {
  const name = `${folder}/SourceSans3-Light.${ending}`;
  const plain = await picture(sourceSans(name));
  expect(plain.ink()).toBeGreaterThan(150);
  expect(plain.distance(await picture(sourceSans(`WOFF/${name}.woff`)))).toBe(0);
  expect(plain.distance(await picture(sourceSans(`WOFF2/${name}.woff2`)))).toBe(0);
});

describe.each(["ttf", "otf"])("a variable .%s font", (ending) => {
  const F = sourceSans(`VF/SourceSans3VF-Upright.${ending}`);

  test("gives weights 300 and 800 their own outlines and widths", async () => {
    const [light, heavy] = [await read(draw(F, { fontWeight: 300 })), await read(draw(F, { fontWeight: 800 }))];
    expect([light.text, heavy.text]).toEqual([TEXT, TEXT]);
    expect(heavy.items[0].right).toBeGreaterThan(light.items[0].right + 10);
    expect((await heavy.picture()).ink()).toBeGreaterThan(2 * (await light.picture()).ink());
  });

  test("at weight 900 looks like the static Black, and is regular by default", async () => {
    expect((await picture(F, { fontWeight: 900 })).distance(await picture(FONTS.black))).toBeLessThan(0.6);
    expect((await picture(F)).distance(await picture(sourceSans("TTF/SourceSans3-Regular.ttf")))).toBeLessThan(0.6);
  });
});

test("loadFont sets a variable font to a weight", async () => {
  const src = sourceSans("VF/SourceSans3VF-Upright.ttf");
  const composer = new Composer({ page });
  await composer.ready;
  for (const weight of [200, 900]) {
    composer.canvas.text("Weight", weight / 6, 20, { font: await loadFont({ src, weight }), size: 20 });
  }
  const drawn = await (await read(composer.end())).picture();
  expect(drawn.ink([140, 0, 160, 60])).toBeGreaterThan(3 * drawn.ink([0, 0, 140, 60]));
});

test.each([
  [100, "normal", "Light"],
  [400, "normal", "Medium"],
  [380, "normal", "Light"],
  [550, "normal", "Black"],
  [900, "italic", "It"],
])("in a list of files, weight %i %s chooses as CSS does", async (fontWeight, fontStyle, face) => {
  const files = ["Black", "It", "Light", "Medium"].map((name) => sourceSans(`TTF/SourceSans3-${name}.ttf`));
  expect(fontsIn(await draw(files, { fontWeight, fontStyle }))).toEqual([`SourceSans3-${face}`]);
});

test("a weight given in a list replaces the file's own", async () => {
  const faces = [FONTS.black, { src: FONTS.mono, weight: 600 }];
  expect(fontsIn(await draw(faces, { fontWeight: 600 }))).toEqual(["SourceCodePro-Light"]);
});

test("300 ideographs from a face that is split into files are each drawn and extracted", async () => {
  const common = JSON.parse(readFileSync(sourceSans("../@fontsource-variable/noto-sans-sc/unicode.json"), "utf8"));
  const codes = ["[117]", "[118]", "[119]"].flatMap((slice) => common[slice].match(/\b[4-9][\da-f]{3}\b/g));
  const text = String.fromCodePoint(...codes.slice(0, 300).map((code) => Number.parseInt(code, 16)));
  const style = { fontFamily: "F", fontSize: 20, lineHeight: 1 };
  const content = { type: "text", text, style };
  const pdf = await read(render({ page: { size: [400, 300], margin: 0 }, fonts: { F: chineseFont(text) }, content }));
  expect(pdf.text.replace(/\s/g, "")).toBe(text);
  const drawn = await pdf.picture();
  const inks = Array.from({ length: 300 }, (_, at) => drawn.ink([20 * (at % 20), 20 * Math.floor(at / 20), 20, 20]));
  expect(Math.min(...inks)).toBeGreaterThan(15);
  expect(new Set(inks).size).toBeGreaterThan(290);
});

describe("a collection", () => {
  const src = collection(FONTS.mono, FONTS.cff);

  test("without a face name is an error that lists its faces", async () => {
    const error = await failure(draw(src));
    expect([error.code, error.path]).toEqual(["invalid-font", "fonts.F"]);
    expect(error.message).toContain('its faces are "SourceCodePro-Light", "SourceSans3-Light"');
    expect((await failure(draw({ src, face: "Heavy" }))).message).toContain('no face "Heavy"');
  });

  test.each(["SourceSans3-Light", "source sans 3 light", 1])("gives the face %s", async (face) => {
    expect((await picture({ regular: { src, face } })).distance(await picture(FONTS.cff))).toBe(0);
  });
});

describe("font folders", () => {
  function folderOfFonts() {
    const folder = scratchFolder();
    mkdirSync(join(folder, "deep/er"), { recursive: true });
    symlinkSync(folder, join(folder, "deep/loop"));
    copyFileSync(sourceSans("WOFF2/TTF/SourceSans3-Semibold.ttf.woff2"), join(folder, "deep/er/a.WOFF2"));
    copyFileSync(sourceSans("WOFF/TTF/SourceSans3-It.ttf.woff"), join(folder, "b.woff"));
    writeFileSync(join(folder, "c.ttc"), collection(FONTS.mono, FONTS.trueType));
    writeFileSync(join(folder, "broken.ttf"), "not a font");
    return folder;
  }
  const named = (style, styles = {}) =>
    render(
      { styles, content: { type: "text", text: "x", style } },
      { fontFolders: [join(scratchFolder(), "absent"), folderOfFonts()], fileAccess: "none", objectStreams: false },
    );

  test.each([
    [{ fontFamily: "Source Sans 3", fontWeight: 600 }, "SourceSans3-Semibold"],
    [{ fontFamily: "source sans 3", fontWeight: 300 }, "SourceSans3-Light"],
    [{ fontFamily: "Source Sans 3", fontStyle: "italic" }, "SourceSans3-It"],
    [{ fontFamily: "SourceCodePro-Light" }, "SourceCodePro-Light"],
  ])("give %j", async (style, face) => {
    expect(fontsIn(await named("own", { own: style }))).toEqual([face]);
  });

  test("suggest the nearest family that they hold", async () => {
    const error = await failure(named("own", { own: { fontFamily: "Sorce Code Pro" } }));
    expect([error.code, error.path]).toEqual(["unknown-font", "styles.own.fontFamily"]);
    expect(error.remedy).toContain('"Source Code Pro"');
  });
});

describe("a damaged font", () => {
  const woff = readFileSync(sourceSans("WOFF/TTF/SourceSans3-Light.ttf.woff"));
  const woff2 = readFileSync(sourceSans("WOFF2/TTF/SourceSans3-Light.ttf.woff2"));
  const tables = tablesOf(FONTS.mono);
  const variable = tablesOf(sourceSans("VF/SourceSans3VF-Upright.ttf"));

  test.each([
    ["is empty", Buffer.alloc(0)],
    ["web page", Buffer.from("<!DOCTYPE html><title>Not found</title>")],
    ["Type 1", Buffer.from("%!PS-AdobeFont-1.0: Sample")],
    ["cut off", woff.subarray(0, 50_000)],
    ["cut off", woff2.subarray(0, 50_000)],
    ["compressed data is damaged", Buffer.from(woff).fill(7, 40_000, 60_000)],
    ["compressed data is damaged", Buffer.from(woff2).fill(7, 200, 60_000)],
    ["OpenType-SVG", squareFont({ "SVG ": words(0, 0, 10, 0, 0, 1, SQUARE.space, SQUARE.space, 0, 0, 0, 0) })],
    ['no "cmap" table', packFont({ ...tables, cmap: undefined })],
    ["no TrueType or CFF outlines", packFont({ ...tables, glyf: undefined })],
    ["has no glyphs", packFont({ ...tables, maxp: tables.maxp.subarray(0, 2) })],
    ["tables are damaged", packFont({ ...tables, head: tables.head.subarray(0, 8) })],
    ["glyphs of SourceCodePro-Light are damaged", packFont({ ...tables, glyf: Buffer.from(tables.glyf).fill(127) })],
    ["are damaged", packFont({ ...variable, glyf: Buffer.from(variable.glyf).fill(127) })],
  ])("is an error that names the file and says: %s", async (cause, bytes) => {
    const baseDir = scratchFolder();
    writeFileSync(join(baseDir, "bad.font"), bytes);
    const error = await failure(draw("bad.font", { fontWeight: 500 }, { baseDir }));
    expect([error.code, error.path]).toEqual(["invalid-font", "fonts.F"]);
    expect(error.message).toContain('"bad.font"');
    expect(error.message).toContain(cause);
    expect(fontsIn(await draw(FONTS.mono))).toEqual(["SourceCodePro-Light"]);
  });

  test.each([woff, woff2])("that unpacks to more than the limit is refused", async (bytes) => {
    expect((await failure(draw(bytes, {}, { limits: { decodedBytes: 200_000 } }))).code).toBe("limit-exceeded");
  });

  test.each([FONTS.mono, FONTS.cff])("with any one table spoilt gives a PDF or a PlatenError", async (file) => {
    for (const [tag, table] of Object.entries(tablesOf(file))) {
      for (const spoilt of [table.subarray(0, table.length >> 1), Buffer.from(table).fill(255, 4)]) {
        const outcome = await draw(packFont({ ...tablesOf(file), [tag]: spoilt })).catch((error) => error);
        expect(outcome instanceof Uint8Array || outcome instanceof PlatenError, `${tag}: ${outcome}`).toBe(true);
      }
    }
  });
});

test("a font without names or a post table still works", async () => {
  const bare = packFont({ ...tablesOf(FONTS.mono), name: undefined, post: undefined, "OS/2": undefined });
  expectNear((await picture(bare)).ink(), (await picture(FONTS.mono)).ink(), 1);
});
