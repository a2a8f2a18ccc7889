// Markup is parsed before any data is known, so no value can ever be read as markup. While it is parsed, a plain
// word stands in for each expression.
import { escapeText, splitText } from "../expression/interpolation.ts";
import { describePlace, type Place, type Scalar, type Tree } from "../source/tree.ts";

export class Markers {
  /** The markup, with a word for each expression. */
  readonly text: string;
  readonly #expressions: { written: string; place: Place }[] = [];
  readonly #pattern: RegExp;

  /** `placeAt` places an offset in `source`. */
  constructor(source: string, literal: boolean, placeAt: (offset: number) => Place) {
    const used = new Set(source.match(/qz\d+(?=q)/g));
    let serial = 0;
    while (used.has(`qz${serial}`)) serial++;
    this.#pattern = new RegExp(`qz${serial}q(\\d+)q`, "g");
    const pieces = (literal ? [source] : splitText(source, (offset) => describePlace(placeAt(offset)))).map((piece) => {
      if (typeof piece === "string") return piece;
      return `qz${serial}q${this.#expressions.push({ written: piece.written, place: placeAt(piece.offset) }) - 1}q`;
    });
    this.text = pieces.join("");
  }

  isIn(text: string): boolean {
    return text.search(this.#pattern) >= 0;
  }

  /** A mapped value as part of a template, with its expressions back in place. */
  toTree(value: unknown, place: Place, placeOf: (node: object) => Place | undefined): Tree {
    if (typeof value === "string") return this.#scalar(value, place);
    const isPlain = value !== null && typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype;
    if (Array.isArray(value))
      return { kind: "list", place, items: value.map((item) => this.toTree(item, place, placeOf)) };
    // An extension may give anything that a definition holds, such as bytes or a function.
    if (!isPlain) return { kind: "scalar", place, value: (value ?? null) as Scalar["value"] };
    const own = placeOf(value) ?? place;
    const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return {
      kind: "mapping",
      place: own,
      entries: new Map(entries.map(([key, inner]) => [key, this.toTree(inner, own, placeOf)])),
    };
  }

  #scalar(text: string, place: Place): Scalar {
    const openings: Place[] = [];
    const pieces = text.split(this.#pattern).map((piece, index) => {
      const expression = index % 2 === 1 ? this.#expressions[Number(piece)] : undefined;
      const written = expression?.written ?? escapeText(piece);
      for (const _ of written.matchAll(/\{\{/g)) openings.push(expression?.place ?? place);
      return written;
    });
    return { kind: "scalar", place, value: pieces.join(""), openings };
  }
}
