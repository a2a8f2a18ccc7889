import { extensionOf } from "../source/bytes.ts";
import type { TemplateFormat } from "./options.ts";

const EXTENSIONS: ReadonlyMap<string, TemplateFormat> = new Map([
  ...["yaml", "yml"].map((extension) => [extension, "yaml"] as const),
  ...["json", "jsonc"].map((extension) => [extension, "json"] as const),
  ...["md", "markdown", "mdown"].map((extension) => [extension, "markdown"] as const),
  ...["vd", "vdk", "vdok", "versadok"].map((extension) => [extension, "versadok"] as const),
]);

export function formatOfFile(name: string): TemplateFormat | undefined {
  return EXTENSIONS.get(extensionOf(name));
}
