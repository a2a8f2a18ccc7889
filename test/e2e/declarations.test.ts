import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot, scratchFolder } from "../support/fixtures.ts";
import { write } from "../support/manual/project.ts";

test("the types of every entry point compile in a strict project that lacks the types of Node", () => {
  const { exports } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
  const files = Object.values(exports).flatMap(({ types }) => (types ? fromRoot(types) : []));
  const compilerOptions = {
    module: "nodenext",
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
  };
  const cwd = scratchFolder();
  write(cwd, "tsconfig.json", JSON.stringify({ compilerOptions, files }));
  const tsc = [fromRoot("node_modules/typescript/bin/tsc"), "--listFiles"];
  const { status, stdout } = spawnSync(process.execPath, tsc, { cwd, encoding: "utf8" });

  expect(stdout.match(/.*(error TS|@types\/node\/).*/g)).toBeNull();
  expect(stdout).toContain("server/src/index.d.ts");
  expect(status).toBe(0);
});
