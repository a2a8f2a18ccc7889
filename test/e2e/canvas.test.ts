import { cmyk, createForm, gray, loadFont, loadImage, overlay, PdfDocument, rgb } from "platen";
import { expect, test } from "vitest";
import { expectColor, expectNear, png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

/** A page of 100 by 100 points. Its picture is measured from the top, the canvas from the bottom. */
function drawn(draw) {
  const document = new PdfDocument();
  draw(overlay(document.pages.add([100, 100])), document);
  return read(document.save());
}
const picture = async (draw) => (await drawn(draw)).picture(0, 4);

test.each([
  ["a rectangle", (canvas) => canvas.rectangle(10, 10, 50, 20), 1000],
  ["a rounded rectangle", (canvas) => canvas.rectangle(10, 10, 60, 60, 20), 3600 - 400 * (4 - Math.PI)],
  ["a circle", (canvas) => canvas.circle(50, 50, 30), 900 * Math.PI],
  ["an ellipse", (canvas) => canvas.ellipse(50, 50, 40, 10), 400 * Math.PI],
  ["a sector", (canvas) => canvas.moveTo(50, 50).arc(50, 50, 30, 30, 150, true), 300 * Math.PI],
  [
    "a polygon",
    (canvas) =>
      canvas.polygon([
        [0, 0],
        [80, 0],
        [0, 40],
      ]),
    1600,
  ],
  ["a parabola", (canvas) => canvas.moveTo(0, 0).quadraticCurveTo(30, 60, 60, 0), 1200],
])("%s has its area", async (_, path, area) => {
  expectNear((await picture((canvas) => path(canvas).fill())).ink(), area, area / 100);
});

test("the even-odd rule leaves a hole", async () => {
  const ring = (rule) => picture((canvas) => canvas.rectangle(0, 0, 40, 40).rectangle(10, 10, 20, 20).fill(rule));
  expect([(await ring("nonzero")).ink(), (await ring("evenodd")).ink()]).toEqual([1600, 1200]);
});

test.each([
  [gray(0.5), [128, 128, 128]],
  [rgb(1, 0.5, 0), [255, 128, 0]],
  ["hsl(120deg 100% 25%)", [0, 128, 0]],
  ["#00f8", [119, 119, 255]],
  [cmyk(0, 0, 1, 0), [255, 242, 0]],
])("the colour %j, even if set after the path", async (color, expected) => {
  expectColor(
    (await picture((canvas) => canvas.rectangle(0, 0, 100, 100).fillColor(color).fill())).at(50, 50),
    expected,
  );
});

test("transforms combine, and end with their scope, as clipping and opacity do", async () => {
  const result = await picture((canvas) => {
    canvas.scoped(() => canvas.translate(50, 50).rotate(90).scale(1000).rectangle(0, 0, 0.0305, 0.01).fill());
    canvas.scoped(() => canvas.rectangle(0, 0, 10, 10).clip().opacity(0.5).rectangle(0, 0, 100, 100).fill());
    canvas.rectangle(90, 0, 10, 10).fill();
  });
  expect(result.bounds([20, 0, 60, 80])).toEqual({ x: 40, y: 19.5, right: 50, bottom: 50 });
  expect([result.at(5, 95)[0], result.at(15, 95)[0], result.at(95, 95)[0]]).toEqual([expect.closeTo(128, -1), 255, 0]);
});

test("line width, dashes and caps", async () => {
  const ink = async (style) =>
    (await picture((canvas) => style(canvas.lineWidth(4)).line(10, 50, 90, 50).stroke())).ink();
  expect([
    await ink((canvas) => canvas),
    await ink((canvas) => canvas.dash([5, 15])),
    await ink((canvas) => canvas.lineCap("square")),
  ]).toEqual([320, 80, 336]);
});

test("text, images and forms, with marked content around them", async () => {
  const [font, image] = [await loadFont("sans-serif"), await loadImage(png(2, 1))];
  const pdf = await drawn((canvas, document) => {
    const form = createForm(document, 10, 10, (inner) => inner.fillColor("black").rectangle(0, 0, 50, 50).fill());
    canvas.beginMarkedContent("Artifact").text("Ünï", 90, 80, { font, size: 12, align: "right" }).endMarkedContent();
    canvas.fillColor("#00f1").image(image, 0, 0, { width: 40 }).form(form, 60, 0);
  });
  expect(pdf.items).toMatchObject([{ text: "Ünï", right: expect.closeTo(90, 1), y: 20, artifact: true }]);
  const result = await pdf.picture();
  expectColor(result.at(39, 81), [255, 0, 0]);
  expect(result.ink([50, 50, 50, 50])).toBe(100);
});

test("misuse is an error, not a broken file", async () => {
  const canvas = overlay(new PdfDocument().pages.add());
  expect(() => canvas.endMarkedContent()).toThrow(/no beginning/);
  expect(() => canvas.line(0, 0, Number.NaN, 1).stroke()).toThrow(/finite/);
  const font = await loadFont("Helvetica");
  expect(() => canvas.text("Ж", 0, 0, { font, size: 9 })).toThrow(/U\+0416/);
});
