import type { Tag } from "@platen/canvas";
import { type AllLimits, dict, limitExceeded, name, PlatenError } from "@platen/core";
import type { Box } from "../box.ts";
import { RotatedBox } from "../boxes/rotated.ts";
import { ShrinkBox } from "../boxes/shrink.ts";
import type { Builder } from "../builder.ts";
import type { CellNode, RowGroup, StyledRow } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import type { Converter } from "../loading/feed.ts";
import { COMMON_KEYS } from "../node-type.ts";
import { type BoxStyle, computeBox } from "../style/box-style.ts";
import { type Declared, styleHint } from "../style/properties.ts";
import type { ComputedStyle } from "../style/style-sheet.ts";
import { INITIAL_TEXT, inLanguage, type TextStyle } from "../style/text-style.ts";
import { isPlainText, plainText } from "../text/plain-text.ts";
import { shapeSpans } from "../text/shape-spans.ts";
import { TextBox } from "../text/text-box.ts";
import type { Carry } from "./carry.ts";
import type { CellStyles } from "./cell-styles.ts";
import { type Cell, lastRowOf, type Row, type SectionName } from "./model.ts";
import type { RunningTotals } from "./totals.ts";

const cellSchema = s.record(
  {
    ...COMMON_KEYS,
    content: s.optional(s.unchecked("content")),
    colSpan: s.optional(s.integer(1)),
    rowSpan: s.optional(s.integer(1)),
    header: s.optional(s.boolean),
    repeat: s.optional(s.boolean),
    value: s.optional(s.schema('a number, or digits such as "1234.50"', isPlainText, (value) => value)),
  } satisfies s.KeysOf<CellNode>,
  (key) => (key === "text" ? 'A cell holds its text in "content".' : styleHint(key)),
);

const rowSchema = s.record(
  {
    cells: s.array(s.optional(s.unchecked("a cell"))),
    style: s.optional(s.unchecked("a style")),
    carry: s.optional(s.boolean),
  } satisfies s.KeysOf<StyledRow>,
  (key) => styleHint(key) ?? "A row is an array of cells, or an object with `cells` and `style`.",
);

const groupSchema = s.record(
  {
    rows: s.array(s.optional(s.unchecked("a row"))),
    style: s.optional(s.unchecked("a style")),
  } satisfies s.KeysOf<RowGroup>,
  styleHint,
);

/** For the JSON Schema. */
export const TABLE_SCHEMAS = { cell: cellSchema, row: rowSchema, group: groupSchema };

const DATA: Tag = { role: "TD" };
const UNTAGGED = {};
const SPLITTABLE = { height: undefined, maxHeight: undefined, keepTogether: false };
const PLAIN_ROW: BoxStyle = computeBox({}, INITIAL_TEXT);

/** The number of columns, which all sections share. Unless it is declared, the first row sets it. */
export interface ColumnCount {
  value: number | undefined;
  readonly declared: boolean;
}

/** A cell with its place in the grid, before its content is built. */
export interface Slot {
  readonly path: string;
  readonly row: number;
  readonly column: number;
  readonly content: unknown;
  readonly node: ReturnType<typeof cellSchema.parse> | undefined;
  /** The row's and the cell's own style. */
  readonly own: Declared | undefined;
}

export interface PlacedSlots {
  readonly path: string;
  readonly slots: readonly Slot[];
  /** The style of the row as a whole. */
  readonly declared: Declared | undefined;
  /** Whether its amounts count for the totals. */
  readonly counts: boolean;
}

/** Reads the rows of one section in order, and gives each cell its column by the spans above and before it. */
export class RowReader implements Converter<Row> {
  readonly #section: SectionName;
  readonly #path: string;
  readonly #styles: CellStyles;
  readonly #count: ColumnCount;
  readonly #builder: Builder;
  /** By column: the first row that no span from above covers. */
  readonly #freeFrom: number[] = [];
  readonly #carry: Carry | undefined;
  #spanning: Cell[] = [];
  #rows = 0;

  constructor(
    section: SectionName,
    path: string,
    styles: CellStyles,
    count: ColumnCount,
    builder: Builder,
    carry?: Carry,
  ) {
    this.#carry = carry;
    this.#section = section;
    this.#path = path;
    this.#styles = styles;
    this.#count = count;
    this.#builder = builder;
  }

