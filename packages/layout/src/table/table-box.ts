import {
  type Box,
  EPSILON,
  type Fit,
  grown,
  type Misfit,
  type Pending,
  type Region,
  type Widths,
  within,
} from "../box.ts";
import type { Tracks } from "../flow/tracks.ts";
import type { Feed } from "../loading/feed.ts";
import type { NodeContext } from "../node-type.ts";
import { FIRST_ROW, type FittedRows, fitRows, type Grid, type RowCursor } from "./fit-rows.ts";
import type { Row, SectionName } from "./model.ts";
import { type Band, TableFragment } from "./table-fragment.ts";

export type Sections = Readonly<Record<SectionName, Feed<Row>>>;

export interface TableCursor extends RowCursor {
  readonly section: SectionName;
}

const FOLLOWING: Readonly<Record<SectionName, SectionName | undefined>> = {
  header: "rows",
  rows: "footer",
  footer: undefined,
};

/** Rows between a header and a footer that repeat in each fragment. */
export class TableBox implements Box<TableCursor> {
  readonly start: TableCursor = { ...FIRST_ROW, section: "header" };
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

  fit(cursor: TableCursor, region: Region): Fit<TableCursor> {
    const grid = this.#gridFor(region.width);
    const repeats = this.#sections.header.at(0) ?? this.#sections.footer.at(0);
    if (repeats && (cursor === this.start || cursor.section === "rows")) {
      const fit = this.#fitWithRepeats(cursor, grid, { ...region, force: false });
      if (fit.kind !== "none" || !region.fresh) return fit;
    }
    return this.#fitPlainly(cursor, grid, region);
  }

  /** The header and footer are needed again, so only the body is let go. */
  release({ section, row, open }: TableCursor): void {
    if (section !== "rows") return;
    this.#sections.rows.release(row);
    for (const { cell, rest } of open) if (rest) cell.content.release?.(rest.cursor);
  }

  #fitWithRepeats(cursor: TableCursor, grid: Grid, region: Region): Fit<TableCursor> {
    const header = this.#fitWhole("header", grid, region);
    if (header.kind !== "rows") return header;
    const footer = this.#fitWhole("footer", grid, within(region, region.width, header.height));
    if (footer.kind !== "rows") return footer;
    const taken = header.height + footer.height;
    const room = { ...within(region, region.width, taken), fullHeight: region.fullHeight - taken };
    const body = fitRows(this.#sections.rows, cursor, grid, room);
    if (body.kind !== "rows") return body.kind === "none" ? grown(body, taken) : body;
    const bands: Band[] = [
      { section: "header", fitted: header, repeat: cursor !== this.start },
      { section: "rows", fitted: body, repeat: false },
      { section: "footer", fitted: footer, repeat: body.next !== undefined },
    ];
    return this.#result(bands, grid, body.next && { ...body.next, section: "rows" }, body);
  }

  #fitWhole(section: SectionName, grid: Grid, region: Region): FittedRows | Pending | Misfit {
    const fitted = fitRows(this.#sections[section], FIRST_ROW, grid, region);
    return fitted.kind === "rows" && fitted.next
      ? { kind: "none", needs: { width: 0, height: region.height + 1 } }
      : fitted;
  }

  /** With no repeats, or where they leave no room: header, rows and footer follow each other once. */
  #fitPlainly(cursor: TableCursor, grid: Grid, region: Region): Fit<TableCursor> {
    const bands: Band[] = [];
    let top = 0;
    for (let at: TableCursor | undefined = cursor; at; ) {
      const { section }: TableCursor = at;
      const fitted = fitRows(
        this.#sections[section],
        at,
        grid,
        within(region, region.width, top, region.fresh && bands.length === 0),
      );
      if (fitted.kind === "pending") return fitted;
      if (fitted.kind === "none") return bands.length === 0 ? fitted : this.#result(bands, grid, at);
      if (fitted.rows.length > 0) bands.push({ section, fitted, repeat: false });
      if (fitted.next) return this.#result(bands, grid, { ...fitted.next, section }, fitted);
      top += fitted.height;
      const following: SectionName | undefined = FOLLOWING[section];
      at = following && { ...FIRST_ROW, section: following };
    }
    return this.#result(bands, grid, undefined);
  }

  #result(bands: readonly Band[], grid: Grid, next: TableCursor | undefined, last?: FittedRows): Fit<TableCursor> {
    const fragment = new TableFragment(this.#sections, bands, grid, next === undefined);
    return next ? { kind: "partial", fragment, next, forced: last?.forced } : { kind: "complete", fragment };
  }

  #gridFor(width: number): Grid {
    if (this.#grid?.width === width) return this.#grid.edges;
    const { sizes, needs } = this.#columns.resolve(width);
    if (needs > width + EPSILON) {
      const { builder, path } = this.#context;
      builder.diagnostics.misfit(
        path,
        "width",
        needs,
        width,
        "Use narrower or fewer columns, a smaller font, or a landscape page.",
      );
    }
    const edges = [0];
    for (const size of sizes) edges.push(edges[edges.length - 1]! + size);
    this.#grid = { width, edges };
    return edges;
  }
}
