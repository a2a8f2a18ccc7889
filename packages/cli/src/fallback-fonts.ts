import { PlatenError } from "@platen/core";

/** The files of `--font` as the `fonts` option. Each family goes by its path, which messages then show. */
export function fallbackFonts(files: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(files.map((file) => [file, file]));
}

/** The library's remedy names an option, and a command's user needs the flag. */
export function rethrowForFonts(error: unknown): never {
  if (!(error instanceof PlatenError) || error.code !== "missing-glyph") throw error;
  const remedy = "Give a font file that has it with --font.";
  throw new PlatenError(error.code, error.reason, { path: error.path, remedy });
}
