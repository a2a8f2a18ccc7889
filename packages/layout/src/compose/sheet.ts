import type { Canvas } from "@platen/canvas";
import type { PdfPage } from "@platen/core";
import { drawAll } from "../box.ts";
import type { DocumentHooks } from "../extension.ts";
import { Frame } from "../flow/frame.ts";
import { Painter } from "../paint/painter.ts";
import type { References } from "../paint/references.ts";
import type { Tagger } from "../paint/tagger.ts";
import type { PageTemplate } from "./page-template.ts";

/** The page being filled. */
export class Sheet {
  readonly page: PdfPage;
  readonly template: PageTemplate;
  readonly painter: Painter;
  frame: Frame;
  /** While the canvas is lent to the user: how to undo what they leave open. */
  #reclaim: (() => void) | undefined;

  constructor(page: PdfPage, template: PageTemplate, references: References, tagger: Tagger | undefined) {
    const { width, height } = template.body;
    this.page = page;
    this.template = template;
    this.painter = new Painter(page, template.height, { number: page.document.pages.length }, references, tagger);
    this.frame = new Frame({ width, height, fullHeight: height, fresh: true, force: false });
    template.drawHeader(this.painter);
  }

  /** Draws what has been placed, and gives the canvas for drawing over it. */
  lendCanvas(): Canvas {
    if (this.frame.placed.length > this.frame.settled) this.#drawPlaced();
    const canvas = this.painter.decoration();
    if (!this.#reclaim) {
      const { depth } = canvas.stream;
      canvas.save().fillColor("black").strokeColor("black").lineWidth(1).dash([]);
      this.#reclaim = () => canvas.stream.unwind(depth);
    }
    return canvas;
  }

  /** Draws the rest, and writes the page out. */
  finish(hooks: readonly DocumentHooks[]): void {
    this.#drawPlaced();
    this.template.drawFooter(this.painter);
    this.painter.finish();
    for (const hook of hooks) hook.page?.(this.page);
    this.page.document.release(this.page.ref, this.page.dict);
  }

  #drawPlaced(): void {
    this.#reclaim?.();
    this.#reclaim = undefined;
    drawAll(this.frame.settle(), this.painter, this.template.body.x, this.template.body.y);
  }
}
