import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { platen } from "../support/command.ts";
import { folderWith } from "../support/template.ts";

const ROWS = 100_000;
const TEMPLATE = `
content:
  - type: table
    columns: [60, 1fr, 90, 80]
    header: [[No., Name, Date, Amount]]
    rows:
      - each: row in rows
        do: ["{{ row.id }}", "{{ row.name }}", "{{ row.day | date: 'medium' }}", "{{ row.amount | money: 'EUR' }}"]
  - "{{ rows.size }} rows make {{ rows | sum: 'amount' | money: 'EUR' }}"`;

// On Linux, `maxRSS` starts from the size of the parent process, which here is the test runner. `VmHWM` does not.
const PRINT_PEAK = String.raw`
import { existsSync, readFileSync } from "node:fs";
const status = "/proc/self/status";
process.on("exit", () => {
  console.log(existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1] : process.resourceUsage().maxRSS);
});`;

test("100,000 rows of CSV go through the command in under 350 MB", { timeout: 600_000 }, () => {
  const lines = Array.from(
    { length: ROWS },
    (_, index) => `${index + 1};Customer ${index % 997};31.01.2026;${index},10\n`,
  );
  const cwd = folderWith({
    "t.yaml": TEMPLATE,
    "d.csv": `id;name;day;amount\n${lines.join("")}`,
    "peak.mjs": PRINT_PEAK,
  });
  const { stdout, stderr } = platen(cwd, "render t.yaml --data d.csv", undefined, ["--import", "./peak.mjs"]);
  expect(stderr).toBe("");
  expect(Number(stdout) * 1024).toBeGreaterThan(1e6);
  expect(Number(stdout) * 1024).toBeLessThan(350e6);
  const pdf = join(cwd, "t.pdf");
  const pages = Number(execFileSync("qpdf", ["--show-npages", pdf]));
  const end = execFileSync("pdftotext", ["-layout", "-f", String(pages - 1), pdf, "-"], { encoding: "utf8" });
  expect(end).toMatch(/100000 +Customer 299 +Jan 31, 2026 +€99,999\.10\s+100000 rows make €4,999,960,000\.00/);
});
