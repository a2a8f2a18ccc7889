import type { Random } from "../harness/random.ts";
import { EXTREME_NUMBERS, ODD_WORDS, tokenMutator } from "./tokens.ts";

const isBranch = (value) => Array.isArray(value) || value?.constructor === Object;

export function copyOf(value) {
  if (Array.isArray(value)) return value.map(copyOf);
  return isBranch(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) : value;
}

/** Each place that holds a value, as its parent and key. */
function placesOf(parent, seen = new Set()): [object, string][] {
  if (!isBranch(parent) || seen.has(parent)) return [];
  seen.add(parent);
  return Object.keys(parent).flatMap((key) => [[parent, key], ...placesOf(parent[key], seen)]);
}

const holdsNumber = (value) => typeof value === "number" || (typeof value === "string" && /\d/.test(value));

function withOtherNumber(value: string | number, random: Random) {
  const other = random.pick(EXTREME_NUMBERS);
  if (typeof value === "number") return Number(other);
  const { index, 0: digits } = random.pick([...value.matchAll(/[\d.]+/g)]);
  return value.slice(0, index) + other + value.slice(index + digits.length);
}

const JSON_JUNK = [null, true, false, "", [], [[]], [null], {}, [{}], { type: null }, { length: 3 }, { toString: 1 }];
const CODE_JUNK = [
  ...[undefined, Number.NaN, Infinity, 10n ** 30n, Symbol("odd"), new Date(Number.NaN), new Date(8e15), /a/],
  ...[new Uint8Array(0), new Map([[1, 2]]), new Set([1]), Object.create(null), new Array(3)],
];

/** Changes plain data. With `json`, the result can be written as JSON; otherwise it may hold anything, even itself. */
export function treeMutator(seeds: readonly object[], { json = false } = {}) {
  const donors = seeds.flatMap((seed) => placesOf(seed)).map(([parent, key]) => [key, parent[key]]);
  const named = donors.filter(([key]) => !/^\d/.test(key));
  const mutateText = tokenMutator(
    donors.flatMap(([, value]) => (typeof value === "string" && value) || []),
    500,
  );

  /** Another value of the same type, which has a chance of being valid. */
  function similar(value, key: string, random: Random) {
    if (typeof value === "string") return random.chance(0.2) ? random.pick(ODD_WORDS) : mutateText(random, value, 2);
    if (Array.isArray(value) && random.chance(0.5))
      return random.several(20, () => copyOf(random.pick(value))).slice(1);
    return copyOf(random.pick(donors.filter(([name]) => name === key))?.[1]);
  }

  function change(root: object, random: Random): void {
    const places = placesOf(root);
    // A number of the right type and an odd size gets furthest.
    const numeric = random.chance(0.5) && random.pick(places.filter(([parent, key]) => holdsNumber(parent[key])));
    const [parent, key] = numeric || (random.pick(places) ?? [root, "content"]);
    const set = (name: string, value: unknown) =>
      Reflect.defineProperty(parent, name, { value, enumerable: true, writable: true, configurable: true });
    if (numeric) return void set(key, withOtherNumber(parent[key], random));
    if (random.chance(0.5)) return void set(key, similar(parent[key], key, random));
    random.pick([
      () => set(key, copyOf(random.pick(JSON_JUNK))),
      () => set(key, copyOf(random.pick(json ? JSON_JUNK : CODE_JUNK))),
      () => set(key, copyOf(random.pick(donors)[1])),
      () => set(key, [parent[key]]),
      () => (Array.isArray(parent) ? parent.splice(Number(key), 1) : delete parent[key]),
      () => Array.isArray(parent) || set(...copyOf(random.pick(named))),
      () => Array.isArray(parent) || set(random.pick(ODD_WORDS), parent[key]),
    ])();
  }

  return (random: Random, seed: object = random.pick(seeds), most = 3) => {
    const root = copyOf(seed);
    random.several(most, () => change(root, random));
    const [parent, key] = random.pick(placesOf(root)) ?? [];
    if (parent && !json && random.chance(0.03)) parent[key] = parent;
    return root;
  };
}
