import { EPSILON, type Fragment, grown, type Misfit, type Pending, type Region, tooShort, within } from "../box.ts";
import { isForced, ruleBetween } from "../flow/edges.ts";
import type { Items } from "../loading/feed.ts";
import { resolve } from "../style/length.ts";
import type { BreakRule } from "../style/style.ts";
import { type Cell, lastRowOf, type Row } from "./model.ts";

/** A cell that goes on in the next fragment. Without `rest`, only its fill and borders do. */
export interface OpenCell {
  readonly cell: Cell;
  readonly rest: { readonly cursor: unknown } | undefined;
}

export interface RowCursor {
  readonly row: number;
  /** Whether a part of this row has been placed; all its cells are then in `open`. */
  readonly split: boolean;
  readonly open: readonly OpenCell[];
}

export const FIRST_ROW: RowCursor = { row: 0, split: false, open: [] };

/** The part of a cell in one fragment. */
export interface CellPiece extends OpenCell {
  readonly content: Fragment | undefined;
  readonly first: boolean;
  /** Its content stands in an earlier fragment too. */
  readonly repeated?: boolean;
  readonly top: number;
  readonly insetTop: number;
  readonly insetLeft: number;
  /** Where its content and padding end, and where it would end if nothing beside it were taller. */
  readonly contentTo: number;
  readonly needsTo: number;
  /** Where it ends. Set when its last row is known. */
  bottom: number;
}

export interface PlacedRow {
  readonly row: Row;
  /** The pieces that start at its top. */
  readonly pieces: readonly CellPiece[];
  bottom: number;
}

export interface FittedRows {
  readonly kind: "rows";
  readonly rows: readonly PlacedRow[];
  readonly height: number;
  /** `undefined` when the last row is complete. */
  readonly next: RowCursor | undefined;
  readonly forced?: BreakRule | undefined;
}

/** The x of each column's left edge, and of the last one's right edge. */
export type Grid = readonly number[];

/**
 * Lays out rows from `cursor` until they or the room run out, or row `until` is reached. Each cell is fitted once, into all the height
 * below its top. A spanning cell does not hold back its first rows: its last one grows or splits to finish it.
 */
export function fitRows(
  rows: Items<Row>,
  cursor: RowCursor,
  grid: Grid,
  region: Region,
  until: number = Infinity,
): FittedRows | Pending | Misfit {
  const placed: PlacedRow[] = [];
  let spanning: readonly CellPiece[] = [];
  /** The latest break that the keeps allow, as a number of rows. */
  let allowed = 0;
  for (let index = cursor.row, top = 0; ; index++) {
    // The row after is awaited too: if there is none, spans have been cut back by now.
    const ready = rows.wait(index) ?? rows.wait(index + 1);
    if (ready) return { kind: "pending", ready };
    const row = rows.at(index);
    if (!row) return { kind: "rows", rows: placed, height: top, next: undefined };

    const resumed = placed.length === 0;
    if (!resumed) {
      if (index >= until) return breakAfter(placed, cursor.row);
      const rule = ruleBetween(placed[placed.length - 1]!.row.style.after.rule, row.style.before.rule);
      if (isForced(rule)) return { ...breakAfter(placed, cursor.row), forced: rule };
      if (rule === "auto") allowed = placed.length;
    }
    const fresh = region.fresh && (resumed || (allowed === 0 && top <= region.height / 2));
    const pieces = fitCells(
      row,
      resumed ? cursor : FIRST_ROW,
      grid,
      top,
      resumed ? region : { ...within(region, region.width, top, fresh), force: false },
    );
    if (!Array.isArray(pieces) && pieces.kind === "pending") return pieces;

    const covering = Array.isArray(pieces) ? (spanning.length > 0 ? [...spanning, ...pieces] : pieces) : [];
    let bottom = top;
    let split = false;
    for (const piece of covering) {
      if (lastRowOf(piece.cell) > index) continue;
      bottom = Math.max(bottom, piece.needsTo);
      split ||= piece.rest !== undefined;
    }
    if (!Array.isArray(pieces) || (split && row.style.keepTogether && !fresh)) {
      if (allowed === 0 && (resumed || !region.fresh)) {
        const misfit: Misfit = Array.isArray(pieces) ? tooShort(region) : pieces;
        return grown(misfit, top, row.path);
      }
      return breakAfter(allowed > 0 ? placed.slice(0, allowed) : placed, cursor.row);
    }

    placed.push({ row, pieces, bottom });
    if (split) return close(placed, covering, { row: index, split: true, open: covering.map(stillOpen) });
    for (const piece of covering) piece.bottom = bottom;
    spanning = covering.filter((piece) => lastRowOf(piece.cell) > index);
    top = bottom;
  }
}

