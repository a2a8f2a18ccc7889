import { graphicsUsage } from "@platen/canvas";
import {
  createLayer,
  linearGradient,
  loadFont,
  overlay,
  PdfDict,
  PdfDocument,
  PdfName,
  radialGradient,
  tilingPattern,
} from "platen";
import { describe, expect, test } from "vitest";
import { expectColor, expectNear } from "../support/fixtures.ts";
import { swappingProfile } from "../support/icc.ts";
import { rasterize } from "../support/raster.ts";
import { openWithPdfJs, read } from "../support/read.ts";

/** A page of 100 by 100 points. Its picture is measured from the top, the canvas from the bottom. */
function saved(draw) {
  const document = new PdfDocument();
  draw(overlay(document.pages.add([100, 100])), document);
  return document.save({ compress: false, objectStreams: false });
}
const picture = async (draw) => (await read(saved(draw))).picture(0, 4);
// In Node, pdf.js has no filter for luminosity masks, so it cannot be a third opinion on them.
const masked = async (draw) => rasterize(await saved(draw), 0, 4);
const source = async (draw) => Buffer.from(await saved(draw)).toString("latin1");
const fillPage = (paint) => (canvas) => canvas.fillColor(paint).rectangle(0, 0, 100, 100).fill();
const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

describe("colour spaces", () => {
  const sky = { spot: "Sky", fallback: "#00ffff" };
  const sun = { spot: "Sun", fallback: "#ffff00" };

  test.each([
    ["Lab", "lab(54.29 80.8 69.9)", RED, 14],
    ["Oklch", "oklch(62.8% 0.2577 29.23deg)", RED, 3],
    ["a spot colour", sky, [0, 255, 255], 3],
    ["a tint", { ...sky, tint: 0.5 }, [128, 255, 255], 3],
    ["a tint as a string", "spot(Sky 2 C, rgb(0, 255, 255), 50%)", [128, 255, 255], 3],
    ["a spot colour with a CMYK fallback", { spot: "Sun", fallback: "cmyk(0, 0, 1, 0)" }, [255, 242, 0], 6],
    ["two inks", { inks: [sky, { ...sun, tint: 0.5 }] }, [0, 255, 128], 3],
    ["an ICC colour", { icc: swappingProfile(), components: [1, 0, 0] }, GREEN, 8],
  ])("%s", async (_, color, expected, tolerance) => {
    expectColor((await picture(fillPage(color))).at(50, 50), expected, tolerance);
  });

  test("an ink is stored once under its name, and a gradient of it stays that ink", async () => {
    const text = await source((canvas) => {
      fillPage(sky)(canvas);
      fillPage({ ...sky, tint: 0.2 })(canvas);
      fillPage(linearGradient({ from: [0, 0], to: [100, 0], stops: ["white", sky] }))(canvas);
    });
    expect(text.match(/\/Separation\/Sky/g)).toHaveLength(1);
    expect(text).toContain("/C0[0]/C1[1]");
  });

  test.each([
    [{ spot: "Sky" }, /needs a `fallback`/],
    [{ ...sky, tint: 50 }, /from 0 to 1/],
    [{ ...sky, tnit: 1 }, /Did you mean "tint"/],
    [{ inks: [sky, sky] }, /different names/],
    [{ icc: "data:;base64,AAAA", components: [0] }, /not a gray, RGB or CMYK profile/],
    ["lab(120 0 0)", /not a colour/],
  ])("%j is refused", (color, message) => {
    expect(() => overlay(new PdfDocument().pages.add()).fillColor(color)).toThrow(message);
  });

  test("the device spaces in use are on record, those of gradients and fallbacks too", () => {
    const document = new PdfDocument();
    const canvas = overlay(document.pages.add());
    const usage = graphicsUsage(document);
    usage.at("content[1]", () => fillPage({ spot: "Sun", fallback: "cmyk(0, 0, 1, 0)" })(canvas));
    fillPage(linearGradient({ from: [0, 0], to: [1, 0], stops: ["red", "blue"] }))(canvas);
    expect(Object.fromEntries(usage.deviceSpaces)).toEqual({ cmyk: new Set(["content[1]"]), rgb: new Set() });
  });
});

