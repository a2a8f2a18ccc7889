import { image } from "./boxes/image.ts";
import { pageBreak } from "./boxes/page-break.ts";
import { row } from "./boxes/row.ts";
import { stack } from "./boxes/stack.ts";
import type { NodeTypeEntry } from "./node-type.ts";
import { table } from "./table/table.ts";
import { heading, text } from "./text/text-nodes.ts";

export const BUILT_IN_TYPES: Readonly<Record<string, NodeTypeEntry>> = {
  text,
  heading,
  image,
  table,
  stack,
  row,
  pageBreak,
};
