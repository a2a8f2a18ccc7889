// Installs the peers into this folder. They are large, so nothing else in the project depends on them.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const here = (path) => new URL(path, import.meta.url);
const read = (path) => (existsSync(here(path)) ? JSON.parse(readFileSync(here(path), "utf8")) : {});

const wanted = Object.entries(read("package.json").dependencies);
if (wanted.some(([name, version]) => read(`node_modules/${name}/package.json`).version !== version)) {
  execSync("npm install --no-package-lock --ignore-scripts", { cwd: here("."), stdio: ["ignore", 2, 2] });
}
