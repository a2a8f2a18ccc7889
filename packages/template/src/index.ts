export { DATA_FORMATS, type DataFormat, type DataOptions } from "./data/options.ts";
export { fromPortable, type PortableData, placeOfRecord, toPortable } from "./data/portable.ts";
export { readData } from "./data/read-data.ts";
export { Fragment, jsx } from "./jsx/runtime.ts";
export type { Children, JsxElement, JsxElements } from "./jsx/types.ts";
export { type MarkdownNode, markupNode, type VersaDokNode } from "./markup/nodes.ts";
export type { VersaDokExtension, VersaDokExtensions, VersaDokUse } from "./markup/versadok/extensions.ts";
export { templateSchema } from "./schema/template-schema.ts";
export { bytesOfFile } from "./source/bytes.ts";
export { parseJsonFile, plainDefinition } from "./template/definition-file.ts";
export { formatOfFile } from "./template/formats.ts";
export { isMarkup } from "./template/keywords.ts";
export { compileTemplate, loadTemplate } from "./template/load.ts";
export {
  type BindOptions,
  type CompileTemplateOptions,
  type LoadTemplateOptions,
  TEMPLATE_FORMATS,
  type TemplateFormat,
} from "./template/options.ts";
export type { Engine, Template, TemplateRenderOptions } from "./template/template.ts";
export { compileText, type TextTemplate } from "./template/text-template.ts";
export { laidOver } from "./values/cell.ts";
export type { DateOrder } from "./values/written-date.ts";
