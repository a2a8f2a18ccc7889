// What Platen adds to a bundle, and how much of that a page downloads: node bundles.mjs
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { build, preview } from "vite";

const PAGES = {
  import: 'import { render } from "platen"; window.done = render;',
  paragraph: 'import { render } from "platen"; window.done = await render({ content: "Hello" });',
  merge: `import { PdfDocument } from "platen";
    import { merge } from "platen/edit";
    const blank = new PdfDocument();
    blank.pages.add([200, 200]);
    const bytes = await blank.save();
    window.done = await (await merge([bytes, bytes])).save();`,
};

const root = mkdtempSync(join(tmpdir(), "platen-bundles-"));
mkdirSync(join(root, "node_modules"));
symlinkSync(fileURLToPath(new URL("../..", import.meta.url)), join(root, "node_modules/platen"), "junction");

function report(name, files) {
  const total = (measure) => `${Math.round(files.reduce((sum, bytes) => sum + measure(bytes).length, 0) / 1000)} kB`;
  console.log(`${name.padEnd(26)}${total((bytes) => bytes).padStart(9)}${total(gzipSync).padStart(9)} with gzip`);
}

const executablePath = process.env.CHROMIUM ?? String(execFileSync("sh", ["-c", "command -v chromium"])).trim();
const browser = await chromium.launch({ executablePath });
for (const [name, code] of Object.entries(PAGES)) {
  writeFileSync(join(root, "index.html"), `<script type="module">${code}</script>`);
  const config = { root, configFile: false, logLevel: "silent", build: { reportCompressedSize: false } };
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  const page = await browser.newPage();
  const paths = new Set();
  page.on("request", (request) => request.url().endsWith(".js") && paths.add(new URL(request.url()).pathname));
  await page.goto(server.resolvedUrls.local[0]);
  await page.waitForFunction("Boolean(window.done)");
  report(
    `page: ${name}`,
    Array.from(paths, (path) => readFileSync(join(root, "dist", path))),
  );
  await server.close();
}
await browser.close();

const stdin = { contents: 'export { render } from "platen";', resolveDir: root };
// Reached through a link, the package counts as the project's own code, of which esbuild warns more.
const { outputFiles } = buildSync({
  stdin,
  logLevel: "error",
  bundle: true,
  minify: true,
  platform: "node",
  format: "esm",
  write: false,
});
report("Node: one file", [outputFiles[0].contents]);
rmSync(root, { recursive: true });
