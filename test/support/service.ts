import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { fromRoot, png } from "./fixtures.ts";
import { withPdfium } from "./raster.ts";

export const INVOICE = `page: { size: A6, footer: { type: text, text: [{ field: page }, " of ", { field: pages }] } }
content: ["Invoice {{ number }}", "Total {{ amount | number: 2 }}"]
`;

/** A paragraph for each triple from `list`, which with `ENDLESS_DATA` is as good as endless. */
export const ENDLESS = `content:
  - each: a in list
    doAll: [{ each: b in list, doAll: [{ each: c in list, do: "{{ a }} {{ b }} {{ c }}" }] }]
`;
export const ENDLESS_DATA = { list: Array.from({ length: 250 }, (_, index) => index) };

/**
 * A template, and a module for `CRASHING_ENV` that ends the thread which reads the image of invoice "once" for the
 * first time, or that of invoice "always". It notes each crash in `crashes.txt`.
 */
export const CRASHING = {
  "t.yaml": `content:
  - Invoice {{ number }}
  - { if: "number == 'once'", then: { type: image, src: once.png } }
  - { if: "number == 'always'", then: { type: image, src: always.png } }`,
  "once.png": png(2, 2),
  "always.png": png(2, 2),
  "crashes.txt": "",
  "crash.cjs": `const fs = require("node:fs");
const { readFile } = fs.promises;
fs.promises.readFile = (file, ...rest) => {
  const [name] = /(once|always)(?=\\.png$)/.exec(file) ?? [];
  const isSpared = !name || (name === "once" && fs.readFileSync("crashes.txt", "utf8").includes(name));
  if (isSpared) return readFile(file, ...rest);
  fs.appendFileSync("crashes.txt", name + "\\n");
  process.exit(1);
};`,
};
export const CRASHING_ENV = { NODE_OPTIONS: "--require ./crash.cjs" };

/** A PNG that does not compress: about four bytes for each pixel. */
export function noise(side: number): Uint8Array {
  let state = 1;
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state >>> 24;
  };
  return png(side, side, () => [next(), next(), next(), next()]);
}

/** The text of the first page by PDFium, which is quick enough for thousands of files. */
export const firstPageText = (bytes: Uint8Array): Promise<string> =>
  withPdfium(bytes, undefined, async (doc) => doc.getPage(0).getText());

/** Starts the built command for the rest of the test. `entries` grows with its log. */
export function startCommand(cwd: string, line: string, env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [fromRoot("dist/cli.js"), ...line.split(" ")], {
    cwd,
    env: { ...process.env, ...env },
  });
  const output = { stdout: "", stderr: "" };
  const entries = [];
  const lines = createInterface({ input: child.stdout }).on("line", (text) => {
    output.stdout += `${text}\n`;
    if (text.startsWith("{")) entries.push(JSON.parse(text));
  });
  child.stderr.on("data", (chunk) => {
    output.stderr += chunk;
  });
  const ended = once(child, "close").then(([status]) => ({ status, ...output }));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });

  /** The `count`th entry of the log with this event. */
  async function logged(event: string, count = 1) {
    const died = ended.then(({ stderr }) => Promise.reject(new Error(`the command ended: ${stderr}`)));
    died.catch(() => {});
    for (;;) {
      const found = entries.filter((entry) => entry.event === event)[count - 1];
      if (found) return found;
      await Promise.race([once(lines, "line"), died]);
    }
  }
  return { child, entries, logged, ended };
}
