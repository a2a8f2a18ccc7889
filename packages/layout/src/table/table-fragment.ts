import type { Canvas, Tag } from "@platen/canvas";
import type { Box, Fragment } from "../box.ts";
import { outlineBox } from "../paint/box-outline.ts";
import { type Area, paintGradient } from "../paint/decoration.ts";
import type { Painter } from "../paint/painter.ts";
import type { BoxStyle } from "../style/box-style.ts";
import type { CellPiece, FittedRows, Grid, RowCursor } from "./fit-rows.ts";
import type { Cell, SectionName } from "./model.ts";
import { Rules } from "./rules.ts";

type Stretch = [left: number, right: number, top: number, bottom: number];

/** The rows of one section in one fragment. */
export interface Band {
  readonly section: SectionName;
  readonly fitted: FittedRows;
  /** It stands elsewhere as content, so here it is an artifact. */
  readonly repeat: boolean;
}

/** An element is written with all its children at once, so a long table gets a new `TBody` after about so many rows. */
const BODY_ROWS = 4000;

const TABLE: Tag = { role: "Table" };
const ROW: Tag = { role: "TR" };
const SECTION_TAGS: Readonly<Record<SectionName, Tag>> = {
  header: { role: "THead" },
  rows: { role: "TBody" },
  footer: { role: "TFoot" },
};

/** Paints all fills, then all content, then all rules, so that the text of a page shares one text object. */
export class TableFragment implements Fragment {
  readonly width: number;
  readonly height: number;
  readonly rigid = true;
  /** Stands for the table in the structure tree, and its members for the sections. */
  readonly #owner: Readonly<Record<SectionName, object>>;
  readonly #bands: readonly Band[];
  readonly #grid: Grid;
  readonly #last: boolean;
  readonly #mirrored: boolean;

  constructor(
    owner: Readonly<Record<SectionName, object>>,
    bands: readonly Band[],
    grid: Grid,
    last: boolean,
    mirrored: boolean,
  ) {
    this.width = grid[grid.length - 1]!;
    this.height = bands.reduce((sum, band) => sum + band.fitted.height, 0);
    this.#owner = owner;
    this.#bands = bands.filter((band) => band.fitted.rows.length > 0);
    this.#grid = grid;
    this.#last = last;
    this.#mirrored = mirrored;
  }

  get baseline(): number | undefined {
    const piece = this.#bands[0]?.fitted.rows[0]?.pieces[0];
    return piece?.content?.baseline === undefined ? undefined : piece.insetTop + piece.content.baseline;
  }

  notes(): Box[] {
    const rows = this.#bands.flatMap(({ fitted, repeat }) => (repeat ? [] : fitted.rows));
    return rows.flatMap(({ pieces }) =>
      pieces.flatMap(({ content, repeated }) => (!repeated && content?.notes?.()) || []),
    );
  }

