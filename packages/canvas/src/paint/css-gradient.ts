import { PlatenError, type Rectangle } from "@platen/core";
import type { Color } from "../color/color.ts";
import { toColor } from "../color/color-input.ts";
import { parseAngle, splitOutside } from "../css-syntax.ts";
import { spreadOffsets } from "./color-ramp.ts";
import { type Gradient, linearGradient, radialGradient } from "./gradient.ts";

/** A gradient in CSS's notation, which gets its geometry from the box that it fills. */
export type BoxGradient = (box: Rectangle) => Gradient;

/** In points. A percentage is of `whole`. */
type Distance = (whole: number) => number;

type PlacedStop = readonly [offset: number, color: Color];

interface CssStop {
  readonly color: Color;
  readonly position: Distance | undefined;
}

/** The stops along a line of this length: where the first and last lie, as shares of it, and all of them in between. */
type StopsAlong = (length: number) => {
  start: number;
  end: number;
  stops: PlacedStop[];
  spread: "repeat" | "pad";
};

const NOTATION = /^(repeating-)?(linear|radial)-gradient\((.*)\)$/is;
const POINTS: Readonly<Record<string, number>> = { pt: 1, px: 0.75, in: 72, cm: 72 / 2.54, mm: 72 / 25.4, pc: 12 };
const KEYWORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" }),
);

