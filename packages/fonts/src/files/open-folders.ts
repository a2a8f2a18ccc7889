import { loadFlate } from "@platen/core";
import type { FontFolders } from "./font-folders.ts";

/** Only Node can read folders. One that does not exist holds no fonts. */
export async function openFontFolders(folders: readonly string[]): Promise<FontFolders> {
  const [{ FontFolders }] = await Promise.all([import("./font-folders.ts"), loadFlate()]);
  return new FontFolders(folders);
}
