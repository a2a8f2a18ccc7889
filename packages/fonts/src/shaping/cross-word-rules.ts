// Reads a font's GSUB and GPOS tables just far enough to learn whether one word can change the next.
import { latin1, viewOf } from "@platen/core";
import type { Tables } from "../files/sfnt.ts";

/** Features that a shaper applies only on request. */
const OPTIONAL = /^(?:ss\d\d|cv\d\d|[ans]alt|afrc|frac|numr|dnom|ordn|[dh]lig|c?swsh?|c2[sp]c|smcp|pcap|su[bp]s|case)$/;

type Kind = "ligature" | "pair" | "context" | "chain" | "reverse" | "extension";

const KINDS: Readonly<Record<string, Readonly<Record<number, Kind>>>> = {
  GSUB: { 4: "ligature", 5: "context", 6: "chain", 7: "extension", 8: "reverse" },
  GPOS: { 2: "pair", 7: "context", 8: "chain", 9: "extension" },
};

/** Sound fonts need some tens of thousands. It ends the walk through a font whose offsets lead in circles. */
const MOST_STEPS = 3_000_000;

/**
 * Whether any rule in use has the glyph `space` inside it, rather than at one end. Words are shaped with the spaces
 * around them, so only such a rule can tell a word alone from the same word in a sentence.
 */
export function hasCrossWordRules(tables: Tables, space: number, features: string): boolean {
  try {
    return Object.entries(KINDS).some(([tag, kinds]) => {
      const table = tables.get(tag)?.read();
      return table !== undefined && new RuleReader(table, kinds, space).anyCrosses(features);
    });
  } catch {
    // What cannot be read cannot be ruled out.
    return true;
  }
}

class RuleReader {
  readonly #table: Uint8Array;
  readonly #view: DataView;
  readonly #kinds: Readonly<Record<number, Kind>>;
  readonly #space: number;
  #steps = 0;

  constructor(table: Uint8Array, kinds: Readonly<Record<number, Kind>>, space: number) {
    this.#table = table;
    this.#view = viewOf(table);
    this.#kinds = kinds;
    this.#space = space;
  }

  anyCrosses(features: string): boolean {
    const [featureList, lookupList] = [this.#word(6), this.#word(8)];
    if (featureList === 0 || lookupList === 0) return false;
    const used = new Set<number>();
    for (let index = 0, at = featureList + 2; index < this.#word(featureList); index++, at += 6) {
      const tag = latin1(this.#table.subarray(at, at + 4));
      if (OPTIONAL.test(tag) && !features.includes(tag)) continue;
      for (const lookup of this.#list(featureList + this.#word(at + 4) + 2)) used.add(lookup);
    }
    return this.#children(lookupList, lookupList).some(
      (lookup, index) =>
        used.has(index) &&
        this.#children(lookup, lookup + 4).some((subtable) => this.#crosses(this.#kinds[this.#word(lookup)], subtable)),
    );
  }

  #crosses(kind: Kind | undefined, at: number): boolean {
    const format = this.#word(at);
    switch (kind) {
      case undefined:
        return false;
      case "extension":
        return this.#crosses(this.#kinds[this.#word(at + 2)], at + this.#view.getUint32(at + 4));
      case "pair":
        // A pair that moves its second glyph uses it up, so that glyph cannot start the next pair.
        return this.#word(at + 6) !== 0 && this.#covers(at + this.#word(at + 2));
      case "ligature":
        return this.#rules(at, at + 4).some((rule) =>
          this.#words(rule + 4, this.#word(rule + 2) - 2).includes(this.#space),
        );
      case "reverse": {
        const before = this.#list(at + 4);
        const after = this.#list(at + 6 + 2 * before.length);
        return this.#coversInside(at, [...before.reverse(), this.#word(at + 2), ...after]);
      }
      default:
        if (format !== 3) return this.#ruleSetsCross(kind === "chain", format === 2, at);
        return this.#coversInside(at, kind === "chain" ? this.#chain(at + 2, 0).flat() : this.#input(at + 2, 0));
    }
  }

  /** Formats 1 and 2: rules name glyphs or classes, and leave out the first glyph of their input. */
  #ruleSetsCross(chained: boolean, byClass: boolean, at: number): boolean {
    const classCount = byClass ? (chained ? 3 : 1) : 0;
    const classes = this.#words(at + 4, classCount).map((offset) => (offset ? this.#classOf(at + offset) : 0));
    const spaces = [0, 1, 2].map((part) => classes[chained ? part : 0] ?? this.#space);
    const startsWithSpace = this.#covers(at + this.#word(at + 2));
    return this.#rules(at, at + 4 + 2 * classCount).some((rule) => {
      const parts = chained ? this.#chain(rule, 1) : [[], this.#input(rule, 1), []];
      const [before, input, after] = parts.map((part, index) => part.map((value) => value === spaces[index]));
      return [...before!, startsWithSpace, ...input!, ...after!].slice(1, -1).includes(true);
    });
  }

  #input(at: number, leftOut: number): number[] {
    return this.#words(at + 4, this.#word(at) - leftOut);
  }

  /** What comes before, the input, and what comes after, each in the order of the text. */
  #chain(at: number, leftOut: number): number[][] {
    const before = this.#list(at);
    const inputAt = at + 2 + 2 * before.length;
    const input = this.#words(inputAt + 2, this.#word(inputAt) - leftOut);
    return [before.reverse(), input, this.#list(inputAt + 2 + 2 * input.length)];
  }

  #coversInside(base: number, coverages: readonly number[]): boolean {
    return coverages.slice(1, -1).some((offset) => this.#covers(base + offset));
  }

  #covers(at: number): boolean {
    return this.#word(at) === 1 ? this.#list(at + 2).includes(this.#space) : this.#rangeValue(at + 2) !== undefined;
  }

  #classOf(at: number): number {
    return (
      (this.#word(at) === 1 ? this.#list(at + 4)[this.#space - this.#word(at + 2)] : this.#rangeValue(at + 2)) ?? 0
    );
  }

  #rangeValue(at: number): number | undefined {
    for (let range = at + 2, end = range + 6 * this.#word(at); range < end; range += 6) {
      if (this.#word(range) <= this.#space && this.#space <= this.#word(range + 2)) return this.#word(range + 4);
    }
    return undefined;
  }

  #rules(base: number, at: number): number[] {
    const sets = this.#children(base, at).filter((set) => set !== base);
    return sets.flatMap((set) => this.#children(set, set));
  }

  #children(base: number, at: number): number[] {
    return this.#list(at).map((offset) => base + offset);
  }

  #list(at: number): number[] {
    return this.#words(at + 2, this.#word(at));
  }

  #words(at: number, count: number): number[] {
    const words: number[] = [];
    for (let index = 0; index < count; index++) words.push(this.#word(at + 2 * index));
    return words;
  }

  #word(at: number): number {
    if (++this.#steps > MOST_STEPS) throw new RangeError("the rules do not end");
    return this.#view.getUint16(at);
  }
}