export function isCssGradient(value: unknown): value is string {
  return typeof value === "string" && /-gradient\(/i.test(value);
}

/** `origin` is its place in a definition. */
export function parseCssGradient(text: string, origin?: string): BoxGradient {
  const [, repeating, kind = "", inside = ""] = NOTATION.exec(text.trim()) ?? [];
  const parts = splitOutside(inside, /,/);
  const hasShape = /^(?:[\d.+-]|(?:to|at|circle|ellipse|closest|farthest)\b)/i.test(parts[0] ?? "");
  const shape = hasShape ? parts.shift()!.toLowerCase().split(/\s+/) : [];
  if (parts.length < 2) throw unreadable(text);
  const stops = parts.flatMap((part) => parseStop(part, origin));
  const radial = kind.toLowerCase() === "radial";
  const along = stopsAlong(stops, repeating !== undefined, radial);
  return radial ? radialOver(shape, along) : linearOver(shape, along);
}

function parseStop(text: string, origin: string | undefined): CssStop[] {
  const [written = "", ...positions] = splitOutside(text, /\s/);
  const color = { ...toColor(written), origin };
  if (positions.length === 0) return [{ color, position: undefined }];
  return positions.map((position) => ({ color, position: parseDistance(position) }));
}

/** CSS fades a colour out without passing through the black of `transparent`; PDF has to be told to. */
function withoutDarkFades(stops: readonly PlacedStop[]): PlacedStop[] {
  return stops.flatMap(([offset, color], index): PlacedStop[] => {
    if (color.alpha > 0) return [[offset, color]];
    const neighbours = [stops[index - 1], stops[index + 1]].filter((stop) => stop !== undefined);
    return neighbours.map(([, neighbour]) => [offset, { ...neighbour, alpha: 0 }]);
  });
}

function stopsAlong(stops: readonly CssStop[], repeating: boolean, radial: boolean): StopsAlong {
  return (length) => {
    const places = spreadOffsets(stops.map(({ position }) => position && position(length) / length));
    const offsets = radial ? places.map((place) => Math.max(0, place)) : places;
    const repeats = repeating && offsets.at(-1)! > offsets[0]!;
    const start = repeats ? offsets[0]! : Math.min(0, offsets[0]!);
    const end = repeats ? offsets.at(-1)! : Math.max(1, offsets.at(-1)!);
    const placed = stops.map(({ color }, index): PlacedStop => [(offsets[index]! - start) / (end - start), color]);
    return { start, end, stops: withoutDarkFades(placed), spread: repeats ? "repeat" : "pad" };
  };
}

function linearOver(words: readonly string[], along: StopsAlong): BoxGradient {
  const directionIn = parseDirection(words.length === 0 ? ["to", "bottom"] : words);
  return (box) => {
    const [width, height] = sizeOf(box);
    const [across, up] = directionIn(width, height);
    // The line is just long enough for the corners to get the colours of its ends.
    const length = Math.abs(width * across) + Math.abs(height * up);
    const { start, end, ...rest } = along(length);
    const [x, y] = [box[0] + width / 2, box[1] + height / 2];
    const matrix = [length * across, length * up, -length * up, length * across, x, y] as const;
    return linearGradient({ from: [start - 0.5, 0], to: [end - 0.5, 0], matrix, ...rest });
  };
}

/** Gives a vector of length 1. "To" a corner is at right angles to the diagonal between its two neighbours. */
function parseDirection(words: readonly string[]): (width: number, height: number) => [number, number] {
  const [first = "", ...sides] = words;
  const angle = (parseAngle(first) * Math.PI) / 180;
  if (sides.length === 0 && Number.isFinite(angle)) return () => [Math.sin(angle), Math.cos(angle)];
  const across = Number(sides.includes("right")) - Number(sides.includes("left"));
  const up = Number(sides.includes("top")) - Number(sides.includes("bottom"));
  if (first !== "to" || sides.length === 0 || Math.abs(across) + Math.abs(up) !== sides.length) {
    throw unreadable(words.join(" "));
  }
  return (width, height) => {
    const length = Math.hypot(across * height, up * width);
    return [(across * height) / length, (up * width) / length];
  };
}

function radialOver(words: readonly string[], along: StopsAlong): BoxGradient {
  const at = words.includes("at") ? words.indexOf("at") : words.length;
  const [fromLeft, fromTop] = parsePosition(words.slice(at + 1));
  const size = words.slice(0, at).filter((word) => word !== "circle" && word !== "ellipse");
  const extent = /^(closest|farthest)-(side|corner)$/.exec(size.join(" ") || "farthest-corner");
  const given = extent ? [] : size.map(parseDistance);
  const circle = words.includes("circle") || given.length === 1;
  const pick = extent?.[1] === "closest" ? Math.min : Math.max;
  return (box) => {
    const [width, height] = sizeOf(box);
    const [x, y] = [fromLeft(width), fromTop(height)];
    const sides = [pick(Math.abs(x), Math.abs(width - x)), pick(Math.abs(y), Math.abs(height - y))];
    let radii = given.map((distance, axis) => distance(axis === 0 ? width : height));
    if (extent?.[2] === "side") radii = circle ? [pick(...sides)] : sides;
    if (extent?.[2] === "corner") radii = circle ? [Math.hypot(...sides)] : sides.map((side) => side * Math.SQRT2);
    const [radiusX = 0, radiusY = radiusX] = radii.map((radius) => Math.max(radius, 0.01));
    const { start, end, ...rest } = along(radiusX);
    const matrix = [radiusX, 0, 0, radiusY, box[0] + x, box[3] - y] as const;
    return radialGradient({ center: [0, 0], focusRadius: start, radius: end, matrix, ...rest });
  };
}

/** One or two keywords or distances, as for `background-position`: from the left, and from the top. */
export function parsePosition(words: readonly string[]): readonly [Distance, Distance] {
  const [first = "center", second = "center"] = words;
  if (words.length > 2) throw unreadable(words.join(" "), 'Give a position such as "left top" or "25% 75%".');
  const swapped = first === "top" || first === "bottom" || second === "left" || second === "right";
  const distance = (word: string): Distance => parseDistance(KEYWORDS.get(word) ?? word);
  return swapped ? [distance(second), distance(first)] : [distance(first), distance(second)];
}

function parseDistance(text: string): Distance {
  const [, digits, unit = "pt"] =
    /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(pt|px|in|cm|mm|pc|%)?$/.exec(text.toLowerCase()) ?? [];
  if (digits === undefined) throw unreadable(text, 'Give a percentage, or a length such as "12pt".');
  return (whole) => Number(digits) * (unit === "%" ? whole / 100 : POINTS[unit]!);
}

function sizeOf([left, bottom, right, top]: Rectangle): [width: number, height: number] {
  return [Math.max(right - left, 0.01), Math.max(top - bottom, 0.01)];
}

function unreadable(text: string, remedy?: string): PlatenError {
  return new PlatenError("invalid-value", `${JSON.stringify(text)} cannot be read.`, {
    remedy:
      remedy ?? 'Write "linear-gradient(to right, navy, teal 80%)" or "radial-gradient(circle at top, white, gold)".',
  });
}
