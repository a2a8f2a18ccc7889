import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "platen";
import { describe, expect, test } from "vitest";
import { asFile, drawWithPoppler } from "../support/cross-check.ts";
import { CORPUS, expectColor, hasCorpus } from "../support/fixtures.ts";
import { cmykJpeg } from "../support/image-files.ts";
import { Picture, rasterize } from "../support/raster.ts";

const PANEL = "#4080c0";
const filesIn = (folder) =>
  (hasCorpus ? readdirSync(join(CORPUS, folder), { recursive: true }) : [])
    .filter((name) => /\.(png|jpg)$/.test(name))
    .map((name) => `${folder}/${name}`)
    .sort();

function convert(input: Uint8Array, ...steps: string[]): Buffer {
  const { status, stdout, error } = spawnSync("convert", ["-", ...steps], { input, maxBuffer: 2 ** 30 });
  expect([error, status]).toEqual([undefined, 0]);
  return stdout;
}

/** As ImageMagick decodes it: upright, over the panel, with the samples as they are. CMYK stays CMYK. */
function decoded(bytes: Uint8Array) {
  const overPanel =
    bytes[0] === 0xff
      ? []
      : [
          "-set",
          "colorspace",
          "sRGB",
          "-type",
          "TrueColorAlpha",
          "-background",
          PANEL,
          "-alpha",
          "remove",
          "-alpha",
          "off",
        ];
  const pam = convert(bytes, "-auto-orient", "-strip", ...overPanel, "-depth", "8", "pam:-");
  const [header, ...fields] = /^P7\nWIDTH (\d+)\nHEIGHT (\d+)\nDEPTH (\d+)\nMAXVAL 255\n.*?ENDHDR\n/s.exec(
    pam.toString("latin1", 0, 400),
  )!;
  const [width, height, channels] = fields.map(Number);
  return { width, height, channels, data: pam.subarray(header.length) };
}

/** One pixel of the image is one of the picture. */
async function drawn(src, width: number, height: number): Promise<Picture> {
  const content = { type: "image", src, width, height, style: { background: PANEL } };
  return rasterize(
    await render({ page: { size: [Math.max(width, 10), Math.max(height, 10)], margin: 0 }, content }),
    0,
    1,
  );
}

async function differences(bytes: Uint8Array) {
  const expected = decoded(bytes);
  const { width, height, channels } = expected;
  // Samples are compared, so a profile, which would change their colours on the way to the screen, is hidden.
  const actual = await drawn(
    Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("ICC_PROFILE", "icc_profile"), "latin1"),
    width,
    height,
  );
  // No two programs turn CMYK into the same RGB, so the decoded inks go through the same renderer.
  const wanted =
    channels === 4
      ? await drawn({ ...expected, space: "cmyk" }, width, height)
      : new Picture(expected.data, width, height, 1, channels);
  let [most, total] = [0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < 3 * width; x++) {
      const level = (picture) =>
        picture.data[(y * picture.width + Math.floor(x / 3)) * picture.channels + (picture.channels > 1 ? x % 3 : 0)];
      const off = Math.abs(level(actual) - level(wanted));
      [most, total] = [Math.max(most, off), total + off];
    }
  }
  return { most, mean: total / (3 * width * height) };
}

describe.skipIf(!hasCorpus)("the image corpus, against ImageMagick", () => {
  test.each(filesIn("png"))("%s: no sample is off by more than 2 of 255", async (name) => {
    expect((await differences(readFileSync(join(CORPUS, name)))).most).toBeLessThanOrEqual(2);
  });

  test.each(filesIn("jpeg"))("%s: samples are off by less than 1 of 255 on average", async (name) => {
    expect((await differences(readFileSync(join(CORPUS, name)))).mean).toBeLessThan(1);
  });
});

test.each(["gif:-", "webp:-", "jp2:-"])("a busy picture written as %s matches ImageMagick", async (format) => {
  const busy = convert(
    Buffer.from("P5 1 1 255 x"),
    "-delete",
    "0",
    "-seed",
    "1",
    "-size",
    "301x203",
    "plasma:",
    "-depth",
    "8",
    format,
  );
  expect((await differences(busy)).most).toBeLessThanOrEqual(2);
});

test.each([true, false])("CMYK swatches match in two renderers; Adobe marker: %s", async (adobe) => {
  const inks = [
    [255, 0, 0, 0],
    [0, 255, 0, 0],
    [0, 0, 255, 0],
    [0, 0, 0, 255],
  ];
  const content = [
    { type: "image", src: cmykJpeg(inks, adobe), width: 80, style: { margin: 0 } },
    {
      type: "row",
      content: inks.map((ink) => ({
        type: "stack",
        style: { height: 20, background: `cmyk(${ink.map((value) => value / 255)})` },
      })),
    },
  ];
  const bytes = await render({ page: { size: [80, 40], margin: 0 }, content });
  const pictures = [await rasterize(bytes, 0, 1), await asFile(bytes, (file) => drawWithPoppler(file, 0, 1))];
  for (const x of [10, 30, 50, 70]) {
    for (const picture of pictures) expectColor(picture.at(x, 10), pictures[0].at(x, 30));
  }
});
