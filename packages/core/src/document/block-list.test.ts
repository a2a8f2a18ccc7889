import { expect, test } from "vitest";
import { BlockList } from "./block-list.ts";

test("it stays equal to an array while blocks empty and split", () => {
  const array = Array.from({ length: 1500 }, (_, index) => index);
  const list = new BlockList(array);
  for (let turn = 0; turn < 6000; turn++) {
    const index = [0, (turn * 7919) % array.length, array.length - 1][turn % 3];
    if (turn < 1400) {
      array.splice(index, 1);
      list.remove(index);
    } else {
      array.splice(index + (turn % 2), 0, -turn);
      list.insert(index + (turn % 2), -turn);
    }
  }
  expect(list.toArray()).toEqual(array);
  expect(array.map((_, index) => list.get(index))).toEqual(array);
  expect([list.length, list.get(-1), list.get(array.length)]).toEqual([array.length, undefined, undefined]);
});
