import { dict } from "@platen/core";
import { type Box, EPSILON, type Fit, type Region, type Widths } from "../box.ts";
import { sum, type Tracks } from "../flow/tracks.ts";
import { isPending } from "../loading/on-demand.ts";
import type { NodeContext } from "../node-type.ts";
import type { Cell, Row, RowSource } from "./model.ts";
import { type Sections, TableBox, type TableCursor } from "./table-box.ts";

/** A table of the key columns and some of the others, and how far it has come. */
interface Slice {
  readonly table: TableBox;
  readonly cursor: TableCursor | undefined;
}

/**
 * A table whose columns go on over further pages. The first slice fills a page, the others catch up with it row
 * for row, and so on: so rows can still be streamed. The cursor is empty until the width is known.
 */
export class WideTable implements Box<readonly Slice[]> {
  readonly start: readonly Slice[] = [];
  readonly #sections: Sections;
  readonly #columns: Tracks;
  readonly #keys: number;
  readonly #context: NodeContext;

  constructor(sections: Sections, columns: Tracks, keys: number, context: NodeContext) {
    this.#sections = sections;
    this.#columns = columns;
    this.#keys = Math.min(keys, columns.count);
    this.#context = context;
  }

  widths(): Widths {
    return this.#columns.widths();
  }

  fit(cursor: readonly Slice[], region: Region): Fit<readonly Slice[]> {
    const slices = cursor.length > 0 ? cursor : this.#slice(region.width);
    const lead = reachOf(slices[0]!);
    const turn = Math.max(
      0,
      slices.findIndex((slice) => reachOf(slice) < lead),
    );
    const { table, cursor: from } = slices[turn]!;
    const fit = table.fit(from!, region, turn === 0 ? undefined : lead);
    if (fit.kind === "pending" || fit.kind === "none") return fit;
    const next = slices.with(turn, { table, cursor: fit.kind === "partial" ? fit.next : undefined });
    if (next.every((slice) => !slice.cursor)) return { kind: "complete", fragment: fit.fragment };
    return {
      kind: "partial",
      fragment: fit.fragment,
      next,
      forced: (fit.kind === "partial" && fit.forced) || "column",
    };
  }

  release(slices: readonly Slice[]): void {
    const behind = Math.min(...slices.map(reachOf));
    if (behind < Number.MAX_SAFE_INTEGER) this.#sections.rows.release(behind);
  }

  #slice(width: number): Slice[] {
    const wanted = (indexes: readonly number[]): number =>
      sum(indexes.map((index) => this.#columns.wanted(index, width)));
    const keys = Array.from({ length: this.#keys }, (_, index) => index);
    const groups = [[...keys]];
    for (let index = this.#keys; index < this.#columns.count; index++) {
      const group = groups.at(-1)!;
      if (group.length > keys.length && wanted([...group, index]) > width + EPSILON) groups.push([...keys, index]);
      else group.push(index);
    }
    return groups.map((indexes) => {
      const table = new TableBox(project(this.#sections, indexes), this.#columns.pick(indexes), this.#context);
      return { table, cursor: table.start };
    });
  }
}

/** The first row that a slice has not finished. */
function reachOf({ cursor }: Slice): number {
  if (!cursor) return Infinity;
  return { header: 0, rows: cursor.row, footer: Number.MAX_SAFE_INTEGER }[cursor.section];
}

/** The same rows, with only the cells that reach into the columns at `indexes`. */
function project({ header, rows, footer, carry }: Sections, indexes: readonly number[]): Sections {
  const known = new WeakMap<Row, Row>();
  const narrowed = (row: Row): Row => {
    if (!known.has(row))
      known.set(row, { ...row, cells: cellsAt(row.cells, indexes).flatMap((cell) => clip(cell, indexes)) });
    return known.get(row)!;
  };
  const view = (source: RowSource): RowSource => ({
    wait: (index) => source.wait(index),
    at: (index) => source.at(index) && narrowed(source.at(index)!),
    release: () => undefined,
  });
  return {
    header: view(header),
    rows: view(rows),
    footer: view(footer),
    carry: carry && {
      rowOf(kind, totals): ReturnType<typeof carry.rowOf> {
        const row = carry.rowOf(kind, totals);
        return isPending(row) ? row : narrowed(row);
      },
    },
  };
}

/** Found by bisection: going through the whole row for each slice would square the work of a wide table. */
function cellsAt(cells: readonly Cell[], columns: readonly number[]): Cell[] {
  const found = columns.flatMap((column) => {
    let low = 0;
    for (let high = cells.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (cells[middle]!.column <= column) low = middle;
      else high = middle;
    }
    return cells[low] ?? [];
  });
  return [...new Set(found)];
}

function clip(cell: Cell, indexes: readonly number[]): Cell[] {
  const covered = indexes.filter((index) => index >= cell.column && index < cell.column + cell.colSpan);
  if (covered.length === 0) return [];
  const { tag } = cell;
  const colSpan = covered.length;
  const attributes =
    colSpan === cell.colSpan ? tag.attributes : dict(Object.fromEntries(tag.attributes ?? [])).set("ColSpan", colSpan);
  // The rest is inherited rather than copied, because the reader may still cut the row span back.
  return [
    Object.assign(Object.create(cell), { column: indexes.indexOf(covered[0]!), colSpan, tag: { ...tag, attributes } }),
  ];
}
