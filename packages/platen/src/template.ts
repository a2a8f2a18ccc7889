import * as templates from "@platen/template";
import { ENGINE } from "./engine.ts";

export type {
  BindOptions,
  CompileTemplateOptions,
  DataFormat,
  DataOptions,
  LoadTemplateOptions,
  MarkdownNode,
  Template,
  TemplateFormat,
  TemplateLimits,
  TemplateRenderOptions,
  VersaDokExtension,
  VersaDokNode,
  VersaDokUse,
} from "@platen/template";
export { readData } from "@platen/template";

/** Compiles a file of YAML, JSON, Markdown or VersaDok, with its themes and partials. It may read only its own folder. */
export function loadTemplate(
  file: string | URL,
  options: templates.LoadTemplateOptions = {},
): Promise<templates.Template> {
  return templates.loadTemplate(file, options, ENGINE);
}

/** Compiles a template from its text or bytes, or from an object. Without `baseDir`, it may read no files. */
export function compileTemplate(
  source: string | Uint8Array | object,
  options: templates.CompileTemplateOptions = {},
): Promise<templates.Template> {
  return templates.compileTemplate(source, options, ENGINE);
}
