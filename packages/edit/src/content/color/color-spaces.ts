// The colour spaces of an existing file, and roughly how their colours look on a screen (ISO 32000-2, 8.6).
import { toColor, toRgb } from "@platen/canvas";
import { bytesOf, type ObjectStore, type PdfDict, type PdfStream, type PdfValue } from "@platen/core";
import { readFunction } from "./functions.ts";
import { clamp, decodeSample } from "./samples.ts";

export interface StoredSpace {
  /** The name of its family, such as `DeviceRGB` or `Separation`. */
  readonly name: string;
  readonly channels: number;
  /** The least and the greatest value of each channel, where those are not 0 and 1. */
  readonly ranges?: readonly number[];
  /** The colour that choosing the space sets, where that is not all zeros. */
  readonly initial?: readonly number[];
  readonly profile?: PdfStream | undefined;
  /** Red, green and blue from 0 to 1. */
  toRgb(components: readonly number[]): readonly number[];
}

export const GRAY: StoredSpace = { name: "DeviceGray", channels: 1, toRgb: ([level = 0]) => [level, level, level] };
export const RGB: StoredSpace = { name: "DeviceRGB", channels: 3, toRgb: ([r = 0, g = 0, b = 0]) => [r, g, b] };
export const CMYK: StoredSpace = {
  name: "DeviceCMYK",
  channels: 4,
  initial: [0, 0, 0, 1],
  toRgb: ([c = 0, m = 0, y = 0, k = 0]) => [(1 - c) * (1 - k), (1 - m) * (1 - k), (1 - y) * (1 - k)],
};

const PLAIN: ReadonlyMap<string | undefined, StoredSpace> = new Map(
  Object.entries({
    DeviceGray: GRAY,
    G: GRAY,
    DeviceRGB: RGB,
    RGB,
    DeviceCMYK: CMYK,
    CMYK,
    CalGray: { ...GRAY, name: "CalGray" },
    CalRGB: { ...RGB, name: "CalRGB" },
    CalCMYK: CMYK,
    Pattern: { name: "Pattern", channels: 0, toRgb: () => [] },
  }),
);

/** An indexed space over an ink over a profile is as deep as the standard lets them go. */
const MOST_NESTING = 4;
const MOST_INKS = 32;

const spaces = new WeakMap<readonly PdfValue[], StoredSpace>();

export function deviceSpace(channels: number | undefined): StoredSpace {
  return channels === 4 ? CMYK : channels === 3 ? RGB : GRAY;
}

/** A space that cannot be read is taken as gray. */
export function readSpace(
  objects: ObjectStore,
  value: PdfValue | undefined,
  resources: PdfDict | undefined,
  depth: number = 0,
): StoredSpace {
  const key = objects.name(value);
  const named = key === undefined || PLAIN.has(key) ? undefined : objects.dict(resources?.get("ColorSpace"))?.get(key);
  const items = objects.items(named ?? value);
  const known = PLAIN.get(objects.name(items[0])) ?? spaces.get(items);
  if (known || depth > MOST_NESTING) return known ?? GRAY;
  const space = describedSpace(objects, items, (inner) => readSpace(objects, inner, resources, depth + 1));
  spaces.set(items, space);
  return space;
}

function describedSpace(
  objects: ObjectStore,
  [family, first, second, third]: readonly PdfValue[],
  read: (value: PdfValue | undefined) => StoredSpace,
): StoredSpace {
  const name = objects.name(family);
  if (name === "ICCBased") {
    const profile = objects.stream(first);
    return { ...deviceSpace(objects.number(profile?.dict.get("N"))), name, profile };
  }
  if (name === "Indexed" || name === "I") {
    const table = objects.stream(third);
    const palette = table ? objects.decode(table) : (bytesOf(objects.resolve(third)) ?? new Uint8Array());
    return indexedSpace(read(first), objects.number(second) ?? 255, palette);
  }
  if (name === "Separation" || name === "DeviceN") {
    const channels = clamp(objects.items(first).length, 1, MOST_INKS);
    const [alternate, tint] = [read(second), readFunction(objects, third)];
    return { name, channels, initial: Array(channels).fill(1), toRgb: (tints) => alternate.toRgb(tint(tints)) };
  }
  if (name !== "Lab") return GRAY;
  const { space } = toColor("lab(0 0 0)");
  const ranges = [0, 100, ...(objects.numbers(objects.dict(first)?.get("Range")) ?? [-100, 100, -100, 100])];
  return { name, channels: 3, ranges, toRgb: (components) => toRgb({ space, components, alpha: 1 }).components };
}

function indexedSpace(base: StoredSpace, highest: number, palette: Uint8Array): StoredSpace {
  return {
    name: "Indexed",
    channels: 1,
    toRgb([index = 0]): readonly number[] {
      const start = clamp(Math.round(index), 0, highest) * base.channels;
      const entry = Array.from({ length: base.channels }, (_, channel) => palette[start + channel] ?? 0);
      return base.toRgb(entry.map((sample, channel) => decodeSample(sample, 8, base.ranges ?? [], channel)));
    },
  };
}

/** As in CSS: `#1a73e8`. */
export function hexColor(rgb: readonly number[]): string {
  const bytes = rgb.map((share) => Math.round(255 * clamp(share)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
