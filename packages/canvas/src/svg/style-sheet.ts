import { type AllLimits, limitExceeded } from "@platen/core";
import { compile, type Options } from "css-select";
import { splitOutside } from "../css-syntax.ts";
import { isElement, type SvgElement, type SvgNode, textOf } from "./xml.ts";

export type Declaration = readonly [property: string, value: string, important: boolean];

interface Rule {
  readonly matches: (element: SvgElement) => boolean;
  /** Specificity, then the place in the file. */
  readonly rank: readonly [number, number];
  readonly declarations: readonly Declaration[];
}

const ON_PAPER = /^(?:(?:only\s+)?(?:all|print|screen)|\(\s*prefers-color-scheme\s*:\s*light\s*\))$/i;
/** Leaves room to pass every sibling, and the text between them, a few times. */
const VISITS_PER_ELEMENT = 8;
/** All matches together may look at this many times what one may. */
const MATCHES_WORTH = 100;

type Adapter = NonNullable<Options<SvgNode, SvgElement>["adapter"]>;

const ADAPTER: Omit<Adapter, "isTag"> = {
  getAttributeValue: (element, name) => element.attributes.get(name),
  hasAttrib: (element, name) => element.attributes.has(name),
  getChildren: (node) => (isElement(node) ? node.children : []),
  getName: (element) => element.name,
  getParent: (element) => element.parent ?? null,
  getSiblings: (node) => (isElement(node) && node.parent ? node.parent.children : [node]),
  getText: textOf,
  removeSubsets: (nodes) => nodes,
};

/** The rules of an SVG's `style` elements. */
export class StyleSheet {
  /** By the class or id that a selector ends in, if any: exports have a rule for each of thousands of classes. */
  readonly #rules = new Map<string, Rule[]>();
  #count = 0;
  readonly #adapter: Adapter;
  /** The nodes that the present match has looked at. A selector with many parts can try each way through the tree. */
  #visits = 0;
  #visitsLeft: number;

  constructor({ svgElements }: AllLimits) {
    const most = VISITS_PER_ELEMENT * svgElements;
    this.#visitsLeft = MATCHES_WORTH * most;
    const isTag = (node: SvgNode): node is SvgElement => {
      if (++this.#visits <= most && this.#visits <= this.#visitsLeft) return isElement(node);
      throw limitExceeded("svgElements", "the selectors in the SVG look at too many elements.");
    };
    this.#adapter = { ...ADAPTER, isTag };
  }

  /** `skipped` is told what cannot be followed. */
  add(css: string, skipped: (what: string) => void): void {
    for (const [prelude, body] of blocksOf(css.replace(/\/\*[\s\S]*?(?:\*\/|$)/g, " "))) {
      if (/^@media\b/i.test(prelude)) {
        if (prelude.slice(6).split(",").some(holdsOnPaper) && !/@media/i.test(body)) this.add(body, skipped);
      } else if (/^@(?:import|font-face)\b/i.test(prelude)) skipped(`the rule ${prelude.split(/[^@\w-]/)[0]}`);
      else if (!prelude.startsWith("@")) {
        const declarations = parseDeclarations(body);
        for (const selector of splitOutside(prelude, /,/)) this.#addRule(selector, declarations, skipped);
      }
    }
  }

  /** From the weakest to the strongest. */
  declarationsFor(element: SvgElement): Declaration[] {
    if (this.#count === 0) return [];
    const { attributes } = element;
    const classes = new Set(attributes.get("class")?.split(/\s+/));
    return ["", `#${attributes.get("id")}`, ...Array.from(classes, (name) => `.${name}`)]
      .flatMap((key) => this.#rules.get(key) ?? [])
      .filter((rule) => this.#applies(rule, element))
      .sort((a, b) => a.rank[0] - b.rank[0] || a.rank[1] - b.rank[1])
      .flatMap((rule) => rule.declarations);
  }

  #applies(rule: Rule, element: SvgElement): boolean {
    this.#visitsLeft -= this.#visits;
    this.#visits = 0;
    return rule.matches(element);
  }

  #addRule(selector: string, declarations: readonly Declaration[], skipped: (what: string) => void): void {
    // Nothing on paper has the focus, and SVG elements have no generated content.
    if (/::|:(?:focus|target|before|after)/.test(selector)) return;
    let matches: Rule["matches"];
    try {
      matches = compile<SvgNode, SvgElement>(selector, { adapter: this.#adapter, xmlMode: true });
    } catch {
      skipped(`the selector "${selector.slice(0, 60)}"`);
      return;
    }
    const key = (selector.includes("\\") ? undefined : /[.#][\w-]+$/.exec(selector)?.[0]) ?? "";
    if (!this.#rules.has(key)) this.#rules.set(key, []);
    this.#rules.get(key)!.push({ matches, rank: [specificityOf(selector), this.#count++], declarations });
  }
}

function holdsOnPaper(query: string): boolean {
  const conditions = query.trim().split(/\sand\s/i);
  return conditions.every((condition) => ON_PAPER.test(condition.trim()));
}

export function parseDeclarations(text: string): Declaration[] {
  return splitOutside(text.replace(/\/\*[\s\S]*?(?:\*\/|$)/g, " "), /;/).flatMap((part): Declaration[] => {
    const colon = part.indexOf(":");
    if (colon <= 0) return [];
    const [name, written] = [part.slice(0, colon).trim(), part.slice(colon + 1)];
    const value = written.replace(/!\s*important$/i, "");
    return [[name.startsWith("--") ? name : name.toLowerCase(), value.trim(), value !== written]];
  });
}

/** What stands before each outermost pair of braces, and what is in it. A rule such as `@import` has only the first. */
function* blocksOf(css: string): Generator<[prelude: string, body: string]> {
  let [start, opened, depth] = [0, 0, 0];
  for (const { 0: token, index } of css.matchAll(/"[^"\n]*"|'[^'\n]*'|url\([^()"']*\)|[{};]/g)) {
    if (token === "{" && depth++ === 0) opened = index;
    if (token === "}" && depth > 0 && --depth === 0)
      yield [css.slice(start, opened).trim(), css.slice(opened + 1, index)];
    if (token === ";" && depth === 0 && /^\s*@/.test(css.slice(start, index)))
      yield [css.slice(start, index).trim(), ""];
    if (depth === 0 && token.length === 1) start = index + 1;
  }
}

function specificityOf(selector: string): number {
  const plain = selector.replace(/\[[^\]]*\]/g, ".a").replace(/:(?:not|is|has)\(/g, " ");
  const count = (pattern: RegExp): number => plain.match(pattern)?.length ?? 0;
  return 1e6 * count(/#/g) + 1e3 * count(/[.:]/g) + count(/(?:^|[\s>+~])[a-z]/gi);
}
