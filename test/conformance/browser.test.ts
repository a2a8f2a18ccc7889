import { cpSync, readFileSync } from "node:fs";
import { build, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/browser.ts";
import { fromRoot, numbered, png } from "../support/fixtures.ts";
import { installInto } from "../support/installed.ts";
import { samplePki } from "../support/pki.ts";
import { read } from "../support/read.ts";
import { folderWith } from "../support/template.ts";

const fileAt = (path) => readFileSync(fromRoot(path));

function project() {
  const root = folderWith({
    "public/red.png": png(4, 4, () => [255, 0, 0, 200]),
    "public/lossy.webp": fileAt("test/fixtures/images/lossy.webp"),
    "public/shape.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><style>path{fill:teal}</style><path d="M0 0h9v9z"/></svg>',
    "public/light.woff": fileAt("node_modules/source-sans/WOFF/TTF/SourceSans3-Light.ttf.woff"),
    "public/hebrew.woff2": fileAt(
      "node_modules/@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2",
    ),
  });
  cpSync(fromRoot("test/conformance/browser-app"), root, { recursive: true });
  installInto(root);
  return root;
}

test("platen and platen/edit, built by Vite, work in a page and in a Web Worker", { timeout: 300_000 }, async () => {
  const config = { root: project(), configFile: false, logLevel: "silent", worker: { format: "es" } };
  await build({ ...config, build: { reportCompressedSize: false } });
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.goto(server.resolvedUrls.local[0], { timeout: 120_000 });

  const { ecdsa, roots } = await samplePki();
  for (const place of ["inPage", "inWorker"]) {
    const input = { signer: ecdsa.signer, roots };
    const { bytes, text, valid, refusal } = await page.evaluate(([name, keys]) => window[name](keys), [place, input]);
    const pdf = await read(Uint8Array.from(bytes));
    for (const phrase of ["Grüße Ελλάδα", "In a light font", "From Markdown", "North", "Zoë", "Stamped"]) {
      expect(pdf.text).toContain(phrase);
      expect(text).toContain(phrase);
    }
    expect(text).toContain("שלום");
    expect(pdf.text.match(/row\d+/g)).toEqual(numbered(200, "row"));
    expect({ valid, refusal, complaints }).toEqual({ valid: true, refusal: "file-access", complaints: [] });
  }
});
