import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fromRoot } from "./fixtures.ts";

/** Puts the built package into a project as npm would: with its dependencies, and without its optional peers. */
export function installInto(project: string) {
  const modules = join(project, "node_modules");
  const filter = (path: string) => !path.endsWith(join("dist", "types"));
  cpSync(fromRoot("dist"), join(modules, "platen/dist"), { recursive: true, filter });
  cpSync(fromRoot("package.json"), join(modules, "platen/package.json"));
  for (const name of Object.keys(JSON.parse(readFileSync(fromRoot("package.json"), "utf8")).dependencies)) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(fromRoot(`node_modules/${name}`), join(modules, name), "junction");
  }
}
