import type { Color } from "../color/color.ts";
import { toColor } from "../color/color-input.ts";
import { parseCssColor } from "../color/css-color.ts";
import { splitOutside } from "../css-syntax.ts";
import type { Declaration } from "./style-sheet.ts";
import { parseLength } from "./values.ts";

const INHERITED: ReadonlySet<string> = new Set(
  `clip-rule color direction dominant-baseline fill fill-opacity fill-rule font-family font-style font-weight
  image-rendering letter-spacing marker-end marker-mid marker-start paint-order stroke stroke-dasharray stroke-dashoffset
  stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor text-transform visibility
  white-space word-spacing writing-mode xml:space`.split(/\s+/),
);

const FONT_SIZES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ "xx-small": "9", "x-small": "10", small: "13", medium: "16", large: "18", "x-large": "24", "xx-large": "32" },
    ...{ smaller: "83%", larger: "120%" },
  }),
);
const FONT_SHORTHAND =
  /^((?:\S+\s+){0,4}?)([\d.]+(?:[a-z]+|%)|(?:x+-)?(?:small|large)|medium)(?:\s*\/\s*\S+)?\s+(.+)$/is;
const LONGEST_VARIABLE = 10_000;
const COLOR_PROPERTIES: ReadonlySet<string> = new Set(["color", "fill", "stroke", "stop-color"]);
/** What may stand in place of a colour. The last two are what `fill` means in an animation. */
const OTHER_PAINT = /^(?:url\(|(?:none|currentcolor|context-fill|context-stroke|freeze|remove)$)/i;

/** The computed properties of one element where it is drawn. Values stay text until something reads them. */
export class Style {
  readonly fontSize: number;
  readonly fontWeight: number;
  /** Colours that were ignored, as CSS has it, although the element gives no other in their place. */
  readonly unreadable: string[] = [];
  /** Its own properties and attributes, and the inherited ones. */
  readonly #values = new Map<string, string>();

  /** Declarations come from the weakest to the strongest. */
  constructor(declarations: Iterable<Declaration>, parent: Style | undefined) {
    const inherited = parent ? parent.#values : new Map<string, string>();
    for (const [name, value] of inherited)
      if (INHERITED.has(name) || name.startsWith("--")) this.#values.set(name, value);
    const all = [...declarations].sort((a, b) => Number(a[2]) - Number(b[2]));
    for (const [name, value] of all) if (name.startsWith("--")) this.#values.set(name, this.#substitute(value));
    const declared = new Set<string>();
    for (const [name, value] of all) {
      if (name.startsWith("--")) continue;
      for (const [longhand, setting] of longhandsOf(name, this.#substitute(value.trim()))) {
        const settled = settle(longhand, setting, inherited);
        if (settled === "") continue;
        if (settled === undefined) this.#values.delete(longhand);
        else if (isReadable(longhand, settled)) this.#values.set(longhand, settled);
        else if (!declared.has(longhand)) this.unreadable.push(settled);
        declared.add(longhand);
      }
    }
    const [outerSize, size = ""] = [parent?.fontSize ?? 16, this.get("font-size")];
    this.fontSize = Math.max(0, parseLength(FONT_SIZES.get(size) ?? size, outerSize, outerSize) ?? outerSize);
    this.fontWeight = weightOf(this.get("font-weight"), parent?.fontWeight ?? 400);
    // What children inherit is the result, not "120%" or "bolder" once more.
    this.#values.set("font-size", String(this.fontSize)).set("font-weight", String(this.fontWeight));
  }

  get(name: string): string | undefined {
    return this.#values.get(name);
  }

  get visible(): boolean {
    return (this.get("visibility") ?? "visible") === "visible";
  }

  /** `undefined` if `text` is no colour. `initial` is what `currentColor` is where the SVG does not set it. */
  colorOf(text: string, initial: () => Color): Color | undefined {
    if (/^currentcolor$/i.test(text)) return readColor(this.get("color") ?? "") ?? initial();
    return readColor(text);
  }

  #substitute(value: string): string {
    if (!value.includes("var(")) return value;
    const reference = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g;
    const plain = (text: string): string =>
      text.replace(reference, (_, name, fallback = "") => this.get(name) ?? fallback.trim()).slice(0, LONGEST_VARIABLE);
    // The second pass is for a fallback that is itself a variable.
    return plain(plain(value.slice(0, LONGEST_VARIABLE)));
  }
}

/** Resolves the words that any property can have. Paper is light. */
function settle(name: string, setting: string, inherited: ReadonlyMap<string, string>): string | undefined {
  const word = setting.length <= "currentcolor".length ? setting.toLowerCase() : "";
  if (word === "none") return word;
  if (word === "initial") return undefined;
  if (word === "inherit" || (word === "currentcolor" && name === "color")) return inherited.get(name);
  if (word === "unset" || word === "revert") return INHERITED.has(name) ? inherited.get(name) : undefined;
  const schemes = /^light-dark\((.*)\)$/is.exec(setting)?.[1];
  return schemes === undefined ? setting : (splitOutside(schemes, /,/)[0] ?? "");
}

/** Editors write a plain colour and then a newer notation of it, for each reader to take the last that it knows. */
function isReadable(name: string, setting: string): boolean {
  return !COLOR_PROPERTIES.has(name) || OTHER_PAINT.test(setting) || readColor(setting) !== undefined;
}

/** CSS brings components into range, where Platen's own colours refuse them. An ICC colour after the sRGB one is dropped. */
function readColor(text: string): Color | undefined {
  const color = parseCssColor(text.replace(/\s(?:icc-color|device-cmyk)\(.*$/s, ""));
  if (!color || [...color.components, color.alpha].some(Number.isNaN)) return undefined;
  const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
  const components = color.components.map((value, index) =>
    typeof color.space === "string"
      ? within(value, 0, 1)
      : within(value, index === 0 ? 0 : -128, index === 0 ? 100 : 127),
  );
  return toColor({ space: color.space, components, alpha: within(color.alpha, 0, 1) });
}

function longhandsOf(name: string, value: string): [string, string][] {
  if (name === "marker") return ["start", "mid", "end"].map((place) => [`marker-${place}`, value]);
  if (name === "text-decoration-line") return [["text-decoration", value]];
  if (name !== "font") return [[name, value]];
  const [, before = "", size, families = ""] = FONT_SHORTHAND.exec(value) ?? [];
  if (size === undefined) return [];
  return [
    ["font-style", /italic|oblique/.test(before) ? "italic" : "normal"],
    ["font-weight", /bolder|lighter|bold|\d+/.exec(before)?.[0] ?? "normal"],
    ["font-size", size],
    ["font-family", families],
  ];
}

function weightOf(text: string | undefined, outer: number): number {
  if (text === "normal" || text === "bold") return text === "bold" ? 700 : 400;
  if (text === "bolder") return outer < 350 ? 400 : outer < 550 ? 700 : 900;
  if (text === "lighter") return outer < 550 ? 100 : outer < 750 ? 400 : 700;
  return Number(text) >= 1 && Number(text) <= 1000 ? Number(text) : outer;
}
