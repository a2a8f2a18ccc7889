import { invert, transformBounds } from "@platen/canvas";
import type { PdfPage } from "@platen/core";
import {
  type ContentOptions,
  type ContentSetup,
  fieldNodeNames,
  nameTaken,
  TYPESET_KEYS,
  Typesetter,
} from "@platen/edit";
import { type Bounds, type Box, type Content, type Extension, type Fit, type Region, s } from "@platen/layout";
import type { PDFDocument, PDFPage } from "pdf-lib";
import { fieldNamesOf } from "./catalog.ts";
import { checkPdfLibDocument, loadPdfLib } from "./library.ts";
import { type Shadow, shadowOf } from "./shadow.ts";

/** The fonts and styles of a flow, and the options of `render` that apply to it. */
export interface FlowOptions extends ContentSetup, ContentOptions {}

/** In pdf-lib's coordinates, as for `page.drawRectangle`: `x` and `y` are the bottom left corner. */
export interface FlowArea {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What one `draw` has done. */
export interface FlowResult {
  /** Whether all of the content has been drawn. */
  readonly done: boolean;
  /** How much of the area was used, from its top. It is 0 if the next piece needs a taller one. */
  readonly height: number;
}

const optionsSchema = s.record(TYPESET_KEYS);
const coordinate = s.number(-1e6, 1e6);
const side = s.number(0, 1e6);
const areaSchema = s.record({ x: coordinate, y: coordinate, width: side, height: side });

export async function openFlow(
  document: PDFDocument,
  content: Content,
  options: FlowOptions,
  extensions: readonly Extension[],
): Promise<Flow> {
  const lib = await loadPdfLib();
  checkPdfLibDocument(lib, document);
  optionsSchema.parse(options, "options");
  const shadow = shadowOf(lib, document);
  const typesetter = await Typesetter.open(shadow.document, options, extensions);
  const box = await typesetter.box(content);
  checkFieldNames(document, fieldNodeNames(typesetter.builder));
  return new Flow(shadow, typesetter, box);
}

/** Two fields of one name would be one to some readers, and two to others. */
function checkFieldNames(document: PDFDocument, paths: ReadonlyMap<string, string>): void {
  if (paths.size === 0) return;
  const taken = new Set(fieldNamesOf(document));
  for (const [name, path] of paths) if (taken.has(name)) throw nameTaken(name).at(path);
}

/** Content that is poured into one area after another. The document can be saved after any of them. */
export class Flow {
  readonly #shadow: Shadow;
  readonly #typesetter: Typesetter;
  readonly #box: Box;
  #cursor: unknown;
  #done = false;
  /** Percentages of height refer to the tallest area so far, and pictures shrink to it. */
  #tallest = 0;
  /** The tallest area that has been tried since anything was drawn. */
  #refused: number | undefined;

  /** @internal */
  constructor(shadow: Shadow, typesetter: Typesetter, box: Box) {
    this.#shadow = shadow;
    this.#typesetter = typesetter;
    this.#box = box;
    this.#cursor = box.start;
  }

  /** Whether all of the content has been drawn. */
  get done(): boolean {
    return this.#done;
  }

  /** The height that the rest needs at this width, up to its next page break. Nothing is drawn. */
  heightAt(width: number): number {
    if (this.#done) return 0;
    const region = { width: side.parse(width, "width"), height: Infinity, fullHeight: 0, fresh: true, force: false };
    const fit = this.#box.fit(this.#cursor, region);
    return "fragment" in fit ? fit.fragment.height : Infinity;
  }

  /** Draws as much as fits, upright as the page is seen, and keeps the rest for the next call. */
  async draw(page: PDFPage, area: FlowArea): Promise<FlowResult> {
    areaSchema.parse(area, "area");
    this.#typesetter.builder.options.signal?.throwIfAborted();
    if (this.#done) return { done: true, height: 0 };
    const twin = this.#shadow.twinOf(page);
    const { x, y, width, height } = visibleBounds(twin, area);
    this.#tallest = Math.max(this.#tallest, height);
    const fit = this.#fit({ width, height, fullHeight: this.#tallest, fresh: false, force: false });
    if (!("fragment" in fit)) return { done: false, height: 0 };
    this.#typesetter.paint(twin, (painter) => fit.fragment.draw(painter, x, y));
    this.#refused = undefined;
    this.#done = fit.kind === "complete";
    if (fit.kind === "partial") this.#cursor = fit.next;
    const finishing = this.#done ? this.#typesetter.finish() : undefined;
    this.#shadow.transfer(twin, page);
    // Fields get their appearances while the flow finishes.
    if (finishing) await finishing;
    this.#shadow.settle();
    return { done: this.#done, height: fit.fragment.height };
  }

  /**
   * An area that holds nothing is passed over, as the next may be taller. If that is not, moving on does not help:
   * keeps give way, and then it is an error. So a loop that adds pages until the flow is done always ends.
   */
  #fit(region: Region): Fit {
    const fit = this.#box.fit(this.#cursor, region);
    if (fit.kind !== "none") return fit;
    if (this.#refused === undefined || region.height > this.#refused) {
      this.#refused = region.height;
      return fit;
    }
    const fresh = { ...region, fullHeight: region.height, fresh: true };
    const yielded = this.#box.fit(this.#cursor, fresh);
    if (yielded.kind !== "none") return yielded;
    const remedy = "It cannot be split: make it smaller, or the area larger.";
    this.#typesetter.builder.diagnostics.misfit(
      yielded.path ?? "content",
      "height",
      yielded.needs.height,
      region.height,
      remedy,
    );
    return this.#box.fit(this.#cursor, { ...fresh, force: true });
  }
}

/** From the top left of the page as it is seen. */
function visibleBounds(page: PdfPage, { x, y, width, height }: FlowArea): Bounds {
  const [left, bottom, right, top] = transformBounds(invert(page.matrix)!, [x, y, x + width, y + height]);
  return { x: left, y: page.height - top, width: right - left, height: top - bottom };
}
