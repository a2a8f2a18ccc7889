import { Canvas } from "@platen/canvas";
import { type DocumentOutput, limitExceeded, type PdfPage, yieldToEventLoop } from "@platen/core";
import type { Box, Fragment } from "../box.ts";
import type { Builder } from "../builder.ts";
import { fitWhole } from "../flow/whole.ts";
import type { Eventually } from "../loading/eventually.ts";
import { Painter } from "../paint/painter.ts";
import { Tagger } from "../paint/tagger.ts";
import type { Numbering } from "../references/page-ledger.ts";
import type { NoteSetting } from "./note-area.ts";
import type { PageTemplate } from "./page-design.ts";
import { type Handover, Sheet } from "./sheet.ts";

/** Milliseconds of work between two turns of the event loop. */
const SLICE = 10;

/** Turns sheets into pages of the document, and writes each out when it is finished. */
export class Press {
  readonly tagger: Tagger | undefined;
  /** Set for the last pages, whose progress is reported with the end. */
  ending: boolean = false;
  readonly #builder: Builder;
  readonly #output: DocumentOutput;
  readonly #signal: AbortSignal;
  readonly #noteSetting: NoteSetting;
  readonly #canvases = new WeakMap<Painter, Canvas>();
  #sliceStart = performance.now();

  constructor(builder: Builder, output: DocumentOutput, signal: AbortSignal) {
    const watcher = builder.hooks.find(({ structure }) => structure)?.structure;
    this.tagger = builder.setup.tagged === false ? undefined : new Tagger(builder.document, watcher);
    this.#builder = builder;
    this.#output = output;
    this.#signal = signal;
    builder.intake.breathe = () => this.breathe();
    const rules = new Map<number, Fragment>();
    const rule = (width: number): Fragment => {
      if (!rules.has(width)) rules.set(width, noteRule(width, builder));
      return rules.get(width)!;
    };
    this.#noteSetting = { rule, placed: new WeakSet() };
  }

  /** A sheet that will have `index` among the pages. It lies over `given`, if that page is made elsewhere. */
  sheet(template: PageTemplate, numbering: Numbering, index: number, handover: Handover, given?: PdfPage): Sheet {
    return new Sheet({
      ...handover,
      template,
      place: numbering.nextPlace(index),
      noteSetting: this.#noteSetting,
      diagnostics: this.#builder.diagnostics,
      open: () => this.#open(template, numbering, index, given),
    });
  }

  async print(sheet: Sheet): Promise<Handover> {
    const { document, hooks, intake, options } = this.#builder;
    const handover = await sheet.finish();
    const page = sheet.painter.page!;
    page.appendContent(this.#canvases.get(sheet.painter)!.finish());
    for (const hook of hooks) hook.page?.(page);
    document.release(page.ref, page.dict);
    if (!this.ending) options.onProgress?.({ pages: document.pages.length, fraction: intake.fraction });
    await this.#output.drain();
    await this.breathe();
    return handover;
  }

  /** Draws what waited for the last page, and writes the rest of the file. */
  async finish(): Promise<void> {
    const { references, document, hooks, intake, options } = this.#builder;
    intake.closeAll();
    for (const [index, task] of references.finish().entries()) {
      task();
      if (index % 32 !== 31) continue;
      await this.#output.drain();
      await this.breathe();
    }
    references.writeNavigation(document);
    await this.breathe();
    this.tagger?.finish();
    await this.breathe();
    for (const hook of hooks) await hook.end?.();
    await this.#output.finish();
    options.onProgress?.({ pages: document.pages.length, fraction: 1 });
  }

  /** Lets the event loop turn now and then, and stops on an abort. */
  breathe(): Eventually<void> {
    this.#signal.throwIfAborted();
    if (performance.now() - this.#sliceStart <= SLICE) return undefined;
    return yieldToEventLoop().then(() => {
      this.#sliceStart = performance.now();
      this.#signal.throwIfAborted();
    });
  }

  /** With a bleed, the origin stays at the corner of the trimmed page, and the paper reaches below zero. */
  #open(
    { width, height, bleed }: PageTemplate,
    numbering: Numbering,
    index: number,
    given: PdfPage | undefined,
  ): Painter {
    const { document, references, limits } = this.#builder;
    if (document.pages.length >= limits.pages)
      throw limitExceeded("pages", `the document has more than ${limits.pages} pages.`);
    const page = document.pages.insert(index, given ?? [width, height]);
    if (bleed > 0) {
      const paper = [-bleed, -bleed, width + bleed, height + bleed];
      page.dict.assign({ MediaBox: paper, BleedBox: [...paper], TrimBox: [0, 0, width, height] });
    }
    const canvas = new Canvas(document, page.resources);
    // Its last stream may end in the middle of a line.
    if (given) canvas.stream.out.byte(0x0a);
    if (given) canvas.save().transform(page.matrix);
    const sheet = { page, record: references.pages.add(numbering, index), tagger: this.tagger };
    const painter = new Painter({
      canvas,
      size: { width, height },
      references,
      sheet,
      outlinesBoxes: this.#builder.options.outlineBoxes,
    });
    this.#canvases.set(painter, canvas);
    return painter;
  }
}

/** A rule needs nothing loaded, so it is built at once. */
function noteRule(width: number, builder: Builder): Fragment {
  const path = "styles.footnoteRule";
  const box = builder.content({ type: "rule", style: "footnoteRule" }, path, builder.rootStyle) as Box;
  return fitWhole(box, width, 0, path);
}
