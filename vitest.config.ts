import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from "vitest/config";
import { ASSET, assetModule } from "./scripts/assets.ts";

const packages: string = fileURLToPath(new URL("packages", import.meta.url));

const assets: Plugin = {
  name: "assets",
  enforce: "pre",
  resolveId: (id) => (ASSET.test(id) ? `\0${id}.js` : undefined),
  load: (id) => (ASSET.test(id.slice(1)) ? assetModule(id.slice(1, -3)) : undefined),
};

function project(name: string, include: string[], env: Record<string, string> = {}): TestProjectInlineConfiguration {
  return { extends: true, test: { name, include, env } };
}

export default defineConfig({
  plugins: [assets],
  resolve: {
    alias: [
      { find: /^@platen\/(.+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^platen$/, replacement: `${packages}/platen/src/index.ts` },
      { find: /^platen\/(.+)$/, replacement: `${packages}/platen/src/$1.ts` },
    ],
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Files share a process, so the readers and fonts load once.
    isolate: false,
    maxWorkers: 2,
    projects: [
      project("unit", ["packages/*/src/**/*.test.ts"]),
      project("e2e", ["test/e2e/**/*.test.ts"]),
      project("fuzz", ["test/fuzz/*.test.ts"]),
      // The end-to-end tests run again, and each document they read also goes through qpdf, poppler and PDFium.
      project("conformance", ["test/conformance/**/*.test.ts", "test/e2e/**/*.test.ts"], { ALL_READERS: "1" }),
      project("package", ["test/package/**/*.test.ts"]),
    ],
  },
});
