// The parts of the manual that need outside tools.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { build, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { draw, PICTURES } from "../../scripts/gallery-pictures.ts";
import { launchChromium } from "../support/browser.ts";
import { fromRoot } from "../support/fixtures.ts";
import { installInto } from "../support/installed.ts";
import { blocksIn, PAGES, snippet, textOf } from "../support/manual/pages.ts";
import { Project } from "../support/manual/project.ts";
import { needsTools, runPage } from "../support/manual/session.ts";
import { read } from "../support/read.ts";
import { folderWith } from "../support/template.ts";

test.each(PAGES.filter((page) => blocksIn(textOf(page)).some(needsTools)))("%s runs with its tools", (page) => {
  const project = new Project();
  onTestFinished(() => project.close());
  return runPage(project, page, { tools: true });
});

test("the programs for browsers show a PDF, from a page and from a worker", { timeout: 300_000 }, async () => {
  const scripts = ["main.ts", "page.ts"];
  const root = folderWith({
    ...Object.fromEntries([...scripts, "worker.ts"].map((name) => [name, snippet("docs/browsers.md", name)])),
    ...Object.fromEntries(
      scripts.map((name) => [`${name}.html`, `<iframe></iframe><script type="module" src="./${name}"></script>`]),
    ),
    "public/logo.png": readFileSync(fromRoot("examples/invoice/logo.png")),
  });
  installInto(root);
  const config = { root, configFile: false, logLevel: "silent", worker: { format: "es" } };
  const input = scripts.map((name) => `${root}/${name}.html`);
  await build({ ...config, build: { reportCompressedSize: false, minify: false, rollupOptions: { input } } });
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());

  for (const name of scripts) {
    const page = await browser.newPage();
    await page.goto(`${server.resolvedUrls.local[0]}${name}.html`, { waitUntil: "commit", timeout: 120_000 });
    const address = await page.locator("iframe[src]").getAttribute("src", { timeout: 120_000 });
    const bytes = await page.evaluate(async (url) => [...(await (await fetch(url)).bytes())], address);
    expect((await read(Uint8Array.from(bytes))).text).toBe("Hello");
  }
});

/** The lightness of squares of 8 pixels, which a palette and an edge change little, and a moved line of text a lot. */
const coarse = (input: Uint8Array) =>
  execFileSync("convert", ["png:-", "-shave", "8x8", "-scale", "12.5%", "-depth", "8", "gray:-"], { input });

test.each(PICTURES)("the gallery's picture of $name is up to date", async (picture) => {
  const [shown, fresh] = [readFileSync(fromRoot(`docs/images/${picture.name}.png`)), await draw(picture)].map(coarse);
  const changed = fresh.filter((lightness, index) => !(Math.abs(lightness - shown[index]) <= 16));
  expect([shown.length, changed.length], "run `npm run gallery`").toEqual([fresh.length, 0]);
});