/** Ends the fragment after these whole rows. */
function breakAfter(placed: readonly PlacedRow[], firstRow: number): FittedRows {
  const row = firstRow + placed.length;
  const spanning = placed.flatMap(({ pieces }) => pieces.filter((piece) => lastRowOf(piece.cell) >= row));
  return close(placed, spanning, { row, split: false, open: spanning.map(stillOpen) });
}

/** The last row grows to hold what the cells that go on have placed here. */
function close(placed: readonly PlacedRow[], unfinished: readonly CellPiece[], next: RowCursor): FittedRows {
  const last = placed[placed.length - 1]!;
  const height = unfinished.reduce((most, piece) => Math.max(most, piece.needsTo), last.bottom);
  const lastIndex = next.split ? next.row : next.row - 1;
  last.bottom = height;
  for (const { pieces } of placed) {
    for (const piece of pieces) if (lastRowOf(piece.cell) >= lastIndex) piece.bottom = height;
  }
  return { kind: "rows", rows: placed, height, next };
}

const stillOpen = ({ cell, rest }: CellPiece): OpenCell => ({ cell, rest });

/** The cells left open by `cursor`, then those that start in `row`. Each has to place something, or the row waits. */
function fitCells(
  row: Row,
  cursor: RowCursor,
  grid: Grid,
  top: number,
  region: Region,
): CellPiece[] | Pending | Misfit {
  const pieces: CellPiece[] = [];
  for (const { cell, rest } of cursor.open) {
    const piece =
      (!rest && cell.repeat && fitAgain(cell, grid, top, region)) || fitCell(cell, rest, false, grid, top, region);
    if ("kind" in piece) return piece;
    pieces.push(piece);
  }
  if (cursor.split) return pieces;
  for (const cell of row.cells) {
    const piece = fitCell(cell, { cursor: cell.content.start }, true, grid, top, region);
    if ("kind" in piece) return piece;
    pieces.push(piece);
  }
  return pieces;
}

/** A label that is shown again gives way if it does not fit, or would take more than half of the room. */
function fitAgain(cell: Cell, grid: Grid, top: number, region: Region): CellPiece | undefined {
  const half = { ...region, height: Math.min(region.height, region.fullHeight / 2), fresh: false, force: false };
  const piece = fitCell(cell, { cursor: cell.content.start }, false, grid, top, half);
  return "kind" in piece || piece.rest ? undefined : { ...piece, repeated: true };
}

function fitCell(
  cell: Cell,
  from: OpenCell["rest"],
  first: boolean,
  grid: Grid,
  top: number,
  region: Region,
): CellPiece | Pending | Misfit {
  const { padding, border, height, minHeight, keepTogether } = cell.style;
  const width = grid[cell.column + cell.colSpan]! - grid[cell.column]!;
  // This is `insetsOf` without its array, since it runs for every cell.
  const insetTop = resolve(padding[0], width) + (border[0]?.width ?? 0) / 2;
  const insetLeft = resolve(padding[3], width) + (border[3]?.width ?? 0) / 2;
  const across = insetLeft + resolve(padding[1], width) + (border[1]?.width ?? 0) / 2;
  const down = insetTop + resolve(padding[2], width) + (border[2]?.width ?? 0) / 2;
  if (!from)
    return {
      cell,
      rest: undefined,
      content: undefined,
      first,
      top,
      insetTop,
      insetLeft,
      contentTo: top,
      needsTo: top,
      bottom: top,
    };

  const least = Math.max(down, first ? resolve(height ?? minHeight ?? 0, region.fullHeight) : 0);
  if (least > region.height + EPSILON && !region.force) return { kind: "none", needs: { width, height: least } };
  const { fresh, force, trial } = region;
  const fit = cell.content.fit(from.cursor, {
    width: width - across,
    height: region.height - down,
    fullHeight: region.fullHeight - down,
    fresh,
    force,
    trial,
  });
  if (fit.kind === "pending") return fit;
  if (fit.kind === "none") return grown(fit, down);
  if (fit.kind === "partial" && keepTogether && !fresh) return tooShort(region);
  const contentTo = top + fit.fragment.height + down;
  const needsTo = Math.max(top + least, contentTo);
  const rest = fit.kind === "partial" ? { cursor: fit.next } : undefined;
  return { cell, rest, content: fit.fragment, first, top, insetTop, insetLeft, contentTo, needsTo, bottom: needsTo };
}
