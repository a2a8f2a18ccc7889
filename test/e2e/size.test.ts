import { render } from "platen";
import { expect, test } from "vitest";
import { HEXAPDF_BYTES, picture, pictureTable } from "../bench/picture-table.mjs";
import { openWithPdfJs } from "../support/read.ts";

test("10,000 rows with one shared image take fewer bytes than HexaPDF's", async () => {
  expect(picture().length).toBeGreaterThanOrEqual(20 * 1024);
  const bytes = await render(pictureTable());
  expect(bytes.length).toBeLessThan(HEXAPDF_BYTES);

  const doc = await openWithPdfJs(bytes);
  expect(doc.numPages).toBe(770);
  const { items } = await (await doc.getPage(770)).getTextContent();
  expect(items.map(({ str }) => str).join(" ")).toMatch(/Line 9999\s+9999$/);
  await doc.destroy();
});
