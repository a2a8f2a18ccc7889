import { expect, onTestFinished, test, vi } from "vitest";
import { ProgressBar } from "./progress-bar.ts";

function outputAfter(milliseconds, isTTY) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  let text = "";
  const bar = new ProgressBar({ isTTY, write: (part) => (text += part) });
  vi.advanceTimersByTime(milliseconds);
  bar.update("7 pages", 0.5);
  bar.clear();
  return text;
}

test("shows on a terminal during long work only, and clears itself", () => {
  expect(outputAfter(1000, true)).toBe(`\r\x1b[K${"█".repeat(14)}${"░".repeat(14)} 50%  7 pages\r\x1b[K`);
  expect([outputAfter(100, true), outputAfter(1000, false)]).toEqual(["", ""]);
});
