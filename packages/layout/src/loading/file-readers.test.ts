import { expect, test } from "vitest";
import { readIfChanged } from "./file-readers.ts";

/** One file, last changed `age` milliseconds ago. */
function fileSystem(age) {
  const stats = { dev: 1, ino: 1, size: 1, mtimeMs: 0, ctimeMs: Date.now() - age };
  let reads = 0;
  return { stats, statSync: () => stats, promises: { readFile: async () => Uint8Array.of(++reads) } };
}

test.each(["ino", "mtimeMs", "ctimeMs"])("a file is read once, and again when its %s changes", async (key) => {
  const files = fileSystem(60_000);
  const first = await readIfChanged(files, key);
  expect(await readIfChanged(files, key)).toBe(first);
  files.stats[key]++;
  expect([...(await readIfChanged(files, key))]).toEqual([2]);
});

test("a file that has only just been written is always read", async () => {
  const files = fileSystem(-60_000);
  expect([...(await readIfChanged(files, "young")), ...(await readIfChanged(files, "young"))]).toEqual([1, 2]);
});
