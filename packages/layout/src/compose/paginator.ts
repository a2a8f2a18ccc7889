import { type DocumentOutput, yieldToEventLoop } from "@platen/core";
import type { Box, Misfit } from "../box.ts";
import type { Builder } from "../builder.ts";
import { flow, releaseBefore } from "../flow/flow.ts";
import { type FlowCursor, Frame } from "../flow/frame.ts";
import type { Items } from "../loading/feed.ts";
import type { Tagger } from "../paint/tagger.ts";
import type { PageTemplate } from "./page-template.ts";
import { Sheet } from "./sheet.ts";

/** Milliseconds of work between two turns of the event loop. */
const SLICE = 15;

/** The boxes that have been added and are not on a finished page yet. */
class BoxQueue implements Items<Box> {
  readonly #boxes: Box[] = [];
  #base = 0;

  push(box: Box): void {
    this.#boxes.push(box);
  }

  wait(): undefined {}

  at(index: number): Box | undefined {
    return this.#boxes[index - this.#base];
  }

  release(index: number): void {
    this.#boxes.splice(0, index - this.#base);
    this.#base = index;
  }
}

/** Flows boxes onto pages, and writes each page out when it is full. */
export class Paginator {
  sheet: Sheet;
  readonly #builder: Builder;
  readonly #template: PageTemplate;
  readonly #tagger: Tagger | undefined;
  readonly #output: DocumentOutput;
  readonly #signal: AbortSignal;
  readonly #boxes = new BoxQueue();
  #cursor: FlowCursor = { index: 0, keepsMargin: true };
  #sliceStart = performance.now();

  constructor(
    builder: Builder,
    template: PageTemplate,
    tagger: Tagger | undefined,
    output: DocumentOutput,
    signal: AbortSignal,
  ) {
    this.#builder = builder;
    this.#template = template;
    this.#tagger = tagger;
    this.#output = output;
    this.#signal = signal;
    this.sheet = this.#newSheet();
  }

  /** Each turn finishes the box, fills a page with a part of it, gets more input, or fails: so the loop ends. */
  async add(box: Box): Promise<void> {
    this.#boxes.push(box);
    for (;;) {
      const result = flow(this.sheet.frame, this.#boxes, this.#cursor);
      if (result.kind === "none") {
        this.#overflow(result);
        continue;
      }
      this.#cursor = result.next;
      if (result.kind === "complete") return;
      await (result.kind === "pending" ? result.ready : this.#turnPage());
      await this.#breathe();
    }
  }

  async newPage(): Promise<void> {
    this.#cursor = { index: this.#cursor.index, keepsMargin: true };
    await this.#turnPage();
    await this.#breathe();
  }

  async finish(): Promise<void> {
    const { references, document, options } = this.#builder;
    this.sheet.finish(this.#builder.hooks);
    for (const [index, task] of references.finish(document).entries()) {
      task();
      if (index % 64 !== 63) continue;
      await this.#output.drain();
      await this.#breathe();
    }
    this.#tagger?.finish();
    for (const hooks of this.#builder.hooks) await hooks.end?.();
    await this.#output.finish();
    options.onProgress?.({ pages: document.pages.length, fraction: 1 });
  }

  /** Nothing fits on an empty page. In lenient mode the next fit is told to place something regardless. */
  #overflow({ needs, path = "content" }: Misfit): void {
    const { region } = this.sheet.frame;
    this.#builder.diagnostics.misfit(
      path,
      "height",
      needs.height,
      region.height,
      "It cannot be split: make it smaller, or the page larger.",
    );
    this.sheet.frame = new Frame({ ...region, force: true });
  }

  async #turnPage(): Promise<void> {
    const { document, intake, options } = this.#builder;
    this.sheet.finish(this.#builder.hooks);
    releaseBefore(this.#boxes, this.#cursor);
    options.onProgress?.({ pages: document.pages.length, fraction: intake.fraction });
    this.sheet = this.#newSheet();
    await this.#output.drain();
  }

  #newSheet(): Sheet {
    const { document, references } = this.#builder;
    const template = this.#template;
    return new Sheet(document.pages.add([template.width, template.height]), template, references, this.#tagger);
  }

  async #breathe(): Promise<void> {
    if (performance.now() - this.#sliceStart > SLICE) {
      await yieldToEventLoop();
      this.#sliceStart = performance.now();
    }
    this.#signal.throwIfAborted();
  }
}
