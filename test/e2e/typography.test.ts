import { render } from "platen";
import { expect, test } from "vitest";
import { expectColor, expectNear, failure } from "../support/fixtures.ts";
import { fontsIn, sourceSans } from "../support/fonts.ts";
import { read } from "../support/read.ts";

const draw = (text, style = {}, setup = {}) =>
  render(
    {
      page: { size: [400, 100], margin: 0 },
      ...setup,
      content: { type: "text", text, style: { fontSize: 20, ...style } },
    },
    { objectStreams: false },
  );
const sample = (text, style?, setup?) => read(draw(text, style, setup));
const width = async (text, style?, setup?) => (await sample(text, style, setup)).items.at(-1).right;

test("figures are tabular or proportional on request, in a page number too", async () => {
  const proportional = { fontVariantNumeric: "proportional-nums" };
  expect(await width("1111", { fontVariantNumeric: "tabular-nums" })).toBe(await width("8888"));
  expect(await width("1111", proportional)).toBeLessThan((await width("8888", proportional)) - 5);
  expect(await width([{ field: "pages" }], proportional)).toBe(await width("1", proportional));
});

test("small capitals extract as typed, and each feature property inherits by itself", async () => {
  const caps = { fontVariantCaps: "small-caps" };
  const pdf = await sample({ text: "gpy 11", style: { fontVariantNumeric: "proportional-nums" } }, caps);
  expect(pdf.text).toBe("gpy 11");
  expect((await pdf.picture()).bounds().bottom).toBeLessThan(pdf.items[0].y + 1);
  for (const fontFeatureSettings of [{ smcp: true, pnum: 1 }, '"smcp", "pnum" on, "zero" 0']) {
    expect((await (await sample("gpy 11", { fontFeatureSettings })).picture()).distance(await pdf.picture())).toBe(0);
  }
});

test.each(["sans-serif", "Helvetica"])("kerning in %s can be turned off", async (fontFamily) => {
  expect(await width("AVATAR", { fontFamily, fontKerning: "none" })).toBeGreaterThan(
    (await width("AVATAR", { fontFamily })) + 2,
  );
});

test("the language chooses local letter forms", async () => {
  const picture = async (lang) => (await sample("б", {}, { info: { lang } })).picture();
  expect((await picture("sr")).distance(await picture("ru"))).toBeGreaterThan(0.01);
});

test("an axis of a variable font can be set directly", async () => {
  const setup = { fonts: { V: sourceSans("VF/SourceSans3VF-Upright.ttf") } };
  for (const fontVariationSettings of [{ wght: 650 }, '"wght" 650']) {
    expect(fontsIn(await draw("x", { fontFamily: "V", fontVariationSettings }, setup))[0]).toMatch(/_650wght$/);
  }
});

test("letter and word spacing add up, and spaced-out words extract whole", async () => {
  const style = { fontFamily: "monospace", letterSpacing: 5, wordSpacing: 10 };
  const pdf = await sample(["wide words ", { text: "|", style: { fontWeight: 700 } }], style);
  expect(pdf.text).toBe("wide words |");
  expectNear(pdf.find("|").x, 11 * 17 + 20, 0.05);
});

test("horizontal scaling narrows glyphs and measure alike", async () => {
  const pdf = await sample("HHHHHHHH", { horizontalScale: "50%", textAlign: "right" });
  expectNear(400 - pdf.items[0].x, (await width("HHHHHHHH")) / 2, 0.05);
  expectNear((await pdf.picture()).bounds().right, 399.3, 0.6);
});

test("a baseline shift raises text at its own size, and makes room for it", async () => {
  const [plain, pdf] = [await sample("a"), await sample(["a", { text: "b", style: { baselineShift: 15 } }])];
  expect([pdf.find("b").size, pdf.find("b").y]).toEqual([20, plain.items[0].y]);
  expectNear(pdf.find("a").y - pdf.find("b").y, 15, 0.02);
});

test("text can be outlined, with or without its fill, and what follows is not", async () => {
  const stem = async (color) => {
    const text = [{ text: "I", style: { color, textStroke: "3pt red" } }, "I"];
    const picture = await (await sample(text, { fontSize: 70, fontWeight: "bold" })).picture();
    return [picture.at(5.4, 50), picture.at(10.5, 50), picture.at(27.5, 50)];
  };
  for (const [color, inside] of [
    ["blue", [0, 0, 255]],
    ["transparent", [255, 255, 255]],
  ]) {
    const [edge, middle, next] = await stem(color);
    expectColor(edge, [255, 0, 0]);
    expectColor(middle, inside);
    expectColor(next, [0, 0, 0]);
  }
});

test.each(["sans-serif", "monospace", "Helvetica"])("the spaces and marks of Intl work in %s", async (fontFamily) => {
  const euros = (locale) => new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" }).format(-1234.5);
  const days = new Intl.DateTimeFormat("en-US", { timeZone: "UTC" }).formatRange(0, 1e9);
  for (const text of [
    euros("fr-FR"),
    euros("sv-SE"),
    days,
    "3:04\u202fPM",
    "\u200e+1\u2011a\u2060b\u200bc\u061c\u2066d\u2069",
  ]) {
    const visible = (from) =>
      from
        .replace(/\p{Cf}/gu, "")
        .replace(/\s/g, "")
        .replace("\u2011", "-");
    expect(visible((await sample(text, { fontFamily })).text)).toBe(visible(text));
  }
  expect(await width("1\u202f2", { fontFamily })).toBeGreaterThan((await width("12", { fontFamily })) + 1);
  // Its marks put the sign on the left.
  expect((await sample(euros("he-IL"), { fontFamily })).find("€").x).toBe(0);
});

test("tabs, line ends, controls and invisible characters from a database do no harm", async () => {
  const pdf = await sample("\ufeffa\tb\r\nc\0\x07\x1b\x7fd\u0085\u200b\u200d\n", { fontSize: 10 });
  expect(pdf.lines()).toEqual(["a b", "cd"]);
});

test.each([
  [{ fontVariantNumeric: "tabular" }, '"tabular-nums"'],
  [{ fontFeatureSettings: { smallcaps: true } }, "ss01"],
  [{ fontVariationSettings: '"wdth" wide' }, "wdth: 80"],
  [{ horizontalScale: 90 }, '"90%"'],
  [{ textStroke: "1pt gren" }, "Did you mean"],
  [{ direction: "right" }, "rtl"],
])("%j is an error with a remedy", async (style, remedy) => {
  const error = await failure(draw("x", style));
  expect([error.code, error.path]).toEqual(["invalid-value", `content[0].style.${Object.keys(style)[0]}`]);
  expect(error.remedy).toContain(remedy);
});
