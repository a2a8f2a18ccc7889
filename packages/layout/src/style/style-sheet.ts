import { BoundedCache, nestedTooDeeply, PlatenError, suggest } from "@platen/core";
import { array, either, isRecord, mapped, optional, string, wrongValue } from "../definition/schema.ts";
import { type BoxStyle, computeBox } from "./box-style.ts";
import { DEFAULT_STYLES } from "./default-styles.ts";
import { type Declared, parseStyle } from "./properties.ts";
import { computeText, type TextStyle } from "./text-style.ts";

export interface ComputedStyle {
  readonly text: TextStyle;
  readonly box: BoxStyle;
}

const DEFAULTS: ReadonlyMap<string, Declared> = new Map(
  Object.entries(DEFAULT_STYLES).map(([name, style]) => [name, parseStyle({ ...style }, name)]),
);

const baseNames = optional(
  either(
    mapped(string, (name) => [name]),
    array(string),
  ),
);

/** For each inherited style. */
const MOST_KEPT = 200;

const isScalar = (value: unknown): boolean => typeof value === "string" || Number.isFinite(value);

function isFlat(style: unknown): boolean {
  return isRecord(style) && Object.getPrototypeOf(style) === Object.prototype && Object.values(style).every(isScalar);
}

export function computeStyle(declared: Declared, parent: TextStyle): ComputedStyle {
  const text = computeText(declared, parent);
  return { text, box: computeBox(declared, text) };
}

/** The named styles of one document. */
export class StyleSheet {
  readonly #named = new Map<string, Declared>(DEFAULTS);
  readonly #checkFamily: (name: string, path: string) => void;
  /** Results for the styles that most nodes have: a name, or plain values. An object may change, so it is found by those. */
  #computed = new WeakMap<TextStyle, BoundedCache<string, ComputedStyle>>();

  constructor(styles: ReadonlyMap<string, unknown>, depth: number, checkFamily: (name: string, path: string) => void) {
    this.#checkFamily = checkFamily;
    const waiting = new Map(styles);
    // A style may come before its base, so bases are defined on demand.
    const define = (name: string, trail: readonly string[]): void => {
      if (!waiting.has(name)) return;
      if (trail.length > depth) throw nestedTooDeeply("this style", depth, `styles.${trail[0]}.base`);
      if (trail.includes(name)) {
        throw new PlatenError("invalid-value", `the styles ${[...trail, name].join(" > ")} are based on each other.`, {
          path: `styles.${name}.base`,
          remedy: "Remove one of the bases.",
        });
      }
      this.define(name, waiting.get(name), (base) => define(base, [...trail, name]));
      waiting.delete(name);
    };
    for (const name of styles.keys()) define(name, []);
  }

  /** Adds a style, or lays it over the one of that name. */
  define(name: string, style: unknown, prepare?: (base: string) => void): void {
    const path = `styles.${name}`;
    if (!isRecord(style)) throw wrongValue(style, path, "an object of style properties");
    const { base, ...own } = style;
    const bases = baseNames.parse(base, `${path}.base`) ?? [];
    for (const baseName of bases) prepare?.(baseName);
    this.#named.set(name, {
      ...this.#named.get(name),
      ...this.declared(bases, `${path}.base`),
      ...this.declared(own, path),
    });
    this.#computed = new WeakMap();
  }

  /** The properties that a node's `style` stands for. */
  declared(input: unknown, path: string): Declared {
    if (input === undefined || input === null || input === false) return {};
    if (typeof input === "string") return this.#lookUp(input, path);
    if (Array.isArray(input)) {
      const parts = input.map((item, index) => this.declared(item, `${path}[${index}]`));
      return Object.assign({}, ...parts);
    }
    if (!isRecord(input)) throw wrongValue(input, path, "a style's name, an object of properties, or an array of them");
    const declared = parseStyle(input, path);
    for (const family of declared.fontFamily ?? []) this.#checkFamily(family, `${path}.fontFamily`);
    return declared;
  }

  /** The default styles named in `defaults`, then `input` over them, inheriting from `parent`. */
  compute(defaults: readonly string[], input: unknown, path: string, parent: TextStyle): ComputedStyle {
    const build = (): ComputedStyle =>
      computeStyle({ ...this.declared(defaults, path), ...this.declared(input, path) }, parent);
    if (input !== undefined && !isScalar(input) && !isFlat(input)) return build();
    const known = this.#computed.get(parent) ?? new BoundedCache<string, ComputedStyle>(MOST_KEPT);
    this.#computed.set(parent, known);
    const key = `${defaults} ${JSON.stringify(input)}`;
    return known.get(key) ?? known.set(key, build());
  }

  #lookUp(name: string, path: string): Declared {
    const style = this.#named.get(name);
    if (style) return style;
    throw new PlatenError("unknown-style", `there is no style named "${name}".`, {
      path,
      remedy: `${suggest(name, [...this.#named.keys()].reverse())} Styles are defined in \`styles\`.`,
    });
  }
}
