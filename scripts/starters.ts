import { cpSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** Puts what `platen init` writes into dist/. The schema comes from the bundle, so that has to be built first. */
export async function packStarters(): Promise<void> {
  cpSync("starters", "dist/starters", { recursive: true });
  // The invoice is also the first example, where it stands beside the same invoice in code.
  cpSync("examples/invoice", "dist/starters/invoice", {
    recursive: true,
    filter: (file) => !/\.(tsx?|pdf)$/.test(file),
  });
  const { templateSchema } = await import(pathToFileURL(resolve("dist/template.js")).href);
  writeFileSync("dist/schema.json", JSON.stringify(await templateSchema()));
}
