import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { graphicsUsage } from "@platen/canvas";
import fc from "fast-check";
import { encode } from "fast-png";
import { Composer, loadImage, overlay, PdfDocument, PlatenError, render } from "platen";
import { describe, expect, test } from "vitest";
import { expectColor, failure, jpeg, png, scratchFolder } from "../support/fixtures.ts";
import { swappingProfile } from "../support/icc.ts";
import { cmykJpeg, imageFixture, jpegWithProfile, pngWithProfile, withOrientation } from "../support/image-files.ts";
import { read } from "../support/read.ts";

const [RED, GREEN, BLUE, WHITE, PANEL] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
  [255, 255, 0],
];
const quarters = (x, y) => [RED, GREEN, BLUE, WHITE][(x >> 4) + 2 * (y >> 4)];
const page = { size: [100, 100], margin: 0 };

/** Over a yellow panel, filling the page. */
const bytesOf = (image, options?) =>
  render(
    { page, content: { type: "image", width: 100, height: 100, style: { background: "yellow" }, ...image } },
    { objectStreams: false, ...options },
  );
const show = async (image) => (await read(bytesOf(image))).picture();
const source = async (image) => Buffer.from(await bytesOf(image)).toString("latin1");

function expectQuarters(picture, colors, tolerance = 8) {
  for (const [index, color] of colors.entries())
    expectColor(picture.at(12 + 76 * (index % 2), 12 + 76 * (index >> 1)), color, tolerance);
}

