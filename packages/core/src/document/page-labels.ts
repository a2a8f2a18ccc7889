// Page labels, ISO 32000-2, 12.4.2.

import { PlatenError } from "../error.ts";
import { dict, name, type PdfDict } from "../objects/values.ts";
import { checkOptions } from "../options.ts";
import { romanNumeral } from "../roman-numeral.ts";
import { suggest } from "../suggest.ts";
import { checkDocument } from "./check-document.ts";
import type { PdfDocument } from "./document.ts";
import { readNumberTree, writeNumberTree } from "./trees.ts";

const FORMATS = {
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
  readonly format?: keyof typeof FORMATS;
  readonly prefix?: string;
  /** The number that this page shows; 1 by default. */
  readonly start?: number;
}

/** Beyond this, letters and Roman numerals grow without bound, and digits are shown instead. */
const LARGEST_SPELLED = 100_000;

/** The ranges that the document states, as `setPageLabels` takes them. */
export function getPageLabelRanges(document: PdfDocument): Required<PageLabelRange>[] {
  checkDocument(document);
  const { objects, catalog } = document;
  const ranges = Array.from(readNumberTree(objects, catalog.get("PageLabels")), ([index, value]) => {
    const entries = objects.dict(value) ?? dict();
    const code = objects.name(entries.get("S"));
    const format = (Object.entries(FORMATS).find(([, known]) => known === code)?.[0] ??
      "decimal") as keyof typeof FORMATS;
    const start = Math.max(1, Math.trunc(objects.number(entries.get("St")) ?? 1));
    return { from: index + 1, format, prefix: objects.text(entries.get("P")) ?? "", start };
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
    const { from = 1, format = "decimal", prefix = "", start = 1 } = ranges[next - 1] ?? {};
    return prefix + spell(start + page - from, format);
  });
}

/** Replaces the labels. No ranges remove them. */
export function setPageLabels(document: PdfDocument, ranges: readonly PageLabelRange[]): void {
  checkDocument(document);
  const { objects, catalog } = document;
  const entries = new Map(ranges.map((range, index) => [range.from - 1, labelDict(range, `ranges[${index}]`)]));
  if (!entries.has(0)) entries.set(0, dict({ S: name("D") }));
  catalog.assign({ PageLabels: ranges.length > 0 ? writeNumberTree(objects, entries) : undefined });
}

function labelDict(range: PageLabelRange, path: string): PdfDict {
  checkOptions(range, path, { from: "number", format: "string", prefix: "string", start: "number" });
  const { from, format = "decimal", prefix, start = 1 } = range;
  if (!Object.hasOwn(FORMATS, format)) {
    const remedy = suggest(String(format), Object.keys(FORMATS));
    throw new PlatenError("invalid-value", `"${format}" is not a format of page label.`, { path, remedy });
  }
  if (!Number.isInteger(from) || from < 1 || !Number.isInteger(start) || start < 1) {
    const remedy = "Give whole numbers from 1 up.";
    throw new PlatenError("invalid-value", `labels cannot start at ${start} from page ${from}.`, { path, remedy });
  }
  const code = FORMATS[format];
  return dict({ S: code && name(code), P: prefix || undefined, St: start === 1 ? undefined : start });
}

function spell(number: number, format: keyof typeof FORMATS): string {
  if (format === "none") return "";
  if (format === "decimal" || number > LARGEST_SPELLED) return String(number);
  const upper = format.endsWith("roman")
    ? romanNumeral(number).toUpperCase()
    : String.fromCharCode(65 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
  return format.startsWith("lower") ? upper.toLowerCase() : upper;
}
