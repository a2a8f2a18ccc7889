import { readFileSync } from "node:fs";

/** `import data from "base64:some-package/file"` turns a file into a module, so a bundle needs nothing beside it. */
export const ASSET: RegExp = /^base64:/;

export function assetModule(specifier: string): string {
  const file = new URL(`../node_modules/${specifier.replace(ASSET, "")}`, import.meta.url);
  return `export default "${readFileSync(file, "base64")}";`;
}