describe("gradients", () => {
  const across = (options) => linearGradient({ from: [40, 0], to: [60, 0], stops: ["black", "white"], ...options });
  const levels = (result, ...xs) => xs.map((x) => result.at(x, 50)[0]);

  test.each([
    ["pad", [0, 0, 64, 255]],
    ["repeat", [64, 191, 64, 64]],
    ["reflect", [64, 64, 64, 191]],
    ["none", [255, 255, 64, 255]],
  ])("spread: %s", async (spread, expected) => {
    expectColor(levels(await picture(fillPage(across({ spread }))), 5, 35, 45, 65), expected, 8);
  });

  test("stops may be uneven, and two at one place make an edge, at the very end too", async () => {
    const stops = [
      [0, "blue"],
      [0, "red"],
      [0.5, "red"],
      [0.5, "lime"],
      [1, "lime"],
      [1, "white"],
    ];
    const result = await picture(fillPage(across({ stops })));
    for (const [x, color] of [
      [30, BLUE],
      [49, RED],
      [51, GREEN],
    ])
      expectColor(result.at(x, 50), color);
  });

  test("a gradient follows the transform at the time of painting, in fills, strokes and text", async () => {
    const font = await loadFont("sans-serif");
    const paint = linearGradient({ from: [0, 0], to: [50, 0], stops: ["red", [0.5, "red"], [0.5, "blue"], "blue"] });
    const result = await picture((canvas) => {
      canvas.fillColor(paint).strokeColor(paint).scale(2).rectangle(0, 0, 50, 5).fill();
      canvas.lineWidth(4).line(0, 10, 50, 10).stroke().text("■", 25, 20, { font, size: 40, align: "center" });
    });
    for (const y of [95, 80, 40]) {
      expectColor(result.at(40, y), RED);
      expectColor(result.at(60, y), BLUE);
    }
  });

  test("a radial gradient repeats outwards, and `shade` fills the clip", async () => {
    const rings = radialGradient({ center: [50, 50], radius: 20, stops: ["black", "white"], spread: "repeat" });
    const result = await picture((canvas) => canvas.rectangle(0, 0, 90, 100).clip().shade(rings));
    expectColor(levels(result, 55, 65, 75, 5, 95), [64, 191, 64, 64, 255], 10);
  });

  test("translucent stops show what is below, also under a soft mask", async () => {
    const fade = linearGradient({ from: [0, 0], to: [100, 0], stops: ["#f000", "#f00f"] });
    const result = await masked((canvas) => {
      fillPage("blue")(canvas);
      canvas.fillColor(fade).rectangle(0, 50, 100, 50).fill();
      canvas.mask(fillPage("gray(50%)")).rectangle(0, 0, 100, 50).fill();
    });
    expectColor(result.at(50, 25), [128, 0, 127]);
    expectColor(result.at(50, 75), [64, 0, 191]);
  });
});

test("a tiling repeats at its step, under the current transform", async () => {
  const dots = tilingPattern({ width: 5, height: 5, step: [10, 10] }, fillPage("black"));
  const result = await picture((canvas) => canvas.scale(2).fillColor(dots).rectangle(0, 0, 50, 50).fill());
  expectNear(result.ink(), 2500, 50);
  expect([result.at(25, 95)[0], result.at(35, 95)[0]]).toEqual([0, 255]);
});

describe("transparency", () => {
  const overlapping = (canvas) => canvas.rectangle(0, 0, 60, 100).fill().rectangle(40, 0, 60, 100).fill();

  test.each([
    ["multiply", GREEN],
    ["screen", WHITE],
    ["difference", [255, 0, 255]],
  ])("blend mode %s", async (mode, expected) => {
    const result = await picture((canvas) => fillPage("cyan")(fillPage("yellow")(canvas).blendMode(mode)));
    expectColor(result.at(50, 50), expected);
  });

  test("a group fades as one, and keeps the colour and lines it starts with", async () => {
    const draw = (canvas) => overlapping(canvas).line(0, 50, 100, 50).stroke();
    const result = await picture((canvas) =>
      canvas.fillColor("red").strokeColor("blue").lineWidth(20).group(draw, { opacity: 0.5 }),
    );
    expectColor(result.at(20, 10), [255, 128, 128]);
    expectColor(result.at(50, 10), [255, 128, 128]);
    expectColor(result.at(50, 42), [128, 128, 255]);
  });

  test("a group is as large as what it holds, mitres included", async () => {
    const spike = (canvas) =>
      canvas
        .lineWidth(10)
        .polyline([
          [10, 40],
          [50, 50],
          [10, 60],
        ])
        .stroke();
    expect((await picture((canvas) => canvas.group(spike, { opacity: 0.9 }))).bounds().right).toBeGreaterThan(68);
  });

  test("an isolated group does not blend with the page", async () => {
    const blended = (canvas) => fillPage("cyan")(canvas.blendMode("multiply"));
    const result = await picture((canvas) => fillPage("yellow")(canvas).group(blended, { isolated: true }));
    expectColor(result.at(50, 50), [0, 255, 255]);
    expect(await source((canvas) => canvas.group(blended, { knockout: true }))).toContain("/K true");
  });

  test.each([
    ["luminosity", "gray(25%)"],
    ["alpha", "#00000040"],
  ])("a %s mask lasts until the state is restored", async (type, color) => {
    const result = await masked((canvas) => {
      const left = (mask) => mask.fillColor(color).rectangle(0, 0, 50, 100).fill();
      canvas.scoped(() => fillPage("black")(canvas.mask(left, { type })));
      canvas.rectangle(90, 0, 10, 100).fill();
    });
    expectColor(
      [25, 75, 95].map((x) => result.at(x, 50)[0]),
      [191, 255, 0],
    );
  });
});

