import type { Color } from "@platen/canvas";
import type { Box } from "../box.ts";
import type { TableColumn, TableNode } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { color } from "../definition/values.ts";
import { type Track, Tracks, track } from "../flow/tracks.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import { Feed } from "../loading/feed.ts";
import { type CommonKeys, type NodeContext, type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import type { HeadingScan } from "../references/heading-scan.ts";
import { type Declared, styleHint } from "../style/properties.ts";
import { isMirrored } from "../style/text-style.ts";
import { DecimalColumn } from "../text/decimal-column.ts";
import { CaptionedTable, captionsOf } from "./captioned.ts";
import { Carry, carrySchema } from "./carry.ts";
import { CellStyles } from "./cell-styles.ts";
import { ColumnContent } from "./column-content.ts";
import type { Row, SectionName } from "./model.ts";
import { type ColumnCount, RowReader } from "./row-reader.ts";
import { TableBox } from "./table-box.ts";
import { WideTable } from "./wide-table.ts";

const style = s.optional(s.unchecked("a style"));
const repeatedRows = s.optional(
  s.schema("an array of rows", Array.isArray, (rows: unknown[], path) => {
    if (typeof rows[0] !== "string") return rows;
    throw s.wrongValue(
      rows[0],
      `${path}[0]`,
      "",
      'Each row is an array of cells, so one row needs two brackets: [["a", "b"]].',
    );
  }),
);

const column = s.either(
  s.mapped(track, (width) => ({ width, style: undefined })),
  s.record({ width: s.optional(track), style } satisfies s.KeysOf<TableColumn>, styleHint),
);

const KEYS = {
  columns: s.optional(s.array(column, 1)),
  header: repeatedRows,
  rows: s.sequence,
  footer: repeatedRows,
  cellStyle: style,
  headerStyle: style,
  footerStyle: style,
  stripes: s.optional(
    s.either(
      s.mapped(color, (fill): (Color | undefined)[] => [undefined, fill]),
      s.array(s.optional(color)),
    ),
  ),
  caption: s.optional(s.unchecked("text, or a function that gives it")),
  continued: s.optional(s.unchecked("text")),
  carry: s.optional(carrySchema),
  continueColumns: s.optional(
    s.either(
      s.mapped(s.boolean, (on) => (on ? { keys: 1 } : undefined)),
      s.record({ keys: s.integer(0) }),
    ),
  ),
} satisfies NodeKeys<TableNode>;

type Table = s.Parsed<typeof KEYS> & CommonKeys;

const SECTIONS: readonly SectionName[] = ["header", "rows", "footer"];

export const table: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["table"],
  hug: (text) => (isMirrored(text) ? 1 : 0),
  scan: (node, path, scan) => inOrder(SECTIONS, (section) => scanRows(node[section], `${path}.${section}`, scan)),
  build(node, context) {
    context.builder.checkDepth(context.path);
    context.builder.intake.claim(node.rows, `${context.path}.rows`);
    return andThen(node.caption === undefined ? undefined : captionsOf(node, context), (captions) =>
      andThen(new TableBuilder(node, context).build(), (box) =>
        captions ? new CaptionedTable(box, captions, context) : box,
      ),
    );
  },
});

/** Headings in rows from an iterable are not looked for: tables that long hold data. */
function scanRows(rows: unknown, path: string, scan: HeadingScan): Eventually<unknown> {
  if (!Array.isArray(rows)) return undefined;
  return inOrder(rows, (row, index) => {
    const at = `${path}[${index}]`;
    if (s.isRecord(row) && row.rows) return scanRows(row.rows, `${at}.rows`, scan);
    const [cells, cellsPath] = s.isRecord(row) ? [row.cells, `${at}.cells`] : [row, at];
    return inOrder(Array.isArray(cells) ? cells : [], (cell, column) =>
      s.isRecord(cell) && cell.type === "cell"
        ? scan.content(cell.content, `${cellsPath}[${column}].content`)
        : scan.content(cell, `${cellsPath}[${column}]`),
    );
  });
}

/** Opens the sections of one table, and finds the widths of its columns. */
class TableBuilder {
  readonly #node: Table;
  readonly #context: NodeContext;
  readonly #count: ColumnCount;
  readonly #decimals: DecimalColumn[] = [];
  readonly #carry: Carry | undefined;
  readonly #cellStyle: Declared;
  readonly #columnStyles: readonly Declared[];

