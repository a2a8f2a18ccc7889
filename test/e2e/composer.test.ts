import { Composer, render } from "platen";
import { expect, test } from "vitest";
import { expectColor, failure, png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const setup = {
  info: { created: new Date(0) },
  page: { size: [300, 200], margin: 20 },
  styles: { base: { lineHeight: "12pt" } },
};

test("calls give the same bytes as the definition, awaited or not", async () => {
  const src = png(9, 9);
  const composer = new Composer(setup);
  composer.image(src, { alt: "Red" });
  composer.text("one", { fontWeight: "bold" });
  composer.table({ rows: [["two"]] });
  composer.add(["three", "four"]);
  const content = [
    { type: "image", src, alt: "Red" },
    { type: "text", text: "one", style: { fontWeight: "bold" } },
    { type: "table", rows: [["two"]] },
    "three",
    "four",
  ];
  expect(await composer.end()).toEqual(await render({ ...setup, content }));
});

test("the cursor follows the content, and is an error while a call is pending", async () => {
  const composer = new Composer(setup);
  await composer.ready;
  expect(composer.frame).toEqual({ x: 20, y: 20, width: 260, height: 160 });
  const pending = composer.text("a\nb", { marginBottom: 6 });
  expect(() => composer.y).toThrow(/Await the last call/);
  await pending;
  expect([composer.x, composer.y]).toEqual([20, 50]);
  await composer.newPage();
  expect([composer.y, composer.document.pages.length]).toEqual([20, 2]);
});

test("an error in a call that nobody awaited surfaces at the end", async () => {
  const composer = new Composer(setup);
  composer.text("fine");
  composer.text("中");
  composer.text("never");
  expect(await failure(composer.end())).toMatchObject({ code: "missing-glyph", path: "content[1]" });
});

test("nothing can be added after the end", async () => {
  const composer = new Composer();
  await composer.end();
  expect((await failure(composer.text("late"))).code).toBe("invalid-state");
});

test("the canvas draws over what is placed, and its state does not leak into later content", async () => {
  const composer = new Composer(setup);
  await composer.add({ type: "stack", style: { height: 40, background: "blue" } });
  composer.canvas
    .fillColor("red")
    .rectangle(composer.x, composer.flip(composer.y), 30, 20)
    .fill()
    .save()
    .translate(99, 0);
  await composer.text("after");
  const pdf = await read(composer.end());
  const picture = await pdf.picture();
  expectColor(picture.at(30, 50), [255, 0, 0]);
  expectColor(picture.at(30, 30), [0, 0, 255]);
  expect(pdf.find("after").x).toBe(20);
});

test("a style applies from its call on, and a stamp is stored once", async () => {
  const composer = new Composer(setup);
  composer.text("small");
  composer.style("base", { fontSize: 11 });
  composer.text("large");
  const font = await composer.font();
  const stamp = await composer.stamp(60, 20, (canvas) => canvas.text("PAID", 2, 4, { font, size: 14 }));
  composer.canvas.form(stamp, 200, 20).form(stamp, 200, 60);
  const pdf = await read(composer.end());
  expect(pdf.items.map(({ text, size }) => `${text} ${size}`)).toEqual(["small 10", "large 11", "PAID 14", "PAID 14"]);
  expect(
    Buffer.from(pdf.bytes)
      .toString("latin1")
      .match(/\/Subtype\/Form/g),
  ).toHaveLength(1);
});
