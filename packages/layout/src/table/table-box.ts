import {
  type Box,
  EPSILON,
  type Fit,
  grown,
  type Misfit,
  type Pending,
  type Region,
  tooShort,
  type Widths,
  within,
} from "../box.ts";
import type { Tracks } from "../flow/tracks.ts";
import { type Items, itemsOf } from "../loading/feed.ts";
import { isPending } from "../loading/on-demand.ts";
import type { NodeContext } from "../node-type.ts";
import type { CarryKind, CarryRows } from "./carry.ts";
import { FIRST_ROW, type FittedRows, fitRows, type Grid, type RowCursor } from "./fit-rows.ts";
import type { Row, RowSource, SectionName } from "./model.ts";
import { type Band, TableFragment } from "./table-fragment.ts";

export interface Sections extends Readonly<Record<SectionName, RowSource>> {
  readonly carry: CarryRows | undefined;
}

export interface TableCursor extends RowCursor {
  readonly section: SectionName;
}

type Fitted = FittedRows | Pending | Misfit;

const FOLLOWING: Readonly<Record<SectionName, SectionName | undefined>> = {
  header: "rows",
  rows: "footer",
  footer: undefined,
};

const NO_ROWS: FittedRows = { kind: "rows", rows: [], height: 0, next: undefined };
/** More rows than this do not fit in the room of one carried total. */
const FEW_ROWS = 8;
const TOO_WIDE = "Use narrower or fewer columns, a smaller font or a landscape page, or set `continueColumns`.";

/** Rows between a header and a footer that repeat in each fragment. */
export class TableBox implements Box<TableCursor> {
  readonly start: TableCursor = { section: "header", ...FIRST_ROW };
  readonly #sections: Sections;
  readonly #columns: Tracks;
  readonly #context: NodeContext;
  #grid: { readonly width: number; readonly edges: Grid } | undefined;

  constructor(sections: Sections, columns: Tracks, context: NodeContext) {
    this.#sections = sections;
    this.#columns = columns;
    this.#context = context;
  }

  widths(): Widths {
    return this.#columns.widths();
  }

  /** The fragment ends before row `until` at the latest. */
  fit(cursor: TableCursor, region: Region, until?: number): Fit<TableCursor> {
    const grid = this.#gridFor(region.width);
    const { header, footer, carry } = this.#sections;
    if ((header.at(0) ?? footer.at(0) ?? carry) && (cursor === this.start || cursor.section === "rows")) {
      const fit = this.#fitWithRepeats(cursor, grid, { ...region, force: false }, until);
      if (fit.kind !== "none" || !region.fresh) return fit;
    }
    return this.#fitPlainly(cursor, grid, region, until);
  }

  /** The header and footer are needed again, so only the body is let go. */
  release({ section, row, open }: TableCursor): void {
    if (section !== "rows") return;
    this.#sections.rows.release(row);
    for (const { cell, rest } of open) if (rest && !cell.repeat) cell.content.release?.(rest.cursor);
  }

