import type { Random } from "../harness/random.ts";

export const EXTREME_NUMBERS = `0 -0 -1 1 2 3 7 0.5 -0.5 255 256 1000 65535 65536 1114112 2147483647 -2147483649
  4294967296 9007199254740993 0.0000000001 1e-320 1e21 1e308 -1e308 1e999 ${"9".repeat(38)} -${"9".repeat(400)}`.split(
  /\s+/,
);

/** Words that an object has without being given them, and characters that text handling trips over. */
export const ODD_WORDS = [
  ...[
    "__proto__",
    "constructor",
    "toString",
    "valueOf",
    "hasOwnProperty",
    "length",
    "NaN",
    "Infinity",
    "null",
    "",
    " ",
  ],
  ..."\0\t\r\n\f\x7f\x85\u00a0\u00ad\u0301\u200d\u2028\u202e\ufeff\uffff\ufffcİßאع中😀%\\$&#",
  ...["\ud800", "\udc00", "%zz", "&#x110000;", "&#0;", "$&"],
];

const TOKEN = /-?\d+(?:\.\d+)?|[\p{L}_][\p{L}\d_]*|\r\n| +|[\s\S]/gu;
const isNumber = (token: string) => /^-?\d/.test(token);
const isWord = (token: string) => /^[\p{L}_]/u.test(token);

/** Changes text by whole words, numbers, signs and lines. New words come from any of the seeds. */
export function tokenMutator(seeds: readonly string[], mostRepeats = 5000) {
  const sources = seeds.map((seed) => seed.match(TOKEN));
  const all = [...new Set(sources.flat())];
  const [words, signs] = [all.filter(isWord), all.filter((token) => !isWord(token) && !isNumber(token))];

  function change(tokens: string[], random: Random): void {
    const at = random.below(tokens.length);
    const next = (test) =>
      Math.max(
        at,
        tokens.findIndex((token, index) => index >= at && test(token)),
      );
    const lineStart = tokens.lastIndexOf("\n", at) + 1;
    const lineLength = next((token) => token === "\n") + 1 - lineStart;
    const stretch = (from: string[], start: number, most: number) =>
      from.slice(start, start + random.few(most)).join("");
    const source = random.pick(sources);
    random.pick([
      () => tokens.splice(next(isNumber), 1, random.pick(EXTREME_NUMBERS)),
      () => tokens.splice(next(isNumber), 1, random.pick(EXTREME_NUMBERS)),
      () => tokens.splice(next(isWord), 1, random.pick(words)),
      () => tokens.splice(next(isWord), 1, random.pick(ODD_WORDS)),
      () => tokens.splice(at, random.below(2), random.pick(signs)),
      () => tokens.splice(at, 0, random.pick(ODD_WORDS)),
      () => tokens.splice(at, random.few(8)),
      () => tokens.splice(at, 0, stretch(source, random.below(source.length), 30)),
      () => tokens.splice(at, 0, stretch(tokens, at, 6).slice(0, 20).repeat(random.few(mostRepeats))),
      // A long run of one sign or digit shows a pattern that backtracks.
      () => random.chance(0.1) && tokens.splice(at, 0, (tokens[at] ?? "").slice(0, 1).repeat(20 * mostRepeats)),
      () => tokens.splice(lineStart, lineLength),
      () => tokens.splice(random.below(tokens.length), 0, tokens.slice(lineStart, lineStart + lineLength).join("")),
      () => random.chance(0.3) && tokens.splice(at),
    ])();
  }

  return (random: Random, text: string = random.pick(seeds), most = 6): string => {
    const tokens = text.match(TOKEN) ?? [];
    random.several(most, () => change(tokens, random));
    return tokens.join("");
  };
}
