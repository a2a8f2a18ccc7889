import { expect, test } from "vitest";
import { ContentCache } from "./content-cache.ts";

function counting(cache) {
  let count = 0;
  return (bytes, variant = "") => cache.get(bytes, variant, async () => ++count);
}

test("equal bytes give the same value, and changed bytes or another variant a new one", async () => {
  const get = counting(new ContentCache(4));
  const bytes = Uint8Array.of(1, 2);
  const values = [get(bytes), get(Uint8Array.of(1, 2)), get(bytes, "other"), get(bytes.fill(7))];
  expect(await Promise.all(values)).toEqual([1, 1, 2, 3]);
});

test("the file that was used longest ago gives way", async () => {
  const get = counting(new ContentCache(2));
  const values = [1, 2, 1, 3, 1, 2].map((byte) => get(Uint8Array.of(byte)));
  expect(await Promise.all(values)).toEqual([1, 2, 1, 3, 1, 4]);
});

test("neither a failure nor a value that is not worth it is kept", async () => {
  const cache = new ContentCache(2, (value) => value > 1);
  const [get, bytes] = [counting(cache), Uint8Array.of(1)];
  await expect(cache.get(bytes, "", () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  expect([await get(bytes), await get(bytes), await get(bytes)]).toEqual([1, 2, 2]);
});
