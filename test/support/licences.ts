import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { expect } from "vitest";

/** Where a notice goes by another name than the package that the bundled file comes from. */
const NOTICES = { "@cwasm/webp": "libwebp", "pdfjs-dist": "adobe-cmaps", "..": "adobe-glyph-list" };
const PERMISSIVE = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|Zlib|PSF-2\.0|Python-2\.0)$/;

/** The bundler heads each module with the place that it came from. */
export function bundledWithoutNotice(dist: string): string[] {
  const code = readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join(dist, name), "utf8"));
  const origins = code.join("\n").matchAll(/^\/\/ (?:asset:base64:|\S*node_modules\/)((?:@[^/]+\/)?[^/]+)/gm);
  const packages = [...new Set(Array.from(origins, (match) => match[1]))];
  expect(packages).toEqual(expect.arrayContaining(["source-sans", "yaml"]));
  const notices = readdirSync(join(dist, "licenses")).map((name) => parse(name).name);
  return packages.filter((name) => !notices.includes(NOTICES[name] ?? name));
}

/** Among all that npm has installed in a project. */
export function notPermissive(project: string): string[] {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  const installed = Object.entries(packages).filter(([path]) => path !== "" && existsSync(join(project, path)));
  expect(installed.length).toBeGreaterThan(20);
  return installed
    .map(([path]) => [path, JSON.parse(readFileSync(join(project, path, "package.json"), "utf8")).license ?? ""])
    .filter(([, licence]) => !isPermissive(licence))
    .map((pair) => pair.join(": "));
}

function isPermissive(expression: string): boolean {
  const choices = expression.replace(/[()]/g, "").split(" OR ");
  return choices.some((choice) => choice.split(" AND ").every((name) => PERMISSIVE.test(name)));
}
