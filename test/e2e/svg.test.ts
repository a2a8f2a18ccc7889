import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { loadFont, loadImage, overlay, PdfDocument, PlatenError, render } from "platen";
import { describe, expect, test } from "vitest";
import { expectColor, expectNear, FONTS, failure, png, scratchFolder } from "../support/fixtures.ts";
import { rasterize } from "../support/raster.ts";
import { elements, read } from "../support/read.ts";

const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const page = { size: [100, 100], margin: 0 };
const file = (body, attributes = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;
const FULL = 'width="100" height="100"';

/** One unit is one point. */
async function show(svg, node = {}, setup = {}, options = {}) {
  const warnings = [];
  const content = { type: "image", src: Buffer.from(svg), width: 100, ...node };
  const pdf = await read(
    render({ page, content, ...setup }, { onWarning: (warning) => warnings.push(warning), ...options }),
  );
  return { ...pdf, warnings };
}
const picture = async (body) => {
  const pdf = await show(file(body));
  expect(pdf.warnings).toEqual([]);
  return pdf.picture(0, 4);
};

const CHART = file(`<title>Sales</title>
  <defs><linearGradient id="g"><stop stop-color="blue"/><stop offset="1" stop-color="blue"/></linearGradient>
    <rect id="bar" width="20" height="50" fill="url(#g)"/><filter id="f"><feGaussianBlur stdDeviation="2"/></filter></defs>
  <g transform="translate(10 20)" font-size="10" text-anchor="middle">
    <use href="#bar"/><use href="#bar" x="40" filter="url(#f)"/>
    <text x="10" y="65">North</text><text x="50" y="65">Süd</text>
  </g>
  <foreignObject><p xmlns="http://www.w3.org/1999/xhtml">HTML</p></foreignObject>`);

test("a chart with groups, definitions and labels stays vector, and unsupported elements are reported", async () => {
  const pdf = await show(CHART);
  expect(Buffer.from(pdf.bytes).includes("/Subtype/Image")).toBe(false);
  expect(pdf.lines()).toEqual(["North Süd"]);
  const { x, right, y } = pdf.find("North");
  expect([(x + right) / 2, y]).toEqual([expect.closeTo(20, 1), expect.closeTo(85, 1)]);
  expectColor((await pdf.picture()).at(60, 40), BLUE);
  expect(elements(pdf.pages[0].structure, "Figure")).toMatchObject([{ alt: "Sales" }]);
  expect(pdf.warnings).toMatchObject([
    { code: "unsupported", path: "content[0].src", reason: expect.stringMatching(/filters.*line 5/) },
    { code: "unsupported", reason: expect.stringMatching(/<foreignObject> elements \(line 8\)/) },
  ]);
});

describe("sizes", () => {
  const square = '<rect width="100%" height="100%"/>';
  test.each([
    ['width="40" height="20"', {}, [0, 30, 15]],
    ['width="1in" viewBox="0 0 4 1"', {}, [0, 72, 18]],
    ['width="100%" height="100%" viewBox="0 0 80 40"', {}, [0, 60, 30]],
    ['viewBox="0 0 0.002 0.001"', { width: 80 }, [0, 80, 40]],
    ['viewBox="0 0 10 10"', { width: 100, height: 20 }, [40, 60, 20]],
    ['viewBox="0 0 10 10" preserveAspectRatio="none"', { width: 100, height: 20 }, [0, 100, 20]],
  ])("%s %j", async (attributes, size, [x, right, bottom]) => {
    const pdf = await show(file(square, attributes), { width: undefined, ...size });
    expect((await pdf.picture()).bounds()).toEqual({ x, y: 0, right, bottom });
  });
});

test.each([
  ["a rule beats an attribute", `<style>rect{fill:lime}</style><rect ${FULL} fill="red"/>`],
  ["a style beats a rule", `<style>#a{fill:red}</style><rect id="a" ${FULL} style="fill:lime"/>`],
  ["!important beats a style", `<style>.a{fill:lime !important}</style><rect class="b a" ${FULL} style="fill:red"/>`],
  [
    "selectors",
    `<style><![CDATA[/* a{ */ g>rect:last-child:not([x]){fill:lime} rect{fill:red}]]></style><g><rect ${FULL}/></g>`,
  ],
  ["media", `<style>@media print{*{fill:lime}} @media (prefers-color-scheme:dark){*{fill:red}}</style><rect ${FULL}/>`],
  ["variables", `<style>:root{--a:lime}</style><rect ${FULL} fill="var(--b, var(--a))"/>`],
  [
    "a CSS transform",
    '<rect width="10" height="10" fill="lime" style="transform:translate(45px,450%) rotate(.25turn);transform-box:fill-box;transform-origin:center"/>',
  ],
  ["components out of range", `<rect ${FULL} fill="rgb(-5, 300, 0)"/>`],
  [
    "a switch",
    `<switch><foreignObject/><rect systemLanguage="ja" ${FULL}/><rect ${FULL} fill="lime"/><rect ${FULL}/></switch>`,
  ],
  ["a prefix", `<s:g xmlns:s="http://www.w3.org/2000/svg"><s:rect ${FULL} fill="lime"/><editor:rect ${FULL}/></s:g>`],
  [
    "a symbol",
    '<symbol id="s" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol><use href="#s" x="45" y="45" width="10" height="10" fill="lime"/>',
  ],
  [
    "a pattern in the bounding box",
    `<pattern id="p" width=".2" height=".2" viewBox="0 0 2 2"><circle cx="1" cy="1" r=".5" fill="lime"/></pattern><rect ${FULL} fill="url(#p)"/>`,
  ],
  [
    "a clip of two overlapping shapes",
    `<clipPath id="c"><path d="M0 0H60V99H0z"/><path d="M40 0V99H99V0z"/></clipPath><rect ${FULL} fill="lime" clip-path="url(#c)"/>`,
  ],
  [
    "a marker that takes the stroke and the direction",
    '<marker id="m" orient="auto" overflow="visible"><path d="M0-3H20V3H0z" fill="context-stroke"/></marker><path d="M50 0V35" stroke="lime" marker-end="url(#m)"/>',
  ],
  [
    "an SVG inside",
    `<image ${FULL} href="data:image/svg+xml,${encodeURIComponent(file('<circle cx="50" cy="50" r="9" fill="lime"/>'))}"/>`,
  ],
  [
    "a sliced image",
    `<image width="60" height="60" preserveAspectRatio="xMinYMin slice" href="data:image/png;base64,${Buffer.from(png(8, 32, (_, y) => (y < 16 ? GREEN : RED))).toString("base64")}"/>`,
  ],
])("%s", async (_, body) => {
  expectColor((await picture(body)).at(50, 50), GREEN);
});

// In Node, pdf.js has no filter for luminosity masks, so it cannot be a third opinion on them.
test("masks inside masks multiply", async () => {
  const svg = file(
    `<mask id="m"><rect ${FULL} fill="#808080"/></mask><g mask="url(#m)"><rect ${FULL} mask="url(#m)"/></g>`,
  );
  const result = await rasterize(await render({ page, content: { type: "image", src: Buffer.from(svg), width: 100 } }));
  expectColor(result.at(50, 50), [191, 191, 191]);
});

test.each([
  ["M10 50a40 40 0 0 1 80 0z", 800 * Math.PI, { y: 10, bottom: 50 }],
  ["M10 50a1 1 0 0 0 80 0z", 800 * Math.PI, { y: 50, bottom: 90 }],
  ["M50 50V10A40 40 0 1 1 10 50z", 1200 * Math.PI, { x: 10, right: 90 }],
  ["M50 10A40 10 90 0 1 50 90z", 200 * Math.PI, { x: 50, right: 60 }],
  ["M10 10H90A0 5 0 0 0 90 90z", 3200, { x: 10, right: 90 }],
])("the arcs of %s", async (data, area, bounds) => {
  const result = await picture(`<path d="${data}"/>`);
  expectNear(result.ink(), area, area / 100);
  for (const [side, value] of Object.entries(bounds)) expectNear(result.bounds()[side], value);
});

describe("text", () => {
  const items = async (body, ...rest) => (await show(file(body), ...rest)).items;

  test("spans are placed, spaces collapse, and each word is extracted once", async () => {
    const body = `<text x="5" y="20" font-size="10">  one\n  <tspan stroke="red" stroke-width=".2">two</tspan>
      <tspan x="5" dy="2em">three &amp; <tspan baseline-shift="4" font-size="50%">four</tspan></tspan></text>`;
    const pdf = await show(file(body));
    expect(pdf.lines()).toEqual(["one two", "three & four"]);
    expect([pdf.find("one"), pdf.find("three"), pdf.find("four")]).toMatchObject([
      { x: expect.closeTo(5, 1), y: expect.closeTo(20, 1) },
      { x: expect.closeTo(5, 1), y: expect.closeTo(40, 1) },
      { y: expect.closeTo(36, 1) },
    ]);
  });

  test("textLength and dominant-baseline", async () => {
    const text =
      '<text x="10" y="50" textLength="80" lengthAdjust="spacingAndGlyphs" dominant-baseline="central">HH</text>';
    expect(await items(text)).toMatchObject([{ x: expect.closeTo(10, 1), right: expect.closeTo(90, 1) }]);
    const { y, bottom } = (await picture(text)).bounds();
    expectNear((y + bottom) / 2, 50, 1);
  });

  test("text follows a path", async () => {
    const result = await picture(
      '<path id="p" d="M50 0V100" fill="none"/><text font-size="10"><textPath href="#p" startOffset="20">HHHHHH</textPath></text>',
    );
    expect(result.bounds()).toMatchObject({
      x: expect.closeTo(50, 0),
      y: expect.closeTo(21, 0),
      right: expect.closeTo(56.6, 0),
    });
  });

  test("a gradient across text is fitted to the text", async () => {
    const stops = '<stop offset=".5" stop-color="red"/><stop offset=".5" stop-color="blue"/>';
    const result = await picture(
      `<linearGradient id="g">${stops}</linearGradient><text x="70" y="60" font-size="60" text-anchor="middle" fill="url(#g)">■</text>`,
    );
    expectColor(result.at(65, 45), RED);
    expectColor(result.at(75, 45), BLUE);
  });

  test("a declared family is used, and any other is replaced by an embedded font and reported", async () => {
    const text = (family) => file(`<text y="50" style="font: 20px ${family}">Hello</text>`);
    const named = await show(
      text("'No Such', Display"),
      {},
      { fonts: { Display: FONTS.black } },
      { objectStreams: false },
    );
    expect([named.warnings, Buffer.from(named.bytes).includes("SourceSans3-Black")]).toEqual([[], true]);
    const other = await show(text("Helvetica"), {}, {}, { objectStreams: false });
    expect([other.warnings[0].code, Buffer.from(other.bytes).includes("Helvetica")]).toEqual(["unknown-font", false]);
  });

  test("a character that no font has is an error, as in any text", async () => {
    const error = await failure(show(file('<text y="50">中</text>')));
    expect(error).toMatchObject({ code: "missing-glyph", path: "content[0].src" });
  });
});

describe("files as they come", () => {
  const body = file('<text y="50">Grüße</text>');
  test.each([
    ["with a byte-order mark and blank lines", Buffer.from(`\ufeff\r\n<?xml version="1.0"?>\r\n<!-- c -->${body}`)],
    ["in UTF-16", Buffer.from(`\ufeff${body}`, "utf16le")],
    ["in Latin-1", Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${body}`, "latin1")],
    ["gzipped", gzipSync(body)],
    [
      "with entities",
      `<!DOCTYPE svg [<!ENTITY u "&#252;"><!ENTITY word 'Gr&u;ße'>]>${body.replace("Grüße", "&word;")}`,
    ],
    ["with no namespace", body.replace(/xmlns="[^"]*"/, "")],
  ])("%s", async (_, svg) => {
    expect((await show(svg)).text).toBe("Grüße");
  });

  test("a mistake in the XML is an error with its line", async () => {
    expect((await failure(show(file("\n\n<g></a>")))).message).toMatch(/content\[0\].src: .*XML at line 3, column \d+/);
  });

  test("a path is drawn up to its mistake, which is reported", async () => {
    const pdf = await show(file('<path d="M0 0H50V50H0 L oops"/>'));
    expect([(await pdf.picture()).ink(), pdf.warnings.length]).toEqual([2500, 1]);
  });

  test("whatever values it holds, it is drawn or gives a PlatenError", async () => {
    const whole = `${CHART.slice(0, -6)}<marker id="m" markerWidth="3" refX="1"><circle r="1"/></marker><mask id="k" x="0"><rect width="9" height="9" rx="1"/></mask>
      <radialGradient id="r" r="1" fr="0" spreadMethod="repeat" gradientTransform="scale(1)"><stop/><stop offset="1" stop-opacity="0"/></radialGradient>
      <pattern id="p" width="1" height="1" viewBox="0 0 1 1"><use href="#bar"/></pattern><text letter-spacing="1" textLength="9" rotate="5" font-size="9">a</text>
      <path d="M0 0A9 9 0 0 1 5 5" pathLength="1" stroke-dasharray="1" stroke-width="1" stroke="url(#r)" fill="url(#p)" marker-end="url(#m)" mask="url(#k)" opacity=".5"/></svg>`;
    const values = fc.constantFrom(
      "",
      "0",
      "-1",
      "1e308",
      "1e-300",
      "NaN",
      "50%",
      "url(#p)",
      "url(#k)",
      "#bar",
      "scale(0)",
      "skewX(90)",
      "0 0 1e-200 1e-200",
      "M0 0z",
      "__proto__",
    );
    const property = fc.asyncProperty(fc.array(fc.tuple(fc.nat(60), values), { maxLength: 6 }), async (edits) => {
      let count = 0;
      const changes = new Map(edits);
      const svg = whole.replace(/="[^"]*"/g, (old) => (changes.has(count++) ? `="${changes.get(count - 1)}"` : old));
      await loadImage(Buffer.from(svg))
        .then((image) => image.embed(new PdfDocument()))
        .catch((error) => expect(error).toBeInstanceOf(PlatenError));
    });
    await fc.assert(property, { numRuns: 300, seed: 1 });
  });
});

describe("an SVG stays inside itself", () => {
  test("it loads no outside file, style sheet or entity, and says so", async () => {
    const baseDir = scratchFolder();
    writeFileSync(join(baseDir, "other.png"), png(4, 4));
    writeFileSync(join(baseDir, "other.txt"), "private");
    const asked = [];
    const body = `<style>@import "other.css";</style><image href="other.png" ${FULL}/><use href="other.svg#a"/><text y="20">&outside;</text>`;
    const svg = `<!DOCTYPE svg [<!ENTITY outside SYSTEM "other.txt">]>${file(body)}`;
    const pdf = await show(svg, {}, {}, { baseDir, loadResource: (source) => void asked.push(source) });
    expect([asked, pdf.text, (await pdf.picture()).ink()]).toEqual([[], "", 0]);
    expect(pdf.warnings.map(({ reason }) => /outside"|@import|other\.\w+/.exec(reason)[0])).toEqual([
      'outside"',
      "@import",
      "other.png",
      "other.svg",
    ]);
  });

  test("an element that uses itself is drawn once", async () => {
    const pdf = await show(file('<g id="a"><rect width="10" height="10"/><use href="#a" x="20"/></g>'));
    expect([(await pdf.picture()).ink(), pdf.warnings[0].reason]).toEqual([
      100,
      expect.stringContaining("inside itself"),
    ]);
  });

  const levels = (make) => Array.from({ length: 30 }, (_, level) => make(level + 1, level)).join("");
  test.each([
    [
      "uses",
      file(
        `<rect id="a0" ${FULL}/>${levels((id, inner) => `<g id="a${id}"><use href="#a${inner}"/><use href="#a${inner}"/></g>`)}`,
      ),
    ],
    [
      "entities",
      `<!DOCTYPE svg [<!ENTITY a0 "xx">${levels((id, inner) => `<!ENTITY a${id} "&a${inner};&a${inner};">`)}]>${file("&a30;")}`,
    ],
    ["nesting", file(`${"<g>".repeat(600)}${"</g>".repeat(600)}`)],
  ])("%s are limited", async (_, svg) => {
    expect((await failure(show(svg, {}, {}, { limits: { svgElements: 2000 } }))).code).toBe("limit-exceeded");
  });
});

test("currentColor is the colour of the text around it, and each colour is stored once", async () => {
  const src = Buffer.from(file(`<rect ${FULL} fill="currentColor"/>`));
  const icon = (color) => ({ type: "image", src, width: 30, style: { color, margin: 0 } });
  const pdf = await read(render({ page, content: ["red", "blue", "red"].map(icon) }));
  const result = await pdf.picture();
  expect([15, 45, 75].map((y) => result.at(15, y))).toEqual([RED, BLUE, RED]);
  expect(
    Buffer.from(pdf.bytes)
      .toString("latin1")
      .match(/\/Subtype\/Form/g),
  ).toHaveLength(2);
});

test("on a canvas it takes the caller's fonts, fades as a whole, and ignores the pen", async () => {
  const body = `<rect ${FULL} fill="red"/><path d="M0 20H100" stroke="blue" stroke-width="20"/><text y="90" font-family="Display">Hi</text>`;
  const image = await loadImage(Buffer.from(file(body)), { fonts: { Display: await loadFont(FONTS.black) } });
  const document = new PdfDocument();
  overlay(document.pages.add([100, 100]))
    .dash([1, 99])
    .opacity(0.5)
    .image(image, 0, 0, { height: 100, width: 90 });
  const pdf = await read(document.save({ objectStreams: false }));
  expect([pdf.text, Buffer.from(pdf.bytes).includes("SourceSans3-Black")]).toEqual(["Hi", true]);
  const result = await pdf.picture();
  expectColor(result.at(50, 20), [128, 128, 255]);
  expectColor(result.at(95, 20), WHITE);
});
