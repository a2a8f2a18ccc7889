import {
  type CompileTemplateOptions,
  compileTemplate as compile,
  type LoadTemplateOptions,
  loadTemplate as load,
  templateSchema as schemaOf,
  type Template,
} from "@platen/template";
import { ENGINE } from "./engine.ts";

export type {
  BindOptions,
  CompileTemplateOptions,
  DataFormat,
  DataOptions,
  DateOrder,
  LoadTemplateOptions,
  Template,
  TemplateFormat,
  TemplateRenderOptions,
  VersaDokExtension,
  VersaDokExtensions,
  VersaDokUse,
} from "@platen/template";
export { readData } from "@platen/template";

/** Compiles a file of YAML, JSON, Markdown or VersaDok, with its themes and partials. It may read only its own folder. */
export function loadTemplate(file: string | URL, options: LoadTemplateOptions = {}): Promise<Template> {
  return load(file, options, ENGINE);
}

/** Compiles a template from its text or bytes, or from an object. Without `baseDir`, it may read no files. */
export function compileTemplate(
  source: string | Uint8Array | object,
  options: CompileTemplateOptions = {},
): Promise<Template> {
  return compile(source, options, ENGINE);
}

/** The JSON Schema of templates, themes and definitions, for editors. The package also has it as `platen/schema.json`. */
export function templateSchema(): Promise<Record<string, unknown>> {
  return schemaOf(ENGINE.extensions);
}

// Brings along the node types and keys that extensions add to the definition.
export type {} from "./index.ts";
