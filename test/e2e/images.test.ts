import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "platen";
import { expect, test } from "vitest";
import { expectColor, jpeg, png, scratchFolder } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const page = { size: [300, 200], margin: 20 };
const show = (image, options?) => read(render({ page, content: { type: "image", ...image } }, options));
const halves = (x) => (x < 16 ? [255, 0, 0] : [0, 0, 255]);

test("a JPEG goes into the file byte for byte", async () => {
  const src = jpeg(32, 16, halves);
  const pdf = await show({ src, width: 100 });
  expect(Buffer.from(pdf.bytes).includes(Buffer.from(src))).toBe(true);
  const picture = await pdf.picture();
  expect(picture.bounds()).toEqual({ x: 20, y: 20, right: 120, bottom: 70 });
  expectColor(picture.at(30, 40), [255, 0, 0]);
  expectColor(picture.at(110, 40), [0, 0, 255]);
});

test("a PNG's alpha lets the background through", async () => {
  const src = png(30, 10, (x) => [255, 0, 0, [0, 128, 255][Math.floor(x / 10)]]);
  const picture = await (await show({ src, width: 90, style: { background: "blue" } })).picture();
  expectColor(picture.at(35, 35), [0, 0, 255]);
  expectColor(picture.at(65, 35), [128, 0, 127]);
  expectColor(picture.at(95, 35), [255, 0, 0]);
});

test.each([
  ["its natural size, at 96 pixels an inch", png(80, 40), {}, [20, 80, 50]],
  ["the width of the page, if it is wider", png(520, 40), {}, [20, 280, 40]],
  ["the height of the page, if it is taller", png(100, 400), {}, [20, 60, 180]],
  ["a height, keeping its proportions", png(80, 40), { height: 50 }, [20, 120, 70]],
  ["a percentage", png(80, 40), { width: "50%" }, [20, 150, 85]],
  ["both sizes", png(80, 40), { width: 30, height: 90 }, [20, 50, 110]],
  ["the text's alignment", png(80, 40), { width: 60, style: { textAlign: "right" } }, [220, 280, 50]],
])("an image takes %s", async (_, src, rest, [x, right, bottom]) => {
  expect((await (await show({ src, ...rest })).picture()).bounds()).toEqual({ x, y: 20, right, bottom });
});

test("an image that does not fit the rest of the page moves to the next", async () => {
  const pdf = await read(
    render({
      page,
      content: [
        { type: "stack", style: { height: 120 } },
        { type: "image", src: png(80, 80) },
      ],
    }),
  );
  expect((await pdf.picture(1)).bounds()).toEqual({ x: 20, y: 20, right: 80, bottom: 80 });
});

test("a path, a data URL, bytes and loadResource give one stored copy", async () => {
  const bytes = png(32, 16, halves);
  const baseDir = scratchFolder();
  writeFileSync(join(baseDir, "a logo.png"), bytes);
  const sources = [
    "a logo.png",
    `data:image/png;base64,${Buffer.from(bytes).toString("base64")}`,
    bytes,
    "https://example.com/logo",
  ];
  const loadResource = (source) => (source.startsWith("https:") ? bytes : undefined);
  const content = sources.flatMap((src) => [{ type: "image", src }, { type: "pageBreak" }]);
  const pdf = await read(render({ page, content }, { baseDir, loadResource }));
  expect(
    Buffer.from(pdf.bytes)
      .toString("latin1")
      .match(/\/Subtype\/Image/g),
  ).toHaveLength(1);
  for (const index of sources.keys()) expectColor((await pdf.picture(index)).at(23, 25), [255, 0, 0]);
});
