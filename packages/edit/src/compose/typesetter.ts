import { createForm, type Form, overlay, underlay } from "@platen/canvas";
import { loadFlate, type PdfDocument, type PdfPage, PdfRef, type PdfValue, type Size } from "@platen/core";
import {
  type Box,
  BUILT_IN_TYPES,
  Builder,
  combine,
  type DocumentSetup,
  type Extension,
  type Fragment,
  fitWhole,
  Numbering,
  OPTION_KEYS,
  Painter,
  parseSetup,
  type RenderOptions,
  s,
} from "@platen/layout";
import { AnnotationTags } from "../annotations/tags.ts";
import { claimsOf } from "../forms/claims.ts";

/** The keys of a definition that apply to content with no pages of its own. */
export type ContentSetup = Pick<
  DocumentSetup,
  "fonts" | "styles" | "stamps" | "boxTypes" | "headingNumbers" | "pageNumbers"
>;

/** The options of `render` that apply to it. */
export type ContentOptions = Omit<RenderOptions, "onProgress" | "objectStreams" | "compress">;

export interface TypesetOptions extends ContentSetup, ContentOptions {}

const SETUP_NAMES: readonly string[] = ["fonts", "styles", "stamps", "boxTypes", "headingNumbers", "pageNumbers"];
const { onProgress, objectStreams, compress, ...CONTENT_OPTION_KEYS } = OPTION_KEYS;

/** For a function whose options hold these beside its own. The setup is checked when the typesetter opens. */
export const TYPESET_KEYS: Readonly<Record<string, s.Schema<unknown>>> = {
  ...Object.fromEntries(SETUP_NAMES.map((key) => [key, s.optional(s.unchecked("a value"))])),
  ...CONTENT_OPTION_KEYS,
};

/** Lays out nodes in a document that no composer runs, and draws them on its pages or as forms. */
export class Typesetter {
  readonly builder: Builder;
  readonly #numbering: Numbering;
  /** The annotations that drawing added, and the pages that it touched. */
  readonly #annotations = new Set<PdfValue>();
  readonly #pages = new Map<number, PdfPage>();

  private constructor(builder: Builder) {
    this.builder = builder;
    this.#numbering = new Numbering(builder.setup.pageNumbers);
  }

  /** Keys of `options` that are not its own are ignored. `extensions` add node types to the built-in ones. */
  static async open(
    document: PdfDocument,
    options: TypesetOptions = {},
    extensions: readonly Extension[] = [],
  ): Promise<Typesetter> {
    const given = Object.entries(options).filter(([key]) => SETUP_NAMES.includes(key));
    const { types } = combine([{ types: BUILT_IN_TYPES }, ...extensions]);
    const builder = new Builder(document, parseSetup(Object.fromEntries(given), []), options, types);
    await loadFlate();
    await builder.fonts.load();
    return new Typesetter(builder);
  }

  /** Content with all its fonts and images loaded, so that fitting it never has to wait. */
  async box(content: unknown, path: string = "content"): Promise<Box> {
    const { builder } = this;
    builder.options.signal?.throwIfAborted();
    return builder.apart(path, () => builder.content(content, path, builder.rootStyle));
  }

  /** All of the content at `room.width`, as tall as it has to be. Percentages of height refer to `room.height`. */
  async fit(content: unknown, room: Size, path: string = "content"): Promise<Fragment> {
    return fitWhole(await this.box(content, path), room.width, room.height, path);
  }

  /** A form XObject of `size` that shows the fragment at `x` and `y` from its top left, and clips what sticks out. */
  form(fragment: Fragment, size: Size = fragment, x: number = 0, y: number = 0): Form {
    const { document, references } = this.builder;
    return createForm(document, size.width, size.height, (canvas) =>
      fragment.draw(new Painter({ canvas, size, references }), x, y),
    );
  }

  /** Draws over or under what a page holds, measuring from the top left of the page as it is seen. */
  paint(page: PdfPage, draw: (painter: Painter) => void, under: boolean = false): void {
    const { document, references } = this.builder;
    const annotations = (): readonly PdfValue[] => document.objects.items(page.dict.get("Annots"));
    const before = annotations().length;
    this.#countPages();
    const sheet = { page, record: references.pages.records[page.index]!, tagger: undefined };
    draw(new Painter({ canvas: under ? underlay(page) : overlay(page), size: page, references, sheet }));
    for (const annotation of annotations().slice(before)) this.#annotations.add(annotation);
    this.#pages.set(page.ref.id, page);
  }

  /** Says that no page will be added, so that totals can be drawn at once rather than by `finish`. */
  closePages(): void {
    this.#countPages();
    this.builder.references.pages.close();
  }

  /** Draws the numbers that were not known yet, and leads links to their ids. Call it once, after `paint`. */
  async finish(): Promise<void> {
    const { document, references, hooks } = this.builder;
    this.#countPages();
    for (const task of references.finish()) task();
    // Links get the place itself, so that an id never clashes with a name that the document has.
    const places = new Map(references.destinations());
    for (const annotation of this.#annotations) {
      const entries = document.objects.dict(annotation);
      const id = entries?.get("Dest");
      if (typeof id === "string") entries!.assign({ Dest: places.get(id) });
    }
    if (claimsOf(this.builder).accessible) for (const page of this.#pages.values()) this.#tagLinks(page);
    for (const hook of hooks) {
      for (const page of this.#pages.values()) hook.page?.(page);
      await hook.end?.();
    }
  }

  /** What is drawn here has no tags, but PDF/UA wants one for each link (ISO 14289-1, 7.18.5). */
  #tagLinks(page: PdfPage): void {
    const { objects } = this.builder.document;
    const tags = AnnotationTags.of(page);
    for (const item of objects.items(page.dict.get("Annots"))) {
      if (item instanceof PdfRef && this.#annotations.has(item) && objects.dict(item)?.nameOf("Subtype") === "Link")
        tags?.add(item, "Link");
    }
    tags?.finish();
  }

  #countPages(): void {
    const { document, references } = this.builder;
    while (references.pages.records.length < document.pages.length) references.pages.add(this.#numbering);
  }
}
