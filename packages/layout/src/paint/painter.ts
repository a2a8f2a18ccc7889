import { applyMatrix, Canvas, type Matrix, PageMarker, type Tag, transformBounds } from "@platen/canvas";
import {
  type LinkTarget,
  linkAnnotation,
  type PdfDict,
  type PdfDocument,
  type PdfPage,
  type PdfRef,
  PlatenError,
  type Rectangle,
  type Size,
} from "@platen/core";
import type { Bounds } from "../box.ts";
import type { PageRecord } from "../references/page-ledger.ts";
import type { HeadingEntry, References } from "../references/references.ts";
import type { Tagger } from "./tagger.ts";

/** Hands out a canvas, marked for the kind of thing about to be drawn. Ask again for each thing. */
export interface Surface {
  /** For glyphs that are the content of the current element. */
  text(): Canvas;
  /** For images and drawings that are. */
  content(): Canvas;
  /** For fills, rules and whatever else a screen reader should skip. */
  decoration(): Canvas;
}

const LINK: Tag = { role: "Link" };

/** Where a painter draws. */
export interface PaintTarget {
  readonly canvas: Canvas;
  readonly size: Size;
  readonly references: References;
  readonly outlinesBoxes?: boolean | undefined;
  /** Left out for a form, which has no tags, links or anchors. */
  readonly sheet?: { readonly page: PdfPage; readonly record: PageRecord; readonly tagger: Tagger | undefined };
}

/** What fragments draw through: one page's canvas, with its tags, links and anchors. */
export class Painter implements Surface {
  readonly document: PdfDocument;
  /** `undefined` while a form is drawn. */
  readonly page: PdfPage | undefined;
  /** @internal */
  readonly record: PageRecord | undefined;
  /** @internal */
  readonly references: References;
  /** @internal The headings drawn here. */
  readonly headings: HeadingEntry[] = [];
  /** @internal The whole page. */
  readonly bounds: Bounds;
  /** @internal What absolute boxes are placed in. */
  container: Bounds;
  /** @internal */
  readonly outlinesBoxes: boolean;
  readonly #canvas: Canvas;
  readonly #tagger: Tagger | undefined;
  readonly #marker: PageMarker | undefined;
  /** Set while everything that is drawn is an artifact. */
  #artifact: { readonly properties: PdfDict | undefined } | undefined;

  /** @internal */
  constructor({ canvas, size: { width, height }, references, sheet, outlinesBoxes = false }: PaintTarget) {
    this.outlinesBoxes = outlinesBoxes;
    this.document = canvas.document;
    this.page = sheet?.page;
    this.record = sheet?.record;
    this.references = references;
    this.bounds = { x: 0, y: 0, width, height };
    this.container = this.bounds;
    this.#canvas = canvas;
    this.#tagger = sheet?.tagger;
    this.#marker = sheet?.tagger && new PageMarker(sheet.tagger.tree, sheet.page, canvas);
  }

  /** Turns a distance from the top of the page into the canvas's y, and back. */
  flip(y: number): number {
    return this.bounds.height - y;
  }

  /** The canvas, for glyphs that are the content of the current element. */
  text(): Canvas {
    return this.#mark(true);
  }

  /** The canvas, for images and drawings that are. */
  content(): Canvas {
    return this.#mark(false);
  }

  /** The canvas, for fills, rules and whatever else a screen reader should skip. */
  decoration(): Canvas {
    this.#marker?.artifact(this.#artifact?.properties);
    return this.#canvas;
  }

