import type { Canvas } from "@platen/canvas";
import { type Bounds, drawAll, EPSILON, type Fragment } from "../box.ts";
import { withPlainPen } from "../boxes/layer.ts";
import type { PagePlace } from "../definition/pages.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { Frame } from "../flow/frame.ts";
import type { Painter } from "../paint/painter.ts";
import { PAGINATION, type Titles, titlesAfter, titlesOn } from "./furniture.ts";
import { type CarriedNotes, NoteArea, type NoteSetting } from "./note-area.ts";
import type { PageTemplate, PlacedFurniture } from "./page-design.ts";
import type { FrameArea } from "./page-frames.ts";

/** What one page hands on to the next. */
export interface Handover {
  readonly titles: Titles;
  readonly notes: CarriedNotes;
}

export interface SheetSetup extends Handover {
  readonly template: PageTemplate;
  readonly place: PagePlace;
  readonly noteSetting: NoteSetting;
  readonly diagnostics: Diagnostics;
  /** Adds the page to the document. */
  open(): Painter;
}

/** The page being filled. It joins the document only when something is drawn, so an unused one can be dropped. */
export class Sheet {
  readonly template: PageTemplate;
  /** The height of its tallest frame. */
  readonly room: number;
  frame!: Frame;
  notes!: NoteArea;
  readonly #setup: SheetSetup;
  #frameIndex = 0;
  #painter: Painter | undefined;
  /** While the canvas is lent to the user: how to undo what they leave open. */
  #reclaim: (() => void) | undefined;

  constructor(setup: SheetSetup) {
    this.template = setup.template;
    this.room = Math.max(...setup.template.frames.map(({ height }) => height));
    this.#setup = setup;
    this.#openFrame(setup.notes);
  }

  get painter(): Painter {
    return this.open();
  }

  /** Makes it a page of the document, if it is none yet. */
  open(): Painter {
    if (this.#painter) return this.#painter;
    const painter = this.#setup.open();
    this.#painter = painter;
    const { under, header } = this.template;
    for (const layer of under) painter.artifact(() => layer(painter, painter.bounds));
    if (header && !header.source.titled) this.#drawFurniture(header, header.fragment);
    return painter;
  }

  /** Whether it holds anything but its furniture. */
  get used(): boolean {
    return this.#painter !== undefined || !this.frame.empty || this.#setup.notes.notes.length > 0;
  }

  /** Whether content has been put on it. */
  get started(): boolean {
    return this.#frameIndex > 0 || !this.frame.empty;
  }

  get area(): FrameArea {
    return this.template.frames[this.#frameIndex]!;
  }

  get onLastFrame(): boolean {
    return this.#frameIndex === this.template.frames.length - 1;
  }

  /** The part of the current frame below its content and above its notes. */
  get free(): Bounds {
    const { x, y, width, height } = this.area;
    const top = this.frame.cursor;
    return { x, y: y + top, width, height: Math.max(0, height - top - this.notes.heightFor(this.frame)) };
  }

  /** Draws what has been placed, and gives the canvas for drawing over it. */
  lendCanvas(): Canvas {
    if (this.frame.placed.length > this.frame.settled) this.drawPlaced();
    const canvas = this.painter.decoration();
    if (!this.#reclaim) {
      const { depth } = canvas.stream;
      withPlainPen(canvas.save());
      this.#reclaim = () => canvas.stream.unwind(depth);
    }
    return canvas;
  }

  drawPlaced(): void {
    this.#reclaim?.();
    this.#reclaim = undefined;
    drawAll(this.frame.settle(), this.painter, this.area.x, this.area.y);
  }

  nextFrame(): void {
    const rest = this.#closeFrame();
    this.#frameIndex++;
    this.#openFrame(rest);
  }

  /** Draws the rest. Notes that go on still fill the frames that no content reached. */
  async finish(): Promise<Handover> {
    let notes = this.#closeFrame();
    while (notes.notes.length > 0 && !this.onLastFrame) {
      this.#frameIndex++;
      this.#openFrame(notes);
      notes = this.#closeFrame();
    }
    const {
      painter,
      template: { header, footer, over, body, height },
    } = this;
    const { place, titles } = this.#setup;
    for (const furniture of [header?.source.titled ? header : undefined, footer]) {
      if (!furniture) continue;
      const { source, fragment } = furniture;
      const room = { width: body.width, height };
      this.#drawFurniture(
        furniture,
        source.titled ? await source.retitled(fragment, room, place, titlesOn(titles, painter.headings)) : fragment,
      );
    }
    for (const layer of over) painter.artifact(() => layer(painter, painter.bounds));
    painter.finish();
    return { titles: titlesAfter(titles, painter.headings), notes };
  }

  /** Keeps give way only in the tallest frames: from any other, moving on can help. */
  #openFrame(carried: CarriedNotes): void {
    const { x, y, width, height, shape } = this.area;
    const region = { width, height, fullHeight: height, fresh: height >= this.room - EPSILON, force: false, shape };
    this.frame = new Frame(region, {
      page: { x: -x, y: -y, width: this.template.width, height: this.template.height },
    });
    this.notes = new NoteArea(carried, this.#setup.noteSetting);
  }

  #closeFrame(): CarriedNotes {
    this.drawPlaced();
    const { x, y, height } = this.area;
    let closed = this.notes.close(this.frame);
    if (closed.misfit) {
      const { path = "content", needs } = closed.misfit;
      this.#setup.diagnostics.misfit(path, "height", needs.height, height, "Make this part of the footnote smaller.");
      closed = this.notes.close(this.frame, true);
    }
    closed.placed?.fragment.draw(this.painter, x, y + closed.placed.y);
    return closed.rest;
  }

  #drawFurniture({ source, y }: PlacedFurniture, fragment: Fragment | undefined): void {
    const { painter } = this;
    painter.artifact(() => fragment?.draw(painter, this.template.body.x, y), PAGINATION[source.kind]);
  }
}
