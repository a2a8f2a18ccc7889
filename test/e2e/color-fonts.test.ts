import { render } from "platen";
import { describe, expect, test, vi } from "vitest";
import { expectColor, expectNear, failure, png } from "../support/fixtures.ts";
import { EMOJI_FONT, join, longs, SQUARE, squareFont, words } from "../support/fonts.ts";
import { read } from "../support/read.ts";

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const FAMILY = "👨‍👩‍👧‍👦";

/** The first glyph fills the square from 0 to 100. */
const large = (Emoji, text = "😀", style = {}) =>
  render({
    page: { size: [300, 100], margin: 0 },
    fonts: { Emoji },
    content: { type: "text", text, style: { fontFamily: "Emoji", fontSize: 100, lineHeight: 1, ...style } },
  });

const comment = (text, fontFamily = ["sans-serif", "Emoji"]) =>
  read(
    render({
      page: { size: [400, 40], margin: 0 },
      fonts: { Emoji: EMOJI_FONT },
      content: { type: "text", text, style: { fontFamily, fontSize: 20 } },
    }),
  );

function colourful({ data, scale }) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (Math.abs(data[at] - data[at + 2]) > 60) count++;
  return count / scale ** 2;
}

test("a face and a joined family are each drawn in colour as one unit, and extract as typed", async () => {
  const pdf = await comment(`Thanks 😀 ${FAMILY} all`);
  expect(pdf.text).toBe(`Thanks 😀 ${FAMILY} all`);
  expectNear(pdf.find(FAMILY).right - pdf.find("😀").x, 44, 0.5);
  expect(colourful(await pdf.picture())).toBeGreaterThan(250);
});

test.each([
  ["😀", "U+1F600"],
  [FAMILY, "U+1F468 U+200D U+1F469"],
  ["1️⃣", "U+0031 U+FE0F U+20E3"],
])("without a colour font, %s is an error that names it, and nothing is fetched", async (emoji, codes) => {
  const fetched = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("offline"));
  const error = await failure(render({ content: [`© ${emoji}`] }));
  const warnings = [];
  const pdf = await read(render({ content: `© ${emoji}` }, { lenient: true, onWarning: (one) => warnings.push(one) }));
  const { calls } = fetched.mock;
  fetched.mockRestore();
  expect([error.code, error.path]).toEqual(["missing-glyph", "content[0]"]);
  expect(error.message).toContain(`"${emoji}" (${codes}`);
  expect([pdf.text, warnings.length, calls.length]).toEqual([`© ${emoji}`, 1, 0]);
});

test("the emoji selector takes a character from the colour font even if an earlier font has it", async () => {
  expect(colourful(await (await comment("❤ 1")).picture())).toBe(0);
  for (const text of ["❤️", "1️⃣"]) {
    const pdf = await comment(text);
    expect(pdf.text).toBe(text);
    expect(colourful(await pdf.picture())).toBeGreaterThan(150);
  }
});

test("more different emoji than one PDF font holds are all drawn", async () => {
  const text = String.fromCodePoint(...Array.from({ length: 300 }, (_, index) => 0x1f400 + index))
    .match(/\p{Emoji_Presentation}/gu)
    .join("");
  const pdf = await read(render({ fonts: { E: EMOJI_FONT }, styles: { base: { fontFamily: "E" } }, content: text }));
  expect([...text].length).toBeGreaterThan(256);
  expect(pdf.text.replace(/\s/g, "")).toBe(text);
});

describe("bitmaps", () => {
  const picture = png(64, 64, (x, y) => (y < 32 ? [...RED, 255] : [...BLUE, x < 32 ? 255 : 0]));
  const ends = (picture) => [0, 1, 2, 3, 4, 5, 6].map((glyph) => 32 + (glyph > SQUARE.face ? 8 + picture.length : 0));
  const sbix = (picture) =>
    squareFont({
      sbix: join(words(1, 1), longs(1, 12), words(64, 72), longs(...ends(picture)), words(0, 0), "png ", picture),
    });
  const cbdt = (picture) =>
    squareFont({
      glyf: undefined,
      loca: undefined,
      CBDT: join(words(3, 0), [64, 64, 0, 64, 64], longs(picture.length), picture),
      CBLC: join(
        words(3, 0),
        longs(1, 56, 24, 1, 0),
        Buffer.alloc(24),
        words(SQUARE.face, SQUARE.face),
        [64, 64, 32, 1],
        join(words(SQUARE.face, SQUARE.face), longs(8), words(1, 17), longs(4, 0, 9 + picture.length)),
      ),
    });

  test.each([
    ["sbix", sbix],
    ["CBDT", cbdt],
  ])("in %s are drawn upright at the font size, with their transparency", async (_, font) => {
    const pdf = await read(large(font(picture)));
    const drawn = await pdf.picture();
    expect(pdf.text).toBe("😀");
    expectColor(drawn.at(95, 5), RED);
    expectColor(drawn.at(5, 95), BLUE);
    expectColor(drawn.at(75, 75), WHITE);
    expectColor(drawn.at(105, 25), WHITE);
    const error = await failure(large(font(picture.subarray(0, 60))));
    expect([error.code, error.path]).toEqual(["invalid-font", "fonts.Emoji"]);
  });
});

