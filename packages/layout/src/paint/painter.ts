import { applyMatrix, Canvas, PageMarker, type Tag, transformBounds } from "@platen/canvas";
import {
  type Destination,
  type LinkTarget,
  linkAnnotation,
  type PdfDict,
  type PdfPage,
  type Rectangle,
} from "@platen/core";
import type { PageRecord, References } from "./references.ts";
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

/** What fragments draw through: one page's canvas, with its tags, links and anchors. */
export class Painter implements Surface {
  readonly page: PdfPage;
  /** @internal */
  readonly record: PageRecord;
  /** @internal */
  readonly references: References;
  readonly #canvas: Canvas;
  readonly #height: number;
  readonly #tagger: Tagger | undefined;
  readonly #marker: PageMarker | undefined;
  /** Set while everything that is drawn is an artifact. */
  #artifact: { readonly properties: PdfDict | undefined } | undefined;

  /** @internal */
  constructor(page: PdfPage, height: number, record: PageRecord, references: References, tagger: Tagger | undefined) {
    this.page = page;
    this.record = record;
    this.references = references;
    this.#canvas = new Canvas(page.document, page.resources);
    this.#height = height;
    this.#tagger = tagger;
    this.#marker = tagger && new PageMarker(tagger.tree, page, this.#canvas);
  }

  /** Turns a distance from the top of the page into the canvas's y, and back. */
  flip(y: number): number {
    return this.#height - y;
  }

  text(): Canvas {
    return this.#mark(true);
  }

  content(): Canvas {
    return this.#mark(false);
  }

  decoration(): Canvas {
    this.#marker?.artifact(this.#artifact?.properties);
    return this.#canvas;
  }

  /** Opens the element of `owner`, or goes on with it if an earlier fragment left it unfinished. */
  enter(owner: object, tag: Tag): void {
    if (!this.#artifact) this.#tagger?.enter(owner, tag);
  }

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
    prepare(this.#canvas.save());
    draw();
    this.#marker?.end();
    this.#canvas.restore();
  }

  anchor(id: string, x: number, y: number): void {
    this.references.anchor(id, this.#destination(x, y), this.record);
  }

  /** Adds an entry to the outline. */
  heading(level: number, title: string, x: number, y: number): void {
    if (!this.#artifact) this.references.heading(level, title, this.#destination(x, y));
  }

  /**
   * Makes an area, in the canvas's coordinates, a link. Call it inside a `Link` element. An area given as a
   * function is asked for at the end of the document.
   */
  link(target: LinkTarget, description: string, area: Rectangle | (() => Rectangle)): void {
    const { document } = this.page;
    const ref = document.objects.reserve();
    this.page.addAnnotation(ref);
    // An annotation cannot be an artifact, so one in a footer or a repeat gets an element of its own.
    if (this.#artifact) this.#tagger?.enter(ref, LINK);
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

  /** Holds a place in the reading order for content that `draw` makes at the end, when all numbers are known. */
  late(bounds: Rectangle, draw: (surface: Surface) => void): void {
    const { document } = this.page;
    const ref = document.objects.reserve();
    this.content().form({ ref });
    this.references.later(() => {
      const canvas = new Canvas(document);
      const plain = (): Canvas => canvas;
      draw({ text: plain, content: plain, decoration: plain });
      document.release(ref, canvas.toForm(bounds));
    });
  }

  /** @internal */
  finish(): void {
    this.#marker?.finish();
    this.page.appendContent(this.#canvas.finish());
  }

  #mark(textOnly: boolean): Canvas {
    if (this.#artifact) return this.decoration();
    if (this.#tagger) this.#marker?.content(this.#tagger.current, textOnly);
    return this.#canvas;
  }

  #destination(x: number, y: number): Destination {
    const [left, top] = applyMatrix(this.#canvas.matrix, x, this.flip(y));
    return { page: this.page.ref, left, top };
  }
}
