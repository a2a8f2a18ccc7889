import { overlay } from "@platen/canvas";
import { latin1, PdfDocument } from "@platen/core";
import { expect, test } from "vitest";
import { Typesetter } from "./typesetter.ts";

test("content is measured at a width, and drawn as a form of any size", async () => {
  const document = new PdfDocument();
  const typesetter = await Typesetter.open(document, { styles: { base: { fontSize: 10, lineHeight: "12pt" } } });
  const fragment = await typesetter.fit("one\ntwo", { width: 100, height: 50 });
  const form = typesetter.form(fragment, { width: 100, height: 50 }, 0, 13);
  overlay(document.pages.add()).form(form);

  expect(fragment.height).toBe(24);
  expect(document.objects.stream(form.ref)!.dict.get("BBox")).toEqual([0, 0, 100, 50]);
  expect(latin1(await document.save({ readable: true }))).toContain("/FontFile");
});
