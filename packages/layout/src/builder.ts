import { type LinkTarget, type PdfDocument, PlatenError, suggest } from "@platen/core";
import type { Box } from "./box.ts";
import { StyledBox } from "./boxes/styled-box.ts";
import type { Setup } from "./definition/definition.ts";
import type { RenderOptions } from "./definition/options.ts";
import { isRecord, isSequence, wrongValue } from "./definition/schema.ts";
import { Diagnostics } from "./diagnostics.ts";
import type { DocumentHooks } from "./extension.ts";
import { FlowBox, type FlowOptions } from "./flow/flow-box.ts";
import { andThen, type Eventually } from "./loading/eventually.ts";
import { Feed, Intake } from "./loading/feed.ts";
import { FontBook } from "./loading/font-book.ts";
import { ImageLibrary } from "./loading/image-library.ts";
import type { NodeType, NodeTypeEntry } from "./node-type.ts";
import { References } from "./paint/references.ts";
import { computeStyle, StyleSheet } from "./style/style-sheet.ts";
import { INITIAL_TEXT, inLanguage, type TextStyle } from "./style/text-style.ts";
import { isPlainText } from "./text/inline.ts";

const DEFAULT_DEPTH = 200;

/** Turns the nodes of one document into boxes, checking them and loading what they need on the way. */
export class Builder {
  readonly document: PdfDocument;
  readonly setup: Setup;
  readonly options: RenderOptions;
  readonly diagnostics: Diagnostics;
  readonly fonts: FontBook;
  readonly images: ImageLibrary;
  readonly styles: StyleSheet;
  readonly references: References = new References();
  readonly intake: Intake = new Intake();
  readonly hooks: DocumentHooks[] = [];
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
    this.diagnostics = new Diagnostics(options.lenient ?? false, options.onWarning);
    this.fonts = new FontBook(document, setup.fonts, options);
    this.images = new ImageLibrary(this);
    this.styles = new StyleSheet(setup.styles ?? new Map(), (name, path) => this.fonts.check(name, path));
    this.#types = new Map(Object.entries(types));
  }

  /** The text style of the document as a whole. */
  get rootStyle(): TextStyle {
    return this.styles.compute(["base"], undefined, "styles.base", INITIAL_TEXT).text;
  }

  /** One node or several, one above the other. */
  content(value: unknown, path: string, inherited: TextStyle, options?: FlowOptions): Eventually<Box> {
    return andThen(this.feed(value, path, inherited), (boxes) => new FlowBox(boxes, options));
  }

  /** The boxes of one node or several, built as they are needed. */
  feed(value: unknown, path: string, inherited: TextStyle): Eventually<Feed<Box>> {
    this.checkDepth(path);
    const several = isSequence(value);
    const convert = (item: unknown, index: number): Eventually<Box | undefined> =>
      this.node(item, several ? `${path}[${index}]` : path, inherited);
    return Feed.open(several ? value : [value], { convert }, this.intake);
  }

  /** `undefined` for the values that stand for no content. */
  node(value: unknown, path: string, inherited: TextStyle): Eventually<Box | undefined> {
    if (value === undefined || value === null || value === false) return undefined;
    if (isPlainText(value))
      return this.#build(this.#types.get("text") as NodeType, { type: "text", text: value }, path, inherited);
    if (isSequence(value)) return this.content(value, path, inherited, { openTop: true, openBottom: true });
    if (!isRecord(value)) {
      const remedy = value instanceof Date || value === true ? "Format it as a string first." : undefined;
      throw wrongValue(value, path, "a string, a number or a node", remedy);
    }
    const entry = this.#typeOf(value, path);
    if (typeof entry !== "function") return this.#build(entry, value, path, inherited);
    return entry().then((loaded) => {
      this.#types.set(value.type as string, loaded);
      return this.#build(loaded, value, path, inherited);
    });
  }

  /** Notes a link to an id, so that the end of the document can report it if no node has that id. */
  checkLink(target: LinkTarget | undefined, path: string): void {
    if (target && "destination" in target) this.references.want(target.destination, path);
  }

  /** Depth is read from the path, where each level adds an index or a `content`. It also stops a node that holds itself. */
  checkDepth(path: string): void {
    const limit = this.options.limits?.depth ?? DEFAULT_DEPTH;
    if (
      path.length < 3 * limit ||
      path.match(/\.(?:content|text|rows|items)(?:\[\d+\]){0,2}|\[\d+\]/g)!.length <= limit
    )
      return;
    throw new PlatenError("limit-exceeded", `content is nested more than ${limit} levels deep.`, {
      path: `${path.slice(0, 80)}…`,
      remedy: "Check that no node contains itself, or raise `limits.depth`.",
    });
  }

  #typeOf({ type }: Readonly<Record<string, unknown>>, path: string): NodeTypeEntry {
    const entry = this.#types.get(type as string);
    if (entry) return entry;
    const names = [...this.#types.keys()];
    const remedy =
      type === "cell"
        ? "A cell can only stand in a row of a table."
        : typeof type === "string"
          ? suggest(type, names)
          : undefined;
    throw wrongValue(type, `${path}.type`, `a node type: ${names.join(", ")}`, remedy);
  }

  #build(type: NodeType, value: unknown, path: string, inherited: TextStyle): Eventually<Box> {
    const node = type.schema.parse(value, path);
    if (node.id !== undefined) this.references.declare(node.id, path);
    const parent = inLanguage(inherited, node.lang);
    let style = this.styles.compute(type.styles?.(node) ?? [], node.style, `${path}.style`, parent);
    if (type.declared) style = computeStyle({ ...style.box.declared, ...type.declared(node) }, parent);
    const options = { path, id: node.id, diagnostics: this.diagnostics, hug: type.hug?.(style.text) };
    const context = { path, style, builder: this };
    for (const hooks of this.hooks) hooks.node?.(node, context);
    return andThen(type.build(node, context), (content) => new StyledBox(content, style.box, options));
  }
}
