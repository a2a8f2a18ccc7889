// As it loads, the line breaker unpacks a trie and works out a table of pairs, a twentieth of a cold start. The build
// does both instead, and puts the results in the place of those modules.
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { UnicodeTrie } from "unicode-trie";
import { runsOf } from "./code-point-runs.ts";

const SOURCE = /[\\/]linebreak[\\/]src[\\/]/;

export const readyLineBreaks: Plugin = {
  name: "ready-line-breaks",
  setup(bundler): void {
    const stand = join(dirname(fileURLToPath(import.meta.url)), "code-point-runs.ts");
    bundler.onResolve({ filter: /^unicode-trie$/ }, ({ importer }) => (SOURCE.test(importer) ? { path: stand } : null));
    bundler.onLoad({ filter: new RegExp(`${SOURCE.source}classes-trie-data\\.js$`) }, async ({ path }) => {
      const trie = new UnicodeTrie((await import(pathToFileURL(path).href)).default);
      return { contents: `export default "${runsOf((codePoint) => trie.get(codePoint))}";` };
    });
    bundler.onLoad({ filter: new RegExp(`${SOURCE.source}pair-table\\.js$`) }, async ({ path }) => {
      const values = Object.entries<number | Uint8Array>(await import(pathToFileURL(path).href));
      return { contents: values.map(([name, value]) => `export const ${name} = ${literal(value)};`).join("\n") };
    });
  },
};

function literal(value: number | Uint8Array): string {
  return typeof value === "number" ? String(value) : `new Uint8Array(JSON.parse("[${value}]"))`;
}
