import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { fromRoot, scratchFolder } from "./fixtures.ts";

// npm passes its settings down in the environment, and this project's must not reach the empty one.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(package|lifecycle|config_local_prefix)|INIT_CWD|NODE_ENV)/i.test(key),
  ),
);
export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** The working tree as a fresh clone would have it: nothing installed and nothing built. */
export function cleanCopy(): string {
  const copy = scratchFolder();
  for (const file of run(fromRoot(""), "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
    "\0",
  )) {
    if (file && existsSync(fromRoot(file))) cpSync(fromRoot(file), join(copy, file));
  }
  return copy;
}
