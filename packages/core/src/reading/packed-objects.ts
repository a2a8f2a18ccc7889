import type { PdfValue } from "../objects/values.ts";
import type { Parser } from "../syntax/parser.ts";
import { type SkimmedDict, skimDict } from "../syntax/skim.ts";

/** The decoded content of an object stream (ISO 32000-2, 7.5.7). */
export class PackedObjects {
  readonly ids: number[] = [];
  readonly #offsets: number[] = [];
  readonly #parser: Parser;
  #byId: Map<number, number> | undefined;

  constructor(parser: Parser, count: number, first: number) {
    this.#parser = parser;
    while (this.ids.length < count && parser.skipSpace() < first) {
      const id = parser.next();
      const offset = parser.next();
      if (!Number.isInteger(id) || !Number.isInteger(offset) || (offset as number) < 0) break;
      this.ids.push(id as number);
      this.#offsets.push(Math.trunc(first) + (offset as number));
    }
  }

  get bytes(): Uint8Array {
    return this.#parser.bytes;
  }

  /** `index` is where the cross-reference expects the object, which is not always where it is. */
  offsetOf(id: number, index: number): number | undefined {
    if (this.ids[index] === id) return this.#offsets[index];
    this.#byId ??= new Map(this.ids.map((known, at) => [known, this.#offsets[at]!]));
    return this.#byId.get(id);
  }

  skim(id: number, index: number): SkimmedDict | undefined {
    const offset = this.offsetOf(id, index);
    if (offset === undefined) return undefined;
    this.#parser.position = offset;
    return skimDict(this.#parser);
  }

  read(id: number, index: number): { value: PdfValue; fault: string | undefined } | undefined {
    const offset = this.offsetOf(id, index);
    if (offset === undefined) return undefined;
    const parser = this.#parser;
    parser.position = offset;
    parser.fault = undefined as Parser["fault"];
    const value = parser.value();
    return value === undefined || typeof value === "string" ? undefined : { value, fault: parser.fault?.reason };
  }
}
