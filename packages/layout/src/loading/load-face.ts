import { loadPngEmbedder } from "@platen/canvas";
import { type Limits, limitsOf } from "@platen/core";
import { type Font, parseFont, preloadShaper } from "@platen/fonts";
import type { ParsedFace } from "../definition/fonts.ts";
import type { ResourceOptions } from "../definition/options.ts";
import { readIfChanged } from "./file-readers.ts";
import { loadAs } from "./resources.ts";

/** Where `loadFont` finds a file. */
export type LoadFontOptions = ResourceOptions & { readonly limits?: Limits };

export const LOAD_OPTION_TYPES = {
  baseDir: "string or object",
  fileAccess: "string",
  loadResource: "function",
  limits: "object",
} as const;

export function loadFace({ src, face }: ParsedFace, options: LoadFontOptions): Promise<Font> {
  const mostBytes = limitsOf(options.limits).decodedBytes;
  preloadShaper();
  return loadAs(src, options, (bytes) => parseFont(bytes, { face, mostBytes, loadPngEmbedder }), readIfChanged);
}
