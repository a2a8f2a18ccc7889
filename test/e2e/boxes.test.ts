import { render } from "platen";
import { describe, expect, test } from "vitest";
import { expectColor, expectNear, numbered } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const page = { size: [300, 200], margin: 20 };
const layout = (...content) => read(render({ page, styles: { base: { lineHeight: "12pt" } }, content }));
const block = (style, content?) => ({ type: "stack", style, content });
const boundsOf = async (...content) => (await (await layout(...content)).picture()).bounds();

describe("the box model", () => {
  test("width and height include padding and border, and margins lie outside", async () => {
    const pdf = await layout(
      block(
        { margin: [10, 0, 0, 30], width: 100, height: 60, padding: 8, border: "4pt blue", background: "yellow" },
        "x",
      ),
    );
    const picture = await pdf.picture();
    expect(picture.bounds()).toEqual({ x: 50, y: 30, right: 150, bottom: 90 });
    expectColor(picture.at(52, 60), [0, 0, 255]);
    expectColor(picture.at(140, 80), [255, 255, 0]);
    expect(pdf.items[0].x).toBe(62);
  });

  test.each([
    [{ width: "50%" }, 20, 150],
    [{ width: "1in", marginLeft: "auto" }, 208, 280],
    [{ width: 100, margin: "0 auto" }, 100, 200],
    [{ maxWidth: 60 }, 20, 80],
    [{ width: 10, minWidth: "25.4mm" }, 20, 92],
    [{ margin: [0, "10%"] }, 46, 254],
  ])("%j spans %d to %d", async (style, x, right) => {
    expect(await boundsOf(block({ ...style, height: 10, background: "black" }))).toMatchObject({ x, right });
  });

  test("a radius rounds the fill and the border", async () => {
    const picture = await (
      await layout(block({ height: 80, background: "red", border: 2, borderRadius: 20 }))
    ).picture();
    expectColor(picture.at(22, 22), [255, 255, 255]);
    expectColor(picture.at(40, 21), [0, 0, 0]);
    expectColor(picture.at(35, 35), [255, 0, 0]);
  });

  test("each side has its own border, and dashes leave gaps", async () => {
    const picture = await (
      await layout(block({ height: 50, borderLeft: "4pt red", borderBottom: "2pt dashed black" }))
    ).picture();
    expectColor(picture.at(22, 40), [255, 0, 0]);
    expect(picture.ink([30, 18, 260, 48])).toBe(0);
    expectNear(picture.ink([34, 66, 140, 6]), 160, 4);
  });

  test("a box that is split has its padding and fill on each page", async () => {
    const lines = numbered(30);
    const pdf = await layout(block({ padding: 10, background: "#0f0" }, lines.join("\n")));
    expect(pdf.lines()).toEqual(lines);
    expect(new Set(pdf.pages.map((each) => each.items[0].y)).size).toBe(1);
    expectColor((await pdf.picture(2)).at(200, 22), [0, 255, 0]);
  });

  test("default spacing vanishes at the edges of a padded box, and a gap replaces it", async () => {
    expect((await boundsOf(block({ padding: 5, background: "black" }, ["a", "b"]))).bottom).toBe(
      20 + 5 + 12 + 6 + 12 + 5,
    );
    expect((await boundsOf(block({ gap: 1, background: "black" }, ["a", "b"]))).bottom).toBe(20 + 12 + 1 + 12);
  });
});

describe("rows", () => {
  test("share the width by fixed, percent, auto and fr tracks", async () => {
    const widths = [40, "25%", "auto", "1fr", "3fr"];
    const content = ["a", "b", block({ width: 35 }, "c"), "d", "e"];
    const pdf = await layout({ type: "row", widths, style: { gap: 5 }, content });
    expect(pdf.items.map((item) => item.x)).toEqual([20, 65, 130, 170, 201.25]);
  });

  test("stretch their children to one height, or align them", async () => {
    const content = [block({ background: "red" }, "short"), "1\n2\n3\n4\n5"];
    expectColor((await (await layout({ type: "row", content })).picture()).at(100, 78), [255, 0, 0]);
    const centred = await layout({ type: "row", content, style: { alignItems: "center" } });
    expect(centred.find("short").y).toBe(centred.find("3").y);
  });

  test("continue each child on the next page by itself", async () => {
    const [left, right] = [numbered(40, "L"), numbered(15, "R")];
    const pdf = await layout({ type: "row", content: [left.join("\n"), right.join("\n")] }, "after");
    expect([pdf.lines(/^L/), pdf.lines(/^R/)]).toEqual([left, right]);
    expect(pdf.find("R15")).toMatchObject({ page: 1, x: 150 });
    expect(pdf.lines().at(-1)).toBe("after");
  });
});

describe("page breaks", () => {
  const pageBreak = { type: "pageBreak" };
  const texts = async (...content) => (await layout(...content)).pages.map((each) => each.text);

  test("start a page, at any depth, but not after the last content", async () => {
    expect(await texts("a", pageBreak, block({ padding: 4 }, ["b", pageBreak, "c"]), pageBreak)).toEqual([
      "a",
      "b",
      "c",
    ]);
  });

  test("two in a row leave a blank page", async () => {
    expect(await texts("a", pageBreak, pageBreak, "b")).toEqual(["a", "", "b"]);
  });

  test("add no blank page after a full one", async () => {
    expect(await texts(block({ height: 160, marginBottom: 30 }, "a"), pageBreak, "b")).toEqual(["a", "b"]);
  });
});
