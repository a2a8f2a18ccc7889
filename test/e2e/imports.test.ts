import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot, scratchFolder } from "../support/fixtures.ts";

test("the import check catches a wrong direction, a way past an index, and a cycle", () => {
  const root = scratchFolder();
  const files = {
    "core/src/a.ts": 'import { b } from "./b.ts";\nimport type { L } from "@platen/layout";',
    "core/src/b.ts": 'export { a } from "./a.ts";',
    "fonts/src/c.ts": 'import { a } from "../../core/src/a.ts";\nawait import("@platen/core/src/b.ts");',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const { status, stdout } = spawnSync(process.execPath, ["--import", "tsx", "scripts/check-imports.ts", root], {
    cwd: fromRoot(""),
    encoding: "utf8",
  });
  expect(status).toBe(1);
  for (const complaint of ["core may not import", "leaves its package", "not a package's index", "cycle:"])
    expect(stdout).toContain(complaint);
});
