import {
  type AllLimits,
  type LinkTarget,
  limitsOf,
  nestedTooDeeply,
  type PdfDocument,
  PlatenError,
} from "@platen/core";
import type { Box } from "./box.ts";
import { dress, isApart } from "./boxes/dress.ts";
import { WatchedBox } from "./boxes/watched.ts";
import type { Paginator } from "./compose/paginator.ts";
import type { Setup } from "./definition/definition.ts";
import type { RenderOptions } from "./definition/options.ts";
import { nodeTypeRemedy } from "./definition/remedies.ts";
import { isRecord, isSequence, type Sequence, wrongValue } from "./definition/schema.ts";
import { Diagnostics } from "./diagnostics.ts";
import type { DocumentHooks } from "./extension.ts";
import { Attempts, Rounds } from "./flow/attempts.ts";
import { FlowBox, type FlowOptions } from "./flow/flow-box.ts";
import { andThen, type Eventually } from "./loading/eventually.ts";
import { Feed, Intake } from "./loading/feed.ts";
import { FontBook } from "./loading/font-book.ts";
import { ImageLibrary } from "./loading/image-library.ts";
import type { CommonKeys, NodeContext, NodeType, NodeTypeEntry } from "./node-type.ts";
import { Counters } from "./references/counters.ts";
import { References } from "./references/references.ts";
import { computeStyle, StyleSheet } from "./style/style-sheet.ts";
import { INITIAL_TEXT, inLanguage, type TextStyle } from "./style/text-style.ts";
import { isPlainText } from "./text/plain-text.ts";
import { SimpleTexts } from "./text/simple-text.ts";

/** Each level of nesting adds one of these to a path. */
const LEVELS = /\.(?:content|text|rows|items|header|footer|footnote|caption|underlay|overlay)(?:\[\d+\]){0,2}|\[\d+\]/g;

/** From a path of this length on, each level is built on a fresh call stack, so that building cannot overflow it. */
const DEEP_PATH = 300;

/** Turns the nodes of one document into boxes, checking them and loading what they need on the way. */
export class Builder {
  readonly document: PdfDocument;
  readonly setup: Setup;
  readonly options: RenderOptions;
  readonly limits: AllLimits;
  readonly diagnostics: Diagnostics;
  readonly fonts: FontBook;
  readonly images: ImageLibrary;
  readonly styles: StyleSheet;
  readonly references: References = new References();
  readonly intake: Intake = new Intake();
  /** @internal */
  readonly simpleTexts: SimpleTexts = new SimpleTexts(this);
  readonly hooks: DocumentHooks[] = [];
  readonly counters: Counters;
  /** All of the content, if it was given at once. */
  wholeContent: unknown;
  /** How many footnotes have been built. */
  footnotes: number = 0;
  /** Set while a header or footer is built: gives the running title of a level. */
  titles: ((level: number) => string) | undefined;
  readonly #rounds: Rounds;
  readonly #types: Map<string, NodeTypeEntry>;

  constructor(
    document: PdfDocument,
    setup: Setup,
    options: RenderOptions,
    types: Readonly<Record<string, NodeTypeEntry>>,
  ) {
    this.document = document;
    this.setup = setup;
    this.options = options;
    this.limits = limitsOf(options.limits);
    this.#rounds = new Rounds(this.limits.layoutAttempts);
    this.diagnostics = new Diagnostics(options.lenient ?? false, options.onWarning);
    this.fonts = new FontBook(document, setup.fonts, options);
    this.images = new ImageLibrary(this);
    this.styles = new StyleSheet(setup.styles ?? new Map(), this.limits.depth, (name, path) =>
      this.fonts.check(name, path),
    );
    this.counters = new Counters(setup.headingNumbers);
    this.#types = new Map([...Object.entries(types), ...(setup.boxTypes ?? [])]);
  }

  /** The text style of the document as a whole. */
  get rootStyle(): TextStyle {
    return this.styles.compute(["base"], undefined, "styles.base", INITIAL_TEXT).text;
  }

  /** One node or several, one above the other. */
  content(value: unknown, path: string, inherited: TextStyle, options?: FlowOptions): Eventually<Box> {
    return andThen(this.feed(value, path, inherited), (boxes) => this.flowOf(boxes, path, options));
  }