  convert(value: unknown, index: number): Eventually<Row[]> {
    return inOrder(this.place(value, index), this.#buildRow);
  }

  /** As in HTML, a span that runs past the last row ends there. */
  end(): Eventually<Row | undefined> {
    for (const cell of this.#spanning) {
      cell.rowSpan = Math.min(cell.rowSpan, this.#rows - cell.row);
      cell.tag.attributes?.set("RowSpan", cell.rowSpan);
    }
    const row = this.#rows;
    const totals = this.#carry?.totals.current;
    return andThen(
      this.#carry?.closingRow(),
      (closing) =>
        closing && {
          ...closing,
          cells: closing.cells.map((cell) => ({ ...cell, row })),
          totals: { before: totals!, after: totals! },
        },
    );
  }

  /** Checks a row or a group of rows, and finds the columns of the cells. */
  place(value: unknown, index: number): PlacedSlots[] {
    if (isAbsent(value)) return [];
    const path = `${this.#path}[${index}]`;
    if (Array.isArray(value) || !s.isRecord(value) || value.rows === undefined)
      return [this.#placeRow(value, path, undefined)];
    const { rows, style } = groupSchema.parse(value, path);
    const {
      breakBefore,
      breakAfter,
      breakInside = "avoid",
      ...shared
    } = this.#builder.styles.declared(style, `${path}.style`);
    const placed = rows.flatMap((row, at) =>
      isAbsent(row) ? [] : [this.#placeRow(row, `${path}.rows[${at}]`, style === undefined ? undefined : shared)],
    );
    return placed.map((row, at) => {
      const rules = {
        breakInside,
        breakBefore: at === 0 ? breakBefore : undefined,
        breakAfter: at === placed.length - 1 ? breakAfter : breakInside,
      };
      return { ...row, declared: { ...rules, ...row.declared } };
    });
  }

  readonly #buildRow = ({ path, slots, declared, counts }: PlacedSlots): Eventually<Row> => {
    const style = declared ? computeBox(declared, this.#styles.inherited) : PLAIN_ROW;
    const totals = this.#carry && addUp(this.#carry.totals, counts ? slots : []);
    return andThen(inOrder(slots, this.#buildCell), (cells) => ({ path, cells, style, totals }));
  };

  /** A short row is filled up with empty cells. */
  #placeRow(value: unknown, path: string, groupStyle: Declared | undefined): PlacedSlots {
    if (!Array.isArray(value) && !s.isRecord(value))
      throw s.wrongValue(value, path, "a row: an array of cells, or an object with `cells` and `style`");
    const {
      cells,
      style,
      carry = true,
    } = Array.isArray(value)
      ? { cells: value as unknown[], style: undefined, carry: true }
      : rowSchema.parse(value, path);
    const declared = this.styleOver(groupStyle, { style }, path);
    const cellsPath = Array.isArray(value) ? path : `${path}.cells`;
    const row = this.#rows++;
    const slots: Slot[] = [];
    let column = 0;
    for (let at = 0; ; at++) {
      while ((this.#freeFrom[column] ?? 0) > row) column++;
      if (at >= cells.length && column >= (this.#count.value ?? 0)) break;
      const slot = this.#slot(cells[at], `${cellsPath}[${at}]`, row, column, declared);
      slots.push(slot);
      column = this.#occupy(slot, cells.length);
    }
    if (column > 0) this.#count.value ??= column;
    return { path, slots, declared, counts: carry };
  }

  /** The box for text in a cell, which needs no paragraph around it. */
  plainBox(value: string | number | bigint, path: string, style: TextStyle): Eventually<Box> {
    const typed = typeof value === "string" ? value : plainText(value, path);
    const simple = this.#builder.simpleTexts.box(typed, UNTAGGED, path, style);
    if (simple) return simple;
    const text = plainText(value, path, style);
    const paragraph = shapeSpans(text === "" ? [] : [{ text, style, path }], style, this.#builder);
    return andThen(paragraph, (shaped) => new TextBox(shaped, UNTAGGED, path, this.#builder.diagnostics));
  }

  /** The style of a node, laid over `under`. */
  styleOver(under: Declared | undefined, { style }: { readonly style?: unknown }, path: string): Declared | undefined {
    return style === undefined ? under : { ...under, ...this.#builder.styles.declared(style, `${path}.style`) };
  }

  #slot(value: unknown, path: string, row: number, column: number, rowStyle: Declared | undefined): Slot {
    if (typeof value !== "object" || (value as { type?: unknown } | null)?.type !== "cell") {
      return { path, row, column, content: value, node: undefined, own: rowStyle };
    }
    const node = cellSchema.parse(value, path);
    checkSpan("colSpan", node.colSpan, this.#builder.limits, path);
    checkSpan("rowSpan", node.rowSpan, this.#builder.limits, path);
    return { path, row, column, content: node.content, node, own: this.styleOver(rowStyle, node, path) };
  }

  /** Marks the grid under a cell as taken, and returns the column after it. */
  #occupy({ path, row, column, node }: Slot, cellCount: number): number {
    const end = column + (node?.colSpan ?? 1);
    const { value: count = Infinity, declared } = this.#count;
    if (end > count) {
      const origin = declared ? "" : ", as its first row has";
      throw new PlatenError("too-many-cells", `this cell reaches column ${end}, and the table has ${count}${origin}.`, {
        path,
        remedy: `The row lists ${cellCount} cells. Leave out those that a span covers, or add to \`columns\`.`,
      });
    }
    if (node && count === Infinity) checkWidening(end - cellCount, this.#builder.limits, path);
    for (let at = column; node && at < end; at++) {
      if ((this.#freeFrom[at] ?? 0) > row) {
        throw new PlatenError(
          "invalid-value",
          `this cell spans into column ${at + 1}, which a cell from above covers.`,
          {
            path: `${path}.colSpan`,
            remedy: "Shorten one of the two spans.",
          },
        );
      }
      this.#freeFrom[at] = row + (node.rowSpan ?? 1);
    }
    return end;
  }

  readonly #buildCell = (slot: Slot): Eventually<Cell> => {
    const { path, row, column, node, own } = slot;
    const style = this.#styles.styleOf(row, column, own);
    if (node?.id !== undefined) this.#builder.references.declare(node.id, path);
    const whole = node?.repeat || style.box.declared.rotate;
    const box = whole ? this.#builder.whole(() => this.#content(slot, style)) : this.#content(slot, style);
    // This is `andThen` without a function for every cell.
    return box instanceof Promise ? box.then((built) => this.#cell(slot, style, built)) : this.#cell(slot, style, box);
  };

  #content({ path, content, node }: Slot, { text, box }: ComputedStyle): Eventually<Box> {
    const inherited = inLanguage(text, node?.lang);
    const value = content === false ? "" : (content ?? "");
    const at = node ? `${path}.content` : path;
    return isPlainText(value)
      ? this.plainBox(value, at, inherited)
      : this.#builder.content(value, at, inherited, { gap: box.gap });
  }

  #cell({ path, row, column, node }: Slot, style: ComputedStyle, inner: Box): Cell {
    const { rotate, overflow } = style.box.declared;
    const shrunk = overflow === "shrink" ? new ShrinkBox(inner, SPLITTABLE) : inner;
    const cell: Cell = {
      row,
      column,
      colSpan: node?.colSpan ?? 1,
      rowSpan: node?.rowSpan ?? 1,
      style: style.box,
      content: rotate ? new RotatedBox(shrunk, rotate, { path, style, builder: this.#builder }) : shrunk,
      tag: this.#tagOf(node, node?.lang ?? style.text.lang),
      id: node?.id,
      repeat: node?.repeat ?? false,
    };
    if (cell.rowSpan > 1) this.#noteSpan(cell);
    return cell;
  }

  /** Spans that have ended are dropped once for each row. */
  #noteSpan(cell: Cell): void {
    if (this.#spanning.at(-1)?.row !== cell.row)
      this.#spanning = this.#spanning.filter((other) => lastRowOf(other) >= cell.row);
    this.#spanning.push(cell);
  }

  #tagOf(node: Slot["node"], lang: string | undefined): Tag {
    const scope = this.#section === "header" ? "Column" : node?.header ? "Row" : undefined;
    const ColSpan = node?.colSpan === 1 ? undefined : node?.colSpan;
    const RowSpan = node?.rowSpan === 1 ? undefined : node?.rowSpan;
    if (!scope && !ColSpan && !RowSpan) return lang ? { role: "TD", lang } : DATA;
    return {
      role: scope ? "TH" : "TD",
      lang,
      attributes: dict({ O: name("Table"), Scope: scope && name(scope), ColSpan, RowSpan }),
    };
  }
}

const isAbsent = (value: unknown): boolean => value === undefined || value === null || value === false;

function checkSpan(key: "colSpan" | "rowSpan", span: number | undefined, limits: AllLimits, path: string): void {
  if (span === undefined || span <= limits[key]) return;
  throw limitExceeded(key, `a span of ${span} is more than ${limits[key]}.`, `${path}.${key}`);
}

/** Every later row is filled up to the columns that the spans of the first one make. */
function checkWidening(added: number, { colSpan }: AllLimits, path: string): void {
  if (added <= 10 * colSpan) return;
  throw limitExceeded("colSpan", `the spans of this row add more than ${10 * colSpan} columns.`, `${path}.colSpan`);
}

function addUp(totals: RunningTotals, slots: readonly Slot[]): Row["totals"] {
  const before = totals.current;
  totals.add((column) => {
    const slot = slots.find((candidate) => candidate.column === column);
    return slot && { path: slot.path, content: slot.content, value: slot.node?.value };
  });
  return { before, after: totals.current };
}
