import type { Builder } from "../builder.ts";
import { isRecord, isSequence } from "../definition/schema.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import { Counters } from "./counters.ts";
import type { HeadingEntry } from "./references.ts";

/** Finds the headings of a definition before they are built, so that a contents list knows how long it is. */
export class HeadingScan {
  readonly builder: Builder;
  readonly counters: Counters;
  readonly headings: HeadingEntry[] = [];
  /** False once content was met that can be read only once. */
  complete: boolean = true;

  constructor(builder: Builder) {
    this.builder = builder;
    this.counters = new Counters(builder.setup.headingNumbers);
  }

  content(value: unknown, path: string): Eventually<unknown> {
    if (typeof value !== "object") return undefined;
    this.builder.checkDepth(path);
    if (Array.isArray(value)) return inOrder(value, (item, index) => this.content(item, `${path}[${index}]`));
    if (isSequence(value)) this.complete = false;
    if (!isRecord(value)) return undefined;
    return andThen(this.builder.typeOf(value, path), (type) => type.scan?.(type.schema.parse(value, path), path, this));
  }
}
