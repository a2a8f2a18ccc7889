import { decodeBase64, nearest, PlatenError, suggest } from "@platen/core";
import { parseShare, splitOutside, unquote } from "../css-syntax.ts";
import { CHANNELS, type Color, ColorSpace } from "./color.ts";
import { COLOR_NAMES, parseCssColor } from "./css-color.ts";
import { IccSpace } from "./icc-space.ts";
import { type Ink, InkSpace } from "./ink-space.ts";
import { LAB } from "./lab-space.ts";

/** A colour as in CSS, or `gray()`, `cmyk()` or `spot()`; or a description of one. */
export type ColorInput = string | Color | SpotColor | InkMix | IccColor;

/** An ink with a printing plate of its own. */
export interface SpotColor {
  /** The name that the printer knows it by. */
  readonly spot: string;
  /** What the ink looks like on screens and office printers. */
  readonly fallback: ColorInput;
  /** From 0 to 1, the default. */
  readonly tint?: number;
  readonly alpha?: number;
}

/** Several inks printed over each other. */
export interface InkMix {
  readonly inks: readonly Omit<SpotColor, "alpha">[];
  readonly alpha?: number;
}

/** A colour in the space of an ICC profile. */
export interface IccColor {
  /** A gray, RGB or CMYK profile: its bytes, or a data URL. */
  readonly icc: Uint8Array | string;
  readonly components: readonly number[];
  readonly alpha?: number;
}

/** The most colourants that readers have to support (ISO 32000-1, annex C). */
const MOST_INKS = 32;
const FORMS = 'Write a name, "#1a73e8", "rgb(26, 115, 232)", "gray(50%)" or "cmyk(0%, 50%, 100%, 0%)".';

export function toColor(input: ColorInput): Color {
  const color = read(input);
  if (color && inRange(color)) return color;
  if (typeof input !== "string") {
    throw wrongColor("this is not a colour.", "Give each component, tint and alpha as a number from 0 to 1.");
  }
  const near = nearest(input, COLOR_NAMES);
  throw wrongColor(`${JSON.stringify(input)} is not a colour.`, near ? `Did you mean "${near}"?` : FORMS);
}

function read(input: ColorInput): Color | undefined {
  if (typeof input === "string") return parseCssColor(input) ?? parseSpot(input);
  if (typeof input !== "object" || input === null) throw wrongColor(`${input} is not a colour.`, FORMS);
  if ("space" in input) return input;
  if ("icc" in input) return fromProfile(input);
  if ("spot" in input) {
    const { alpha, ...ink } = input;
    return fromInks({ inks: [ink], alpha });
  }
  if ("inks" in input) return fromInks(input);
  throw wrongColor("this object is not a colour.", `${FORMS} An object needs \`spot\`, \`inks\` or \`icc\`.`);
}

/** `spot(name, fallback)` or `spot(name, fallback, tint)`, for the places where only a string can stand. */
function parseSpot(text: string): Color | undefined {
  const inside = /^spot\((.+)\)$/is.exec(text.trim())?.[1] ?? "";
  const [spot, fallback, tint = "1", ...rest] = splitOutside(inside, /,/);
  if (!spot || !fallback || rest.length > 0) return undefined;
  return fromInks({ inks: [{ spot: unquote(spot), fallback, tint: parseShare(tint) }] });
}

function fromInks(mix: InkMix): Color {
  checkKeys(mix, ["inks", "alpha"]);
  const { inks, alpha = 1 } = mix;
  const named = Array.isArray(inks) ? inks.map(toInk) : [];
  if (named.length === 0 || named.length > MOST_INKS || new Set(named.map(({ name }) => name)).size < named.length) {
    throw wrongColor("these inks cannot be mixed.", `List 1 to ${MOST_INKS} inks with different names.`);
  }
  return { space: new InkSpace(named), components: inks.map(({ tint = 1 }) => tint), alpha };
}

function toInk(ink: InkMix["inks"][number]): Ink {
  const remedy = 'Write `{ spot: "Gold", fallback: "cmyk(0%, 20%, 80%, 15%)" }`.';
  if (typeof ink?.spot !== "string" || ink.spot === "") throw wrongColor("this ink has no name.", remedy);
  checkKeys(ink, ["spot", "fallback", "tint"]);
  if (ink.fallback === undefined || isInk(ink.fallback)) {
    throw wrongColor(`the ink "${ink.spot}" needs a \`fallback\` that is not an ink itself.`, remedy);
  }
  return { name: ink.spot, fallback: toColor(ink.fallback) };
}

function isInk(input: ColorInput): boolean {
  if (typeof input === "string") return /^\s*spot\(/i.test(input);
  const color = Object(input);
  return "spot" in color || "inks" in color || color.space instanceof InkSpace;
}

/** A style is checked each time it is used, and a press profile can be megabytes long. */
const profiles = new WeakMap<object, { readonly icc: IccColor["icc"]; readonly space: IccSpace | undefined }>();

function fromProfile(color: IccColor): Color {
  checkKeys(color, ["icc", "components", "alpha"]);
  const { icc, components, alpha = 1 } = color;
  const owner = icc instanceof Uint8Array ? icc : color;
  if (profiles.get(owner)?.icc !== icc) profiles.set(owner, { icc, space: IccSpace.read(profileBytes(icc)) });
  const space = profiles.get(owner)?.space;
  if (space) return { space, components, alpha };
  throw wrongColor("`icc` is not a gray, RGB or CMYK profile.", "Give the bytes of an ICC file, or a data URL.");
}

function profileBytes(icc: IccColor["icc"]): Uint8Array {
  if (icc instanceof Uint8Array) return icc;
  return decodeBase64(/^data:[^,]*;base64,([\w+/]*={0,2})$/.exec(String(icc))?.[1] ?? "");
}

function inRange({ space, components, alpha }: Color): boolean {
  const isShare = (value: number): boolean => typeof value === "number" && value >= 0 && value <= 1;
  if (!Array.isArray(components) || components.length !== channelsOf(space) || !isShare(alpha)) return false;
  if (space !== LAB) return components.every(isShare);
  const [lightness, a, b] = components;
  return isShare(lightness / 100) && isShare((a + 128) / 255) && isShare((b + 128) / 255);
}

function channelsOf(space: Color["space"]): number | undefined {
  if (space instanceof InkSpace) return space.inks.length;
  if (space instanceof IccSpace) return CHANNELS[space.model];
  return space instanceof ColorSpace ? 3 : CHANNELS[space];
}

function checkKeys(description: object, valid: readonly string[]): void {
  const stray = Object.keys(description).find((key) => !valid.includes(key));
  if (stray === undefined) return;
  throw new PlatenError("unknown-key", `"${stray}" is not a key of this colour.`, { remedy: suggest(stray, valid) });
}

function wrongColor(reason: string, remedy: string): PlatenError {
  return new PlatenError("invalid-value", reason, { remedy });
}
