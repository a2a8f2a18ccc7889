// The entry to the content stream interpreter.
import { multiply, transformBounds } from "@platen/canvas";
import { checkOptions, checkPage, loadFlate, located, type PdfPage, PlatenError, yieldToEventLoop } from "@platen/core";
import { annotationsOf, appearanceOf, isShown } from "../annotations/appearance-of.ts";
import { toVisible } from "./geometry.ts";
import { Interpreter, type PageRun } from "./interpreter.ts";
import { LayerVisibility } from "./layers.ts";
import { initialState } from "./state.ts";
import type { ContentVisitor } from "./visitor.ts";

/** What counts as the content of a page. */
export interface ReadContentOptions {
  /** Whether the appearances of annotations and form fields count as content. The default is `true`. */
  readonly annotations?: boolean | undefined;
  /** Whether layers that are switched off count. The default is `false`. */
  readonly hiddenLayers?: boolean | undefined;
  /** An abort rejects with the signal's reason, before the next page is read. */
  readonly signal?: AbortSignal | undefined;
}

/** What `interpretContent` visits. */
export interface InterpretOptions extends ReadContentOptions {
  /** Whether the cell of each tiling pattern is visited too, once. The default is `false`. */
  readonly patterns?: boolean | undefined;
}

export const CONTENT_OPTION_TYPES = { annotations: "boolean", hiddenLayers: "boolean", signal: "object" } as const;

const METHODS: readonly string[] = ["operation", "text", "path", "image", "shading", "form"];

/** Runs the operators of a page, and tells `visitor` what they draw, in the order they draw it. */
export async function interpretContent(
  page: PdfPage,
  visitor: ContentVisitor,
  options: InterpretOptions = {},
): Promise<void> {
  checkPage(page);
  checkOptions(options, "options", { ...CONTENT_OPTION_TYPES, patterns: "boolean" });
  if (!METHODS.some((method) => typeof Object(visitor)[method] === "function")) {
    const remedy = `Give an object with any of ${METHODS.join(", ")}.`;
    throw new PlatenError("invalid-value", "this has no method to call.", { path: "visitor", remedy });
  }
  await loadFlate();
  // A timer can abort only while the event loop turns.
  if (options.signal) await yieldToEventLoop();
  options.signal?.throwIfAborted();
  try {
    await interpretPage(page, visitor, options);
  } catch (error) {
    throw located(error, `page ${page.index + 1}`);
  }
}

async function interpretPage(page: PdfPage, visitor: ContentVisitor, options: InterpretOptions): Promise<void> {
  const { document, resources } = page;
  const { objects, catalog } = document;
  const layers = options.hiddenLayers ? undefined : new LayerVisibility(document);
  const patterns = options.patterns ? new Set<object>() : undefined;
  const run: PageRun = { document, visitor, layers, patterns, spent: 0, flushed: false };
  const matrix = toVisible(page);
  const state = initialState(matrix, transformBounds(matrix, page.cropBox));
  const context = { state, resources, marks: [], forms: [], annotation: undefined };
  await new Interpreter(run, context).execute(page.contents);
  for (const annotation of options.annotations === false ? [] : annotationsOf(page)) {
    const appearance = isShown(objects, annotation) ? appearanceOf(page, annotation) : undefined;
    if (!appearance || layers?.shows(annotation.get("OC")) === false) continue;
    await new Interpreter(run, {
      ...context,
      state: { ...state, matrix: multiply(appearance.placement, matrix) },
      resources: objects.dict(objects.dict(catalog.get("AcroForm"))?.get("DR")) ?? resources,
      annotation,
    }).enter(appearance.form);
  }
}
