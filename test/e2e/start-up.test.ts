// What a new process loads of the built package.
import { execFileSync } from "node:child_process";
import { build } from "esbuild";
import { LineBreaker } from "linebreak";
import { expect, test } from "vitest";
import { readyLineBreaks } from "../../scripts/ready-line-breaks.ts";
import { FONTS, fromRoot } from "../support/fixtures.ts";
import { folderWith } from "../support/template.ts";

const HOOKS = `import { writeSync } from "node:fs";
export const resolve = (specifier, context, next) => (writeSync(1, specifier + "\\n"), next(specifier, context));`;

/** For each step, the modules that it imports. A step sees the exports of `entry` as `platen`. */
function importsOf(entry, ...steps) {
  const main = `import { writeSync } from "node:fs";
    import { register } from "node:module";
    register("./hooks.mjs", import.meta.url);
    const platen = await import(${JSON.stringify(new URL(`../../dist/${entry}.js`, import.meta.url))});
    ${steps.join('; writeSync(1, "THEN");')}`;
  const cwd = folderWith({ "hooks.mjs": HOOKS, "main.mjs": main });
  return execFileSync(process.execPath, ["main.mjs"], { cwd, encoding: "utf8" }).split("THEN");
}

const rendering = (definition) => `await platen.render(${JSON.stringify(definition)})`;

test("plain Latin text loads neither the bidirectional algorithm, nor patterns, nor the WOFF 2 decoder", () => {
  const [plain, other] = importsOf(
    "index",
    rendering({ content: { type: "text", text: "Plain words, café. ".repeat(30), style: { textAlign: "justify" } } }),
    rendering({ content: { type: "text", text: "Other words", style: { direction: "rtl", hyphens: "auto" } } }),
  );
  expect(plain).not.toMatch(/bidi|hyphen|woff2|color-font/);
  expect(other.match(/bidi-js|hyphen\/patterns.*/g)).toEqual(["bidi-js", "hyphen/patterns/en-us.js"]);
});

test("only a font with CFF outlines loads fontkit", () => {
  const setIn = (F) => rendering({ fonts: { F }, content: { type: "text", text: "x", style: { fontFamily: "F" } } });
  const imports = importsOf("index", setIn(FONTS.trueType), setIn(FONTS.cff));
  expect(imports.map((list) => list.includes("fontkit"))).toEqual([false, true]);
});

test("only a template that names the invoice filter loads the code of e-invoices", () => {
  const compiling = (text) => `await platen.compileTemplate({ content: "{{ ${text} }}" })`;
  const imports = importsOf("template", compiling("name | upcase"), compiling("order | invoice"));
  expect(imports.map((list) => list.includes("invoice"))).toEqual([false, true]);
});

test("the built line breaker breaks where the library does, in every plane", async () => {
  const { outputFiles } = await build({
    stdin: { contents: 'export { LineBreaker } from "linebreak";', resolveDir: fromRoot("") },
    bundle: true,
    write: false,
    globalName: "built",
    plugins: [readyLineBreaks],
  });
  expect(outputFiles[0].text).not.toContain("inflate");
  const Built = new Function(`${outputFiles[0].text}; return built.LineBreaker;`)();
  const breaksOf = (breaker) => {
    const found = [];
    for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) found.push(next.position);
    return found.join();
  };
  let text = "";
  for (let code = 0; code <= 0x10ffff; code += code < 0x20000 ? 1 : 97) {
    text += String.fromCodePoint(code) + "a 1(中-"[code % 6];
  }
  expect(breaksOf(new Built(text)) === breaksOf(new LineBreaker(text))).toBe(true);
});
