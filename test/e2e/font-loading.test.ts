// These run the built package in a process of its own.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FONTS, fromRoot, scratchFolder } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

test("the command finds a family in a folder that it is given, and among the installed fonts", async () => {
  const cwd = scratchFolder();
  for (const folder of ["given", "data/fonts"]) mkdirSync(join(cwd, folder), { recursive: true });
  copyFileSync(FONTS.mono, join(cwd, "given/a.ttf"));
  copyFileSync(FONTS.black, join(cwd, "data/fonts/b.ttf"));
  const content = ["Source Code Pro", "Source Sans 3"].map((fontFamily) => ({
    type: "text",
    text: "iiii",
    style: { fontFamily },
  }));
  const run = (folder) =>
    spawnSync(process.execPath, [fromRoot("dist/cli.js"), "render", "-", "--font-folder", folder], {
      cwd,
      input: JSON.stringify({ content }),
      env: { ...process.env, HOME: cwd, XDG_DATA_HOME: join(cwd, "data") },
    });
  const pdf = await read(run("given").stdout);
  expect(pdf.items.map(({ x, right }) => Math.round(right - x))).toEqual([24, 12]);
  expect(run("absent").stderr.toString()).toContain('there is no folder "absent"');
});
