import createHyphenator from "hyphen/hyphen.js";
import { PATTERNS, type Patterns, SAME_AS } from "./patterns.ts";

const SHORTEST_WORD = 5;
const LONGEST_WORD = 80;
/** The library remembers every word for ever, so it is started afresh after this many. */
const MOST_REMEMBERED = 20_000;
const MARKER = "-";

/** Finds where the words of one language may be split. */
export class Hyphenator {
  readonly #patterns: Patterns;
  readonly #language: string;
  /** The fewest letters that may go to the next line. */
  readonly #leastAfter: number;
  #known = new Map<string, readonly number[]>();
  #mark: ((word: string) => string) | undefined;

  constructor(patterns: Patterns, language: string) {
    this.#patterns = patterns;
    this.#language = language;
    this.#leastAfter = /^(?:en|fr)\b/.test(language) ? 3 : 2;
  }

  /** The offsets in `word` at which a line may end. */
  pointsIn(word: string): readonly number[] {
    if (word.length < SHORTEST_WORD || word.length > LONGEST_WORD) return [];
    const known = this.#known.get(word);
    if (known) return known;
    if (!this.#mark || this.#known.size >= MOST_REMEMBERED) {
      const [levels, trie, exceptions] = this.#patterns;
      this.#mark = createHyphenator([levels, trie, { ...exceptions }], { hyphenChar: MARKER, html: false });
      this.#known = new Map();
    }
    // A copy, because a slice would keep its whole paragraph alive.
    const own = ` ${word}`.slice(1);
    const lower = own.toLocaleLowerCase(this.#language);
    const parts = lower.length === own.length ? this.#mark(lower).split(MARKER) : [];
    const ends = parts.map((_, index) => parts.slice(0, index + 1).join("").length);
    const points = ends.filter((at) => at <= own.length - this.#leastAfter && !/^\p{M}/u.test(own[at]!));
    this.#known.set(own, points);
    return points;
  }
}

const loaded = new Map<string, Promise<Hyphenator>>();

/** The hyphenator for a language tag, or for the nearest shorter tag that has one. */
export async function loadHyphenator(tag: string): Promise<Hyphenator | undefined> {
  const parts = tag.toLowerCase().split("-");
  const language = parts
    .map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"))
    .map((candidate) => SAME_AS[candidate] ?? candidate)
    .find((candidate) => Object.hasOwn(PATTERNS, candidate));
  if (language === undefined) return undefined;
  if (!loaded.has(language)) {
    loaded.set(
      language,
      PATTERNS[language]!().then(({ default: patterns }) => new Hyphenator(patterns, language)),
    );
  }
  return loaded.get(language);
}
