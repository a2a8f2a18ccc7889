import { expect, test } from "vitest";
import { loadBidi, resolveLevels, visualOrder } from "./bidi.ts";

test.each([
  ["an emoji is neutral", "a א😀ב", "001111"],
  ["an Adlam letter runs from right to left", "a \u{1e900}!", "00110"],
  ["a mathematical letter runs from left to right", "א\u{1d400}ב", "1001"],
])("beyond the basic plane, %s", async (_, text, levels) => {
  await loadBidi();
  expect(resolveLevels(text, "ltr").levels.join("")).toBe(levels);
});

test("each level reverses what is at that level or above", () => {
  expect(visualOrder([0, 1, 2, 2, 1, 0, 1, 1])).toEqual([0, 4, 2, 3, 1, 5, 7, 6]);
  expect(visualOrder([2, 2, 0])).toEqual([0, 1, 2]);
});
