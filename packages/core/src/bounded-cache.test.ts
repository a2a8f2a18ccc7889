import { expect, test } from "vitest";
import { BoundedCache } from "./bounded-cache.ts";

test("stays bounded and keeps what is in use", () => {
  const cache = new BoundedCache(100);
  cache.set("often", 1);
  for (let key = 0; key < 10_000; key++) {
    cache.set(key, key);
    expect(cache.get("often")).toBe(1);
  }
  expect(cache.size).toBeLessThanOrEqual(200);
  expect(cache.get(0)).toBeUndefined();
});
