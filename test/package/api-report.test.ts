// Shows that `npm run check:api` can fail, on a copy of the built types.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot, scratchFolder } from "../support/fixtures.ts";

test("the check passes on what the script wrote, and names each break", { timeout: 300_000 }, () => {
  const cwd = scratchFolder();
  for (const path of ["package.json", "dist/types", "docs/command-line.md"]) {
    cpSync(fromRoot(path), join(cwd, path), { recursive: true });
  }
  symlinkSync(fromRoot("node_modules"), join(cwd, "node_modules"), "junction");
  const env = { ...process.env, TSX_TSCONFIG_PATH: fromRoot("tsconfig.json") };
  const api = (...flags) =>
    spawnSync(process.execPath, ["--import", "tsx", fromRoot("scripts/api/index.ts"), ...flags], {
      cwd,
      env,
      encoding: "utf8",
    });
  const change = (file, from, to) =>
    writeFileSync(join(cwd, file), readFileSync(join(cwd, file), "utf8").replace(from, to));
  expect([api().status, api("--check").status]).toEqual([0, 0]);

  // `BoxProperties` is reached from `Style`, and is not exported.
  change("dist/types/layout/src/style/style.d.ts", "readonly gap?", "readonly spacing?");
  change("dist/types/core/src/error.d.ts", '"missing-glyph" | ', "");
  change("dist/types/platen/src/index.d.ts", " Progress,", "");
  change("dist/types/platen/src/render.d.ts", /\/\*\*.*\*\//, "");
  change("api/report.txt", "  --bookmarks\n", "  --bookmarks\n  --gone\n");
  change("api/report.txt", "GET /health", "GET /alive");
  const { status, stdout, stderr } = api("--check");

  expect(status).toBe(1);
  expect(stderr).toMatch(/^@@.* interface BoxProperties.*\n.*\n- {2}readonly gap\?/m);
  for (const line of ['-  | "missing-glyph"', "-  type Progress", "-  --gone", "+GET /health"]) {
    expect(stderr.split("\n")).toContain(line);
  }
  expect(stdout).toContain("render has no doc comment");
  expect(stdout).toContain("RenderOptions names Progress, which no entry point exports");
});
