import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromRoot, scratchFolder } from "./fixtures.ts";

/** A scratch folder with these files, in which `run` runs the command without blocking this process. */
export function workspace(files) {
  const cwd = scratchFolder();
  for (const [name, data] of Object.entries(files)) writeFileSync(join(cwd, name), data);
  const run = (args, env = {}) =>
    new Promise((resolve) => {
      const options = { cwd, env: { ...process.env, ...env } };
      execFile(process.execPath, [fromRoot("dist/cli.js"), ...args.split(" ")], options, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { run, path: (name) => join(cwd, name) };
}
