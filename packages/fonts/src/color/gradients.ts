// OpenType's gradients as PDF shadings (ISO 32000-2, 8.7.4.5).
import { dict, name, type PdfDict } from "@platen/core";
import type { Gradient, Rgba, Stop } from "./paint.ts";

/** The part of a colour that a shading shows: all but its alpha, or only that, as a mask. */
export type Channels = (color: Rgba) => number[];

/** PDF has no repeating shading, so the periods that can show are spelled out, up to this many on each side. */
const MOST_REPEATS = 64;
const AXIAL = 2;
const RADIAL = 3;

/** `area` is the corners of what has to be covered. */
export function shadingOf(gradient: Gradient, channels: Channels, area: readonly number[][]): PdfDict {
  const radial = gradient.kind === "radial";
  const ends = radial ? gradient.geometry : linearEnds(gradient.geometry);
  const stops = unrolled(
    gradient,
    area.flatMap((corner) => offsetsAt(corner, ends)),
  );
  const half = ends.length / 2;
  const at = (offset: number): number[] =>
    ends.slice(0, half).map((start, index) => start + offset * (ends[half + index]! - start));
  const [from, to] = radial ? realCircles(ends, stops) : [stops[0]!.offset, stops.at(-1)!.offset];
  return dict({
    ShadingType: radial ? RADIAL : AXIAL,
    ColorSpace: name(channels(stops[0]!.color).length === 1 ? "DeviceGray" : "DeviceRGB"),
    Coords: [...at(from), ...at(to)].map((value, index) => (radial && index % 3 === 2 ? Math.max(0, value) : value)),
    Domain: [from, to],
    Function: stitched(stops, channels),
    Extend: [true, true],
  });
}

/** The colour at any offset. */
export function colorAt({ stops, extend }: Gradient, offset: number): Rgba {
  const [first, last] = [stops[0]!, stops.at(-1)!];
  const period = last.offset - first.offset;
  let within = offset;
  if (extend !== "pad" && period > 0) {
    const turns = (offset - first.offset) / period;
    const share = turns - Math.floor(turns);
    within = first.offset + period * (extend === "reflect" && Math.floor(turns) % 2 !== 0 ? 1 - share : share);
  }
  const index = stops.findIndex((stop) => stop.offset > within);
  if (index <= 0) return (index === 0 ? first : last).color;
  const [before, after] = [stops[index - 1]!, stops[index]!];
  const share = (within - before.offset) / (after.offset - before.offset);
  return before.color.map((value, channel) => value + share * (after.color[channel]! - value)) as unknown as Rgba;
}

/** The third point turns the lines of equal colour, so the gradient runs at a right angle to the line towards it. */
function linearEnds([x0 = 0, y0 = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0]: readonly number[]): number[] {
  const [acrossX, acrossY] = [y2 - y0, x0 - x2];
  const share = ((x1 - x0) * acrossX + (y1 - y0) * acrossY) / (acrossX ** 2 + acrossY ** 2);
  return Number.isFinite(share) ? [x0, y0, x0 + share * acrossX, y0 + share * acrossY] : [x0, y0, x1, y1];
}

/** The range of the stops in which no radius is below 0. */
function realCircles(ends: readonly number[], stops: readonly Stop[]): [number, number] {
  const [from, to] = [stops[0]!.offset, stops.at(-1)!.offset];
  const growth = ends[5]! - ends[2]!;
  const apex = -ends[2]! / growth;
  if (!(apex > from && apex < to)) return [from, to];
  return growth > 0 ? [apex, to] : [from, apex];
}

/** How far along a gradient a point is. For circles, it gives two offsets that the true one lies between. */
function offsetsAt([x = 0, y = 0]: readonly number[], ends: readonly number[]): number[] {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = ends.length === 4 ? ends : [ends[0], ends[1], ends[3], ends[4]];
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (ends.length === 4) return [((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / length ** 2 || 0];
  const growth = ends[5]! - ends[2]!;
  const reach = (Math.hypot(x - x0, y - y0) + ends[2]!) / Math.abs(Math.abs(growth) - length) || 0;
  return Math.abs(growth) > length ? [-ends[2]! / growth, Math.sign(growth) * reach] : [-reach, reach];
}

/** At least two stops, the last beyond the first. They repeat as far as any of the `offsets`. */
function unrolled({ stops, extend }: Gradient, offsets: readonly number[]): readonly Stop[] {
  const [first, last] = [stops[0]!, stops.at(-1)!];
  const period = last.offset - first.offset;
  if (period < 1e-4) return [first, { offset: first.offset + 1e-3, color: last.color }];
  if (extend === "pad") return stops;
  const mirrored = stops.map(({ offset, color }) => ({ offset: first.offset + last.offset - offset, color })).reverse();
  const turns = offsets.map((offset) => Math.floor((offset - first.offset) / period));
  const from = Math.max(-MOST_REPEATS, Math.min(0, ...turns));
  const to = Math.min(MOST_REPEATS, Math.max(0, ...turns));
  return Array.from({ length: to - from + 1 }, (_, index) => from + index).flatMap((turn) =>
    (extend === "reflect" && turn % 2 !== 0 ? mirrored : stops).map(({ offset, color }) => ({
      offset: offset + turn * period,
      color,
    })),
  );
}

function stitched(stops: readonly Stop[], channels: Channels): PdfDict {
  const pairs = stops.slice(1).map((to, index) => ({ from: stops[index]!, to }));
  const steps = pairs.filter(({ from, to }) => to.offset - from.offset > 1e-6);
  return dict({
    FunctionType: 3,
    Domain: [stops[0]!.offset, stops.at(-1)!.offset],
    Bounds: steps.slice(1).map(({ from }) => from.offset),
    Encode: steps.flatMap(() => [0, 1]),
    Functions: steps.map(({ from, to }) =>
      dict({ FunctionType: 2, Domain: [0, 1], N: 1, C0: channels(from.color), C1: channels(to.color) }),
    ),
  });
}
