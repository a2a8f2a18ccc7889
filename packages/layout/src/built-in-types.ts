import { columnBreak, pageBreak, rule, spacer } from "./boxes/blanks.ts";
import { columns } from "./boxes/columns.ts";
import { canvas, stamp } from "./boxes/drawing.ts";
import { image } from "./boxes/image.ts";
import { list } from "./boxes/list.ts";
import { row } from "./boxes/row.ts";
import { stack } from "./boxes/stack.ts";
import { section } from "./compose/section.ts";
import type { NodeTypeEntry } from "./node-type.ts";
import { figure } from "./references/caption.ts";
import { toc } from "./references/toc.ts";
import { table } from "./table/table.ts";
import { heading, text } from "./text/text-nodes.ts";

export const BUILT_IN_TYPES: Readonly<Record<string, NodeTypeEntry>> = {
  text,
  heading,
  image,
  table,
  stack,
  row,
  columns,
  list,
  figure,
  toc,
  section,
  canvas,
  stamp,
  rule,
  spacer,
  pageBreak,
  columnBreak,
  chart: async () => (await import("./chart/chart.ts")).chart,
  barcode: async () => (await import("./barcode/barcode.ts")).barcode,
};
