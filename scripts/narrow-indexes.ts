// esbuild makes a module load whatever the indexes that it imports export, used or not. So that a document loads only
// what it needs, each module is given its own view of an index, with just the statements that it names.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Plugin } from "esbuild";

const NAMESPACE = "narrow-index";
const NAMED_EXPORT = /^export\s+(?:type\s+)?\{([^}]*)\}\s+from\s+"[^"]+";/gm;
/** An index with code of its own must exist only once. */
const OWN_CODE = /^(export\s+)?(async\s+)?(const|let|function|class)\b/m;

export const narrowIndexes: Plugin = {
  name: NAMESPACE,
  setup(bundler): void {
    bundler.onResolve({ filter: /^@platen\/[\w-]+$/ }, ({ path, importer, kind, namespace, pluginData }) => {
      if (kind !== "import-statement" || OWN_CODE.test(readFileSync(indexOf(path), "utf8"))) return undefined;
      const source: string = namespace === NAMESPACE ? pluginData : readFileSync(importer, "utf8");
      const statements = [...source.matchAll(new RegExp(`^(?:import|export)\\s([^;]*?)\\sfrom\\s+"${path}"`, "gm"))];
      const words = statements.flatMap(([, clause]) => valuesIn(clause!));
      if (words.length === 0 || words.includes("*")) return undefined;
      return { path: [path, ...new Set(words.sort())].join(" "), namespace: NAMESPACE };
    });
    bundler.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => {
      const [name, ...words] = path.split(" ");
      const index = indexOf(name!);
      const narrow = (statement: string, names: string): string =>
        valuesIn(names).some((word) => words.includes(word)) ? statement : "";
      const contents = readFileSync(index, "utf8").replace(NAMED_EXPORT, narrow);
      return { contents, pluginData: contents, loader: "ts", resolveDir: dirname(index) };
    });
  },
};

function indexOf(name: string): string {
  return resolve("packages", name.replace("@platen/", ""), "src/index.ts");
}

/** The names in a clause that are not types. */
function valuesIn(clause: string): string[] {
  return clause.replace(/\btype\s+(\{[^}]*\}|[\w$]+)/g, "").match(/[\w$]+|\*/g) ?? [];
}