  /** Boxes one above the other. */
  flowOf(boxes: Feed<Box>, path: string, options?: FlowOptions): Box {
    return new FlowBox(boxes, new Attempts(this.#rounds, path), options);
  }

  /** The boxes of one node or several, built as they are needed. */
  feed(value: unknown, path: string, inherited: TextStyle): Eventually<Feed<Box>> {
    this.checkDepth(path);
    const several = isSequence(value);
    if (several) this.intake.claim(value, path);
    const convert = (item: unknown, index: number): Eventually<Box | undefined> =>
      this.node(item, several ? `${path}[${index}]` : path, inherited);
    return Feed.open(several ? value : [value], { convert }, this.intake);
  }

  /** `undefined` for the values that stand for no content. */
  node(value: unknown, path: string, inherited: TextStyle): Eventually<Box | undefined> {
    if (value === undefined || value === null || value === false) return undefined;
    if (path.length < DEEP_PATH) return this.#boxOf(value, path, inherited);
    return Promise.resolve().then(() => this.#boxOf(value, path, inherited));
  }

  /** Puts content that stands in no other box onto pages. Nothing is read ahead: a generator may look at the pages so far. */
  async paginate(value: unknown, path: string, inherited: TextStyle, paginator: Paginator): Promise<undefined> {
    if (isSequence(value)) {
      this.checkDepth(path);
      this.intake.claim(value, path);
      if (path.length >= DEEP_PATH) await Promise.resolve();
      await this.each(value, (item, index) => this.paginate(item, `${path}[${index}]`, inherited, paginator));
      return;
    }
    const type = isRecord(value) ? await this.typeOf(value, path) : undefined;
    if (type?.paginate) await type.paginate(...this.#check(type, value, path, inherited), paginator);
    else await paginator.add(await this.node(value, path, inherited));
  }

  /** Goes through a sequence so that progress is counted, and the sequence closed after a failure. */
  each(
    values: Sequence<unknown>,
    visit: (value: unknown, index: number) => Promise<undefined>,
  ): Promise<void> | undefined {
    return new Feed(values, { convert: visit }, this.intake).wait(0);
  }

  /** Builds something with all its input read, so that fitting it never has to wait. */
  whole<Built>(build: () => Eventually<Built>): Eventually<Built> {
    const others = new Set(this.intake.open);
    return andThen(build(), (built) => andThen(this.intake.drain(others), () => built));
  }

  /** Like `whole`, for content that is no part of the running text. It has no footnotes and no numbered headings. */
  apart<Built>(path: string, build: () => Eventually<Built>): Eventually<Built> {
    const { counters } = this;
    const { aside } = counters;
    counters.aside = true;
    return andThen(this.#outOfFlow(path, build), (built) => {
      counters.aside = aside;
      return built;
    });
  }

  /** Outside the flow of the pages, no room can be made for a footnote. */
  #outOfFlow<Built>(path: string, build: () => Eventually<Built>): Eventually<Built> {
    const before = this.footnotes;
    return andThen(this.whole(build), (built) => {
      if (this.footnotes === before) return built;
      throw new PlatenError(
        "invalid-value",
        "this stands outside the flow of the text, so it cannot hold a footnote.",
        {
          path,
          remedy: "Move the footnote into the body of the page.",
        },
      );
    });
  }

  runningTitle(level: number, path: string): string {
    if (this.titles) return this.titles(level);
    throw new PlatenError("invalid-value", "a running title can only stand in a header or footer.", {
      path,
      remedy: "Move it to `page.header` or `page.footer`.",
    });
  }

  /** Notes a link to an id, so that the end of the document can report it if no node has that id. */
  checkLink(target: LinkTarget | undefined, path: string): void {
    if (target && "destination" in target) this.references.want(target.destination, path);
  }

  /** Depth is read from the path, which is what also stops a node that holds itself. */
  checkDepth(path: string): void {
    const { depth } = this.limits;
    if (path.length < 3 * depth || (path.match(LEVELS)?.length ?? 0) <= depth) return;
    throw nestedTooDeeply("content", depth, `${path.slice(0, 80)}…`);
  }

  /** Loads the type if this is its first use. */
  typeOf(node: unknown, path: string): Eventually<NodeType> {
    if (!isRecord(node)) {
      const remedy = node instanceof Date || node === true ? "Format it as a string first." : undefined;
      throw wrongValue(node, path, "a string, a number or a node", remedy);
    }
    const { type } = node;
    const entry = this.#types.get(type as string);
    if (typeof entry === "object") return entry;
    if (entry) {
      return entry().then((loaded) => {
        this.#types.set(type as string, loaded);
        return loaded;
      });
    }
    const names = [...this.#types.keys()];
    throw wrongValue(type, `${path}.type`, `a node type: ${names.join(", ")}`, nodeTypeRemedy(node, names));
  }

  #boxOf(value: unknown, path: string, inherited: TextStyle): Eventually<Box> {
    if (isSequence(value)) return this.content(value, path, inherited, { openTop: true, openBottom: true });
    const node = isPlainText(value) ? { type: "text", text: value } : value;
    return andThen(this.typeOf(node, path), (type) => this.#build(type, ...this.#check(type, node, path, inherited)));
  }

  #check(type: NodeType, value: unknown, path: string, inherited: TextStyle): [CommonKeys, NodeContext] {
    const node = type.schema.parse(value, path);
    if (node.id !== undefined) this.references.declare(node.id, path);
    const parent = inLanguage(inherited, node.lang);
    let style = this.styles.compute(type.styles?.(node) ?? [], node.style, `${path}.style`, parent);
    if (type.declared) style = computeStyle({ ...style.box.declared, ...type.declared(node) }, parent);
    const context = { path, style, builder: this };
    for (const hooks of this.hooks) hooks.node?.(node, context);
    return [node, context];
  }

  #build(type: NodeType, node: CommonKeys, context: NodeContext): Eventually<Box> {
    const { path, style } = context;
    const build = (): Eventually<Box> => type.build(node, context);
    const content = isApart(style.box)
      ? this.#outOfFlow(path, build)
      : style.box.declared.rotate
        ? this.whole(build)
        : build();
    const dressed = andThen(content, (box) => dress(box, node, context, type.hug?.(style.text)));
    if (this.hooks.length === 0) return dressed;
    return andThen(dressed, (box) =>
      this.hooks.reduce((inner, { drawing }) => (drawing ? new WatchedBox(inner, path, drawing) : inner), box),
    );
  }
}
