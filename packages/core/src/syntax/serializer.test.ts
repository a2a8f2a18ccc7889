import fc from "fast-check";
import { expect, test } from "vitest";
import {
  ByteBuffer,
  dict,
  formatDate,
  latin1,
  name,
  PdfRef,
  PdfString,
  paperSize,
  parseDate,
  serialize,
} from "../index.ts";

function written(value) {
  const out = new ByteBuffer(1);
  serialize(value, out);
  return latin1(out.view());
}

test.each([
  [[1, -0.5, 1e-9, -1e-9, 0.9999999, 3e21, true, null], "[1 -.5 0 0 1 3000000000000000000000.0 true null]"],
  [[1 / 2048, -0.0000001], "[0.00048828125 -0.0000001]"],
  [[name("A B#/é"), name(""), 1], "[/A#20B#23#2f#c3#a9/ 1]"],
  ["a(b)\\\r", "(a\\(b\\)\\\\\\r)"],
  ["é", "(\xfe\xff\x00\xe9)"],
  [dict({ A: new PdfRef(7), B: undefined, C: [] }).set("__proto__", 1), "<</A 7 0 R/C[]/__proto__ 1>>"],
])("%j is written as %s", (value, expected) => {
  expect(written(value)).toBe(expected);
});

test("any number reads back within its precision, and any text exactly", () => {
  fc.assert(
    fc.property(
      fc.double({ min: -1e9, max: 1e9, noNaN: true }),
      (value) => Math.abs(Number(written(value)) - value) < 1e-6,
    ),
  );
  fc.assert(fc.property(fc.string({ unit: "grapheme" }), (text) => PdfString.fromText(text).text === text));
});

test("dates convert both ways", () => {
  expect(formatDate(new Date("2026-03-04T05:06:07.8Z"))).toBe("D:20260304050607Z");
  expect([parseDate("D:20260304050607+01'30'"), parseDate("D:2026"), parseDate("soon")]).toEqual([
    new Date("2026-03-04T03:36:07Z"),
    new Date("2026-01-01"),
    undefined,
  ]);
});

test.each([
  ["A0", 841, 1189],
  ["A10", 26, 37],
  ["B5", 176, 250],
  ["B10", 31, 44],
  ["C5", 162, 229],
  ["C10", 28, 40],
  ["Legal", 216, 356],
])("%s is %d by %d mm", (paper, ...size) => {
  expect(paperSize(paper).map((points) => Math.round((points * 25.4) / 72))).toEqual(size);
});
