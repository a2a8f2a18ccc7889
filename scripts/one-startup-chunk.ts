// esbuild gives each set of entry points and lazy imports a chunk of its own, which cuts what `import "platen"` needs
// into a hundred files that Node then reads one by one. If all other modules ask for the whole of it, it stays one.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Metafile, Plugin } from "esbuild";

/** `graph` is that of a build without this plug-in. */
export function oneStartupChunk(entry: string, graph: Metafile): Plugin {
  const needed = new Set([entry]);
  for (const file of needed) {
    for (const { path, kind, external } of graph.inputs[file]!.imports) {
      if (kind === "import-statement" && !external) needed.add(path);
    }
  }
  const startup = new Set([...needed].map((file) => resolve(file)));
  return {
    name: "one-startup-chunk",
    setup(bundler): void {
      bundler.onLoad({ filter: /[\\/]packages[\\/].*\.ts$/, namespace: "file" }, ({ path }) => {
        if (startup.has(path) || !path.startsWith(resolve("packages"))) return undefined;
        return { contents: `${readFileSync(path, "utf8")}\nimport ${JSON.stringify(resolve(entry))};`, loader: "ts" };
      });
    },
  };
}
