// Fails when a package imports a later one, reaches past another's index, or when modules form a cycle.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const ORDER: readonly string[] = [
  ...["core", "fonts", "canvas", "layout", "standards", "edit"],
  ...["template", "pdf-lib", "server", "platen", "cli"],
];
const IMPORT = /(?:^(?:import|export)\s+(type\s)?(?:[^;"]*?\sfrom\s+)?|(\bimport\())"([^"]+)"/gm;

const root: string = process.argv[2] ?? "packages";
const problems: string[] = [];
/** Imports that run when a module loads. Types and `import()` cannot form a harmful cycle inside a package. */
const loads = new Map<string, string[]>();

function checkFile(owner: string, file: string): void {
  const targets: string[] = [];
  for (const [, typeOnly, lazy, specifier = ""] of readFileSync(file, "utf8").matchAll(IMPORT)) {
    if (specifier.startsWith(".")) {
      const target = posix.join(posix.dirname(file), specifier);
      if (!target.startsWith(posix.join(root, owner, "/"))) problems.push(`${file}: "${specifier}" leaves its package`);
      if (!typeOnly && !lazy) targets.push(target);
    } else if (/^@?platen(\/|$)/.test(specifier)) {
      const rank = ORDER.indexOf(specifier.replace("@platen/", ""));
      if (rank < 0 || specifier === "platen") problems.push(`${file}: "${specifier}" is not a package's index`);
      else if (rank >= ORDER.indexOf(owner)) problems.push(`${file}: ${owner} may not import ${specifier}`);
    }
  }
  loads.set(file, targets);
}

function findCycles(file: string, trail: readonly string[]): void {
  if (trail.includes(file)) {
    problems.push(`cycle: ${[...trail.slice(trail.indexOf(file)), file].join(" > ")}`);
    return;
  }
  for (const target of loads.get(file) ?? []) findCycles(target, [...trail, file]);
  loads.delete(file);
}

for (const owner of readdirSync(root)) {
  if (!ORDER.includes(owner)) problems.push(`${owner} has no place in the order of packages`);
  const source = posix.join(root, owner, "src");
  for (const name of readdirSync(source, { recursive: true, encoding: "utf8" })) {
    if (/(?<!\.test)\.ts$/.test(name)) checkFile(owner, posix.join(source, name.replaceAll("\\", "/")));
  }
}
const count: number = loads.size;
for (const file of loads.keys()) findCycles(file, []);

console.log(problems.length > 0 ? problems.join("\n") : `Imports of ${count} modules point the right way.`);
process.exitCode = problems.length > 0 ? 1 : 0;
