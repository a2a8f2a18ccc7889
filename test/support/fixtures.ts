import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { encode as encodePng } from "fast-png";
import { encode as encodeJpeg } from "jpeg-js";
import { PlatenError } from "platen";
import { expect, onTestFinished } from "vitest";

export const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const FONTS = {
  trueType: fromRoot("node_modules/source-sans/TTF/SourceSans3-Light.ttf"),
  cff: fromRoot("node_modules/source-sans/OTF/SourceSans3-Light.otf"),
  black: fromRoot("node_modules/source-sans/TTF/SourceSans3-Black.ttf"),
  mono: fromRoot("node_modules/source-code-pro/TTF/SourceCodePro-Light.ttf"),
};

/** Third-party files that are not part of the repository. */
export const CORPUS = fromRoot("../shared/corpus");
export const hasCorpus = existsSync(CORPUS);
if (!hasCorpus) console.warn("../shared/corpus is absent, so the tests that read it are skipped.");

export const numbered = (count: number, label = "line") =>
  Array.from({ length: count }, (_, index) => `${label}${index + 1}`);

type Paint = (x: number, y: number) => number[];

function pixels(width: number, height: number, paint: Paint) {
  return Uint8Array.from(
    Array.from({ length: width * height }, (_, at) => paint(at % width, Math.floor(at / width))).flat(),
  );
}

/** As many channels as `paint` returns. */
export function png(width: number, height: number, paint: Paint = () => [255, 0, 0]): Uint8Array {
  return encodePng({ width, height, channels: paint(0, 0).length, data: pixels(width, height, paint) });
}

export function jpeg(width: number, height: number, paint: Paint): Uint8Array {
  return encodeJpeg({ width, height, data: pixels(width, height, (x, y) => [...paint(x, y), 255]) }, 95).data;
}

/** A folder that is removed after the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "platen-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The `PlatenError` that a render must end in. */
export async function failure(work: Promise<unknown>): Promise<PlatenError> {
  const outcome = await work.then(
    () => "it succeeded",
    (error) => error,
  );
  expect(outcome).toBeInstanceOf(PlatenError);
  return outcome;
}

export function expectColor(actual: number[], expected: number[], tolerance = 6) {
  const off = Math.max(...expected.map((value, index) => Math.abs(value - actual[index])));
  expect(off, `${actual} should be near ${expected}`).toBeLessThanOrEqual(tolerance);
}

export function expectNear(actual: number, expected: number, tolerance = 0.6) {
  expect(Math.abs(actual - expected), `${actual} should be near ${expected}`).toBeLessThanOrEqual(tolerance);
}
