import { fingerprint, oncePerConstant } from "@platen/core";
import { chosen, RENDERING_INTENTS, type RenderingIntent } from "../choice.ts";
import { shared } from "../resources.ts";
import { type ColorKey, checkOpaque, toSoftMask, toStencil, withColorKey, withDecode } from "./adjust.ts";
import type { Bitmap } from "./bitmap.ts";
import { ORIENTATIONS } from "./exif.ts";
import type { Image } from "./image.ts";
import { inlineBitmap, type Presentation, storeBitmap } from "./store-bitmap.ts";

/** How the pixels of an image are shown. `Mask` is whatever stands for another image. */
export interface BitmapOptions<Mask> {
  /** Asks readers to smooth the pixels when they enlarge them. */
  readonly interpolate?: boolean | undefined;
  readonly intent?: RenderingIntent | undefined;
  /** What the lowest and highest sample stand for: one pair, or one for each component. `[1, 0]` is a negative. */
  readonly decode?: readonly number[] | undefined;
  /** The colour, or range of colours, that is transparent. */
  readonly colorKey?: ColorKey | undefined;
  /** Paints the image's opaque parts, or if it has no alpha its dark parts, in the current colour. */
  readonly stencil?: boolean | undefined;
  /** An image of any size that cuts this one out: it shows where that one would paint as a stencil. */
  readonly mask?: Mask | undefined;
  /** An image of any size whose alpha, or if it has none its lightness, is this one's opacity. */
  readonly softMask?: Mask | undefined;
}

const DEFAULT_RESOLUTION = 96;
const fingerprintOf = oncePerConstant(fingerprint);

export function bitmapImage(given: Bitmap, options: BitmapOptions<Bitmap> = {}): Image {
  const bitmap = adjusted(given, options);
  const presentation = presentationOf(bitmap, options);
  const { resolution: [across, down] = [DEFAULT_RESOLUTION, DEFAULT_RESOLUTION], orientation = 1 } = bitmap;
  const sides = [(bitmap.columns * 72) / across, (bitmap.rows * 72) / down];
  const [width = 0, height = 0] = orientation > 4 ? sides.reverse() : sides;
  const key = `image ${JSON.stringify([bitmap, presentation], withFingerprints)}`;
  return {
    width,
    height,
    orientation: ORIENTATIONS[orientation - 1]!,
    kind: options.stencil ? "stencil" : undefined,
    embed: (document) => shared(document, key, () => storeBitmap(document, bitmap, presentation)),
    inline: (document) => inlineBitmap(document, bitmap, presentation),
  };
}

function adjusted(bitmap: Bitmap, { stencil, colorKey, decode }: BitmapOptions<Bitmap>): Bitmap {
  const base = stencil ? toStencil(bitmap, "stencil") : colorKey ? withColorKey(bitmap, colorKey) : bitmap;
  return decode ? withDecode(base, decode) : base;
}

function presentationOf(
  bitmap: Bitmap,
  { stencil, mask, softMask, interpolate, intent }: BitmapOptions<Bitmap>,
): Presentation {
  if (mask ?? softMask) checkOpaque(bitmap, mask ? "mask" : "softMask");
  return {
    stencil: stencil || undefined,
    mask: mask && toStencil(mask, "mask"),
    softMask: softMask && toSoftMask(softMask),
    interpolate: interpolate || undefined,
    intent: intent && chosen(RENDERING_INTENTS, intent, "a rendering intent"),
  };
}

function withFingerprints(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value);
  return Object.fromEntries(
    entries.map(([key, part]) => [key, part instanceof Uint8Array ? fingerprintOf(part) : part]),
  );
}