  /** Draws something as the first child of the table's element. */
  inside(painter: Painter, draw: () => void): void {
    painter.enter(this.#owner, TABLE);
    draw();
    painter.leave(this.#owner, this.#bands.length === 0);
  }

  draw(painter: Painter, x: number, y: number): void {
    if (this.#bands.length === 0) return;
    this.#paintFills(painter, x, y);
    painter.enter(this.#owner, TABLE);
    let top = y;
    for (const band of this.#bands) {
      if (band.repeat) painter.artifact(() => this.#drawBand(painter, band, x, top));
      else this.#drawBand(painter, band, x, top);
      top += band.fitted.height;
    }
    painter.leave(this.#owner, this.#last);
    const rules = new Rules(this.width, this.height);
    this.#eachPiece((piece, left, right, upper, lower) =>
      rules.addCell(piece.cell.style.border, left, right, upper, lower),
    );
    rules.paint(painter, x, y);
  }

  #leftOf({ column, colSpan }: Cell): number {
    return this.#mirrored ? this.width - this.#grid[column + colSpan]! : this.#grid[column]!;
  }

  #rightOf({ column, colSpan }: Cell): number {
    return this.#mirrored ? this.width - this.#grid[column]! : this.#grid[column + colSpan]!;
  }

  #eachPiece(visit: (piece: CellPiece, left: number, right: number, top: number, bottom: number) => void): void {
    let offset = 0;
    for (const { fitted } of this.#bands) {
      for (const { pieces } of fitted.rows) {
        for (const piece of pieces) {
          visit(piece, this.#leftOf(piece.cell), this.#rightOf(piece.cell), offset + piece.top, offset + piece.bottom);
        }
      }
      offset += fitted.height;
    }
  }

  /** Each colour is one path, so no seam shows between cells. A gradient runs across the cells that share it. */
  #paintFills(painter: Painter, x: number, y: number): void {
    const toArea = ([left, right, top, bottom]: Stretch): Area => ({
      left: x + left,
      bottom: painter.flip(y + bottom),
      width: right - left,
      height: bottom - top,
    });
    const trace = ({ left, bottom, width, height }: Area): Canvas =>
      painter.decoration().rectangle(left, bottom, width, height);
    for (const [color, list] of this.#stretchesBy((style) => style.background)) {
      for (const stretch of list) trace(toArea(stretch));
      painter.decoration().fillColor(color).fill();
    }
    for (const [gradient, list] of this.#stretchesBy((style) => style.gradient)) {
      for (const area of list.map(toArea)) paintGradient(painter.decoration(), gradient, area, () => trace(area));
    }
  }

  /** Neighbours with the same fill become one rectangle. */
  #stretchesBy<Fill>(fillOf: (style: BoxStyle) => Fill | undefined): Map<Fill, Stretch[]> {
    const stretches = new Map<Fill, Stretch[]>();
    this.#eachPiece(({ cell: { style } }, left, right, top, bottom) => {
      const fill = fillOf(style);
      if (!fill) return;
      const list = stretches.get(fill) ?? [];
      const last = list.at(-1);
      if (last?.[1] === left && last[2] === top && last[3] === bottom) last[1] = right;
      else if (last?.[0] === right && last[2] === top && last[3] === bottom) last[0] = left;
      else list.push([left, right, top, bottom]);
      stretches.set(fill, list);
    });
    return stretches;
  }

  #drawBand(painter: Painter, { section, fitted: { rows, next } }: Band, x: number, y: number): void {
    painter.enter(this.#owner[section], SECTION_TAGS[section]);
    for (const placed of rows) {
      painter.enter(placed.row, ROW);
      for (const piece of placed.pieces) {
        if (piece.repeated) painter.artifact(() => this.#drawPiece(painter, piece, x, y));
        else this.#drawPiece(painter, piece, x, y);
      }
      painter.leave(placed.row, !next?.split || placed !== rows.at(-1));
    }
    painter.leave(this.#owner[section], next === undefined || endsBody(next, rows.length));
  }

  #drawPiece(painter: Painter, piece: CellPiece, x: number, y: number): void {
    const { cell, content } = piece;
    if (!content) return;
    const left = x + this.#leftOf(cell);
    if (cell.id !== undefined) painter.anchor(cell.id, left, y + piece.top);
    // Content that is split stays at the top, where the reader left off.
    const share = piece.first && !piece.rest ? cell.style.verticalShare : 0;
    painter.enter(cell, cell.tag);
    content.draw(
      painter,
      left + piece.insetLeft,
      y + piece.top + piece.insetTop + (piece.bottom - piece.contentTo) * share,
    );
    painter.leave(cell, piece.rest === undefined);
    if (!painter.outlinesBoxes) return;
    const width = this.#grid[cell.column + cell.colSpan]! - this.#grid[cell.column]!;
    outlineBox(painter, { x: left, y: y + piece.top, width, height: piece.bottom - piece.top });
  }
}

/** Whether these `count` rows pass a multiple of `BODY_ROWS`, and no cell goes on from them. */
function endsBody({ row, open }: RowCursor, count: number): boolean {
  return open.length === 0 && row % BODY_ROWS < count && row >= BODY_ROWS;
}
