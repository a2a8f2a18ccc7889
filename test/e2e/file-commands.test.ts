import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "platen";
import { expect, test } from "vitest";
import { fromRoot, scratchFolder } from "../support/fixtures.ts";
import { HELLO, handmade } from "../support/handmade.ts";
import { read } from "../support/read.ts";

function workspace(files) {
  const cwd = scratchFolder();
  for (const [name, data] of Object.entries(files)) writeFileSync(join(cwd, name), data);
  const run = (line, env = {}, input?) =>
    spawnSync(process.execPath, [fromRoot("dist/cli.js"), ...line.split(" ")], {
      cwd,
      input,
      encoding: "utf8",
      env: { ...process.env, ...env },
    });
  return {
    run,
    file: (name) => readFileSync(join(cwd, name)),
    list: (name = "") => readdirSync(join(cwd, name)).sort(),
  };
}

test("encrypt, info and decrypt take passwords from flags and from the environment", async () => {
  const { run, file, list } = workspace({ "a.pdf": handmade({ 6: "<< /Title (Report\x07) >>" }, "/Info 6 0 R") });
  expect(run("encrypt a.pdf -o b.pdf --user-password open --deny copy,fill-forms")).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect((await read(file("b.pdf"), "open")).text).toBe("Hello");
  expect(JSON.parse(run("info b.pdf --json", { PLATEN_PASSWORD: "open" }).stdout)).toMatchObject({
    pages: 1,
    pageSizes: [{ width: 200, height: 200, count: 1 }],
    encryption: { algorithm: "aes-256", permissions: { print: true, copy: false, fillForms: false } },
  });
  expect(run("decrypt b.pdf -o c.pdf")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/invalid-password.*b\.pdf.*--password/s),
  });
  expect(list()).toEqual(["a.pdf", "b.pdf"]);
  expect(run("decrypt b.pdf -o b.pdf --password open").status).toBe(0);
  expect(run("info -", {}, file("b.pdf")).stdout).toMatch(/^Title: +Report\n.*Encrypted: +no\n/s);
});

test("inspect follows a place, and prints data", () => {
  const { run } = workspace({ "a.pdf": handmade() });
  expect(run("inspect a.pdf Root/Pages/Resources/Font/F").stdout).toMatch(/^5 0 obj\n<<\n {2}\/Type \/Font\n/);
  expect(run("inspect a.pdf --page 1 --decoded").stdout).toBe("BT /F 12 Tf 20 100 Td (Hello) Tj ET");
  expect(run("inspect a.pdf 2/Kid")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "Kids"'),
  });
});

test("validate fails while an error remains, and corrects into a new file", () => {
  const { run } = workspace({ "bad.pdf": handmade({ 5: HELLO[5].replace("/Type /Font", "") }), "text.pdf": "text" });
  expect(run("validate bad.pdf -o good.pdf")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/object 5\/Type.*corrected/),
  });
  const { status, stdout } = run("validate text.pdf bad.pdf good.pdf --json");
  expect([status, JSON.parse(stdout).map(({ valid }) => valid)]).toEqual([1, [false, false, true]]);
});

test("files adds, lists, removes and extracts, and never writes outside the folder or over a file", async () => {
  const attachments = ["../up.txt", "sub/up.txt", "old.txt"].map((name) => ({ name, data: name }));
  const { run, file, list } = workspace({ "a.pdf": await render({ attachments }), "data.csv": "1,2" });
  expect(run("files add a.pdf data.csv -o b.pdf --relationship Data --incremental").status).toBe(0);
  expect(run("files remove b.pdf old.txt -o b.pdf").status).toBe(0);
  expect(run("files b.pdf").stdout).toMatch(/\ndata\.csv +3 +text\/csv +right\n/);
  expect(run("files extract b.pdf -o out").status).toBe(0);
  expect([list("out"), String(file("out/up-2.txt"))]).toEqual([["data.csv", "up-2.txt", "up.txt"], "sub/up.txt"]);
  expect(run("files extract b.pdf data.csv")).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
  expect(run("files extract b.pdf data.csv -o copy.csv").status).toBe(0);
  expect([String(file("copy.csv")), run("files extract b.pdf data.csv -o -").stdout]).toEqual(["1,2", "1,2"]);
  expect(run("files extract b.pdf -o all.csv")).toMatchObject({ status: 1, stderr: expect.stringContaining("folder") });
});

test("--quiet holds back warnings and notes, and leaves results and errors", () => {
  const { run, list } = workspace({
    "cut.pdf": Buffer.from(handmade()).subarray(0, -30),
    "a.json": '{ "content": "中" }',
    "rows.csv": "name\n中\n",
    "t.yaml": "content: '{{ name }}'",
  });
  const lines = [
    "text cut.pdf",
    "files cut.pdf",
    "render a.json --lenient",
    "batch t.yaml -d rows.csv --lenient --force --output b.pdf",
  ];
  for (const line of lines) {
    const usual = run(line);
    expect(usual.stderr).toContain("warning [");
    expect(run(`${line} --quiet`)).toMatchObject({ status: 0, stdout: usual.stdout, stderr: "" });
  }
  expect(list()).toContain("b.pdf");
  expect(run("render a.json -q")).toMatchObject({ status: 1, stderr: expect.stringContaining("missing-glyph") });
});
