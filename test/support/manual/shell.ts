// Runs the lines of a shell block.
import { exec } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { fromRoot } from "../fixtures.ts";
import { startRedis } from "../redis.ts";
import { startCommand } from "../service.ts";
import type { Outcome, Project } from "./project.ts";

const { scripts, peerDependencies } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
const COMMAND = fromRoot("dist/cli.js");
const WORD = /(?:'[^']*'|"[^"]*"|[^\s'"])+/g;
const OPERATOR = /^(?:\||>|<|&&)$/;
const ALWAYS_THERE = ["platen", "node", "cat", "echo", "mkdir"];
const TOOLS = ["curl", "esbuild"];
const SUCCESS = { status: 0, stdout: "", stderr: "" };

export class Shell {
  #address?: string;
  #redis?: string;

  constructor(
    readonly project: Project,
    readonly cwd: string,
    readonly env: Record<string, string>,
  ) {}

  /** Stops at the first line that fails. */
  async run(code: string, withTools: boolean): Promise<Outcome> {
    const all = { ...SUCCESS };
    for (const line of code.replaceAll("\\\n", " ").split("\n")) {
      const words = wordsOf(line);
      if (words.length === 0) continue;
      const { status, stdout, stderr } = await this.#line(withTools ? await this.#onLoopback(words) : words, withTools);
      all.stdout += stdout;
      all.stderr += status === 0 ? stderr : `${line}\n${stderr}`;
      if (status !== 0) return { ...all, status };
    }
    return all;
  }

  async #line(words: string[], withTools: boolean): Promise<Outcome> {
    const assignments = words.findIndex((word) => !/^[A-Z_]+=/.test(word));
    const [program, ...args] = words.slice(assignments).flatMap((word) => this.#expand(word));
    const env = { ...this.env, ...Object.fromEntries(words.slice(0, assignments).map((word) => word.split("="))) };
    if (program === "npm" || program === "bash") return checkOnly(program, args);

    const programs = [program, ...words.filter((_, index) => /^(?:\||&&)$/.test(words[index - 1]))];
    const known = withTools ? [...ALWAYS_THERE, ...TOOLS] : ALWAYS_THERE;
    for (const name of programs) expect(known, "the programs that such a block may run").toContain(name);
    if (!withTools) expect(words.join(" "), "a queue needs the tag tools").not.toContain("redis://");

    if (words.some((word) => OPERATOR.test(word))) return this.#inRealShell(words, env);
    if (program === "node" && !args[0].startsWith("-")) {
      return this.project.run(this.cwd, join(this.cwd, args[0]), args.slice(1), env);
    }
    if (program !== "platen") return this.#inRealShell(words, env);
    if (/^(?:serve|preview|worker)$/.test(args[0]) && !args.includes("--help")) return this.#start(args, env);
    return this.project.run(this.cwd, COMMAND, args, env);
  }

  #expand(word: string): string[] {
    if (word.startsWith("*.")) return readdirSync(this.cwd).filter((name) => name.endsWith(word.slice(1)));
    const filled = word.startsWith("'") ? word : word.replace(/\$(\w+)/g, (_, name) => this.env[name]);
    return [filled.replace(/'([^']*)'|"([^"]*)"/g, "$1$2")];
  }

  /** No address on a page is ever reached: each is replaced by one of this test's own. */
  async #onLoopback(words: string[]): Promise<string[]> {
    if (words.some((word) => word.includes("redis://"))) this.#redis ??= (await startRedis()).queue;
    const service = /^(['"]?)(?:http:\/\/)?(?:localhost|127\.0\.0\.1):3000/;
    if (words.includes("curl")) {
      expect(this.#address && words.some((word) => service.test(word)), "curl asks the page's own service").toBe(true);
    }
    return words.map((word) => word.replace(/redis:\/\/\S+/, this.#redis).replace(service, `$1${this.#address}`));
  }

  /** A server goes on until the end of the page. */
  async #start(args: string[], env): Promise<Outcome> {
    const listens = args[0] !== "worker";
    const line = [...args, ...(listens ? ["--port", "0"] : [])].join(" ");
    const { child, ended } = startCommand(this.cwd, line, env);
    const first = await Promise.race([once(child.stdout, "data").then(String), ended]);
    if (typeof first !== "string") return { ...first, status: first.status || 1 };
    if (listens) this.#address = /http:\/\/[\w.]+:\d+/.exec(first)[0];
    return { ...SUCCESS, stdout: first };
  }

  #inRealShell(words: string[], env): Promise<Outcome> {
    const functions = `platen() { node "${COMMAND}" "$@"; }; curl() { command curl --fail --noproxy "*" "$@"; }`;
    const PATH = [fromRoot("node_modules/.bin"), process.env.PATH].join(delimiter);
    const options = { cwd: this.cwd, env: { ...process.env, ...env, PATH } };
    return new Promise((resolve) =>
      exec(`${functions}; ${words.join(" ")}`, options, (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? 1) : 0, stdout, stderr }),
      ),
    );
  }
}

function wordsOf(line: string): string[] {
  const words = line.match(WORD) ?? [];
  const comment = words.findIndex((word) => word.startsWith("#"));
  return words.slice(0, comment < 0 ? undefined : comment).filter((word) => word !== "npx");
}

/** The project's own scripts would run this test again, and its optional packages are installed already. */
function checkOnly(program: string, [verb, ...rest]: string[]): Outcome {
  if (program === "bash") expect(existsSync(fromRoot(verb)), verb).toBe(true);
  else if (verb === "install") expect(Object.keys(peerDependencies)).toEqual(expect.arrayContaining(rest));
  else expect(Object.keys(scripts)).toContain(verb === "run" ? rest.find((word) => !word.startsWith("-")) : verb);
  return SUCCESS;
}
