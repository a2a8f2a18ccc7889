import type { Box, Widths } from "../box.ts";
import { isRecord } from "../definition/schema.ts";
import { isFlexible, sum, type Track } from "../flow/tracks.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import { type BoxStyle, insetsOf } from "../style/box-style.ts";
import { isPlainText } from "../text/plain-text.ts";
import type { CellStyles } from "./cell-styles.ts";
import type { Row } from "./model.ts";
import type { RowReader } from "./row-reader.ts";

const ROWS_PER_BREATH = 64;

/** Gathers how wide the content of each column is. */
export class ColumnContent {
  readonly #tracks: readonly Track[];
  readonly #widths: { least: number; natural: number }[];

  constructor(tracks: readonly Track[]) {
    this.#tracks = tracks;
    this.#widths = tracks.map(() => ({ least: 0, natural: 0 }));
  }

  get widths(): readonly Widths[] {
    return this.#widths;
  }

  /** Spanning cells come last, and widen only what the single ones left too narrow. */
  addRows(rows: readonly Row[]): void {
    if (this.#tracks.every((track) => typeof track === "number")) return;
    const cells = rows.flatMap((row) => row.cells).sort((a, b) => a.colSpan - b.colSpan);
    for (const { column, colSpan, content, style } of cells) this.#add(column, colSpan, content, style);
  }

  /**
   * Measures the text in the `auto` columns of rows that are not built yet, and keeps nothing of them. Other
   * nodes are left out, because building one may read an iterable or count a heading.
   */
  addUnread(
    rows: readonly unknown[],
    from: number,
    reader: RowReader,
    styles: CellStyles,
    breathe: () => Eventually<void>,
  ): Eventually<unknown> {
    if (!this.#tracks.includes("auto")) return undefined;
    return inOrder(rows, (value, index) => {
      const slots = reader.place(value, index).flatMap((placed) => placed.slots);
      const measured = inOrder(index < from ? [] : slots, ({ path, row, column, content, node, own }) => {
        const text = isRecord(content) && content.type === "text" ? content.text : content;
        if (this.#tracks[column] !== "auto" || (node?.colSpan ?? 1) > 1 || !isPlainText(text)) return undefined;
        const style = styles.styleOf(row, column, isRecord(content) ? reader.styleOver(own, content, path) : own);
        if (style.box.declared.rotate) return undefined;
        return andThen(reader.plainBox(text, path, style.text), (box) => this.#add(column, 1, box, style.box));
      });
      return andThen(measured, () => (index % ROWS_PER_BREATH === 0 ? breathe() : undefined));
    });
  }

  #add(column: number, span: number, content: Box, style: BoxStyle): void {
    const tracks = this.#tracks.slice(column, column + span);
    const columns = this.#widths.slice(column, column + span);
    // An `fr` column takes what is left anyway, so `auto` columns beside it need not grow for a spanning cell.
    const shares = columns.filter((_, index) => isFlexible(tracks[index]!) && tracks[index] !== "auto");
    const growing = shares.length > 0 ? shares : columns.filter((_, index) => typeof tracks[index] !== "number");
    if (growing.length === 0) return;
    const [, right, , left] = insetsOf(style, 0, 0.5);
    const widths = content.widths();
    for (const kind of ["least", "natural"] as const) {
      const given = sum(tracks.map((track, index) => (typeof track === "number" ? track : columns[index]![kind])));
      const lacking = widths[kind] + left + right - given;
      if (lacking > 0) for (const entry of growing) entry[kind] += lacking / growing.length;
    }
  }
}
