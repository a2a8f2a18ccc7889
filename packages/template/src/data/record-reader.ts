import { DEFAULT_LIMITS } from "@platen/core";
import { type Conventions, columnNamed, originOf } from "../values/cell.ts";
import { Context, DEFAULT_FORMAT } from "../values/context.ts";
import { asDecimal, asMoment, counted } from "../values/convert.ts";
import { lookUp } from "../values/lookup.ts";

/** Reads a record of a data file as a template would, for commands that have none. */
export class RecordReader {
  readonly #record: object;
  readonly #context: Context;

  constructor(record: object, conventions: Conventions) {
    const unused = { limits: DEFAULT_LIMITS, now: new Date(0), onWarning: undefined, spent: new WeakSet() };
    this.#record = record;
    this.#context = new Context({ ...unused, conventions, format: () => DEFAULT_FORMAT });
  }

  /** Whether the record is a row under a header. */
  get isRow(): boolean {
    return (originOf(this.#record)?.sheet.columns.length ?? 0) > 0;
  }

  /** The column that has this name, whatever its case and punctuation. */
  columnFor(name: string): string | undefined {
    const origin = originOf(this.#record);
    return origin && columnNamed(origin.sheet, name);
  }

  /** In plain digits. `undefined` if the value is no number, and an error if it could be either of two. */
  number(key: string): string | undefined {
    return asDecimal(lookUp(this.#record, key, this.#context), this.#context)?.toFixed();
  }

  /** Likewise. A time without a zone is given in UTC. */
  date(key: string): Date | undefined {
    const value = lookUp(this.#record, key, this.#context);
    const moment = asMoment(value, this.#context) ?? counted(Object(this.#record)[key]);
    return moment && new Date(moment.time);
  }
}