  #fitWithRepeats(cursor: TableCursor, grid: Grid, region: Region, until: number | undefined): Fit<TableCursor> {
    const header = fitAll(this.#sections.header, grid, region);
    if (header.kind !== "rows") return header;
    const footer = fitAll(this.#sections.footer, grid, within(region, region.width, header.height));
    if (footer.kind !== "rows") return footer;
    const brought = cursor.row === 0 && !cursor.split ? NO_ROWS : this.#fitCarry("brought", cursor, grid, region);
    if (brought.kind !== "rows") return brought;
    const taken = header.height + footer.height + brought.height;
    const room = { ...within(region, region.width, taken), fullHeight: region.fullHeight - taken };
    const fitted = this.#fitBody(cursor, grid, room, until);
    if (!Array.isArray(fitted)) return fitted.kind === "none" ? grown(fitted, taken) : fitted;
    const [body, forward] = fitted;
    const bands: Band[] = [
      { section: "header", fitted: header, repeat: cursor !== this.start },
      { section: "rows", fitted: brought, repeat: true },
      { section: "rows", fitted: body, repeat: false },
      { section: "rows", fitted: forward, repeat: true },
      { section: "footer", fitted: footer, repeat: body.next !== undefined },
    ];
    return this.#result(bands, grid, body.next && { ...body.next, section: "rows" }, body);
  }

  /** The rows, and the total that is carried forward from them. The loop ends because each turn reserves more for that. */
  #fitBody(
    cursor: RowCursor,
    grid: Grid,
    region: Region,
    until: number | undefined,
  ): [FittedRows, FittedRows] | Pending | Misfit {
    const { rows } = this.#sections;
    for (let forward = this.#fitCarry("forward", cursor, grid, region); ; ) {
      if (forward.kind === "pending") return forward;
      const reserved = forward.kind === "rows" ? forward.height : Infinity;
      const body = fitRows(rows, cursor, grid, within(region, region.width, reserved), until);
      if (body.kind === "pending") return body;
      if (body.kind === "rows" && !body.next) return [body, NO_ROWS];
      // The last rows may fit where the total would stand. A split one is not tried, or nested tables would double the work.
      const mayEnd = body.kind === "rows" ? !body.next!.split : body.needs.height <= region.height;
      if (reserved > 0 && mayEnd && !rows.at((body.kind === "rows" ? body.next! : cursor).row + FEW_ROWS)) {
        const rest = fitRows(rows, cursor, grid, region, until);
        if (rest.kind === "pending") return rest;
        if (rest.kind === "rows" && !rest.next) return [rest, NO_ROWS];
      }
      if (body.kind === "none") return body;
      forward = this.#fitCarry("forward", body.next!, grid, region);
      if (forward.kind === "rows" && forward.height <= reserved + EPSILON) return [body, forward];
    }
  }

  /** The totals at `cursor`. The amounts of a split row are printed in its first part, so they count there. */
  #fitCarry(kind: CarryKind, cursor: RowCursor, grid: Grid, region: Region): Fitted {
    const { carry, rows } = this.#sections;
    const totals = rows.at(cursor.row)?.totals;
    if (!carry || !totals) return NO_ROWS;
    const row = carry.rowOf(kind, cursor.split ? totals.after : totals.before);
    return isPending(row) ? row : fitAll(itemsOf([row]), grid, region);
  }

  /** With no repeats, or where they leave no room: header, rows and footer follow each other once. */
  #fitPlainly(cursor: TableCursor, grid: Grid, region: Region, until: number | undefined): Fit<TableCursor> {
    const bands: Band[] = [];
    let top = 0;
    for (let at: TableCursor | undefined = cursor; at; ) {
      const { section }: TableCursor = at;
      const room = within(region, region.width, top, region.fresh && bands.length === 0);
      const fitted = fitRows(this.#sections[section], at, grid, room, section === "rows" ? until : undefined);
      if (fitted.kind === "pending") return fitted;
      if (fitted.kind === "none") return bands.length === 0 ? fitted : this.#result(bands, grid, at);
      if (fitted.rows.length > 0) bands.push({ section, fitted, repeat: false });
      if (fitted.next) return this.#result(bands, grid, { ...fitted.next, section }, fitted);
      top += fitted.height;
      const following: SectionName | undefined = FOLLOWING[section];
      at = following && { section: following, ...FIRST_ROW };
    }
    return this.#result(bands, grid, undefined);
  }

  #result(bands: readonly Band[], grid: Grid, next: TableCursor | undefined, last?: FittedRows): Fit<TableCursor> {
    const fragment = new TableFragment(
      this.#sections,
      bands,
      grid,
      next === undefined,
      this.#context.style.box.mirrored,
    );
    return next ? { kind: "partial", fragment, next, forced: last?.forced } : { kind: "complete", fragment };
  }

  #gridFor(width: number): Grid {
    if (this.#grid?.width === width) return this.#grid.edges;
    const edges = [0];
    for (const size of this.#columns.sizesIn(width, 0, this.#context, TOO_WIDE))
      edges.push(edges[edges.length - 1]! + size);
    this.#grid = { width, edges };
    return edges;
  }
}

function fitAll(rows: Items<Row>, grid: Grid, region: Region): Fitted {
  const fitted = fitRows(rows, FIRST_ROW, grid, region);
  return fitted.kind === "rows" && fitted.next ? tooShort(region) : fitted;
}
