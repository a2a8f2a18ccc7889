// Flags that commands of several kinds have, so that each means the same in all of them.
import { Option } from "commander";
import { collect } from "./option-values.ts";

export function lenientOption(): Option {
  return new Option("--lenient", "draw missing glyphs and oversized boxes visibly, and warn rather than fail");
}

export function themeOption(): Option {
  return new Option("--theme <file>", "styles, fonts and pages, over the document's themes and under its own");
}

export function fontOption(): Option {
  return new Option("--font <file>", "a font for characters that the others lack; may be repeated").argParser(collect);
}

export function fontFolderOption(): Option {
  return new Option("--font-folder <folder>", "look here for font families by name; may be repeated").argParser(
    collect,
  );
}
