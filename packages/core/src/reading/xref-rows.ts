// What a cross-reference section says of each object, ISO 32000-2, 7.5.4 and 7.5.8.3.

export const FREE = 0;
export const AT_OFFSET = 1;
export const PACKED = 2;

/** Takes an object's number, and the three fields of its row in a cross-reference stream. */
export type RowVisitor = (id: number, kind: number, place: number, detail: number) => void;

/** Where two rows are for one object, the first counts. */
export interface Rows {
  readonly count: number;
  /** The highest object number. */
  readonly highest: number;
  forEach(visit: RowVisitor): void;
  /** Visits the row of one object, if it has one. Present where that takes no search. */
  readonly find?: ((id: number, visit: RowVisitor) => void) | undefined;
}

/** `fields` has four numbers for each row, as a visitor gets them. */
export function listedRows(fields: readonly number[]): Rows {
  let highest = 0;
  for (let at = 0; at < fields.length; at += 4) highest = Math.max(highest, fields[at]!);
  return {
    count: fields.length / 4,
    highest,
    forEach(visit): void {
      for (let at = 0; at < fields.length; at += 4)
        visit(fields[at]!, fields[at + 1]!, fields[at + 2]!, fields[at + 3]!);
    },
  };
}

/** In a hybrid file the table calls those objects free that only the stream can locate (7.5.8.4). */
export function hybridRows(table: Rows, stream: Rows): Rows {
  return {
    count: table.count + stream.count,
    highest: Math.max(table.highest, stream.highest),
    forEach(visit): void {
      const visitTable = (free: boolean): void =>
        table.forEach((id, kind, place, detail) => {
          if ((kind === FREE) === free) visit(id, kind, place, detail);
        });
      visitTable(false);
      stream.forEach(visit);
      visitTable(true);
    },
  };
}

/**
 * The rows of a stream, or `undefined` if its data does not hold them all. They stay bytes until they are visited: a
 * list of their numbers would take longer to build than the rest of a large file takes to open.
 */
export function streamRows(data: Uint8Array, widths: readonly number[], index: readonly number[]): Rows | undefined {
  const runs: Run[] = [];
  const stride = widths.reduce((sum, width) => sum + width);
  let [count, highest] = [0, 0];
  for (let at = 0; at + 1 < index.length; at += 2) {
    const [first, length] = [index[at]!, index[at + 1]!];
    if (length === 0) continue;
    runs.push({ first, length, start: count * stride });
    count += length;
    highest = Math.max(highest, first + length - 1);
  }
  if (count > 0 && (widths[1] === 0 || count * stride > data.length)) return undefined;
  const forEach = (visit: RowVisitor): void => {
    for (const { first, length, start } of runs) {
      for (let row = 0; row < length; row++) visitRow(data, widths, start + row * stride, first + row, visit);
    }
  };
  if (runs.length !== 1) return { count, highest, forEach };
  const { first } = runs[0]!;
  const find = (id: number, visit: RowVisitor): void => {
    if (id >= first && id <= highest) visitRow(data, widths, (id - first) * stride, id, visit);
  };
  return { count, highest, forEach, find };
}

/** Rows for objects with consecutive numbers. */
interface Run {
  readonly first: number;
  readonly length: number;
  /** Where in the data. */
  readonly start: number;
}

function visitRow(data: Uint8Array, widths: readonly number[], start: number, id: number, visit: RowVisitor): void {
  let at = start;
  let kind = widths[0] === 0 ? AT_OFFSET : 0;
  let place = 0;
  let detail = 0;
  for (const stop = at + widths[0]!; at < stop; at++) kind = kind * 256 + data[at]!;
  for (const stop = at + widths[1]!; at < stop; at++) place = place * 256 + data[at]!;
  for (const stop = at + widths[2]!; at < stop; at++) detail = detail * 256 + data[at]!;
  visit(id, kind > PACKED || place === 0 ? FREE : kind, place, detail);
}
