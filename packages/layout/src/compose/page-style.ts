import { PlatenError, suggest } from "@platen/core";
import type { Builder } from "../builder.ts";
import type { ParsedLook, ParsedPage } from "../definition/pages.ts";
import { type Look, PageDesign } from "./page-design.ts";

interface Layer<Keys = ParsedPage> {
  readonly keys: Keys;
  readonly path: string;
}

/** Whose `first` applies to a page: nobody's, that of the innermost section, or those around it too. */
export type Opening = "none" | "own" | "all";

/** The page setups of the document and of the sections that a page is in, one over the other. */
export class PageStyle {
  readonly #builder: Builder;
  readonly #outer: readonly Layer[];
  readonly #own: readonly Layer[];
  /** The style that a chain of `next` began with. */
  readonly initial: PageStyle;
  readonly #designs = new Map<string, PageDesign>();
  /** Shared along a chain of `next`, so that a circle of styles stays a few objects. */
  readonly #chain: Map<string, PageStyle>;

  constructor(builder: Builder, outer: readonly Layer[] = [], own: readonly Layer[] = [], initial?: PageStyle) {
    this.#builder = builder;
    this.#outer = outer;
    this.#own = own;
    this.initial = initial ?? this;
    this.#chain = initial ? initial.#chain : new Map();
  }

  get sided(): boolean {
    return [...this.#outer, ...this.#own].some(({ keys }) => keys.odd ?? keys.even);
  }

  with(page: ParsedPage | string | undefined, path: string): PageStyle {
    if (page === undefined) return this;
    return new PageStyle(this.#builder, [...this.#outer, ...this.#own], this.#layersOf(page, path));
  }

  /** The style of the next page. One named by `next` replaces a named style, and is laid over keys given in place. */
  following(): PageStyle {
    const { keys: { next } = { next: undefined }, path = "" } =
      this.#own.findLast(({ keys }) => keys.next !== undefined) ?? {};
    if (next === undefined) return this;
    if (!this.#chain.has(next)) {
      const { initial } = this;
      const inPlace = initial.#own.at(-1)!.path.startsWith("pageStyles.") ? [] : initial.#own;
      this.#chain.set(
        next,
        new PageStyle(this.#builder, [...initial.#outer, ...inPlace], this.#layersOf(next, `${path}.next`), initial),
      );
    }
    return this.#chain.get(next)!;
  }

  designFor(opening: Opening, odd: boolean): PageDesign {
    const layers = [
      ...this.#outer.flatMap((layer) => this.#applied(layer, opening === "all", odd)),
      ...this.#own.flatMap((layer) => this.#applied(layer, opening !== "none", odd)),
    ];
    const key = layers.map(({ path }) => path).join();
    if (!this.#designs.has(key)) this.#designs.set(key, new PageDesign(merge(layers), this.#builder));
    return this.#designs.get(key)!;
  }

  #applied(layer: Layer, first: boolean, odd: boolean): Layer<ParsedLook>[] {
    const variants = [odd ? "odd" : "even", ...(first ? ["first" as const] : [])] as const;
    const looks = variants.flatMap((key): Layer<ParsedLook>[] => {
      const variant = layer.keys[key];
      const path = `${layer.path}.${key}`;
      return typeof variant === "string" ? this.#layersOf(variant, path) : variant ? [{ keys: variant, path }] : [];
    });
    return [layer, ...looks];
  }

  /** A page setup after its bases. */
  #layersOf(page: ParsedPage | string, path: string, trail: readonly string[] = []): Layer[] {
    if (typeof page !== "string") {
      return [
        ...(page.base === undefined ? [] : this.#layersOf(page.base, `${path}.base`, trail)),
        { keys: page, path },
      ];
    }
    const styles = this.#builder.setup.pageStyles ?? new Map<string, ParsedPage>();
    if (trail.includes(page)) {
      const reason = `the page styles ${[...trail, page].join(" > ")} are based on each other.`;
      throw new PlatenError("invalid-value", reason, { path, remedy: "Remove one of the bases." });
    }
    const named = styles.get(page);
    if (named) return this.#layersOf(named, `pageStyles.${page}`, [...trail, page]);
    throw new PlatenError("unknown-style", `there is no page style named "${page}".`, {
      path,
      remedy: `${suggest(page, styles.keys())} Page styles are defined in \`pageStyles\`.`,
    });
  }
}

function merge(layers: readonly Layer<ParsedLook>[]): Look {
  const keys: Record<string, unknown> = {};
  const paths: Record<string, string> = {};
  for (const layer of layers) {
    for (const [key, value] of Object.entries(layer.keys)) {
      if (value === undefined) continue;
      keys[key] = value;
      paths[key] = `${layer.path}.${key}`;
    }
  }
  return { keys, path: layers.at(-1)?.path ?? "page", pathOf: (key) => paths[key] ?? `page.${key}` };
}
