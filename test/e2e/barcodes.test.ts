import { readFileSync } from "node:fs";
import { render } from "platen";
import { beforeAll, expect, test } from "vitest";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import { expectNear, failure, fromRoot } from "../support/fixtures.ts";
import { elements, read } from "../support/read.ts";

const page = { size: [300, 160], margin: 10 };
const bytesOf = (node, options?) => render({ page, content: { type: "barcode", ...node } }, options);
const payment = { name: "Beispiel Müller GmbH", iban: "de89 3704 0044 0532 0130 00" };

// ZXing would otherwise fetch its WASM from the network.
beforeAll(() => {
  const wasmBinary = readFileSync(fromRoot("node_modules/zxing-wasm/dist/reader/zxing_reader.wasm"));
  return prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });
});

/** What ZXing reads from the page at 216 dpi. */
async function scan(bytes) {
  const { data, width, height } = await (await read(bytes)).picture(0, 3);
  const found = await readBarcodes({ data: new Uint8ClampedArray(data), width, height });
  expect(found).toHaveLength(1);
  return found[0];
}

test.each([
  ["qr", "https://example.com/a?b=1", /QR/],
  ["qr", "Grüße ^ECI000003 中文 🙂", /QR/],
  ["qr", "^FNC1 stays as typed", /QR/],
  ["data-matrix", "Lot 42 / Ärger", /DataMatrix/],
  ["aztec", "Ticket 42 €", /Aztec/],
  ["pdf417", "Boarding pass, Zoë, seat 12A", /PDF417/],
  ["code128", "INV-2026-0042 é^", /Code128/],
  ["gs1-128", "(01)09521234543213(10)AB12", /Code128/],
  ["code39", "PART-42", /Code39/],
  ["itf", "12345678901231", /ITF/],
  ["ean13", "4006381333931", /EAN/],
  ["ean8", "96385074", /EAN/],
])("%s of %j is read back", async (kind, value, format) => {
  expect(await scan(bytesOf({ kind, value }))).toMatchObject({ text: value, format: expect.stringMatching(format) });
});

test("a retail code gets its check digit, in the bars and under them", async () => {
  const bytes = await bytesOf({ kind: "upc-a", value: "0 36000-29145" });
  expect((await scan(bytes)).text).toMatch(/^0?036000291452$/);
  expect((await read(bytes)).text.replaceAll(" ", "")).toBe("036000291452");
});

test("bytes, and the level of error correction", async () => {
  const value = Uint8Array.of(0, 255, 128, 94, 10);
  expect(await scan(bytesOf({ value, errorCorrection: "H" }))).toMatchObject({ bytes: value, ecLevel: "H" });
});

test("a code on a dark panel has its own white quiet zone", async () => {
  const content = {
    type: "stack",
    style: { background: "black", color: "white", padding: 20 },
    content: { type: "barcode", value: "x" },
  };
  expect(await scan(render({ page, content }))).toMatchObject({ text: "x", isInverted: false });
});

test("a SEPA payment has the fields of the standard, and data cannot add lines", async () => {
  const value = { ...payment, bic: "cobadeffxxx", amount: 1234.1 + 0.2, text: "Invoice 42\r\nEUR1" };
  const { bytes, ecLevel } = await scan(bytesOf({ kind: "sepa", value }));
  const lines = [
    "BCD",
    "002",
    "1",
    "SCT",
    "COBADEFFXXX",
    payment.name,
    "DE89370400440532013000",
    "EUR1234.30",
    "",
    "",
    "Invoice 42 EUR1",
  ];
  expect([new TextDecoder().decode(bytes), ecLevel]).toEqual([lines.join("\n"), "M"]);
});

test.each([
  [{ kind: "ean13", value: "4006381333932" }, "value", /check digit would be 1/],
  [{ kind: "ean13", value: 400638133393 }, "value", /a string of 12 digits/],
  [{ kind: "code128", value: "中" }, "value", /Latin-1/],
  [{ kind: "itf", value: "123" }, "value", /even number/],
  [{ kind: "gs1-128", value: "(01)09521234543210" }, "value", /GS1-128 cannot be made/],
  [{ value: "" }, "value", /not empty/],
  [{ value: "x".repeat(3000) }, "value", /QR code cannot be made/],
  [{ kind: "ean-13", value: "1" }, "kind", /Did you mean "ean13"/],
  [{ kind: "sepa", value: { ...payment, iban: "DE89 3704 0044 0532 0130 01" } }, "value.iban", /check digits/],
  [{ kind: "sepa", value: { ...payment, amount: 1.005 } }, "value.amount", /two decimals/],
  [{ kind: "sepa", value: { ...payment, amount: "1,50" } }, "value.amount", /two decimals/],
  [{ kind: "sepa", value: { ...payment, reference: "RF18 5390 0754 7034", text: "x" } }, "value", /not both/],
])("mistake %# is an error", async (node, key, message) => {
  expect(await failure(bytesOf(node))).toMatchObject({
    path: `content[0].${key}`,
    message: expect.stringMatching(message),
  });
});

test("a code too small to scan is an error", async () => {
  expect((await failure(bytesOf({ kind: "code128", value: "INV-2026-0042", width: 40 }))).code).toBe("does-not-fit");
});

test.each([
  [{ value: "x" }, 42, 42],
  [{ value: "x", width: 87 }, 63, 63],
  [{ value: "x", height: 63, quietZone: 0 }, 63, 63],
  [{ value: "x", width: 200, height: 63, quietZone: 0 }, 63, 63],
  [{ kind: "code128", value: "1234", showText: false, width: 154, height: 30 }, 114, 30],
])("the size of %j", async (node, width, height) => {
  const { x, y, right, bottom } = (await (await read(bytesOf(node))).picture()).bounds();
  expectNear(right - x, width);
  expectNear(bottom - y, height);
});

test("it is a figure that says what it holds, and may be a link", async () => {
  const content = [
    { type: "barcode", kind: "code128", value: 42 },
    { type: "barcode", value: "https://example.com", link: "https://example.com", alt: "Our site" },
  ];
  const [{ structure, links }] = (await read(render({ content }))).pages;
  expect(elements(structure, "Figure")).toMatchObject([{ alt: "Code 128: 42", text: "42" }, { alt: "Our site" }]);
  expect(links).toMatchObject([{ url: "https://example.com" }]);
});
