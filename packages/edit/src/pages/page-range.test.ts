import { expect, test } from "vitest";
import { parsePageRange } from "./page-range.ts";

test.each([
  ["3", [3]],
  [3, [3]],
  ["1-3,6", [1, 2, 3, 6]],
  [" 1 – 2 , 2 ", [1, 2, 2]],
  ["5-", [5, 6]],
  ["-2", [1, 2]],
  ["last-4", [6, 5, 4]],
  ["r2-END", [5, 6]],
  ["odd,even", [1, 3, 5, 2, 4, 6]],
  ["2-5:even", [2, 4]],
  ["all,x2-4,3", [1, 5, 6, 3]],
  ["x1,xlast", [2, 3, 4, 5]],
])("%j of six pages is %j", (range, numbers) => {
  expect(parsePageRange(range, 6).map((index) => index + 1)).toEqual(numbers);
});

test.each([
  ["0", "no page 0"],
  ["7", "no page 7"],
  ["9-", "no page 9"],
  ["1-99999999999", "no page 99999999999"],
  ["r7", "no page r7"],
  ["", "not a page range"],
  ["1,,2", "not a page range"],
  ["1 2", "not a page range"],
  ["1-2-3", "not a page range"],
  ["-", "not a page range"],
  ["1last", "not a page range"],
  [-1, "not a page range"],
  [1.5, "not a page range"],
  ["xall", "leaves no page"],
])("%j is refused", (range, reason) => {
  expect(() => parsePageRange(range, 6)).toThrow(reason);
});
