import type { Limits, PlatenError } from "@platen/core";
import { s } from "@platen/layout";

const DATA_FORMATS = ["json", "jsonl", "yaml", "csv", "tsv", "xlsx"] as const;
/** The formats of data files. */
export type DataFormat = (typeof DATA_FORMATS)[number];

/** How a data file is read, where it does not tell by itself. */
export interface DataOptions {
  /** By default the content and the extension tell. */
  readonly format?: DataFormat;
  /** What messages call the data. */
  readonly name?: string;
  /** Of text that is neither Unicode nor Windows-1252, such as `"windows-1250"` or `"shift_jis"`. */
  readonly encoding?: string;
  /** The character between the cells of a CSV file. */
  readonly delimiter?: string;
  /** The name of a worksheet, or its place from 1. */
  readonly sheet?: string | number;
  /** The row that names the columns, from 1. With 0 there is none, and the columns are A, B, C and so on. */
  readonly headerRow?: number;
  readonly limits?: Limits;
  readonly onWarning?: (warning: PlatenError) => void;
  /** With this, a row that cannot be read is reported and left out, and the rest go on. */
  readonly onBadRow?: (error: PlatenError) => void;
}

export const DATA_KEYS = {
  format: s.optional(s.oneOf(...DATA_FORMATS)),
  name: s.optional(s.string),
  encoding: s.optional(s.string),
  delimiter: s.optional(s.schema("one character", s.isString, (text) => /^[^"\r\n]$/.exec(text)?.[0])),
  sheet: s.optional(s.either(s.string, s.integer(1))),
  headerRow: s.optional(s.integer(0)),
  limits: s.limits,
  onWarning: s.optional(s.callback()),
  onBadRow: s.optional(s.callback()),
} satisfies s.KeysOf<DataOptions>;

export const dataOptionsSchema: s.Schema<unknown> = s.record(DATA_KEYS);
