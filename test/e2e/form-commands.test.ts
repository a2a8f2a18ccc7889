import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workspace } from "../support/command-runs.ts";
import { renderForm, valuesOf } from "../support/forms.ts";
import { read } from "../support/read.ts";

const form = await renderForm([
  { type: "textField", name: "name", label: "Your name" },
  { type: "textField", name: "zip", maxLength: 5 },
  { type: "checkBox", name: "agree" },
  { type: "comboBox", name: "land", options: [{ value: "de", label: "Germany" }] },
]);

test("form fill takes a data file, list shows the result, and flatten keeps it", async () => {
  const { run, path } = workspace({
    "form.pdf": form,
    "data.csv": "\ufeffname;zip;agree;land\r\nA;1;no;\r\nZoë;01234;Y;Germany\r\n",
  });
  const several = await run("form fill form.pdf --data data.csv -o out.pdf");
  expect([several.status, several.stderr, existsSync(path("out.pdf"))]).toEqual([
    1,
    expect.stringMatching(/--record/),
    false,
  ]);
  expect(await run("form fill form.pdf --data data.csv --record 2 -o out.pdf")).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(await valuesOf(readFileSync(path("out.pdf")))).toEqual({
    name: "Zoë",
    zip: "01234",
    agree: "Yes",
    land: ["de"],
  });
  expect((await run("form list out.pdf")).stdout).toMatch(/name +textField +1 +Zoë +"Your name"[\s\S]*de \(Germany\)/);
  await run("form flatten out.pdf name zip land -o flat.pdf");
  expect(await valuesOf(readFileSync(path("flat.pdf")))).toEqual({ agree: "Yes" });
  expect((await read(readFileSync(path("flat.pdf")))).lines()).toEqual(["Zoë", "01234", "Germany"]);
});

test("form fill --flatten takes YAML as it is typed, and single values over it", async () => {
  const { run, path } = workspace({ "form.pdf": form, "data.yaml": "name: Old\nzip: 01234\nagree: yes\n" });
  await run("form fill form.pdf --data data.yaml --set name=a=b -o out.pdf --flatten");
  expect((await read(readFileSync(path("out.pdf")))).lines()).toEqual(["a=b", "01234"]);
});

describe("form fill reads a table as a template would", async () => {
  const formatted = await renderForm([
    { type: "textField", name: "net_amount", format: { type: "number", decimals: 2 } },
    { type: "textField", name: "day", format: { type: "date", pattern: "dd.mm.yyyy" } },
    { type: "comboBox", name: "city", options: ["Köln"] },
  ]);
  const fill = async (csv, flags) => {
    const { run, path } = workspace({ "form.pdf": formatted, "a.csv": csv });
    const { stderr } = await run(`form fill form.pdf --data a.csv --record 1 --flatten -o out.pdf ${flags}`.trim());
    return stderr || (await read(readFileSync(path("out.pdf")))).lines().join(" ");
  };

  test.each([
    ["Net Amount;DAY;City;\n1.234;4/2/2026;Ko\u0308ln;\n7,50;3/31/2026;;", "", "1,234.00 02.04.2026 Köln"],
    ["net_amount;day\n1.234;4/2/2026", "--decimal comma --date-order mdy", "1,234.00 02.04.2026"],
    ["net_amount;day\n12,50 EUR;46112", "", "12.50 31.03.2026"],
    ["net_amount;day\n1,234;4/2/2026", "", "1,234.00 04.02.2026"],
    ["net_amount;day\n1.234;", "", expect.stringMatching(/could be 1.234 or 1234.*--decimal/s)],
    ["net_amount;notes\n1;a", "", expect.stringContaining('no field named "notes"')],
  ])("%j %s", async (csv, flags, shown) => {
    expect(await fill(csv, flags)).toEqual(shown);
  });
});

test("a name that an error quotes cannot steer the terminal", async () => {
  const { run } = workspace({ "form.pdf": form, "a.json": JSON.stringify({ "\x1b[2Jx": 1 }) });
  expect((await run("form fill form.pdf --data a.json -o out.pdf")).stderr).toContain('no field named " [2Jx"');
});
