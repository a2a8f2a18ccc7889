// Bundles the workspace packages into dist/, with their type declarations.

import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin, type TransformOptions, transform } from "esbuild";
import { ASSET, assetModule } from "./assets.ts";
import { narrowIndexes } from "./narrow-indexes.ts";
import { oneStartupChunk } from "./one-startup-chunk.ts";
import { readyLineBreaks } from "./ready-line-breaks.ts";
import { packStarters } from "./starters.ts";

/** Each entry of `exports` is built from the file of the same name in the `platen` package. */
const EXPORTED: string[] = [
  ...readFileSync("package.json", "utf8").matchAll(/"default": "\.\/dist\/([\w-]+)\.js"/g),
].map((match) => match[1]!);
const ENTRY_POINTS: Record<string, string> = {
  ...Object.fromEntries(EXPORTED.map((name) => [name, `packages/platen/src/${name}.ts`])),
  cli: "packages/cli/src/index.ts",
  "pool-thread": "packages/platen/src/pool-thread.ts",
};

/** What is copied into the bundle brings its licence along. */
const LICENCES: Record<string, string> = {
  "libwebp.txt": "../packages/canvas/libwebp-license.txt",
  "adobe-glyph-list.txt": "../packages/edit/data/glyph-list-license.txt",
  "adobe-cmaps.txt": "pdfjs-dist/cmaps/LICENSE",
  "source-sans.md": "source-sans/LICENSE.md",
  "source-code-pro.md": "source-code-pro/LICENSE.md",
  "fontkit.txt": "fontkit/LICENSE",
  "restructure.txt": "restructure/LICENSE",
  "linebreak.txt": "linebreak/LICENSE",
  "color-name.txt": "color-name/LICENSE",
  "fflate.txt": "fflate/LICENSE",
  "yaml.txt": "yaml/LICENSE",
  "jsonc-parser.md": "jsonc-parser/LICENSE.md",
  "harfbuzz.txt": "../packages/fonts/harfbuzz-license.txt",
  "harfbuzzjs.txt": "harfbuzzjs/LICENSE",
};

const SYNTAX: Pick<TransformOptions, "format" | "target" | "supported"> = {
  format: "esm",
  target: "node20.19",
  // V8 builds the sets of such a literal just to check it, even in a function that never runs.
  supported: { "regexp-unicode-property-escapes": false },
};

const assets: Plugin = {
  name: "assets",
  setup(bundler): void {
    bundler.onResolve({ filter: ASSET }, ({ path }) => ({ path, namespace: "asset" }));
    bundler.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({ contents: assetModule(path) }));
  },
};

async function bundle(): Promise<void> {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const options = {
    entryPoints: ENTRY_POINTS,
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    ...SYNTAX,
    // What every document needs is bundled, which starts faster. The builds for no platform read no files of their own.
    // So are yaml and jsonc-parser, whose builds for Node call `require` in ways that break in a user's bundle.
    platform: "neutral",
    mainFields: ["module", "main"],
    alias: { "unicode-properties": "./scripts/no-unicode-properties.ts" },
    external: ["node:*", ...Object.keys({ ...dependencies, ...peerDependencies })],
    tsconfig: "tsconfig.base.json",
    plugins: [assets, narrowIndexes, readyLineBreaks],
    logLevel: "warning",
  } satisfies BuildOptions;
  const { index } = ENTRY_POINTS;
  const { metafile } = await build({ ...options, entryPoints: [index!], write: false, metafile: true });
  const plugins = [...options.plugins, oneStartupChunk(index!, metafile)];
  await compactStartup((await build({ ...options, plugins, metafile: true })).metafile);
  chmodSync("dist/cli.js", 0o755);
}

/** Every process scans this chunk. Its names stay, and its lines stay short, so that a stack trace can be read. */
async function compactStartup({ outputs }: Metafile): Promise<void> {
  const file = Object.keys(outputs).find((name) => "packages/platen/src/render.ts" in outputs[name]!.inputs)!;
  const compact = { ...SYNTAX, minifyWhitespace: true, minifySyntax: true, lineLimit: 120 };
  writeFileSync(file, (await transform(readFileSync(file, "utf8"), compact)).code);
}

/** The workspace packages are not published, so the declarations reach each other by relative paths. */
function declareTypes(): void {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
    stdio: ["ignore", 2, 2],
  });
  for (const name of readdirSync("dist/types", { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join("dist/types", name);
    const toRoot = relative(dirname(file), "dist/types").replaceAll("\\", "/");
    const text = readFileSync(file, "utf8")
      .replace(/"@platen\/([\w-]+)"/g, `"${toRoot}/$1/src/index.js"`)
      .replace(/"(\.[^"]+)\.ts"/g, '"$1.js"');
    writeFileSync(file, text);
  }
}

rmSync("dist", { recursive: true, force: true });
await bundle();
await packStarters();
declareTypes();
mkdirSync("dist/licenses");
for (const [name, source] of Object.entries(LICENCES)) copyFileSync(`node_modules/${source}`, `dist/licenses/${name}`);
