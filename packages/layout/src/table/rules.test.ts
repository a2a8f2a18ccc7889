import { BLACK } from "@platen/canvas";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Rules } from "./rules.ts";

const [SIDE, STEP] = [4, 10];

/** Each line that is drawn, as the edges of grid squares that it covers. */
function edgesDrawn(rules) {
  const edges = [];
  let width = 0;
  const calls = {
    lineWidth(value) {
      width = value;
    },
    line(...ends) {
      const [x1, y1, x2, y2] = ends.map((value) => Math.round(value / STEP));
      for (let x = x1; x < x2; x++) edges.push(`${width} across ${x} ${y1}`);
      for (let y = y1; y < y2; y++) edges.push(`${width} down ${x1} ${y}`);
    },
  };
  const canvas = new Proxy(calls, {
    get:
      (_, name) =>
      (...values) =>
        calls[name]?.(...values) ?? canvas,
  });
  rules.paint({ decoration: () => canvas, flip: (y) => y }, 0, 0);
  return edges.sort();
}

test("joined rules cover each edge that a cell asks for once, and no other", () => {
  const sides = fc.array(fc.constantFrom(0, 1, 1, 2), { minLength: 4, maxLength: 4 });
  const agree = fc.property(fc.array(sides, { minLength: SIDE ** 2, maxLength: SIDE ** 2 }), (cells) => {
    const rules = new Rules(SIDE * STEP, SIDE * STEP);
    const wanted = cells.flatMap((widths, index) => {
      const [x, y] = [index % SIDE, Math.floor(index / SIDE)];
      const borders = widths.map((width) => (width ? { width, style: "solid", color: BLACK } : undefined));
      rules.addCell(borders, x * STEP, (x + 1) * STEP, y * STEP, (y + 1) * STEP);
      const edges = [`across ${x} ${y}`, `down ${x + 1} ${y}`, `across ${x} ${y + 1}`, `down ${x} ${y}`];
      return edges.flatMap((edge, side) => (widths[side] ? `${widths[side]} ${edge}` : []));
    });
    expect(edgesDrawn(rules)).toEqual([...new Set(wanted)].sort());
  });
  fc.assert(agree, { seed: 1 });
});
