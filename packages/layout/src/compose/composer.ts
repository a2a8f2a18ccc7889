import { type Canvas, createForm, type Form } from "@platen/canvas";
import { type ByteSink, concatBytes, dict, PdfDocument, type PdfPage, PlatenError } from "@platen/core";
import type { Font } from "@platen/fonts";
import type { Bounds } from "../box.ts";
import { Builder } from "../builder.ts";
import { BUILT_IN_TYPES } from "../built-in-types.ts";
import { type DocumentSetup, parseSetup, type Setup } from "../definition/definition.ts";
import type { Content, ImageNode, Inline, TableNode } from "../definition/nodes.ts";
import { OPTION_KEYS, type RenderOptions } from "../definition/options.ts";
import { SECTION_KEYS, type SectionSetup } from "../definition/pages.ts";
import { callback, isSequence, optional, record } from "../definition/schema.ts";
import type { Source } from "../definition/values.ts";
import { combine, type Extension } from "../extension.ts";
import type { NamedStyle, StyleInput } from "../style/style.ts";
import { CallQueue } from "./call-queue.ts";
import { Paginator } from "./paginator.ts";
import { Press } from "./press.ts";

/** The options of `render`, and where the file goes. */
export interface ComposerOptions extends RenderOptions {
  /** Takes the file piece by piece as pages are finished. `end` then gives no bytes. */
  readonly output?: ByteSink;
}

const sectionSchema = record(SECTION_KEYS);
const optionsSchema = record({ ...OPTION_KEYS, output: optional(callback()) });

/**
 * Builds a document call by call, for code that needs the cursor or the canvas. Calls run in the order they
 * were made, awaited or not, and an error in one rejects all later ones, `end` included.
 */
export class Composer {
  /** @internal A subclass names what it adds to the definition. */
  static readonly extensions: readonly Extension[] = [];
  /** The document that is being written. */
  readonly document: PdfDocument = new PdfDocument();
  /** Settles when the fonts are loaded and the first page is open. */
  readonly ready: Promise<void>;
  readonly #builder: Builder;
  readonly #calls: CallQueue;
  readonly #chunks: Uint8Array[] = [];
  #paginator!: Paginator;
  #leaveSection: (() => Promise<void>) | undefined;
  #count = 0;
  #ended = false;

