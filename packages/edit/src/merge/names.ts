/** A name that had to change because an earlier input uses it. */
export interface Rename {
  readonly kind: "destination" | "field" | "attachment" | "script" | "role" | "class" | "element id";
  readonly from: string;
  readonly to: string;
}

/** The names of one kind that a merged document has given out. */
export class NameSpace {
  readonly #taken = new Set<string>();
  /** The next number to try for each name, so that merging a thousand copies stays linear. */
  readonly #numbers = new Map<string, number>();
  readonly #spell: (name: string, number: number) => string;

  constructor(spell: (name: string, number: number) => string = (name, number): string => `${name}_${number}`) {
    this.#spell = spell;
  }

  /** Takes the names of one input, and returns new ones for those that an earlier input has. */
  admit(names: Iterable<string>): Map<string, string> {
    const own = new Set(names);
    const clashes = [...own].filter((name) => this.#taken.has(name));
    for (const name of own) this.#taken.add(name);
    return new Map(clashes.map((name) => [name, this.#unused(name)]));
  }

  #unused(name: string): string {
    let number = this.#numbers.get(name) ?? 2;
    while (this.#taken.has(this.#spell(name, number))) number++;
    this.#numbers.set(name, number + 1);
    this.#taken.add(this.#spell(name, number));
    return this.#spell(name, number);
  }
}
