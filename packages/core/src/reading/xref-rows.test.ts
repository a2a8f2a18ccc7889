import fc from "fast-check";
import { expect, test } from "vitest";
import { FREE, PACKED, streamRows } from "./xref-rows.ts";

const upTo = (min, max) => fc.integer({ min, max });

test("the rows of a stream are its fields, read one by one", () => {
  const runs = fc.array(fc.tuple(upTo(0, 5000), upTo(0, 4)), { minLength: 1, maxLength: 4 });
  const bytes = fc.array(fc.constantFrom(0, 0, 0, 1, 2, 3, 255), { minLength: 170, maxLength: 170 });
  const agree = fc.property(fc.tuple(upTo(0, 2), upTo(1, 5), upTo(0, 3)), runs, bytes, (widths, index, data) => {
    const rest = [...data];
    const take = (width) => rest.splice(0, width).reduce((value, byte) => value * 256 + byte, 0);
    const ids = index.flatMap(([first, count]) => Array.from({ length: count }, (_, at) => first + at));
    const expected = ids.map((id) => {
      const [kind, place, detail] = [widths[0] === 0 ? 1 : take(widths[0]), take(widths[1]), take(widths[2])];
      return [id, kind <= PACKED && place > 0 ? kind : FREE, place, detail];
    });
    const used = Uint8Array.from(data.slice(0, data.length - rest.length));

    const rows = streamRows(used, widths, index.flat());
    const visited = [];
    rows.forEach((...row) => void visited.push(row));
    expect([visited, rows.count, rows.highest]).toEqual([expected, ids.length, Math.max(0, ...ids)]);
    if (index.length === 1 && ids.length > 0) {
      const found = [];
      for (const id of [ids[0] - 1, ...ids, ids.at(-1) + 1]) rows.find(id, (...row) => void found.push(row));
      expect(found).toEqual(expected);
    }
    if (ids.length > 0) expect(streamRows(used.subarray(1), widths, index.flat())).toBeUndefined();
  });
  fc.assert(agree, { seed: 1, numRuns: 300 });
});