  constructor(setup: DocumentSetup = {}, options: ComposerOptions = {}) {
    const { types, keys } = combine([{ types: BUILT_IN_TYPES }, ...new.target.extensions]);
    const parsed = parseSetup(setup, Object.keys(keys));
    optionsSchema.parse(options, "options");
    this.#builder = new Builder(this.document, parsed, options, types);
    this.document.objects.limits = this.#builder.limits;
    this.#calls = new CallQueue(options.signal);
    this.#calls.signal.addEventListener("abort", () => this.#builder.intake.closeAll());
    describe(this.document, parsed);
    this.ready = this.#calls.run(async () => {
      await this.#builder.fonts.load();
      for (const [key, load] of Object.entries(keys)) {
        if (parsed[key] === undefined) continue;
        const { schema, start } = await load();
        const hooks = await start(schema.parse(parsed[key], key), this.#builder);
        if (hooks) this.#builder.hooks.push(hooks);
      }
      const output = this.document.stream(options.output ?? ((chunk): void => void this.#chunks.push(chunk)), options);
      this.#paginator = await Paginator.open(this.#builder, new Press(this.#builder, output, this.#calls.signal));
    });
  }

  /** Where the next box starts, in points from the top left of the page. Default spacing is not counted. */
  get x(): number {
    return this.frame.x;
  }

  get y(): number {
    return this.frame.y;
  }

  /** The part of the page that is still free. */
  get frame(): Bounds {
    return this.#idle().sheet.free;
  }

  /** The page that content goes on now. */
  get page(): PdfPage {
    return this.#idle().sheet.painter.page!;
  }

  /** Draws over what has been placed, in PDF's coordinates, as decoration. Its state lasts until content is added. */
  get canvas(): Canvas {
    return this.#idle().sheet.lendCanvas();
  }

  /** Turns a distance from the top of the page into the canvas's y, and back. */
  flip(y: number): number {
    return this.#idle().sheet.template.height - y;
  }

  /** Adds a node, or all the nodes of an array or iterable. */
  add(content: Content): Promise<void> {
    return this.#call(async () => {
      await this.#builder.each(isSequence(content) ? content : [content], (node) => this.#place(node));
    });
  }

  /** @internal Adds all the content there is, which lets a contents list look ahead. */
  addAll(content: Content): Promise<void> {
    this.#builder.wholeContent = isSequence(content) ? content : [content];
    return this.add(content);
  }

  /** Adds a paragraph. */
  text(text: Inline, style?: StyleInput): Promise<void> {
    return this.add({ type: "text", text, style });
  }

  /** Adds an image, with the keys of an `image` node. */
  image(src: Source, options?: Omit<ImageNode, "type" | "src">): Promise<void> {
    return this.add({ ...options, type: "image", src });
  }

  /** Adds a table, with the keys of a `table` node. */
  table(table: Omit<TableNode, "type">): Promise<void> {
    return this.add({ ...table, type: "table" });
  }

  /** Finishes the page, even if it is empty, and opens the next. */
  newPage(): Promise<void> {
    return this.#call(() => this.#paginator.newPage());
  }

  /** Starts a section on a new page. It lasts until the next one, or the end. */
  section(setup: SectionSetup = {}): Promise<void> {
    return this.#call(async () => {
      const parsed = sectionSchema.parse(setup, "section");
      await this.#leaveSection?.();
      this.#leaveSection = await this.#paginator.enterSection(parsed, "section", "auto");
    });
  }

  /** Defines a named style, or changes it, for the content added from now on. */
  style(name: string, style: NamedStyle): Promise<void> {
    return this.#call(() => this.#builder.styles.define(name, style));
  }

  /** The first font of a style, for `canvas.text`. */
  font(style?: StyleInput): Promise<Font> {
    const { styles, fonts } = this.#builder;
    return this.#call(() =>
      fonts.stackFor(styles.compute([], style, "style", this.#builder.rootStyle).text).first.load(),
    );
  }

  /** Draws something once, to be shown any number of times with `canvas.form`. */
  stamp(width: number, height: number, draw: (canvas: Canvas) => void): Form {
    return createForm(this.document, width, height, draw);
  }

  /** Finishes the document and gives its bytes. */
  end(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#call(async () => {
      this.#ended = true;
      await this.#leaveSection?.();
      await this.#paginator.finish();
      this.#calls.close();
      return concatBytes(this.#chunks.splice(0));
    });
  }

  #place(node: unknown): Promise<undefined> {
    this.#calls.signal.throwIfAborted();
    return this.#builder.paginate(node, `content[${this.#count++}]`, this.#builder.rootStyle, this.#paginator);
  }

  #call<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    return this.#calls.run(() => {
      if (this.#ended) throw ended();
      return task();
    });
  }

  #idle(): Paginator {
    this.#calls.signal.throwIfAborted();
    if (this.#ended) throw ended();
    if (!this.#calls.busy) return this.#paginator;
    throw new PlatenError("invalid-state", "the composer is still working, so its position is not known yet.", {
      remedy: "Await the last call first, or `composer.ready` if there was none.",
    });
  }
}

function ended(): PlatenError {
  return new PlatenError("invalid-state", "the document has ended.", { remedy: "Make all calls before `end`." });
}

function describe(document: PdfDocument, { info }: Setup): void {
  const { lang = "en", created = new Date(), ...texts } = info ?? {};
  Object.assign(document.info, { ...texts, created, modified: created });
  document.lang = lang;
  if (document.info.title) document.catalog.set("ViewerPreferences", dict({ DisplayDocTitle: true }));
}
