// Writes the API report and the reference from the built package. With --check, it compares them instead.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { devNull } from "node:os";
import { dirname } from "node:path";
import { API } from "typescript/sync";
import { type Article, articlesOf } from "./articles.ts";
import { withCommandReference } from "./command-reference.ts";
import { createProgram } from "./commands.ts";
import { type Declaration, readSurface } from "./declarations.ts";
import { namesIn, referenceOf } from "./reference.ts";
import { reportOf } from "./report.ts";

const COMMAND_PAGE = "docs/command-line.md";

function generate(compiler: API): { files: Map<string, string>; faults: string[] } {
  const surface = readSurface(compiler);
  const articles = articlesOf(surface);
  const program = createProgram("");
  const files = new Map([
    ["api/report.txt", reportOf(surface.declarations, program)],
    [COMMAND_PAGE, withCommandReference(readFileSync(COMMAND_PAGE, "utf8"), program)],
    ...Array.from(referenceOf(articles), ([name, text]): [string, string] => [`docs/api/${name}`, text]),
  ]);
  return { files, faults: articles.flatMap((article) => faultsOf(article, articles, surface.declarations)) };
}

function faultsOf(article: Article, articles: readonly Article[], declarations: readonly Declaration[]): string[] {
  const named = (name: string, among: readonly Declaration[]): number =>
    among.filter((one) => one.name === name).length;
  const hidden = [...namesIn(article)].filter((name) => named(name, declarations) > 0 && named(name, articles) === 0);
  const faults = [
    ...(article.doc ? [] : ["has no doc comment"]),
    ...(article.computed ? [] : hidden.map((name) => `names ${name}, which no entry point exports`)),
  ];
  return faults.map((fault) => `packages/${article.module}.ts: ${article.name} ${fault}.`);
}

/** Prints how a file would have to change. Each part of the difference is headed by the declaration that it is in. */
function differs(file: string, text: string): boolean {
  if (existsSync(file) && readFileSync(file, "utf8") === text) return false;
  const labels = ["--label", `${file} (committed)`, "--label", `${file} (as built)`];
  const options = ["-U1", "-F", "^[A-Za-z#]", ...labels, existsSync(file) ? file : devNull, "-"];
  console.error(spawnSync("diff", options, { input: text, encoding: "utf8" }).stdout ?? `${file} differs.`);
  return true;
}

const compiler: API = new API({ cwd: process.cwd() });
const { files, faults } = generate(compiler);
compiler.close();

if (process.argv.includes("--check")) {
  const stale = [...files].filter(([file, text]) => differs(file, text));
  if (stale.length > 0) faults.push("The API has changed. If that is meant and breaks no program, run `npm run api`.");
} else {
  for (const [file, text] of files) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
console.log(faults.length > 0 ? faults.join("\n") : "The report and the reference match the package.");
process.exitCode = faults.length > 0 ? 1 : 0;
