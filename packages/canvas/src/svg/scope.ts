import { nestedTooDeeply, PlatenError } from "@platen/core";
import type { Color } from "../color/color.ts";
import type { Image } from "../images/image.ts";
import type { Drawing } from "./drawing.ts";
import type { SvgEnvironment } from "./environment.ts";
import { expandedCount, weightOf } from "./expansion.ts";
import { Style } from "./style.ts";
import { type Declaration, parseDeclarations, StyleSheet } from "./style-sheet.ts";
import { parseLength, parseUrl } from "./values.ts";
import { isElement, type SvgElement, textOf, tooManyElements } from "./xml.ts";

/** Each further one that rules give an element counts as an element, since thousands of rules may match them all. */
const FREE_DECLARATIONS = 200;

/** Reports, once each, the kinds of thing that are left out of a drawing. */
export function omissionReporter(environment: SvgEnvironment): (what: string, line?: number, remedy?: string) => void {
  const reported = new Set<string>();
  return (what, line, remedy = "Export the drawing without it, or as PNG.") => {
    if (reported.has(what)) return;
    reported.add(what);
    const reason = `the SVG is drawn without ${what}${line ? ` (line ${line})` : ""}.`;
    environment.warn(new PlatenError("unsupported", reason, { remedy }));
  };
}

/** What holds for a whole file while it is turned into a drawing. */
export class SvgFile {
  readonly environment: SvgEnvironment;
  readonly omit: ReturnType<typeof omissionReporter>;
  /** Compiles an element and all that is in it. Clips, masks, markers and patterns hold any others. */
  readonly compile: (scope: Scope) => Promise<Drawing | undefined>;
  /** Reads an SVG that an `image` element holds. */
  readonly readInner: (bytes: Uint8Array) => Promise<Image>;
  readonly images: Map<SvgElement, Image> = new Map();
  /** What the drawing took from its environment. Equal files that took the same are stored once. */
  readonly borrowed: Set<string> = new Set();
  readonly ids: Map<string, SvgElement> = new Map();
  /** How many more elements may be visited. Files inside this one draw on the same. */
  readonly budget: { left: number };
  /** Whether anything has a blend mode, which must not reach the page under the drawing. */
  blends: boolean = false;
  readonly #sheet: StyleSheet;
  readonly #declarations = new Map<SvgElement, readonly Declaration[]>();

  constructor(
    root: SvgElement,
    setup: Pick<SvgFile, "environment" | "omit" | "compile" | "readInner">,
    budget?: SvgFile["budget"],
  ) {
    this.environment = setup.environment;
    this.omit = setup.omit;
    this.compile = setup.compile;
    this.readInner = setup.readInner;
    this.#sheet = new StyleSheet(setup.environment.limits);
    this.budget = budget ?? { left: setup.environment.limits.svgElements };
    this.#index(root);
    const { limits } = this.environment;
    if (expandedCount(root, this.ids, limits.depth) > this.budget.left) throw tooManyElements(limits);
  }

  /** Attributes count as the weakest declarations, geometry included, as SVG 2 has it. */
  declarationsOf(element: SvgElement): readonly Declaration[] {
    let declarations = this.#declarations.get(element);
    if (declarations) return declarations;
    const attributes = Array.from(element.attributes, ([name, value]): Declaration => [name, value, false]);
    const inline = parseDeclarations(element.attributes.get("style") ?? "");
    const ruled = this.#sheet.declarationsFor(element);
    this.spend(Math.max(0, ruled.length - FREE_DECLARATIONS));
    declarations = [...attributes, ...ruled, ...inline];
    this.#declarations.set(element, declarations);
    return declarations;
  }

  spend(count: number): void {
    this.budget.left -= count;
    if (this.budget.left >= 0) return;
    throw tooManyElements(this.environment.limits);
  }

  #index(element: SvgElement): void {
    const id = element.attributes.get("id");
    if (id !== undefined && !this.ids.has(id)) this.ids.set(id, element);
    if (element.name === "style") this.#sheet.add(textOf(element), (what) => this.omit(what, element.line));
    for (const child of element.children) if (isElement(child)) this.#index(child);
  }
}

/** What a percentage refers to: the width, the height, or for lengths with no direction their mean. */
export type Axis = "x" | "y" | "both";

export interface Surroundings {
  readonly viewport: readonly [width: number, height: number];
  /** Only geometry counts, as in a clip path. */
  readonly clipping: boolean;
  /** Only opacity counts, as in an alpha mask. */
  readonly colorless?: boolean;
  /** The element whose paints `context-fill` and `context-stroke` stand for. */
  readonly context: Scope | undefined;
}