test("layers are listed by name, and a hidden one is not drawn", async () => {
  const bytes = await saved((canvas, document) => {
    canvas.layer(createLayer(document, "Grün", { printed: false }), fillPage("lime"));
    canvas.layer(createLayer(document, "Notes", { visible: false, locked: true }), fillPage("red"));
  });
  expectColor((await (await read(bytes)).picture()).at(50, 50), GREEN);
  const doc = await openWithPdfJs(bytes);
  const states = async (intent) =>
    [...(await doc.getOptionalContentConfig({ intent }))].map(([, layer]) => [layer.name, layer.visible]);
  expect(await states("display")).toEqual([
    ["Grün", true],
    ["Notes", false],
  ]);
  expect(await states("print")).toEqual([
    ["Grün", false],
    ["Notes", false],
  ]);
  await doc.destroy();
});

test("text can be a clip", async () => {
  const font = await loadFont("sans-serif");
  const result = await picture((canvas) =>
    fillPage("red")(canvas.textMode("clip").text("■", 0, 20, { font, size: 70 })),
  );
  expectColor(result.at(15, 60), RED);
  expectColor(result.at(80, 60), WHITE);
});

test("settings for the press reach the file", async () => {
  const text = await source((canvas) => canvas.overprint(true, false).renderingIntent("perceptual").flatness(2));
  for (const part of ["/op true/OP false/OPM 1", "/Perceptual ri", "2 i"]) expect(text).toContain(part);
});

describe("raw operators", () => {
  test("they mix with the methods, which do not trust what they knew before", async () => {
    const half = new PdfDict([["ca", 0.5]]);
    const pdf = await read(
      saved((canvas) => {
        canvas.fillColor("blue").operator("rg", 1, 0, 0).operator("re", 0, 0, 30, 30).operator("F");
        canvas.fillColor("blue").operator("q").operator("gs", canvas.resource("ExtGState", half));
        canvas
          .moveTo(40, 0)
          .operator("v", 70, 0, 70, 0)
          .operator("y", 70, 30, 70, 30)
          .lineTo(40, 30)
          .fill()
          .operator("Q");
        const font = new PdfDict(
          Object.entries({ Type: "Font", Subtype: "Type1", BaseFont: "Courier" }).map(([key, value]) => [
            key,
            new PdfName(value),
          ]),
        );
        canvas.operator("MP", new PdfName("Here")).operator("Tf", canvas.resource("Font", font), 10).operator("TL", 20);
        canvas.operator("Td", 10, 80).operator("Tj", "one").operator("'", "two");
      }),
    );
    expect(pdf.items).toMatchObject([
      { text: "one", y: 20 },
      { text: "two", y: 40 },
    ]);
    const result = await pdf.picture();
    expectColor(result.at(15, 85), RED);
    expectColor(result.at(55, 85), [128, 128, 255]);
  });

  test("mistakes are errors", () => {
    const canvas = overlay(new PdfDocument().pages.add());
    expect(() => canvas.operator("0 g")).toThrow(/not an operator/);
    expect(() => canvas.operator("rg", 1)).toThrow(/not the operands of "rg"/);
    expect(() => canvas.operator("EMC")).toThrow(/no beginning/);
    expect(() => canvas.blendMode("multipy")).toThrow(/Did you mean "multiply"/);
    expect(() => linearGradient({ from: [0, 0], to: [1, 1], stops: [[50, "red"]] })).toThrow(/from 0 to 1/);
  });
});
