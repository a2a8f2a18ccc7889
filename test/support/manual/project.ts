// A user's project, with the built package installed in it.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fromRoot } from "../fixtures.ts";

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

export function write(folder: string, name: string, data: string | Uint8Array) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), data);
}

export class Project {
  readonly root = mkdtempSync(join(tmpdir(), "platen-"));
  #stage;
  #busy = false;

  constructor() {
    write(this.root, "package.json", '{ "type": "module" }');
    const modules = join(this.root, "node_modules");
    mkdirSync(modules);
    symlinkSync(fromRoot(""), join(modules, "platen"), "junction");
    for (const name of readdirSync(fromRoot("node_modules")).filter((name) => !name.startsWith("."))) {
      symlinkSync(fromRoot(`node_modules/${name}`), join(modules, name), "junction");
    }
  }

  newFolder(): string {
    return mkdtempSync(join(this.root, "page-"));
  }

  /** As `node file ...args` would, at a fraction of the cost. */
  async run(cwd: string, file: string, args: string[] = [], env = {}): Promise<Outcome> {
    // The last run never ended, and its test has timed out.
    if (this.#busy) await this.#stop();
    this.#stage ??= fork(fromRoot("test/support/manual/stage.mjs"), { execArgv: [], stdio: "ignore" });
    this.#busy = true;
    this.#stage.send({ cwd, file, args, env });
    const [outcome] = await once(this.#stage, "message");
    this.#busy = false;
    return outcome;
  }

  async close() {
    await this.#stop();
    rmSync(this.root, { recursive: true, force: true });
  }

  async #stop() {
    if (this.#stage?.kill("SIGKILL")) await once(this.#stage, "exit");
    this.#stage = undefined;
  }
}
