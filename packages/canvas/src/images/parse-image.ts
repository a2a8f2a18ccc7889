import { PlatenError } from "@platen/core";
import { looksLikeSvg } from "../svg/detect.ts";
import type { SvgEnvironment } from "../svg/environment.ts";
import type { Bitmap } from "./bitmap.ts";
import { type BitmapOptions, bitmapImage } from "./bitmap-image.ts";
import type { Image } from "./image.ts";
import type { Pixels } from "./pixels.ts";
import { readBitmap } from "./read-bitmap.ts";

/** Each makes an image transparent in its own way, and PDF has room for one. */
const MASKINGS = ["stencil", "colorKey", "mask", "softMask"] as const;

/** Reads pixels, or a file of any format that is supported. What a format needs is loaded when it is first met. */
export async function parseImage(
  source: Uint8Array | Pixels,
  options: BitmapOptions<Bitmap>,
  environment: SvgEnvironment,
): Promise<Image> {
  const [first, second] = MASKINGS.filter((option) => options[option]);
  if (second)
    throw new PlatenError("invalid-value", `\`${first}\` and \`${second}\` exclude each other.`, {
      remedy: "Keep one.",
    });
  if (!(source instanceof Uint8Array && looksLikeSvg(source))) {
    return bitmapImage(await readBitmap(source, environment.limits), options);
  }
  if (first || options.decode) {
    throw new PlatenError("invalid-value", `\`${first ?? "decode"}\` is for pixels, and this is an SVG.`, {
      remedy: "Leave it out. An SVG can have masks of its own, and takes its `currentColor` from the style.",
    });
  }
  const { readSvg } = await import("../svg/read-svg.ts");
  return readSvg(source, environment);
}
