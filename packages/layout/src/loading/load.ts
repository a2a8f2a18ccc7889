import { type Image, parseImage } from "@platen/canvas";
import { BUILT_IN_FAMILIES, type Font, parseFont } from "@platen/fonts";
import type { ResourceOptions } from "../definition/options.ts";
import { type Source, source } from "../definition/values.ts";
import { loadAs } from "./resources.ts";

/** A font for a canvas: a file, or a built-in one by name, such as `"sans-serif"` or `"Helvetica-Bold"`. */
export async function loadFont(font: Source, options: ResourceOptions = {}): Promise<Font> {
  const builtIn = typeof font === "string" ? BUILT_IN_FAMILIES.get(font) : undefined;
  return builtIn ? builtIn.faces[0]!.load() : loadAs(source.parse(font, "font"), options, parseFont);
}

/** An image for a canvas. */
export async function loadImage(image: Source, options: ResourceOptions = {}): Promise<Image> {
  return loadAs(source.parse(image, "image"), options, parseImage);
}
