import { PlatenError } from "@platen/core";
import { lazyList } from "../values/lists.ts";
import type { DataOptions } from "./options.ts";

/** Up to this many records are kept in memory. More are read from their file again each time. */
const MOST_KEPT = 5000;
/** Each record has every column of the header, however short its row is. */
const MOST_KEPT_CELLS = 2_500_000;

/** A fault of one row, or with `isWarning` a doubt about it. */
export class RowFault {
  readonly error: PlatenError;
  readonly isWarning: boolean;

  constructor(error: PlatenError, isWarning: boolean = false) {
    this.error = error;
    this.isWarning = isWarning;
  }
}

/** The records of a file. Each fault is reported once, however often they are read. */
export function recordsOf(
  read: () => Iterable<unknown>,
  { onBadRow, onWarning }: DataOptions,
  width: number = 1,
): Iterable<unknown> {
  let reported = 0;
  const records = lazyList(function* () {
    let faults = 0;
    for (const record of read()) {
      if (!(record instanceof RowFault)) yield record;
      else if (!record.isWarning && !onBadRow) throw record.error;
      else if (++faults > reported) {
        reported = faults;
        (record.isWarning ? onWarning : onBadRow)?.(record.error);
      }
    }
  });
  const kept: unknown[] = [];
  const most = Math.min(MOST_KEPT, MOST_KEPT_CELLS / width);
  for (const record of records) if (kept.push(record) > most) return records;
  return kept;
}

export function badData(reason: string, path: string, remedy: string): PlatenError {
  return new PlatenError("invalid-data", reason, { path, remedy });
}