describe("formats", () => {
  const FILES = [
    ["progressive.jpg", WHITE],
    ["interlaced.png", WHITE],
    ["rgb.jp2", WHITE],
    ["codestream.j2k", WHITE],
    ["alpha.jp2", PANEL],
    ["lossy.webp", WHITE],
    ["animated.webp", WHITE],
    ["lossy-alpha.webp", PANEL],
    ["lossless-alpha.webp", PANEL],
    ["interlaced-alpha.gif", PANEL],
  ];

  test.each(FILES)("%s", async (name, last) => {
    expectQuarters(await show({ src: imageFixture(name) }), [RED, GREEN, BLUE, last]);
  });

  test.each(FILES)("%s, cut off, is an error that names the file and the node", async (name) => {
    const baseDir = scratchFolder();
    const bytes = imageFixture(name);
    writeFileSync(join(baseDir, name), bytes.subarray(0, Math.floor(0.7 * bytes.length)));
    const error = await failure(bytesOf({ src: name }, { baseDir }));
    expect(error).toMatchObject({ code: "invalid-image", path: "content[0].src" });
    expect(error.reason).toMatch(new RegExp(`^"${name}": .*(cut off|damaged)`));
  });

  test("whatever is changed in a file, it loads or gives a PlatenError", async () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(fc.constantFrom(...FILES), changes, async ([name], edits) => {
      const bytes = imageFixture(name);
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      await loadImage(bytes, { limits: { imagePixels: 1e5 } }).then(
        (image) => expect(image.embed(new PdfDocument()).id).toBeGreaterThan(0),
        (error) => expect(error).toBeInstanceOf(PlatenError),
      );
    });
    await fc.assert(property, { numRuns: 600, seed: 1 });
  });

  test("a truncated transparent PNG gives a catchable error, and the next render succeeds", async () => {
    const src = png(32, 32, (x, y) => [...quarters(x, y), 255 - x]);
    expect((await failure(bytesOf({ src: src.subarray(0, src.length - 30) }))).code).toBe("invalid-image");
    expectColor((await show({ src })).at(1, 1), RED);
  });

  test("other formats are named, and the number of pixels is limited", async () => {
    expect((await failure(bytesOf({ src: Buffer.from("II*\0....") }))).reason).toMatch(/TIFF/);
    expect((await failure(bytesOf({ src: Buffer.from("<!DOCTYPE html><p>404") }))).reason).toMatch(/web page/);
    const error = await failure(bytesOf({ src: png(20, 20) }, { limits: { imagePixels: 399 } }));
    expect([error.code, error.remedy]).toEqual(["limit-exceeded", expect.stringContaining("limits.imagePixels")]);
  });

  // Which corner of the stored picture comes to the top left and the top right.
  test.each([
    [1, RED, GREEN],
    [2, GREEN, RED],
    [3, WHITE, BLUE],
    [4, BLUE, WHITE],
    [5, RED, BLUE],
    [6, BLUE, RED],
    [7, WHITE, GREEN],
    [8, GREEN, WHITE],
  ])("orientation %i is upright, and layout uses the turned size", async (orientation, left, right) => {
    const src = withOrientation(
      jpeg(64, 32, (x, y) => quarters(x >> 1, y)),
      orientation,
    );
    expectQuarters(await show({ src }), [left, right]);
    const framed = await show({ src, width: undefined, height: undefined, style: { border: 1 } });
    expect(framed.bounds()).toMatchObject(orientation > 4 ? { right: 26, bottom: 50 } : { right: 50, bottom: 26 });
  });

  test.each([true, false])("CMYK swatches have the colours of their inks; Adobe marker: %s", async (adobe) => {
    const picture = await show({
      src: cmykJpeg(
        [
          [255, 0, 0, 0],
          [0, 255, 0, 0],
        ],
        adobe,
      ),
    });
    expectQuarters(picture, [
      [0, 174, 239],
      [236, 0, 140],
    ]);
  });

  test("a 16-bit RGBA ramp over a coloured panel matches its 8-bit version", async () => {
    const ramp = (x) => [4 * x, 0, 255 - 4 * x, 4 * x];
    const data = Uint16Array.from(Array.from({ length: 64 }, (_, x) => ramp(x)).flat(), (sample) => sample * 257);
    const deep = await show({ src: encode({ width: 64, height: 1, depth: 16, channels: 4, data }) });
    expect(deep.distance(await show({ src: png(64, 1, ramp) }))).toBe(0);
    expectColor(deep.at(50, 50), [191, 128, 64]);
  });

  test("interlaced and plain copies of a logo render identically", async () => {
    expect(
      (await show({ src: imageFixture("interlaced.png") })).distance(await show({ src: png(32, 32, quarters) })),
    ).toBe(0);
  });

  test("a plain PNG passes through undecoded", async () => {
    const src = Buffer.from(png(32, 32, quarters));
    expect(Buffer.from(await bytesOf({ src })).includes(src.subarray(src.indexOf("IDAT") + 4, -16))).toBe(true);
  });

  test.each([
    ["PNG", (profile) => pngWithProfile(png(32, 32, quarters), profile)],
    ["JPEG", (profile) => jpegWithProfile(jpeg(32, 32, quarters), profile)],
  ])("the ICC profile of a %s is honoured, and a damaged one ignored", async (_, file) => {
    expectQuarters(await show({ src: file(swappingProfile()) }), [GREEN, RED], 30);
    expectQuarters(await show({ src: file(swappingProfile().subarray(0, 150)) }), [RED, GREEN]);
  });

  test.each([
    ["RGB", { data: Uint8Array.from([RED, GREEN].flat()) }, [RED, GREEN]],
    ["ImageData", { data: Uint8ClampedArray.of(...RED, 255, ...RED, 0), colorSpace: "srgb" }, [RED, PANEL]],
    ["gray in a data URL", { data: "data:;base64,AP8=" }, [[0, 0, 0], WHITE]],
    [
      "one bit",
      { width: 20, data: Uint8Array.of(0xff, 0xc0, 0), bitsPerComponent: 1, space: "gray" },
      [WHITE, [0, 0, 0]],
    ],
    ["CMYK", { data: Uint8Array.of(0, 0, 0, 0, 0, 255, 0, 0), space: "cmyk" }, [WHITE, [236, 0, 140]]],
  ])("raw pixels: %s", async (_, pixels, colors) => {
    expectQuarters(await show({ src: { width: 2, height: 1, ...pixels } }), colors);
  });
});

