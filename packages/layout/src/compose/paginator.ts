import type { Tag } from "@platen/canvas";
import type { PdfPage } from "@platen/core";
import { type Box, EPSILON, group, type Misfit, NO_EDGE, tooShort } from "../box.ts";
import type { Builder } from "../builder.ts";
import { type ParsedPage, type ParsedSection, pageSchema } from "../definition/pages.ts";
import { isForced, ruleBetween } from "../flow/edges.ts";
import { flow, releaseBefore } from "../flow/flow.ts";
import type { FlowCursor } from "../flow/frame.ts";
import type { Painter } from "../paint/painter.ts";
import type { Tagger } from "../paint/tagger.ts";
import { Numbering } from "../references/page-ledger.ts";
import type { BreakRule } from "../style/style.ts";
import { BoxQueue } from "./box-queue.ts";
import { type Filling, NO_NOTES } from "./note-area.ts";
import type { PageTemplate } from "./page-design.ts";
import { type Opening, PageStyle } from "./page-style.ts";
import type { Press } from "./press.ts";
import type { Handover, Sheet } from "./sheet.ts";

/** How the current page is made. */
interface Course {
  readonly style: PageStyle;
  readonly numbering: Numbering;
  readonly opening: Opening;
}

/** A page that is held open until the end, for content that is known only then. */
interface Held {
  readonly sheet: Sheet;
  readonly course: Course;
  build(): Promise<Box>;
}

const SECTION: Tag = { role: "Sect" };

/** Moves to a new page, unless the current one holds nothing but what is kept with it, such as a title. */
const OPENS_PAGE: Box<0> = {
  start: 0,
  position: { kind: "absolute" },
  widths: () => ({ least: 0, natural: 0 }),
  fit: (_, region) => (region.fresh ? { kind: "complete", fragment: group(0, 0, []) } : tooShort(region)),
};

/** Flows boxes through the frames of one page after another. */
export class Paginator {
  sheet!: Sheet;
  readonly #builder: Builder;
  readonly #press: Press;
  readonly #boxes = new BoxQueue();
  readonly #held: Held[] = [];
  #cursor: FlowCursor = { index: 0, keepsMargin: true };
  #course: Course;
  #handover: Handover = { titles: [], notes: NO_NOTES };
  /** Of the current sheet among the pages. */
  #index = 0;
  /** Whether the current sheet becomes a page even if it stays empty. */
  #wanted = true;
  /** Whether anything so far depended on a page being odd or even. */
  #sided = false;
  /** Where a page was last left for a taller one. That is tried once. */
  #skipped: FlowCursor | undefined;
  /** Set while the last page was ended by a section or the like, and nothing has followed: the break after that. */
  #ended: BreakRule | undefined;

