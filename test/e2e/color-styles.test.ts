import { render } from "platen";
import { expect, test } from "vitest";
import { expectColor, failure } from "../support/fixtures.ts";
import { rasterize } from "../support/raster.ts";
import { read } from "../support/read.ts";

const [RED, BLUE, WHITE, PURPLE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
  [128, 0, 128],
];
const page = { size: [200, 100], margin: 0 };
const box = (style) =>
  render({ page, content: { type: "stack", style: [{ height: 100 }, style].flat() } }, { objectStreams: false });

test.each([
  [
    "linear-gradient(red, blue)",
    [
      [100, 1, RED],
      [100, 50, PURPLE],
      [100, 99, BLUE],
    ],
  ],
  [
    "linear-gradient(90deg, rgb(255, 0, 0) 25%, blue 100pt)",
    [
      [49, 50, RED],
      [75, 50, PURPLE],
      [101, 50, BLUE],
    ],
  ],
  [
    "linear-gradient(to top right, red, blue)",
    [
      [1, 99, RED],
      [1, 1, PURPLE],
      [199, 99, PURPLE],
      [199, 1, BLUE],
    ],
  ],
  ["linear-gradient(to right, red -100%, blue)", [[1, 50, PURPLE]]],
  [
    "repeating-linear-gradient(to right, red 0 20pt, blue 20pt 40pt)",
    [
      [10, 50, RED],
      [30, 50, BLUE],
      [170, 50, RED],
    ],
  ],
  [
    "radial-gradient(closest-side, red, blue)",
    [
      [100, 50, RED],
      [150, 50, PURPLE],
      [100, 25, PURPLE],
    ],
  ],
  [
    "radial-gradient(circle 40pt at left top, red, blue)",
    [
      [20, 0, PURPLE],
      [0, 20, PURPLE],
      [50, 50, BLUE],
    ],
  ],
])("the background %s", async (background, samples) => {
  const picture = await (await read(box({ background }))).picture();
  for (const [x, y, color] of samples) expectColor(picture.at(x, y), color, 8);
});

// In Node, pdf.js has no filter for luminosity masks, so it cannot be a third opinion on them.
test("a colour fades into `transparent` without turning dark", async () => {
  const picture = await rasterize(await box({ background: "linear-gradient(to right, red, transparent, blue)" }));
  expectColor(picture.at(50, 50), [255, 128, 128]);
  expectColor(picture.at(150, 50), [128, 128, 255]);
});

test("a gradient lies over the colour, inside round corners, and a later `background` replaces both", async () => {
  const style = { backgroundColor: "red", backgroundImage: "linear-gradient(transparent, blue)", borderRadius: 20 };
  const picture = await (await read(box(style))).picture();
  expectColor(picture.at(100, 50), PURPLE);
  expectColor(picture.at(1, 99), WHITE);
  expectColor((await (await read(box([style, { background: "red" }]))).picture()).at(100, 90), RED);
});

test("the gradient of a row runs across its cells, and leaves the text its colour", async () => {
  const style = { background: "linear-gradient(to right, red, blue)", fontSize: 40, padding: 0 };
  const content = { type: "table", columns: [100, 100], rows: [{ style, cells: ["■", ""] }] };
  const picture = await (await read(render({ page, content }))).picture();
  expectColor(picture.at(99, 2), PURPLE);
  expectColor(picture.at(101, 2), PURPLE);
  expectColor(picture.at(15, 28), [0, 0, 0]);
});

test("spot colours have a JSON form and a written one, in every property", async () => {
  const style = {
    background: { spot: "Rose", fallback: "red", tint: 0.5 },
    border: "10pt solid spot(Deep Sea, rgb(0, 0, 255))",
  };
  const pdf = await read(box(JSON.parse(JSON.stringify(style))));
  expectColor((await pdf.picture()).at(100, 50), [255, 128, 128]);
  expectColor((await pdf.picture()).at(5, 50), BLUE);
  expect(
    Buffer.from(pdf.bytes)
      .toString("latin1")
      .match(/(?<=Separation\/)[\w#]+/g)
      .sort(),
  ).toEqual(["Deep#20Sea", "Rose"]);
});

test.each([
  ["linear-gradient(to middle, red, blue)", /"to middle" cannot be read/],
  ["linear-gradient(red, bleu)", /Did you mean "blue"/],
  ["conic-gradient(red, blue)", /Write "linear-gradient/],
])("%s is an error with its path", async (background, message) => {
  expect(await failure(box({ background }))).toMatchObject({
    path: "content[0].style[1].background",
    message: expect.stringMatching(message),
  });
});
