// What drawing programs and web pages really write.
import { render } from "platen";
import { expect, test } from "vitest";
import { expectColor, failure } from "../support/fixtures.ts";
import { SCRIPT_FONTS } from "../support/fonts.ts";
import { read } from "../support/read.ts";

async function show(body) {
  const warnings = [];
  const src = Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${body}</svg>`);
  const definition = { page: { size: [100, 100], margin: 0 }, fonts: SCRIPT_FONTS };
  const onWarning = ({ reason }) => warnings.push(reason);
  const pdf = await read(render({ ...definition, content: { type: "image", src, width: 100 } }, { onWarning }));
  return { ...pdf, warnings };
}

const square = (attributes = "") => `<rect width="100" height="100" ${attributes}/>`;
const gradient = (id, stop) => `<linearGradient id="${id}"><stop ${stop}/></linearGradient>`;
const filter = (id, alpha) =>
  `<filter id="${id}"><feColorMatrix values="0 0 0 0 1  0 0 0 0 1  0 0 0 0 1  ${alpha}"/></filter>`;
const masked = (content) =>
  `${filter("white", "0 0 0 1 0")}<mask id="m"><g filter="url(#white)">${content}</g></mask>` +
  square('fill="blue" mask="url(#m)"');
const P3 = "color(display-p3 0 0 1)";

test.each([
  ["a wide-gamut colour after a plain one", square(`style="fill:blue;fill:${P3}"`)],
  ["the same in a stop", gradient("g", `stop-color="blue" style="stop-color:${P3}"`) + square('fill="url(#g)"')],
  ["a colour for each scheme", square('style="fill: light-dark(rgb(0, 0, 255), var(--dark, red))"')],
  [
    "a rule for each scheme",
    `<style>@media (prefers-color-scheme: light) { rect { fill: blue } }
      @media screen and (prefers-color-scheme: dark) { rect { fill: red } }</style>${square()}`,
  ],
  ["unset", `<g fill="blue">${square('fill="red" style="fill:unset"')}</g>`],
  ["a keyword in capitals", square('fill="blue"') + square('style="display:NONE"')],
  ["an escaped name", gradient("é 1", 'stop-color="blue"') + square('fill="url(#%C3%A9%201)"')],
  ["a name with brackets", gradient("g(1)", 'stop-color="blue"') + square(`fill="url('#g(1)')"`)],
  ["an alpha mask made with a filter", masked(square('fill="black"'))],
])("%s", async (_, body) => {
  const pdf = await show(body);
  expectColor((await pdf.picture()).at(50, 50), [0, 0, 255]);
  expect(pdf.warnings).toEqual([]);
});

test("a mask whose lightness is turned into opacity, and then white, still goes by lightness", async () => {
  const content = `<g filter="url(#lightness)">${square('fill="black"')}<rect width="50" height="100" fill="white"/></g>`;
  const picture = await (await show(filter("lightness", "0.2126 0.7152 0.0722 0 0") + masked(content))).picture();
  expectColor(picture.at(25, 50), [0, 0, 255]);
  expectColor(picture.at(75, 50), [255, 255, 255]);
});

test("a colour that cannot be read is inherited, and reported", async () => {
  const pdf = await show(`<g fill="blue">${square('fill="undefined"')}</g>`);
  expectColor((await pdf.picture()).at(50, 50), [0, 0, 255]);
  expect(pdf.warnings).toEqual([expect.stringContaining('"undefined"')]);
});

test("right-to-left text keeps its order across spans", async () => {
  const spans = '<tspan fill="red">שלום</tspan> <tspan fill="blue">עולם</tspan>';
  const picture = await (await show(`<text y="50" font-family="Hebrew" font-size="20">${spans}</text>`)).picture();
  const inks = Array.from({ length: 100 }, (_, x) => picture.at(x, 44)).filter(([red, , blue]) => red !== blue);
  const names = inks.map(([red, , blue]) => (red > blue ? "red" : "blue"));
  expect([...new Set(names)]).toEqual(["blue", "red"]);
});

test("markup given in place of a file's name is told apart", async () => {
  const error = await failure(render({ content: { type: "image", src: `<svg>${square()}</svg>` } }));
  expect(error.remedy).toBe("Pass content as bytes or as a data URL.");
});
