// What a YAML or JSON file holds, with the place of every value.

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

export type Tree = Scalar | List | Mapping;

export interface Scalar {
  readonly kind: "scalar";
  readonly place: Place;
  readonly value: string | number | boolean | null;
  /** Where each `{{` of a string stands. */
  readonly openings?: readonly Place[];
  /** Where the first line stands, if the string keeps the lines of its file. */
  readonly firstLine?: number;
}

interface List {
  readonly kind: "list";
  readonly place: Place;
  readonly items: readonly Tree[];
}

export interface Mapping {
  readonly kind: "mapping";
  readonly place: Place;
  readonly entries: ReadonlyMap<string, Tree>;
}

export function describePlace({ file, line, column }: Place): string {
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}

/** Turns offsets into a text into places. */
export function placesIn(text: string, file: string, firstLine: number = 1): (offset: number) => Place {
  const starts = [0];
  for (const end of text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { file, line: low + firstLine, column: offset - starts[low]! + 1 };
  };
}

/** The places of each `{{` in `written`, which starts at `offset`. */
export function openingsIn(written: string, offset: number, placeAt: (offset: number) => Place): Place[] | undefined {
  if (!written.includes("{{")) return undefined;
  return Array.from(written.matchAll(/\{\{/g), (match) => placeAt(offset + match.index));
}

/** Places the `{{` at an offset in the value of a string. */
export function openingsOf({ value, openings = [], place }: Scalar): (offset: number) => Place {
  let offsets: Map<number, number> | undefined;
  return (offset) => {
    offsets ??= new Map(Array.from(String(value).matchAll(/\{\{/g), ({ index }, count) => [index, count]));
    return openings[offsets.get(offset) ?? -1] ?? place;
  };
}

export function mappingAt(place: Place, entries: Readonly<Record<string, Tree>>): Mapping {
  return { kind: "mapping", place, entries: new Map(Object.entries(entries)) };
}

export function toValue(tree: Tree): unknown {
  if (tree.kind === "scalar") return tree.value;
  if (tree.kind === "list") return tree.items.map(toValue);
  return Object.fromEntries(Array.from(tree.entries, ([key, value]) => [key, toValue(value)]));
}

export function stringOf(tree: Tree | undefined): string | undefined {
  return tree?.kind === "scalar" && typeof tree.value === "string" ? tree.value : undefined;
}

/** A number as it was typed, where a double would drop digits of it or its leading zeros. */
export function numberOrText(written: string): number | string {
  const number = Number(written);
  if (String(number) === written && written.length < 17) return number;
  const digits = written.replace(/e.*/i, "").replace(/\.(\d*[1-9])?0*$/, "$1");
  const isLong = digits.replace(/^[-+]?0*/, "").length > 15 && !(written.includes(".") && String(number) === written);
  return isLong || /^[-+]?0[^.e]/i.test(written) || !Number.isFinite(number) ? written : number;
}