  constructor(node: Table, context: NodeContext) {
    const { path, builder } = context;
    this.#cellStyle = builder.styles.declared(node.cellStyle, `${path}.cellStyle`);
    this.#columnStyles = (node.columns ?? []).map(({ style }, index) =>
      builder.styles.declared(style, `${path}.columns[${index}].style`),
    );
    this.#node = node;
    this.#context = context;
    this.#count = { value: node.columns?.length, declared: node.columns !== undefined };
    this.#carry =
      node.carry &&
      new Carry(node.carry, this.#count, (kind, cells) => this.#carryRow(kind === "total", cells), context);
  }

  build(): Eventually<Box> {
    const node = this.#node;
    const context = this.#context;
    const feeds = inOrder(SECTIONS, (section) => {
      const reader = this.#reader(section, this.#styles(section), section === "rows" ? this.#carry : undefined);
      return Feed.open<Row>(node[section] ?? [], reader, context.builder.intake);
    });
    return andThen(feeds, ([header, rows, footer]) => {
      const sections = { header: header!, rows: rows!, footer: footer!, carry: this.#carry };
      const tracks =
        node.columns?.map(({ width = "auto" }) => width) ?? new Array<Track>(this.#count.value ?? 0).fill("auto");
      const content = new ColumnContent(tracks);
      return andThen(this.#measure(content, rows!, [...header!.held, ...rows!.held, ...footer!.held]), () => {
        const stretch = node.columns === undefined || context.style.box.width !== undefined;
        const columns = new Tracks(tracks, content.widths, context.style.text.fontSize, stretch);
        const { continueColumns: wide } = node;
        return wide ? new WideTable(sections, columns, wide.keys, context) : new TableBox(sections, columns, context);
      });
    });
  }

  /** An array can be read twice, so all its rows count for `auto` columns. Of an iterable, only the first do. */
  #measure(content: ColumnContent, body: Feed<Row>, built: readonly Row[]): Eventually<unknown> {
    const { rows } = this.#node;
    return andThen(body.at(0) && this.#carry?.sample(!body.done), (sample) => {
      content.addRows(sample ? [...built, sample] : built);
      if (body.done || !Array.isArray(rows)) return undefined;
      const styles = this.#styles("rows");
      return content.addUnread(
        rows,
        body.taken,
        this.#reader("rows", styles),
        styles,
        this.#context.builder.intake.breathe,
      );
    });
  }

  #reader(section: SectionName, styles: CellStyles, carry?: Carry): RowReader {
    const { path, builder } = this.#context;
    return new RowReader(section, `${path}.${section}`, styles, this.#count, builder, carry);
  }

  #carryRow(closing: boolean, cells: readonly unknown[]): Eventually<Row> {
    const { path, builder } = this.#context;
    const names = ["footerCell", closing ? "totalCell" : "carryCell"];
    const own = builder.styles.declared(this.#node.carry?.style, `${path}.carry.style`);
    const styles = this.#cellStyles(names, own, { decimals: true, stripes: [] });
    const reader = new RowReader("rows", `${path}.carry`, styles, this.#count, builder);
    return andThen(reader.convert({ cells, style: { breakBefore: "avoid" } }, 0), ([row]) => row!);
  }

  #styles(section: SectionName): CellStyles {
    if (section === "rows") return this.#cellStyles([], {}, { decimals: true, stripes: this.#node.stripes ?? [] });
    const { path, builder } = this.#context;
    const own = builder.styles.declared(this.#node[`${section}Style`], `${path}.${section}Style`);
    return this.#cellStyles([`${section}Cell`], own, { decimals: section === "footer", stripes: [] });
  }

  #cellStyles(
    names: readonly string[],
    section: Declared,
    { decimals, stripes }: { decimals: boolean; stripes: readonly (Color | undefined)[] },
  ): CellStyles {
    const {
      path,
      style,
      builder: { styles, document },
    } = this.#context;
    const decimalsOf = (index: number): DecimalColumn => {
      this.#decimals[index] ??= new DecimalColumn(document.lang ?? "en");
      return this.#decimals[index];
    };
    return new CellStyles({
      table: { ...styles.declared(["cell", ...names], path), ...this.#cellStyle },
      columns: this.#columnStyles,
      section,
      stripes,
      inherited: style.text,
      decimalsOf: decimals ? decimalsOf : undefined,
    });
  }
}
