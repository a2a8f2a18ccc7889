// The Unicode bidirectional algorithm (UAX #9). Its tables load when a text first needs them.
import type { Bidi } from "bidi-js";

export type BaseDirection = "ltr" | "rtl" | "auto";

/** A stretch of text at one embedding level. Odd levels run from right to left. */
export interface LevelRun {
  readonly start: number;
  readonly end: number;
  readonly level: number;
}

export interface Levels {
  /** For each UTF-16 unit. */
  readonly levels: Uint8Array;
  /** For each too: the base level of the stretch between line ends that it is in. */
  readonly bases: Uint8Array;
}

/** The blocks of right-to-left scripts, and the controls that start such text. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

/** A character of each class that occurs beyond the Basic Multilingual Plane. */
const STAND_INS: Readonly<Record<string, string>> = {
  L: "a",
  R: "\u05d0",
  AL: "\u0627",
  EN: "0",
  AN: "\u0660",
  ET: "%",
  NSM: "\u0300",
  BN: "\u200b",
};

let bidi: Bidi | undefined;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** Gives nothing to wait for once the algorithm is loaded. */
export function loadBidi(): Promise<void> | undefined {
  if (bidi) return undefined;
  return import("bidi-js").then(({ default: create }) => {
    bidi ??= (create as unknown as () => Bidi)();
  });
}

export function isBidiLoaded(): boolean {
  return bidi !== undefined;
}

/** Wait for `loadBidi` first. */
export function resolveLevels(text: string, base: BaseDirection): Levels {
  // bidi-js looks at UTF-16 units, so it would take every emoji for two left-to-right letters.
  const units = text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    (STAND_INS[bidi!.getBidiCharTypeName(character)] ?? "!").repeat(2),
  );
  const { levels, paragraphs } = bidi!.getEmbeddingLevels(units, base);
  const bases = new Uint8Array(text.length);
  for (const { start, end, level } of paragraphs) bases.fill(level, start, end + 1);
  return { levels, bases };
}

export function levelRuns(levels: Uint8Array, start: number, end: number): LevelRun[] {
  const runs: LevelRun[] = [];
  for (let from = start, to = start; from < end; from = to) {
    while (to < end && levels[to] === levels[from]) to++;
    runs.push({ start: from, end: to, level: levels[from]! });
  }
  return runs;
}

/** Given the levels of the parts of one line, the indexes of those parts from left to right (rule L2). */
export function visualOrder(levels: readonly number[]): number[] {
  const order = levels.map((_, index) => index);
  for (let level = levels.reduce((most, next) => Math.max(most, next), 0); level > 0; level--) {
    for (let from = 0, to = 0; from < order.length; from = ++to) {
      while (to < order.length && levels[order[to]!]! >= level) to++;
      for (const [offset, index] of order.slice(from, to).entries()) order[to - 1 - offset] = index;
    }
  }
  return order;
}
