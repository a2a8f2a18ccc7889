import {
  checkDocument,
  checkOptions,
  type Limits,
  type PdfDocument,
  PlatenError,
  yieldToEventLoop,
} from "@platen/core";
import { type PageSelection, pagesOf } from "../pages/page-range.ts";
import { type Survey, survey } from "./assembly.ts";
import { combine, type Run } from "./combine.ts";
import type { Listener } from "./excerpt.ts";
import { Inputs, isPdfSource, type PdfSource } from "./inputs.ts";
import type { Rename } from "./names.ts";

/** An input of `merge`, with what to take from it. */
export interface MergeInput {
  readonly source: PdfSource;
  /** All by default. A page may come twice. */
  readonly pages?: PageSelection | undefined;
  readonly password?: string | undefined;
  /** The title of a bookmark for this input, which its own bookmarks go under. */
  readonly bookmark?: string | undefined;
}

/** What all functions take that make a new document from pages. */
export interface SelectOptions {
  /** Hears of renames, and of what does not carry over, such as signatures. */
  readonly onWarning?: ((warning: PlatenError) => void) | undefined;
  /** An abort rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** Listeners for what `merge` has to change. */
export interface MergeOptions extends SelectOptions {
  /** For inputs that are given as bytes or paths. */
  readonly limits?: Limits | undefined;
  /** Hears of each name that changed. `input` is an index into the inputs. */
  readonly onRename?: ((rename: Rename & { readonly input: number }) => void) | undefined;
}

export const SELECT_OPTION_TYPES = { onWarning: "function", signal: "object" } as const;

const INPUT_TYPES = {
  source: "object or string",
  pages: "string, number or object",
  password: "string",
  bookmark: "string",
};

/** A new document with the pages of all inputs, which stay as they are and may be closed afterwards. */
export async function merge(
  inputs: Iterable<PdfSource | MergeInput>,
  options: MergeOptions = {},
): Promise<PdfDocument> {
  const list = isPdfSource(inputs) || !inputs?.[Symbol.iterator] ? [] : [...inputs];
  if (list.length === 0) {
    throw new PlatenError("invalid-value", "there is nothing to merge.", {
      path: "inputs",
      remedy: "Give an array of documents, bytes or paths.",
    });
  }
  checkOptions(options, "options", { ...SELECT_OPTION_TYPES, onRename: "function", limits: "object" });
  const files = new Inputs({ onWarning: options.onWarning, limits: options.limits });
  const surveys = new Map<PdfDocument, Survey>();
  const runs: Run[] = [];
  try {
    for (const [index, input] of list.entries()) {
      options.signal?.throwIfAborted();
      const place = `inputs[${index}]`;
      if (!isPdfSource(input)) checkOptions(input, place, INPUT_TYPES);
      const { source, pages, password, bookmark }: MergeInput = isPdfSource(input) ? { source: input } : input;
      const document = await files.open(source, password, place);
      if (!surveys.has(document)) surveys.set(document, survey(document));
      const listener: Listener = {
        ...listenerOf(document, options, place),
        onRename: (rename) => options.onRename?.({ ...rename, input: index }),
      };
      const path = document.file?.reader.source.path ?? `${place}.pages`;
      runs.push({ source: surveys.get(document)!, pages: pagesOf(document, pages, path), bookmark, listener });
    }
    await yieldToEventLoop();
    options.signal?.throwIfAborted();
    return combine(runs);
  } finally {
    files.close();
  }
}

/** A new document with these pages, in this order, and nothing of the others. */
export async function selectPages(
  document: PdfDocument,
  pages: PageSelection,
  options: SelectOptions = {},
): Promise<PdfDocument> {
  checkDocument(document);
  checkOptions(options, "options", SELECT_OPTION_TYPES);
  options.signal?.throwIfAborted();
  const listener = listenerOf(document, options, "document");
  return combine([{ source: survey(document), pages: pagesOf(document, pages), listener }]);
}

/** By default, warnings go to the function that the document was opened with. */
export function listenerOf(document: PdfDocument, { onWarning }: SelectOptions, place: string): Listener {
  const { file } = document;
  return { path: file?.reader.source.path ?? place, onWarning: onWarning ?? file?.reader.options.onWarning };
}
