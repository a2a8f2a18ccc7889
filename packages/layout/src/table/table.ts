import type { Color } from "@platen/canvas";
import type { Box } from "../box.ts";
import type { TableColumn, TableNode } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { color } from "../definition/values.ts";
import { type Track, Tracks, track } from "../flow/tracks.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import { Feed } from "../loading/feed.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import { styleHint } from "../style/properties.ts";
import { CellStyles } from "./cell-styles.ts";
import { ColumnContent } from "./column-content.ts";
import type { Row, SectionName } from "./model.ts";
import { type ColumnCount, RowReader } from "./row-reader.ts";
import { TableBox } from "./table-box.ts";

const style = s.optional(s.unchecked("a style"));
const repeatedRows = s.optional(s.schema("an array of rows", Array.isArray, (rows: unknown[]) => rows));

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
} satisfies NodeKeys<TableNode>;

type Table = s.Parsed<typeof KEYS>;

const SECTIONS: readonly SectionName[] = ["header", "rows", "footer"];

export const table: NodeType = nodeType({ keys: KEYS, styles: () => ["table"], hug: () => 0, build: buildTable });

function buildTable(node: Table, context: NodeContext): Eventually<Box> {
  const { path, builder } = context;
  builder.checkDepth(path);
  const count: ColumnCount = { value: node.columns?.length, declared: node.columns !== undefined };
  const feeds = inOrder(SECTIONS, (section) => {
    const reader = new RowReader(section, path, stylesOf(section, node, context), count, builder);
    return Feed.open<Row>(node[section] ?? [], reader, builder.intake);
  });
  return andThen(feeds, ([header, rows, footer]) => {
    const tracks = node.columns?.map(({ width = "auto" }) => width) ?? new Array<Track>(count.value ?? 0).fill("auto");
    const content = new ColumnContent(tracks);
    content.addRows([...header!.held, ...rows!.held, ...footer!.held]);
    return andThen(rows!.done ? undefined : measureRest(node, context, count, content, rows!.held.length), () => {
      const stretch = node.columns === undefined || context.style.box.width !== undefined;
      const columns = new Tracks(tracks, content.widths, context.style.text.fontSize, stretch);
      return new TableBox({ header: header!, rows: rows!, footer: footer! }, columns, context);
    });
  });
}

/** An array can be read twice, so all its rows count for `auto` columns. Of an iterable, only the first do. */
function measureRest(
  node: Table,
  context: NodeContext,
  count: ColumnCount,
  content: ColumnContent,
  from: number,
): Eventually<unknown> {
  if (!Array.isArray(node.rows)) return undefined;
  const styles = stylesOf("rows", node, context);
  return content.addUnread(
    node.rows,
    from,
    new RowReader("rows", context.path, styles, count, context.builder),
    styles,
  );
}

function stylesOf(
  section: SectionName,
  node: Table,
  { path, style: { text }, builder: { styles } }: NodeContext,
): CellStyles {
  const body = section === "rows";
  return new CellStyles({
    table: {
      ...styles.declared(["cell", !body && `${section}Cell`], path),
      ...styles.declared(node.cellStyle, `${path}.cellStyle`),
    },
    columns: node.columns?.map((entry, index) => styles.declared(entry.style, `${path}.columns[${index}].style`)) ?? [],
    section: body ? {} : styles.declared(node[`${section}Style`], `${path}.${section}Style`),
    stripes: (body && node.stripes) || [],
    inherited: text,
  });
}
