// Installs what is missing. It is plain JavaScript because it runs before any tool exists.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const PNPM = "pnpm@10.34.9";
const root = new URL("..", import.meta.url);
const file = (path) => new URL(path, root);
const read = (path) => readFileSync(file(path), "utf8");

function installed() {
  const { dependencies, devDependencies } = JSON.parse(read("package.json"));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (!names.every((name) => existsSync(file(`node_modules/${name}/package.json`)))) return false;
  // npm installs the tools itself when it prepares a git dependency, and then pnpm's record is absent.
  const record = "node_modules/.pnpm/lock.yaml";
  return !existsSync(file(record)) || read(record) === read("pnpm-lock.yaml");
}

if (!installed()) {
  const flags = "--frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false";
  // Output goes to stderr so that `npm pack --json` stays readable.
  execSync(`npm exec --yes -- ${PNPM} install ${flags}`, { cwd: root, stdio: ["ignore", 2, 2] });
}