describe("COLR version 1", () => {
  const ONE = 0x4000;
  const TEXT_COLOR = 0xffff;
  const offset = (value) => [0, value >> 8, value & 255];
  const solid = (entry, alpha = 1) => join([2], words(entry, alpha * ONE));
  const inSquare = (paint) => join([10], offset(6), words(SQUARE.a), paint);
  const shifted = (x, paint) => join([14], offset(8), words(x, 0), paint);
  const composite = (mode, source, backdrop) =>
    join([32], offset(8), [mode], offset(8 + source.length), source, backdrop);
  const gradient = (format, geometry, extend = 0, lastAlpha = 1) =>
    join(
      [format],
      offset(4 + 2 * geometry.length),
      words(...geometry),
      [extend],
      words(2, 0, 0, ONE, ONE, 1, lastAlpha * ONE),
    );
  const font = (paint) =>
    squareFont({
      CPAL: join(words(0, 2, 1, 2), longs(14), words(0), [0, 0, 255, 255], [255, 0, 0, 255]),
      COLR: join(
        words(1, 0),
        longs(0, 0),
        words(0),
        longs(34, 0, 0, 0, 0),
        longs(1),
        words(SQUARE.face),
        longs(10),
        paint,
      ),
    });
  const mix = (share) => [255 * (1 - share), 0, 255 * share];
  const [red, blueOnTheRight] = [inSquare(solid(0)), shifted(500, inSquare(solid(1)))];

  test.each([
    ["a linear gradient", inSquare(gradient(4, [0, 0, 1000, 0, 0, 1000])), mix(0.25), mix(0.75)],
    ["a reflected one", inSquare(gradient(4, [0, 0, 400, 0, 0, 1000], 2)), mix(0.625), mix(0.125)],
    ["a repeated one", inSquare(gradient(4, [0, 0, 400, 0, 0, 1000], 1)), mix(0.625), mix(0.875)],
    ["one that fades", inSquare(gradient(4, [0, 0, 1000, 0, 0, 1000], 0, 0)), [207, 64, 112], [207, 191, 239]],
    ["a radial gradient", inSquare(gradient(6, [250, 500, 0, 250, 500, 1000])), RED, mix(0.5)],
    ["a sweep", inSquare(gradient(8, [500, 250, -ONE, ONE])), mix(0.375), mix(0.125)],
    ["the text's colour", inSquare(solid(TEXT_COLOR)), [0, 128, 0], [0, 128, 0]],
    ["a translucent colour", inSquare(solid(1, 0.5)), [128, 128, 255], [128, 128, 255]],
    ["one layer over another", composite(3, blueOnTheRight, red), RED, BLUE],
    ["one inside another", composite(5, blueOnTheRight, red), WHITE, BLUE],
    ["one cut out of another", composite(8, blueOnTheRight, red), RED, WHITE],
    ["two multiplied", composite(23, blueOnTheRight, red), RED, [0, 0, 0]],
  ])("draws %s", async (_, paint, left, right) => {
    const pdf = await read(large(font(paint), "😀", { color: "green" }));
    const drawn = await pdf.picture();
    expectColor(drawn.at(25, 50), left, 10);
    expectColor(drawn.at(75, 50), right, 10);
    expectColor(drawn.at(175, 50), WHITE);
  });

  test("draws a glyph without colours of its own in the text's", async () => {
    expectColor((await (await read(large(font(red), "a", { color: "blue" }))).picture()).at(50, 50), BLUE);
  });
});

test("an underline runs straight through a fallback font", async () => {
  const post = join(longs(0x30000, 0), words(-400, 50), Buffer.alloc(20));
  const style = { fontFamily: ["sans-serif", "Squares"], fontSize: 50, textDecoration: "underline" };
  const lowestInk = async (text) => {
    const [fonts, content] = [{ Squares: squareFont({ post }) }, { type: "text", text, style }];
    const pdf = await read(render({ page: { size: [200, 100], margin: 0 }, fonts, content }));
    return (await pdf.picture(0, 4)).bounds().bottom;
  };
  expect(await lowestInk("x😀x")).toBe(await lowestInk("xx"));
});
