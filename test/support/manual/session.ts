// Goes through a page as a reader would: block by block, in one folder.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect } from "vitest";
import { fromRoot } from "../fixtures.ts";
import { read } from "../read.ts";
import { type Block, blocksIn, textOf, writtenPart } from "./pages.ts";
import { type Outcome, type Project, write } from "./project.ts";
import { addSamples, environmentFor } from "./samples.ts";
import { compile, isScript, moduleOf } from "./scripts.ts";
import { Shell } from "./shell.ts";

const TAGS = ["definition", "nodes", "continued", "tools", "fails", "output", "excerpt"];
const TEMPLATES = ["yaml", "json", "md", "vdok"];

export const needsTools = ({ tags }: Block) => tags.includes("tools");

/** Without `tools`, the blocks that need them are left to the conformance tests. */
export async function runPage(project: Project, page: string, { text = writtenPart(page), tools = false } = {}) {
  const blocks = blocksIn(text).filter((block) => tools || !needsTools(block));
  const code = blocks.map((block) => block.code).join("\n");
  const cwd = project.newFolder();
  await addSamples(cwd, code);
  const shell = new Shell(project, cwd, await environmentFor(code));
  const seen = new Set(pdfsIn(cwd).map(({ version }) => version));
  let printed = "";

  for (const block of blocks) {
    try {
      expect(TAGS, "the known tags").toEqual(expect.arrayContaining(block.tags));
      if (block.language === "text" && !block.name) checkQuotation(block, printed);
      else if (block.tags.includes("excerpt")) checkExcerpt(block);
      else if (block.name) saveFile(block, blocksIn(text), page, cwd);
      else printed = checkOutcome(block, await run(block, blocks, shell));
      await checkNewPdfs(cwd, seen);
    } catch (error) {
      error.message = `${page}:${block.line}: ${error.message}`;
      throw error;
    }
  }
}

function run(block: Block, blocks: Block[], shell: Shell): Promise<Outcome> {
  const { language, line, code } = block;
  const { project, cwd, env } = shell;
  if (language === "sh") return shell.run(code, needsTools(block));
  if (TEMPLATES.includes(language)) {
    write(cwd, `template.${language}`, code);
    return shell.run(`platen render template.${language} --data order.json`, false);
  }
  if (!isScript(block)) throw new Error(`nothing runs a block in the language "${language}"`);
  write(cwd, `line-${line}.js`, compile(moduleOf(block, blocks), language));
  return project.run(cwd, join(cwd, `line-${line}.js`), [], env);
}

/** Gives all that was printed. */
function checkOutcome(block: Block, { status, stdout, stderr }: Outcome): string {
  if (block.tags.includes("fails")) {
    expect(status, "the block is meant to fail").not.toBe(0);
    if (isScript(block)) expect(stderr).toContain("PlatenError");
    return stdout + stderr;
  }
  if (status !== 0 || (isScript(block) && stderr)) throw new Error(`it ended with ${status}:\n${stderr}`);
  const bare = (text) => text.replace(/\\n|[\s'"]/g, "");
  for (const [, promised] of block.code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)) {
    expect(bare(stdout)).toContain(bare(promised));
  }
  return stdout + stderr;
}

function checkQuotation({ tags, code }: Block, printed: string) {
  if (!tags.includes("output")) return expect(code, "an error needs the tag output").not.toContain("PlatenError [");
  const flat = (text) => text.replace(/\s+/g, " ").trim();
  const parts = code.split("…").map((part) => flat(part).replace(/[^\w\s]/g, (sign) => `[\\${sign}]`));
  if (!new RegExp(parts.join(".*")).test(flat(printed))) throw new Error(`the block before it printed:\n${printed}`);
}

function checkExcerpt({ name, code }: Block) {
  const unindented = (text) => text.replace(/^ +/gm, "");
  if (!unindented(textOf(name)).includes(unindented(code))) throw new Error(`${name} no longer has these lines`);
}

function saveFile(block: Block, blocks: Block[], page: string, cwd: string) {
  const { name, code, language } = block;
  const compiled = name.replace(/\.[jt]sx?$/, ".js");
  write(cwd, name, code);
  if (isScript(block) && compiled !== name) write(cwd, compiled, compile(code, language));

  const mentions = [basename(name), basename(compiled), dirname(name).split("/")[0]].filter((word) => word !== ".");
  const isUsed = blocks.some((other) => other !== block && mentions.some((word) => other.code.includes(word)));
  if (!isUsed && !testSources().some((source) => source.includes(`"${page}"`) && source.includes(`"${name}"`))) {
    throw new Error(`neither a block nor a test uses ${name}`);
  }
}

function testSources(): string[] {
  return ["e2e", "conformance", "package"].flatMap((folder) =>
    readdirSync(fromRoot(`test/${folder}`))
      .filter((name) => name.endsWith(".test.ts"))
      .map((name) => textOf(`test/${folder}/${name}`)),
  );
}

function pdfsIn(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".pdf"))
    .map((name) => join(folder, name))
    .map((path) => ({ path, version: `${path} ${statSync(path).mtimeMs}` }));
}

async function checkNewPdfs(folder: string, seen: Set<string>) {
  for (const { path, version } of pdfsIn(folder).filter(({ version }) => !seen.has(version))) {
    seen.add(version);
    const bytes = readFileSync(path);
    if (!bytes.includes("/Encrypt")) expect((await read(bytes)).pages.length, path).toBeGreaterThan(0);
  }
}
