// What an image is made from, for the `image` node and for `loadImage`.
import {
  type BitmapOptions,
  type Color,
  type Pixels,
  parseDataUrl,
  RENDERING_INTENTS,
  type RenderingIntent,
} from "@platen/canvas";
import * as s from "./schema.ts";
import { color, type Source, source } from "./values.ts";

/** Unpacked pixels. Their `data` may be a data URL. */
export interface PixelsInput extends Omit<Pixels, "data"> {
  readonly data: Uint8Array | Uint8ClampedArray | ArrayBuffer | string;
}

/** A PNG, JPEG, JPEG 2000, WebP, GIF or SVG file, or pixels. */
export type ImageSource = Source | PixelsInput;

/** How the pixels of an image are shown. */
export type ImageOptions = BitmapOptions<ImageSource>;

export type ParsedSource = string | Uint8Array | Pixels;

const pixelKeys = s.record({
  width: s.integer(1),
  height: s.integer(1),
  data: s.mapped(source, (data, path) => {
    if (typeof data !== "string") return data;
    if (/^data:/i.test(data)) return parseDataUrl(data);
    throw s.wrongValue(data, path, "bytes or a data URL");
  }),
  space: s.optional(s.oneOf("gray", "rgb", "cmyk")),
  bitsPerComponent: s.optional(
    s.schema("1, 2, 4, 8 or 16", s.isNumber, (bits) => ([1, 2, 4, 8, 16].includes(bits) ? bits : undefined)),
  ),
} satisfies s.KeysOf<Pixels>);

/** Decoders and browsers give objects with more keys than these, so others are let through. */
const pixels: s.Schema<Pixels> = s.schema(
  "pixels as `{ width, height, data }`",
  (value): value is Pixels => typeof value === "object" && value !== null && "data" in value && "width" in value,
  ({ width, height, data, space, bitsPerComponent }, path) =>
    pixelKeys.parse({ width, height, data, space, bitsPerComponent }, path),
);

export const imageSource: s.Schema<ParsedSource> = s.either(source, pixels);

export const IMAGE_OPTION_KEYS = {
  interpolate: s.optional(s.boolean),
  intent: s.optional(s.oneOf(...(Object.keys(RENDERING_INTENTS) as RenderingIntent[]))),
  decode: s.optional(s.array(s.number(0, 1), 2, 8)),
  colorKey: s.optional(s.either(color, s.array(color, 2, 2) as s.Schema<unknown> as s.Schema<[Color, Color]>)),
  stencil: s.optional(s.boolean),
  mask: s.optional(imageSource),
  softMask: s.optional(imageSource),
} satisfies s.KeysOf<ImageOptions>;
