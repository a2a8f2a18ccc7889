import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { render } from "platen";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/fixtures.ts";
import { installInto } from "../support/installed.ts";
import { read } from "../support/read.ts";
import { folderWith } from "../support/template.ts";

const DEFINITION = {
  info: { created: "2026-01-02T03:04:05Z" },
  content: [{ type: "heading", text: "Grüße" }, "Ελλάδα Москва", { type: "markdown", text: "*Leaning* `code`" }],
};

const MAIN = `import { PdfDocument, render } from "platen";
import { extractText } from "platen/edit";
import { compileTemplate, readData } from "platen/template";

async function main() {
  const template = await compileTemplate("content: [{ type: barcode, value: a }, 'Dear {{ rows.first.name }}']");
  const letter = await template.render(await readData(Buffer.from("name,town\\nZoë,Graz"), { format: "csv" }));
  const text = await extractText((await PdfDocument.open(letter)).pages.at(0));
  if (text.trim() !== "Dear Zoë") throw new Error(text);
  process.stdout.write(await render(${JSON.stringify(DEFINITION)}));
}
main();`;

test.each([
  ["esm", "main.mjs", { TZ: "Asia/Kathmandu", LC_ALL: "tr_TR.UTF-8" }],
  ["cjs", "main.cjs", { TZ: "America/St_Johns", LC_ALL: "C" }],
])("one %s file renders from an empty folder, with the bytes that any process gives", async (format, name, env) => {
  const [project, empty] = [folderWith({ "main.js": MAIN }), scratchFolder()];
  installInto(project);
  const { warnings } = await build({
    entryPoints: [join(project, "main.js")],
    outfile: join(empty, name),
    bundle: true,
    platform: "node",
    format,
    logLevel: "silent",
  });
  expect([warnings, readdirSync(empty)]).toEqual([[], [name]]);

  const bytes = execFileSync(process.execPath, [name], { cwd: empty, env });
  expect((await read(new Uint8Array(bytes))).lines()).toEqual(["Grüße", "Ελλάδα Москва", "Leaning code"]);
  expect(bytes.equals(await render(DEFINITION))).toBe(true);
});

test("without its optional packages, a queue says how to install them", () => {
  const cwd = scratchFolder();
  installInto(cwd);
  const line = "node_modules/platen/dist/cli.js worker --templates . --queue redis://127.0.0.1:0";
  const { status, stderr } = spawnSync(process.execPath, line.split(" "), { cwd, encoding: "utf8", env: {} });
  expect([status, stderr]).toEqual([1, expect.stringContaining("npm install bullmq ioredis")]);
});
