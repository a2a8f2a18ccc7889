import { checkOptions } from "@platen/core";
import { BUILT_IN_FAMILIES, type Font, prepareForLines } from "@platen/fonts";
import { type FontFace, fontFace } from "../definition/fonts.ts";
import type { Source } from "../definition/values.ts";
import { LOAD_OPTION_TYPES, type LoadFontOptions, loadFace } from "./load-face.ts";

/** A font for a canvas: a file, or a built-in one by name, such as `"sans-serif"` or `"Helvetica-Bold"`. */
export async function loadFont(font: Source | FontFace, options: LoadFontOptions = {}): Promise<Font> {
  checkOptions(options, "options", LOAD_OPTION_TYPES);
  const builtIn = typeof font === "string" ? BUILT_IN_FAMILIES.get(font) : undefined;
  if (builtIn) return builtIn.faces[0]!.load();
  const face = fontFace.parse(font, "font");
  const loaded = await loadFace(face, options);
  return prepareForLines(loaded.vary({ weight: face.weight ?? 400, italic: face.style === "italic" }));
}