/** An element at one place where it is drawn. */
export class Scope {
  readonly file: SvgFile;
  readonly element: SvgElement;
  readonly style: Style;
  readonly surroundings: Surroundings;
  /** The way here, through parents and references. */
  readonly #outer: Scope | undefined;
  readonly #depth: number;

  constructor(file: SvgFile, element: SvgElement, style: Style, surroundings: Surroundings, outer?: Scope) {
    const { depth: limit } = file.environment.limits;
    this.file = file;
    this.element = element;
    this.style = style;
    this.surroundings = surroundings;
    this.#outer = outer;
    this.#depth = outer ? outer.#depth + Number(outer.element !== element) : 1;
    if (this.#depth > limit) throw nestedTooDeeply("the SVG", limit);
    for (const text of style.unreadable) this.omitColor(text);
  }

  /** An element that inherits from this one: a child, or what a `use` shows. */
  enter(element: SvgElement): Scope {
    const declarations = this.file.declarationsOf(element);
    this.file.spend(weightOf(element, declarations));
    const style = new Style(declarations, this.style);
    return new Scope(this.file, element, style, this.surroundings, this);
  }

  /** An element that inherits from where it stands in the file: a gradient, pattern, clip, mask or marker. */
  visit(element: SvgElement): Scope {
    const styleOf = (at: SvgElement): Style => new Style(this.file.declarationsOf(at), at.parent && styleOf(at.parent));
    return new Scope(this.file, element, styleOf(element), this.surroundings, this);
  }

  with(changes: Partial<Surroundings>): Scope {
    return new Scope(this.file, this.element, this.style, { ...this.surroundings, ...changes }, this);
  }

  children(): Scope[] {
    return this.element.children.filter(isElement).map((child) => this.enter(child));
  }

  /** The element that an address points to, unless it is outside the file, missing, or on the way here. */
  follow(address: string | undefined): SvgElement | undefined {
    if (!address) return undefined;
    if (!address.startsWith("#")) return this.omitOutside(address);
    const target = this.file.ids.get(address.slice(1)) ?? this.file.ids.get(unescaped(address.slice(1)));
    if (!target) this.omit(`"${address.slice(0, 60)}", which is not in the file`, "Mend the reference.");
    for (let scope: Scope | undefined = this; scope && target; scope = scope.#outer) {
      if (scope.element === target) return this.omit(`"${address}" inside itself`, "Mend the reference.");
    }
    return target;
  }

  /** What a property of the form `url(#id)` names, if that is an element of this kind. */
  reference(property: string, kind: string): Scope | undefined {
    const value = this.style.get(property) ?? "none";
    const url = parseUrl(value);
    if (!url && value !== "none") this.omit(`a ${property} that is not a <${kind}>`);
    const target = this.follow(url?.target);
    return target?.name === kind ? this.visit(target) : undefined;
  }

  wholeOf(axis: Axis): number {
    const [width, height] = this.surroundings.viewport;
    return axis === "x" ? width : axis === "y" ? height : Math.hypot(width, height) / Math.SQRT2;
  }

  measure(text: string | undefined, axis: Axis): number | undefined {
    return parseLength(text, this.wholeOf(axis), this.style.fontSize);
  }

  length(property: string, axis: Axis): number | undefined {
    return this.measure(this.style.get(property), axis);
  }

  color(text: string): Color | undefined {
    return this.style.colorOf(text, () => {
      const { color } = this.file.environment;
      this.file.borrowed.add(JSON.stringify([color.space, color.components, color.alpha]));
      return color;
    });
  }

  omit(what: string, remedy?: string): undefined {
    this.file.omit(what, this.element.line, remedy);
    return undefined;
  }

  omitColor(text: string): undefined {
    return this.omit(`the colour "${text.slice(0, 40)}"`, "Write it as a name, in hex or with `rgb()`.");
  }

  omitOutside(address: string): undefined {
    return this.omit(`"${address.slice(0, 80)}", which is outside the file`, "Embed it in the SVG.");
  }

  /** All that is in the element, drawn in order. */
  async contents(): Promise<(Drawing | undefined)[]> {
    const drawings: (Drawing | undefined)[] = [];
    for (const child of this.children()) drawings.push(await this.file.compile(child));
    return drawings;
  }
}

/** An address is a URL, in which editors escape the spaces and accents of a layer's name. */
function unescaped(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
