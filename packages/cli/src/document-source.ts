// What `render` and `preview` take: a definition, a template or markup, and its data.
import { dirname } from "node:path";
import { PlatenError, type RenderOptions } from "@platen/platen";
import type { TemplateFormat } from "@platen/template";
import { type Command, Option } from "commander";
import { addDataOptions, bindOptionsOf, type DataFlags, dataFilesOf, readAllData } from "./data-flags.ts";
import { ENGINE } from "./engine.ts";
import { fontFolders } from "./font-folders.ts";
import { nameOfInput, readInput } from "./read-json.ts";
import { fontFolderOption, lenientOption, themeOption } from "./shared-options.ts";
import { refuseOtherKinds } from "./source-hints.ts";

export interface SourceFlags extends DataFlags {
  readonly format?: TemplateFormat;
  readonly theme?: string;
  readonly literal?: boolean;
  readonly lenient?: boolean;
  readonly fontFolder?: readonly string[];
}

export interface DocumentSource {
  /** The files that it was read from. */
  readonly files: readonly string[];
  render(options?: Pick<RenderOptions, "onProgress" | "signal" | "outlineBoxes">): ReadableStream<Uint8Array>;
}

const FORMATS: readonly TemplateFormat[] = ["yaml", "json", "markdown", "versadok"];

export function addSourceOptions(command: Command): Command {
  return addDataOptions(command)
    .addOption(new Option("--format <format>", "of FILE, where its extension does not tell").choices(FORMATS))
    .addOption(themeOption())
    .option("--literal", "leave {{ … }} as text, as markup without --data does")
    .option("--no-literal", "fill them in even then, from the front matter")
    .addOption(lenientOption())
    .addOption(fontFolderOption());
}

export async function openSource(
  file: string,
  flags: SourceFlags,
  listeners: Pick<RenderOptions, "onWarning" | "loadResource">,
): Promise<DocumentSource> {
  const { compileTemplate, formatOfFile, isMarkup, plainDefinition } = await import("@platen/template");
  const { theme, encoding, lenient, limit: limits, format = formatOfFile(file) } = flags;
  if (!format) refuseOtherKinds(file);
  const inputs = [file, ...dataFilesOf(flags).map((data) => data.file)];
  if (inputs.filter((input) => input === "-").length > 1) {
    throw new PlatenError("invalid-value", "standard input can be read only once.", {
      path: "-",
      remedy: "Name a file.",
    });
  }
  const [name, baseDir] = [nameOfInput(file), dirname(file)];
  const bytes = await readInput(file);
  const settings = { lenient, limits, ...listeners, fontFolders: fontFolders(flags.fontFolder) };
  const literal = flags.literal ?? (isMarkup(format) && !flags.data);

  const mayBePlain = (format ?? "json") === "json" && !flags.data && !theme;
  const definition = mayBePlain ? plainDefinition(bytes, name, literal, limits) : undefined;
  if (definition) {
    return {
      files: inputs,
      render: (options) => ENGINE.renderStream(definition, { ...settings, ...options, baseDir }),
    };
  }
  const template = await compileTemplate(
    bytes,
    { name, baseDir, format, theme, literal, encoding, limits, ...listeners },
    ENGINE,
  );
  const data = await readAllData(flags, { onWarning: listeners.onWarning });
  return {
    files: [...inputs, ...template.files],
    render: (options) => template.renderStream(data, { ...settings, ...bindOptionsOf(flags), ...options }),
  };
}
