import {
  checkDocument,
  checkOptions,
  type PdfDocument,
  type PdfPage,
  PlatenError,
  resolveDestination,
  yieldToEventLoop,
} from "@platen/core";
import { type PageSelection, pagesOf } from "../pages/page-range.ts";
import { type Survey, survey } from "./assembly.ts";
import { combine } from "./combine.ts";
import { listenerOf, SELECT_OPTION_TYPES, type SelectOptions } from "./merge.ts";

/** Give one of `every`, `ranges` and `bookmarks`. By default each page is a part. */
export interface SplitOptions extends SelectOptions {
  /** So many pages to a part. */
  readonly every?: number | undefined;
  /** The pages of each part. */
  readonly ranges?: readonly PageSelection[] | undefined;
  /** Starts a part at each bookmark of the top level. */
  readonly bookmarks?: boolean | undefined;
}

/** One of the documents that `split` makes. */
export interface SplitPart {
  readonly document: PdfDocument;
  /** The numbers of its pages in the source, from 1. */
  readonly pages: readonly number[];
  /** Of the bookmark that it starts at. */
  readonly title?: string;
}

interface Plan {
  readonly pages: readonly PdfPage[];
  readonly title?: string;
}

const OPTION_TYPES = { ...SELECT_OPTION_TYPES, every: "number", ranges: "object", bookmarks: "boolean" };

/** The parts, each made when it is asked for. All ranges are checked before the first. */
export async function* split(document: PdfDocument, options: SplitOptions = {}): AsyncGenerator<SplitPart, void> {
  checkDocument(document);
  checkOptions(options, "options", OPTION_TYPES);
  const source = survey(document);
  const { path, onWarning } = listenerOf(document, options, "document");
  const heard = new Set<string>();
  const warnOnce = (warning: PlatenError): void => {
    if (!heard.has(warning.message)) onWarning?.(warning);
    heard.add(warning.message);
  };
  for (const { pages, ...named } of plan(source, options)) {
    options.signal?.throwIfAborted();
    const part = combine([{ source, pages, listener: { path, onWarning: warnOnce } }]);
    yield { ...named, document: part, pages: pages.map(({ index }) => index + 1) };
    await yieldToEventLoop();
  }
}

function plan(source: Survey, { every, ranges, bookmarks }: SplitOptions): Plan[] {
  const { document } = source;
  if ([every !== undefined, ranges, bookmarks].filter(Boolean).length > 1) {
    throw wrongOption(
      "options",
      "a document can be split in one way at a time.",
      "Keep one of every, ranges and bookmarks.",
    );
  }
  if (ranges && !Array.isArray(ranges))
    throw wrongOption("options.ranges", "this is not an array.", 'Give ["1-3", "4-"].');
  if (ranges) return ranges.map((range, index) => ({ pages: pagesOf(document, range, `options.ranges[${index}]`) }));
  if (bookmarks) return planByBookmarks(source);
  const size = every ?? 1;
  if (!Number.isInteger(size) || size < 1)
    throw wrongOption("options.every", `a part cannot have ${size} pages.`, "Give a whole number from 1 up.");
  const pages = [...document.pages];
  return Array.from({ length: Math.ceil(pages.length / size) }, (_, at) => ({
    pages: pages.slice(at * size, (at + 1) * size),
  }));
}

/** The pages before the first bookmark are a part with no title. */
function planByBookmarks({ document, outline }: Survey): Plan[] {
  const titles = new Map<number, string>();
  for (const { title, destination } of outline) {
    const view = typeof destination === "string" ? resolveDestination(document, destination) : destination;
    const index = view && "page" in view && typeof view.page === "object" ? view.page.index : -1;
    if (index >= 0 && !titles.has(index)) titles.set(index, title);
  }
  if (titles.size === 0)
    throw wrongOption("options.bookmarks", "no bookmark leads to a page.", "Split the document by count or by ranges.");
  const starts = [...new Set([0, ...titles.keys()])].sort((a, b) => a - b);
  const pages = [...document.pages];
  return starts.map((start, at) => ({
    pages: pages.slice(start, starts[at + 1]),
    ...(titles.has(start) && { title: titles.get(start) }),
  }));
}

function wrongOption(path: string, reason: string, remedy: string): PlatenError {
  return new PlatenError("invalid-value", reason, { path, remedy });
}
