import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "platen";
import { describe, expect, test } from "vitest";
import { asFile, drawWithPoppler, tool } from "../support/cross-check.ts";
import { CORPUS, hasCorpus } from "../support/fixtures.ts";
import { Picture, rasterize } from "../support/raster.ts";

const folder = join(CORPUS, "svg");
const names = hasCorpus
  ? readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".svg"))
      .sort()
  : [];
const fonts = { "Noto Sans": { regular: "fonts/NotoSans-Regular.ttf", bold: "fonts/NotoSans-Bold.ttf" } };

/** Of 255. Renderers smooth edges in their own ways, so at an edge a fifth of its contrast is added. */
const TOLERANCE = 12;
/** Of 250,000 pixels, which is 0.04%: a square of 4 by 4 in the units of the drawings. */
const MOST_WRONG = 100;
/** The manual explains each. */
const DIFFERENT = ["paint-servers/linearGradient/spreadMethod-repeat.svg", "text/text-decoration/underline.svg"];

/** The reference, on white paper. */
function reference(name: string): Picture {
  const ppm = tool(
    "convert",
    "-quiet",
    join(folder, name.replace(/svg$/, "png")),
    "-background",
    "white",
    "-flatten",
    "-strip",
    "-depth",
    "8",
    "ppm:-",
  );
  const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(ppm.toString("latin1", 0, 32))!;
  return new Picture(ppm.subarray(header.length), Number(width), Number(height), 1, 3);
}

/** A pixel is wrong if it is outside the range of colours that the other picture has within one pixel of it. */
function wrongPixels(a: Picture, b: Picture): number {
  const level = (picture, x, y, channel) => picture.data[(y * picture.width + x) * picture.channels + channel];
  const outside = (one: Picture, other: Picture, x: number, y: number, channel: number) => {
    const value = level(one, x, y, channel);
    const near = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => level(other, x + across, y + down, channel)));
    const [least, most] = [Math.min(...near), Math.max(...near)];
    return Math.max(least - value, value - most) > TOLERANCE + (most - least) / 5;
  };
  let wrong = 0;
  for (let y = 1; y < a.height - 1; y++) {
    for (let x = 1; x < a.width - 1; x++) {
      for (let channel = 0; channel < 3; channel++) {
        if (Math.abs(level(a, x, y, channel) - level(b, x, y, channel)) <= TOLERANCE) continue;
        if (!outside(a, b, x, y, channel) && !outside(b, a, x, y, channel)) continue;
        wrong++;
        break;
      }
    }
  }
  return wrong;
}

function draw(src, { width, height }: Picture, onWarning?) {
  const content = { type: "image", src, width, height };
  return render({ page: { size: [width, height], margin: 0 }, fonts, content }, { baseDir: folder, onWarning });
}

describe.skipIf(!hasCorpus)("the SVG corpus", () => {
  test.each(names)("%s is drawn whole, and as PDFium shows it matches its reference unless listed", async (name) => {
    const expected = reference(name);
    const warnings = [];
    const bytes = await draw(name, expected, (warning) => warnings.push(warning.message));
    const wrong = wrongPixels(await rasterize(bytes, 0, 1), expected);
    expect(warnings).toEqual([]);
    expect(wrong <= MOST_WRONG, `${wrong} wrong pixels`).toBe(!DIFFERENT.includes(name));
  });

  test("at least 90% match", () => {
    expect(DIFFERENT.length).toBeLessThanOrEqual(0.1 * names.length);
  });

  test.each(names.filter((name) => /^(?:paint-servers|masking)/.test(name)))("%s matches in poppler", async (name) => {
    const expected = reference(name);
    const picture = await asFile(await draw(name, expected), (file) => drawWithPoppler(file, 0, 1));
    expect(wrongPixels(picture, expected)).toBeLessThanOrEqual(MOST_WRONG);
  });

  test.each([
    ["a shape moved by one unit", "shapes/circle/simple-case.svg", 'cx="100"', 'cx="101"'],
    ["another line cap", "painting/stroke-linecap/round.svg", '"round"', '"square"'],
    ["a little more opacity", "painting/fill-opacity/half-opacity.svg", '"0.5"', '"0.56"'],
    ["letters a little closer", "text/letter-spacing/3.svg", 'letter-spacing="5"', 'letter-spacing="4.5"'],
    [
      "a gradient that is a little off",
      "paint-servers/linearGradient/gradientTransform.svg",
      "rotate(30)",
      "rotate(35)",
    ],
  ])("the comparison catches %s", async (_, name, right, wrong) => {
    const expected = reference(name);
    const changed = Buffer.from(readFileSync(join(folder, name), "utf8").replace(right, wrong));
    expect(wrongPixels(await rasterize(await draw(changed, expected), 0, 1), expected)).toBeGreaterThan(MOST_WRONG);
  });
});
