import { dict, type PdfDict, PlatenError } from "@platen/core";
import { type Color, gray, inOneDeviceSpace, spaceKey, toRgb } from "../color/color.ts";
import { type ColorInput, toColor } from "../color/color-input.ts";
import { type Ink, InkSpace } from "../color/ink-space.ts";

/** A colour and its place from 0 to 1, or only a colour, which is then spaced evenly between its neighbours. */
export type GradientStop = ColorInput | readonly [offset: number, color: ColorInput];

export interface Stop {
  readonly offset: number;
  readonly color: Color;
}

/** The colours of a gradient: in one colour space, in order, with a stop at 0 and one at 1. */
export class ColorRamp {
  readonly stops: readonly Stop[];
  /** Equal for equal ramps, whatever their alpha. */
  readonly key: string;

  private constructor(stops: readonly Stop[]) {
    this.stops = stops;
    this.key = `${spaceKey(stops[0]!.color)} ${stops.map(({ offset, color }) => `${offset} ${color.components}`)}`;
  }

  static of(input: readonly GradientStop[]): ColorRamp {
    const pairs = (Array.isArray(input) ? input : []).map((stop) => (Array.isArray(stop) ? stop : [undefined, stop]));
    if (pairs.length === 0 || pairs.some(([offset = 0]) => !(offset >= 0 && offset <= 1))) {
      throw new PlatenError("invalid-value", "a gradient needs stops, with offsets from 0 to 1.", {
        remedy: 'Write `stops: ["white", "navy"]` or `stops: [[0, "white"], [0.4, "navy"]]`.',
      });
    }
    const offsets = spreadOffsets(pairs.map(([offset]) => offset));
    const given = pairs.map(([, color]) => toColor(color));
    const stops = inOneSpace(given).map((color, index) => ({
      offset: offsets[index]!,
      color: { ...color, origin: given[index]!.origin },
    }));
    return new ColorRamp([{ ...stops[0]!, offset: 0 }, ...stops, { ...stops.at(-1)!, offset: 1 }]);
  }

  /** The alpha of the stops as levels of gray, if any is below 1. */
  coverage(): ColorRamp | undefined {
    if (this.stops.every(({ color }) => color.alpha === 1)) return undefined;
    return new ColorRamp(this.stops.map(({ offset, color }) => ({ offset, color: gray(color.alpha) })));
  }

  /** A function from 0 to 1 onto the colours (ISO 32000-2, 7.10.3 and 7.10.4). */
  toFunction(): PdfDict {
    const last = this.stops.length - 2;
    const spans = this.stops.slice(1).flatMap((to, index) => {
      const from = this.stops[index]!;
      if (to.offset > from.offset) return [{ from, to }];
      // Two colours at one end: the outer one is what pads beyond it, so it needs a sliver of its own.
      const outer = index === 0 ? from : to;
      const atEnd =
        (index === 0 || index === last) && this.stops.filter((stop) => stop.offset === outer.offset).length > 2;
      return atEnd ? [{ from: outer, to: outer }] : [];
    });
    const functions = spans.map(({ from, to }) =>
      dict({ FunctionType: 2, Domain: [0, 1], N: 1, C0: [...from.color.components], C1: [...to.color.components] }),
    );
    if (functions.length === 1) return functions[0]!;
    const bounds = spans.slice(1).map(({ from }) => Math.max(SLIVER, Math.min(1 - SLIVER, from.offset)));
    return dict({
      FunctionType: 3,
      Domain: [0, 1],
      Functions: functions,
      Bounds: bounds,
      Encode: spans.flatMap(() => [0, 1]),
    });
  }
}

const SLIVER = 0.00001;

/** As in CSS: the ends are 0 and 1, no offset is below an earlier one, and gaps are shared out evenly. */
export function spreadOffsets(given: readonly (number | undefined)[]): number[] {
  const offsets = [given[0] ?? 0];
  while (offsets.length < given.length) {
    const previous = offsets.at(-1)!;
    let next = offsets.length;
    while (given[next] === undefined && next < given.length - 1) next++;
    const steps = next - offsets.length + 1;
    const distance = Math.max(0, (given[next] ?? 1) - previous);
    for (let step = 1; step <= steps; step++) offsets.push(previous + (distance * step) / steps);
  }
  return offsets;
}

/** Inks stay inks as long as there is nothing else but white, which is no ink at all. */
function inOneSpace(colors: readonly Color[]): readonly Color[] {
  if (new Set(colors.map(spaceKey)).size === 1) return colors;
  const inksOf = ({ space }: Color): readonly Ink[] => (space instanceof InkSpace ? space.inks : []);
  const isWhite = (color: Color): boolean => toRgb(color).components.every((level) => level === 1);
  const inks = [...new Map(colors.flatMap(inksOf).map((ink) => [ink.name, ink])).values()];
  if (inks.length === 0 || !colors.every((color) => inksOf(color).length > 0 || isWhite(color))) {
    return inOneDeviceSpace(colors);
  }
  const space = new InkSpace(inks);
  return colors.map((color) => {
    const tintOf = ({ name }: Ink): number =>
      color.components[inksOf(color).findIndex((ink) => ink.name === name)] ?? 0;
    return { space, components: inks.map(tintOf), alpha: color.alpha };
  });
}
