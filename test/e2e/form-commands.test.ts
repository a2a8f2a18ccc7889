import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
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
