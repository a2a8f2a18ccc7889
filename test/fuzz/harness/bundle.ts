import { readdirSync, readFileSync, rmSync } from "node:fs";
import { SourceMap } from "node:module";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { ASSET, assetModule } from "../../../scripts/assets.ts";

const fromRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** All but the one that tests the harness. */
export const TARGETS: string[] = readdirSync(fromRoot("test/fuzz/targets"))
  .map((file) => file.replace(/\.ts$/, ""))
  .filter((name) => name !== "faulty");

const plugin: Plugin = {
  name: "fuzz",
  setup(bundler) {
    bundler.onResolve({ filter: ASSET }, ({ path }) => ({ path, namespace: "asset" }));
    bundler.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({ contents: assetModule(path) }));
    // The fixtures import it for assertions, which no seed uses.
    bundler.onResolve({ filter: /^vitest$/ }, () => ({ external: true, sideEffects: false }));
  },
};

/**
 * Compiles the child with Platen's source, so that no build is needed and stacks name source lines. The folder is as
 * deep as test/support, whose files find fixtures by relative paths.
 */
export async function bundleChild(name: string): Promise<string> {
  const outdir = fromRoot(`out/${name}`);
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: ["child", "watchdog"].map((entry) => fromRoot(`test/fuzz/harness/${entry}.ts`)),
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    packages: "external",
    sourcemap: true,
    sourcesContent: false,
    tsconfig: fromRoot("tsconfig.base.json"),
    plugins: [plugin],
    logLevel: "error",
  });
  return `${outdir}/child.js`;
}

/** A stack of the child, with the places in the source. Having the child read source maps would slow its start. */
export function inSource(stack: string): string {
  return stack.replace(/(file:\S+\/out\/[\w-]+\/[\w-]+\.js):(\d+):(\d+)/g, (place, file, line, column) => {
    const map = new SourceMap(JSON.parse(readFileSync(new URL(`${file}.map`), "utf8")));
    const { originalSource, originalLine } = map.findEntry(line - 1, column - 1);
    return originalSource ? `${originalSource.replace("../../", "")}:${originalLine + 1}` : place;
  });
}
