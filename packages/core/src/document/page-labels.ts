// Page labels, ISO 32000-2, 12.4.2.

import { PlatenError } from "../error.ts";
import { dict, name, type PdfDict } from "../objects/values.ts";
import { romanNumeral } from "../roman-numeral.ts";
import { suggest } from "../suggest.ts";
import type { PdfDocument } from "./document.ts";
import { readNumberTree, writeNumberTree } from "./trees.ts";

const STYLES = {
  decimal: "D",
  "upper-roman": "R",
  "lower-roman": "r",
  "upper-alpha": "A",
  "lower-alpha": "a",
  none: undefined,
} as const;

/** How pages are labelled from one page up to the next range. */
export interface PageLabelRange {
  /** Its first page, counted from 1. */
  readonly from: number;
  /** `"decimal"` by default. With `"none"` the label is only the prefix. */
  readonly style?: keyof typeof STYLES;
  readonly prefix?: string;
  /** The number that this page shows; 1 by default. */
  readonly start?: number;
}

/** Beyond this, letters and Roman numerals grow without bound, and digits are shown instead. */
const LARGEST_SPELLED = 100_000;

/** The ranges that the document states, as `setPageLabels` takes them. */
export function getPageLabelRanges({ objects, catalog }: PdfDocument): Required<PageLabelRange>[] {
  const ranges = Array.from(readNumberTree(objects, catalog.get("PageLabels")), ([index, value]) => {
    const entries = objects.dict(value) ?? dict();
    const code = objects.name(entries.get("S"));
    const style = (Object.entries(STYLES).find(([, known]) => known === code)?.[0] ?? "decimal") as keyof typeof STYLES;
    const start = Math.max(1, Math.trunc(objects.number(entries.get("St")) ?? 1));
    return { from: index + 1, style, prefix: objects.text(entries.get("P")) ?? "", start };
  });
  return ranges.sort((a, b) => a.from - b.from);
}

/** The label of each page, as a viewer shows it: its number from 1, unless the document says otherwise. */
export function getPageLabels(document: PdfDocument): string[] {
  const ranges = getPageLabelRanges(document);
  let next = 0;
  return Array.from({ length: document.pages.length }, (_, index) => {
    const page = index + 1;
    while (next < ranges.length && ranges[next]!.from <= page) next++;
    const { from = 1, style = "decimal", prefix = "", start = 1 } = ranges[next - 1] ?? {};
    return prefix + spell(start + page - from, style);
  });
}

/** Replaces the labels. No ranges remove them. */
export function setPageLabels({ objects, catalog }: PdfDocument, ranges: readonly PageLabelRange[]): void {
  const entries = new Map(ranges.map((range, index) => [range.from - 1, labelDict(range, `ranges[${index}]`)]));
  if (!entries.has(0)) entries.set(0, dict({ S: name("D") }));
  catalog.assign({ PageLabels: ranges.length > 0 ? writeNumberTree(objects, entries) : undefined });
}

function labelDict({ from, style = "decimal", prefix, start = 1 }: PageLabelRange, path: string): PdfDict {
  if (!Object.hasOwn(STYLES, style)) {
    const remedy = suggest(String(style), Object.keys(STYLES));
    throw new PlatenError("invalid-value", `"${style}" is not a style of page label.`, { path, remedy });
  }
  if (!Number.isInteger(from) || from < 1 || !Number.isInteger(start) || start < 1) {
    const remedy = "Give whole numbers from 1 up.";
    throw new PlatenError("invalid-value", `labels cannot start at ${start} from page ${from}.`, { path, remedy });
  }
  const code = STYLES[style];
  return dict({ S: code && name(code), P: prefix || undefined, St: start === 1 ? undefined : start });
}

function spell(number: number, style: keyof typeof STYLES): string {
  if (style === "none") return "";
  if (style === "decimal" || number > LARGEST_SPELLED) return String(number);
  const upper = style.endsWith("roman")
    ? romanNumeral(number).toUpperCase()
    : String.fromCharCode(65 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
  return style.startsWith("lower") ? upper.toLowerCase() : upper;
}