  private constructor(builder: Builder, press: Press) {
    const { page, pageNumbers } = builder.setup;
    this.#builder = builder;
    this.#press = press;
    this.#course = {
      style: new PageStyle(builder).with(page, "page"),
      numbering: new Numbering(pageNumbers),
      opening: "all",
    };
  }

  static async open(builder: Builder, press: Press): Promise<Paginator> {
    const paginator = new Paginator(builder, press);
    await paginator.#openSheet();
    return paginator;
  }

  get tagger(): Tagger | undefined {
    return this.#press.tagger;
  }

  /** Each turn finishes the box, fills a frame with a part of it, gets more input, or fails: so the loop ends. */
  async add(box: Box | undefined): Promise<void> {
    if (!box) return;
    this.#boxes.push(box);
    const rule = this.#ruleBefore(box.before?.rule ?? "auto");
    if (this.sheet.frame.empty && isForced(rule) && rule !== "column") {
      await (this.sheet.started ? this.#moveOn(rule) : this.#reachSide(rule));
    }
    for (;;) {
      const flowed = flow(this.sheet.frame, this.#boxes, this.#cursor);
      if (flowed.kind === "none") await this.#overflow(flowed);
      else if (flowed.kind === "pending") {
        this.#cursor = flowed.next;
        await flowed.ready;
      } else {
        const result = this.#builder.footnotes > 0 ? await this.#makeRoomForNotes(flowed) : flowed;
        this.#cursor = result.next;
        this.sheet.open();
        if (result.kind === "complete") return this.#press.breathe();
        await this.#moveOn(result.forced);
      }
      await this.#press.breathe();
    }
  }

  /** Whether a page break has nothing left to do, because a page has just ended without one. That counts once. */
  absorbsBreak(): boolean {
    if (this.#ended === undefined || this.sheet.used) return false;
    if (this.#ended !== "left" && this.#ended !== "right") this.#ended = undefined;
    return true;
  }

  /** Says that what has just ended its own page asks for `rule` after it. */
  breakAfterPage(rule: BreakRule): void {
    this.#ended = isForced(rule) ? rule : (this.#ended ?? "auto");
  }

  async newPage(): Promise<void> {
    this.#ended = undefined;
    this.#cursor = { index: this.#cursor.index, keepsMargin: true };
    await this.#turnPage();
    this.sheet.open();
  }

  /** Finishes the current page if it holds anything. */
  endPage(): Promise<void> {
    this.#wanted = false;
    return this.#closePages();
  }

  /** Makes a page from elsewhere the next one, numbered like any other. `draw` may add to it. */
  async insertPage(page: PdfPage, furnished: boolean, path: string, draw: (painter: Painter) => void): Promise<void> {
    await this.endPage();
    const course = { ...this.#course, style: this.#course.style.with(lookOf(page, furnished), path) };
    const template = await this.#templateOf(course, this.#index);
    this.sheet = this.#press.sheet(template, course.numbering, this.#index, this.#handover, page);
    draw(this.sheet.painter);
    await this.#turnPage();
    this.#ended = "auto";
  }

  /** Starts a section on a new page. Returns the function that ends it. */
  async enterSection(
    { page, pageNumbers, restart }: ParsedSection,
    path: string,
    rule: BreakRule,
  ): Promise<() => Promise<void>> {
    const { tagger } = this.#press;
    await this.endPage();
    await this.#reachSide(this.#ruleBefore(rule));
    if (restart) this.#builder.counters.restart();
    const outer = this.#course;
    this.#course = {
      style: (restart ? outer.style.initial : outer.style).with(page, `${path}.page`),
      numbering: pageNumbers || restart ? new Numbering(pageNumbers) : outer.numbering,
      opening: restart || outer.opening === "all" ? "all" : page === undefined ? outer.opening : "own",
    };
    if (restart) this.#handover = { ...this.#handover, titles: [] };
    await this.#openSheet();
    this.#wanted = true;
    tagger?.enter(outer, SECTION);
    return async () => {
      await this.#closePages();
      this.breakAfterPage("auto");
      tagger?.leave(outer, true);
      this.#course = outer.opening === "none" ? outer : advanced(outer);
      await this.#openSheet();
    };
  }

  /** Gives pages of their own, at this place, to content that `build` makes when all other pages exist. */
  async addAtEnd(owner: object, tag: Tag, rule: BreakRule, build: () => Promise<Box>): Promise<void> {
    await this.add({ ...OPENS_PAGE, before: { ...NO_EDGE, rule } });
    const { sheet } = this;
    sheet.drawPlaced();
    sheet.painter.enter(owner, tag);
    sheet.painter.leave(owner, false);
    this.#held.push({ sheet, course: this.#course, build });
    this.#builder.references.pages.provisional = true;
    this.#handover = { ...this.#handover, notes: NO_NOTES };
    this.#cursor = { index: this.#cursor.index, keepsMargin: true };
    await this.#advance();
  }

  async finish(): Promise<void> {
    this.#press.ending = true;
    await this.#closePages();
    for (const { sheet, course, build } of this.#held) {
      this.#ended = undefined;
      const start = this.#builder.references.pages.records.indexOf(sheet.painter.record!);
      [this.sheet, this.#course, this.#index] = [sheet, course, start];
      await this.add(await build());
      await this.#closePages();
      // The pages that follow were laid out as if there were one page here, so they must stay on their sides.
      if (this.#sided && (this.#index - start) % 2 === 0) await this.#turnPage();
    }
    await this.#press.finish();
  }

  /** The rule between what ended the last page and the content that comes now. */
  #ruleBefore(own: BreakRule): BreakRule {
    const ended = this.#ended;
    this.#ended = undefined;
    return ended === "left" || ended === "right" ? ruleBetween(own, ended) : own;
  }

  async #makeRoomForNotes(result: Filling["result"]): Promise<Filling["result"]> {
    const { sheet } = this;
    for (;;) {
      const filling = sheet.notes.makeRoom({ frame: sheet.frame, result }, (frame, from) =>
        flow(frame, this.#boxes, from),
      );
      if ("frame" in filling) {
        sheet.frame = filling.frame;
        return filling.result;
      }
      await filling.ready;
    }
  }

  /**
   * Nothing fits in this frame. A taller one is tried if there is one on this page or the next. Failing that it is an
   * error, and in lenient mode the next fit is told to place something regardless.
   */
  async #overflow({ needs, path = "content" }: Misfit): Promise<void> {
    const { sheet } = this;
    const {
      frame,
      frame: { region, settled },
    } = sheet;
    this.#cursor = frame.placed[settled]?.cursor ?? this.#cursor;
    sheet.frame = frame.copy(region, settled);
    if (!region.fresh) return this.#moveOn(undefined);
    const { frames } = await this.#templateOf(advanced(this.#course), this.#index + 1);
    const taller = frames.some(({ height }) => height > sheet.room + EPSILON && height >= needs.height - EPSILON);
    if (taller && this.#skipped !== this.#cursor) {
      this.#skipped = this.#cursor;
      return this.#turnPage();
    }
    const remedy = "It cannot be split: make it smaller, or the page larger.";
    this.#builder.diagnostics.misfit(path, "height", needs.height, region.height, remedy);
    sheet.frame = frame.copy({ ...region, force: true }, settled);
  }

  async #moveOn(rule: BreakRule | undefined): Promise<void> {
    if ((rule === undefined || rule === "column") && !this.sheet.onLastFrame) return this.sheet.nextFrame();
    await this.#turnPage();
    await this.#reachSide(rule);
  }

  /** Leaves a page blank if the current one is not on the side that `rule` asks for. */
  async #reachSide(rule: BreakRule | undefined): Promise<void> {
    if (rule !== "left" && rule !== "right") return;
    this.#sided = true;
    if ((this.#index % 2 === 0) !== (rule === "right")) await this.#turnPage();
  }

  /** Finishes the page if it is needed, and as many more as its notes take. */
  async #closePages(): Promise<void> {
    const { rule } = this.sheet.frame.state.after;
    if (rule === "left" || rule === "right") this.#ended = rule;
    while (this.sheet.used || this.#wanted) await this.#turnPage();
    this.#cursor = { index: this.#cursor.index, keepsMargin: true };
  }

  async #turnPage(): Promise<void> {
    this.#handover = await this.#press.print(this.sheet);
    releaseBefore(this.#boxes, this.#cursor);
    await this.#advance();
  }

  #advance(): Promise<void> {
    this.#course = advanced(this.#course);
    this.#index++;
    this.#wanted = false;
    return this.#openSheet();
  }

  async #openSheet(): Promise<void> {
    const template = await this.#templateOf(this.#course, this.#index);
    this.sheet = this.#press.sheet(template, this.#course.numbering, this.#index, this.#handover);
  }

  #templateOf({ style, numbering, opening }: Course, index: number): Promise<PageTemplate> {
    this.#sided ||= style.sided;
    return style.designFor(opening, index % 2 === 0).template(numbering.nextPlace(index), this.#handover.titles);
  }
}

function advanced({ style, numbering }: Course): Course {
  return { style: style.following(), numbering, opening: "none" };
}

/** An inserted page has its own size and background. */
function lookOf({ width, height }: PdfPage, furnished: boolean): ParsedPage {
  const bare = furnished ? {} : { margin: 0, header: null, footer: null, overlay: null, watermark: null };
  const orientation = width > height ? "landscape" : "portrait";
  const look = pageSchema.parse({ orientation, background: null, frames: null, bleed: 0, ...bare }, "page");
  return { ...look, size: [width, height] };
}