  /** Opens the element of `owner`, or goes on with it if an earlier fragment left it unfinished. */
  enter(owner: object, tag: Tag): void {
    if (!this.#artifact) this.#tagger?.enter(owner, tag);
  }

  /** Closes the element that `enter` opened. Unless it is `finished`, a later fragment goes on with it. */
  leave(owner: object, finished: boolean): void {
    if (!this.#artifact) this.#tagger?.leave(owner, finished);
  }

  /** Draws page furniture or a repeat: nothing inside is tagged, or counts as a heading. */
  artifact(draw: () => void, properties?: PdfDict): void {
    const outer = this.#artifact;
    this.#artifact = outer ?? { properties };
    draw();
    this.#artifact = outer;
  }

  /** Runs `prepare` to clip or transform, then `draw`, then restores the graphics state. */
  scoped(prepare: (canvas: Canvas) => void, draw: () => void): void {
    this.#marker?.end();
    const { depth } = this.#canvas.stream;
    prepare(this.#canvas.save());
    draw();
    this.#marker?.end();
    this.#canvas.stream.unwind(depth);
  }

  /** @internal Runs `draw` with absolute boxes placed in `container`. */
  containing(container: Bounds, draw: () => void): void {
    const outer = this.container;
    this.container = container;
    draw();
    this.container = outer;
  }

  /** Names a place, for links and page references. */
  anchor(id: string, x: number, y: number): void {
    if (!this.page || !this.record) return;
    const [left, top] = applyMatrix(this.#canvas.matrix, x, this.flip(y));
    const destination = { page: this.page.ref, left, top };
    this.references.anchor(id, destination, this.record);
    this.#tagger?.tree.watcher?.anchored(id, destination, this.#tagger.current);
  }

  /** @internal */
  heading(entry: HeadingEntry, x: number, y: number): void {
    this.anchor(entry.id, x, y);
    if (this.#artifact || !this.page) return;
    this.headings.push(entry);
    this.references.headings.push(entry);
  }

  /**
   * Makes an area, in the canvas's coordinates, a link. Call it inside a `Link` element. An area given as a
   * function is asked for at the end of the document.
   */
  link(target: LinkTarget, description: string, area: Rectangle | (() => Rectangle)): void {
    const { document, page } = this;
    if (!page) {
      throw new PlatenError(
        "invalid-value",
        `the link "${description}" is in content that is drawn once for all pages.`,
        {
          remedy: "Put the link beside the stamp rather than in it.",
        },
      );
    }
    const ref = document.objects.reserve();
    page.addAnnotation(ref);
    // An annotation cannot be an artifact, so one in a footer or a repeat gets an element of its own.
    if (this.#artifact) this.#tagger?.enterApart(LINK);
    if ("destination" in target) this.#tagger?.tree.watcher?.cited(target.destination, this.#tagger.current);
    const parent = this.#tagger && this.#marker?.annotation(this.#tagger.current, ref);
    if (this.#artifact) this.#tagger?.leave(ref, true);
    const { matrix } = this.#canvas;
    const store = (bounds: Rectangle): void =>
      document.release(
        ref,
        linkAnnotation(transformBounds(matrix, bounds), target, description).assign({ StructParent: parent }),
      );
    if (typeof area === "function") this.references.later(() => store(area()));
    else store(area);
  }

  /**
   * @internal Adds an annotation to the page, as an element of its own at this place in the reading order. Gives its
   * `StructParent`, and the matrix from the canvas's coordinates to the page's.
   */
  annotate(ref: PdfRef, tag: Tag): { readonly parent: number | undefined; readonly matrix: Matrix } {
    this.page?.addAnnotation(ref);
    if (this.#artifact) this.#tagger?.enterApart(tag);
    else this.#tagger?.enter(ref, tag);
    const parent = this.#tagger && this.#marker?.annotation(this.#tagger.current, ref);
    this.#tagger?.leave(ref, true);
    return { parent, matrix: this.#canvas.matrix };
  }

  /** @internal Holds a place in the reading order for what `draw` makes at the end, when all numbers are known. */
  late(bounds: Rectangle, draw: (surface: Surface) => void): void {
    const { document } = this;
    const ref = document.objects.reserve();
    this.content().form({ ref });
    this.references.later(() => {
      const canvas = new Canvas(document);
      const plain = (): Canvas => canvas;
      draw({ text: plain, content: plain, decoration: plain });
      document.release(ref, canvas.toForm(bounds));
    });
  }

  /** @internal Ends the marked content. The canvas is its owner's to finish. */
  finish(): void {
    this.#marker?.finish();
  }

  #mark(textOnly: boolean): Canvas {
    if (this.#artifact) return this.decoration();
    if (this.#tagger) this.#marker?.content(this.#tagger.current, textOnly);
    return this.#canvas;
  }
}
