import { deflateRawSync, deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  decodeStream,
  dict,
  equalBytes,
  fromLatin1,
  latin1,
  name,
  PdfDocument,
  PdfStream,
  setStreamData,
} from "../index.ts";

const { objects } = new PdfDocument();
const decode = (filter, data, parameters?) =>
  decodeStream(objects, new PdfStream(dict({ Filter: name(filter), DecodeParms: parameters }), data));

function survives(data, filters) {
  const stream = new PdfStream(dict(), new Uint8Array());
  setStreamData(stream, data, filters);
  return equalBytes(objects.decode(stream), data);
}

const prose = fromLatin1(Array.from({ length: 20_000 }, (_, index) => (index * 7919) % 10_007).join(" "));

test.each([
  ["ASCIIHexDecode", "48 65\n6c6C 7>41", "Hellp"],
  ["ASCII85Decode", "<~87cUR\nDZ~>", "Hello"],
  ["ASCII85Decode", "z!!~>", "\0\0\0\0\0"],
  ["RunLengthDecode", "\x01ab\xfec\x80d", "abccc"],
  ["LZWDecode", "\x80\x0b\x60\x50\x22\x0c\x0c\x85\x01", "-----A---B"],
])("%s decodes %j", (filter, data, expected) => {
  expect(latin1(decode(filter, fromLatin1(data)).data)).toBe(expected);
});

test("any chain of filters gives back any data", () => {
  const filter = fc.constantFrom("FlateDecode", "LZWDecode", "ASCII85Decode", "ASCIIHexDecode", "RunLengthDecode");
  const data = fc.oneof(fc.uint8Array({ size: "medium" }), fc.uint8Array({ max: 1, size: "large" }));
  fc.assert(fc.property(data, fc.array(filter, { maxLength: 3 }), survives));
  for (const EarlyChange of [0, 1])
    expect(survives(prose, [{ name: "LZWDecode", parameters: dict({ EarlyChange }) }])).toBe(true);
});

test("each predictor gives back any data at any depth", () => {
  const parameters = fc.record({
    Predictor: fc.constantFrom(2, 10, 11, 12, 13, 14, 15),
    Colors: fc.integer({ min: 1, max: 4 }),
    BitsPerComponent: fc.constantFrom(1, 2, 4, 8, 16),
    Columns: fc.integer({ min: 1, max: 9 }),
  });
  const holds = (data, entries) => survives(data, [{ name: "FlateDecode", parameters: dict({ ...entries }) }]);
  fc.assert(fc.property(fc.uint8Array({ size: "medium" }), parameters, holds), { numRuns: 300 });
  const summed = decode(
    "FlateDecode",
    deflateSync(Uint8Array.of(1, 2, 1, 1, 5, 5)),
    dict({ Predictor: 2, Colors: 2, Columns: 2 }),
  );
  expect([...summed.data]).toEqual([1, 2, 2, 3, 5, 5]);
});

test("image data passes through, with its filter named", () => {
  const stream = new PdfStream(dict(), new Uint8Array());
  setStreamData(stream, fromLatin1("JPEG"), ["ASCIIHexDecode", "DCTDecode"]);
  const { data, remaining } = decodeStream(objects, stream);
  expect([latin1(stream.data), latin1(data), remaining.map((filter) => filter.name)]).toEqual([
    "4a504547>",
    "JPEG",
    ["DCTDecode"],
  ]);
});

test("damaged Flate data gives all that comes before the damage", () => {
  const packed = deflateSync(prose);
  const half = deflateSync(prose, { finishFlush: 2 });
  const whole = {
    checksum: packed.with(-1, packed.at(-1) ^ 1),
    header: packed.with(0, 0xff),
    raw: deflateRawSync(prose),
    corrupt: Buffer.concat([half, Uint8Array.of(0xff, 0xff, 0xff)]),
  };
  for (const [fault, data] of Object.entries(whole))
    expect(equalBytes(decode("FlateDecode", data).data, prose), fault).toBe(true);
  expect(decode("FlateDecode", whole.corrupt).damaged).toBe(true);
  const { data: part } = decode("FlateDecode", packed.subarray(0, packed.length >> 1));
  expect(part.length).toBeGreaterThan(prose.length * 0.4);
  expect(equalBytes(part, prose.subarray(0, part.length))).toBe(true);
});
