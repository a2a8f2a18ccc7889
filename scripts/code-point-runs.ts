// Stands in for the line breaker's trie in the build. Nothing is unpacked until a character of its plane is looked up.
const PLANE_SIZE = 0x10000;
const PLANES = 17;

/** A JSON list with one list for each plane, of lengths and values in turn. */
export function runsOf(valueAt: (codePoint: number) => number): string {
  const planes = Array.from({ length: PLANES }, (_, plane) => {
    const runs: number[] = [];
    for (let codePoint = plane * PLANE_SIZE; codePoint < (plane + 1) * PLANE_SIZE; codePoint++) {
      const value = valueAt(codePoint);
      if (runs.at(-1) === value) runs[runs.length - 2]!++;
      else runs.push(1, value);
    }
    return runs;
  });
  return JSON.stringify(planes);
}

export class UnicodeTrie {
  readonly #runs: string;
  readonly #planes: (Uint16Array | undefined)[] = new Array(PLANES).fill(undefined);

  constructor(runs: string) {
    this.#runs = runs;
  }

  get(codePoint: number): number {
    const plane = codePoint >> 16;
    return (this.#planes[plane] ?? this.#unpack(plane))[codePoint & 0xffff]!;
  }

  #unpack(plane: number): Uint16Array {
    const runs: number[] = JSON.parse(this.#runs)[plane];
    const values = new Uint16Array(PLANE_SIZE);
    for (let at = 0, start = 0; at < runs.length; start += runs[at]!, at += 2) {
      values.fill(runs[at + 1]!, start, start + runs[at]!);
    }
    this.#planes[plane] = values;
    return values;
  }
}