describe("options", () => {
  const src = png(32, 32, quarters);
  const leftDark = png(16, 16, (x) => [x < 8 ? 0 : 255]);

  test.each([
    [
      "decode",
      { decode: [1, 0] },
      [
        [0, 255, 255],
        [255, 0, 255],
      ],
    ],
    ["decode for each component", { decode: [0, 1, 1, 1, 0, 0] }, [[255, 255, 0], GREEN]],
    ["a colour key", { colorKey: "lime" }, [RED, PANEL, BLUE]],
    [
      "a range of colours as the key",
      { src: jpeg(32, 32, quarters), colorKey: ["#eee", "white"] },
      [RED, GREEN, BLUE, PANEL],
    ],
    ["a stencil mask", { mask: leftDark }, [RED, PANEL, BLUE, PANEL]],
    ["a soft mask", { softMask: png(16, 16, (x) => (x < 8 ? [128, 128, 128] : WHITE)) }, [[255, 127, 0], GREEN]],
    ["a stencil", { src: leftDark, stencil: true, style: { color: "blue" } }, [BLUE, WHITE]],
    [
      "a stencil made from alpha",
      { src: imageFixture("interlaced-alpha.gif"), stencil: true, style: { color: "red" } },
      [RED, RED, RED, WHITE],
    ],
    ["cover", { height: 50, style: { objectFit: "cover", objectPosition: "bottom" } }, [BLUE, WHITE, WHITE]],
    [
      "contain",
      { height: 30, style: { objectFit: "contain", objectPosition: "left", background: "yellow" } },
      [RED, PANEL],
    ],
  ])("%s", async (_, options, colors) => {
    expectQuarters(await show({ src, ...options }), colors);
  });

  test.each([
    [{ mask: "missing.png" }, "content[0].mask", /no file "missing.png"/],
    [{ mask: jpeg(8, 8, () => RED) }, "content[0].src", /cannot serve as a `mask`/],
    [{ mask: leftDark, colorKey: "red" }, "content[0].src", /exclude each other/],
    [{ decode: [0, 1, 0, 1] }, "content[0].src", /Give 2, or 6/],
    [{ src: { width: 2, height: 2, data: new Uint8Array(5) } }, "content[0].src", /4 for gray or 12 for rgb/],
  ])("mistake %# is an error", async (options, path, message) => {
    expect(await failure(bytesOf({ src, ...options }))).toMatchObject({
      path,
      message: expect.stringMatching(message),
    });
  });

  test("interpolation and intent reach the file, unless a standard forbids interpolation", async () => {
    expect(await source({ src, interpolate: true, intent: "saturation" })).toContain(
      "/Interpolate true/Intent/Saturation",
    );
    const composer = new Composer({}, { objectStreams: false });
    const usage = graphicsUsage(composer.document);
    usage.allowsInterpolation = false;
    await composer.add([
      { type: "image", src: cmykJpeg([[0, 0, 0, 9]], true), interpolate: true },
      { type: "text", text: "x", style: { color: "cmyk(0, 1, 0, 0)" } },
    ]);
    expect(Buffer.from(await composer.end()).includes("/Interpolate")).toBe(false);
    expect([...usage.deviceSpaces.get("cmyk")]).toEqual([
      expect.stringMatching(/\[0\]\.src$/),
      expect.stringMatching(/\[1\]\.style\.color$/),
    ]);
  });

  test("one file with two sets of options is two images, and equal pixels are one", async () => {
    const pixels = () => ({ width: 1, height: 1, data: Uint8Array.of(7) });
    const content = [{ src }, { src, decode: [1, 0] }, { src }, { src: pixels() }, { src: pixels() }];
    const bytes = await render({ content: content.map((image) => ({ type: "image", ...image })) });
    expect(
      Buffer.from(bytes)
        .toString("latin1")
        .match(/\/Subtype\/Image/g),
    ).toHaveLength(3);
  });

  test("an inline image is in the page's own stream", async () => {
    const document = new PdfDocument();
    const canvas = overlay(document.pages.add([100, 100]));
    canvas.image(await loadImage(src), 0, 0, { width: 100, inline: true });
    canvas
      .fillColor("yellow")
      .image(await loadImage(leftDark, { stencil: true }), 0, 0, { width: 60, height: 50, inline: true });
    const translucent = await loadImage(imageFixture("lossy-alpha.webp"));
    expect(() => canvas.image(translucent, 0, 0, { inline: true })).toThrow(/cannot be inline/);
    const pdf = await read(document.save({ objectStreams: false }));
    expect(Buffer.from(pdf.bytes).includes("/XObject")).toBe(false);
    expectQuarters(await pdf.picture(), [RED, GREEN, PANEL, WHITE]);
  });
});
