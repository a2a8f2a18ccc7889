import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { fromRoot, scratchFolder } from "../support/fixtures.ts";
import { renderForm, valuesOf } from "../support/forms.ts";
import { pkcs12Of, samplePki, timestampAuthority } from "../support/pki.ts";
import { read } from "../support/read.ts";

const form = await renderForm([
  { type: "textField", name: "name", label: "Your name" },
  { type: "textField", name: "zip", maxLength: 5 },
  { type: "checkBox", name: "agree" },
  { type: "comboBox", name: "land", options: [{ value: "de", label: "Germany" }] },
]);

function workspace(files) {
  const cwd = scratchFolder();
  for (const [name, data] of Object.entries({ "form.pdf": form, ...files })) writeFileSync(join(cwd, name), data);
  const run = (args, env = {}) =>
    new Promise((resolve) => {
      const options = { cwd, env: { ...process.env, ...env } };
      execFile(process.execPath, [fromRoot("dist/cli.js"), ...args.split(" ")], options, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { run, path: (name) => join(cwd, name) };
}

test("form fill takes a data file, list shows the result, and flatten keeps it", async () => {
  const { run, path } = workspace({ "data.csv": "\ufeffname;zip;agree;land\r\nA;1;no;\r\nZoë;01234;Y;Germany\r\n" });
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
  const { run, path } = workspace({ "data.yaml": "name: Old\nzip: 01234\nagree: yes\n" });
  await run("form fill form.pdf --data data.yaml --set name=a=b -o out.pdf --flatten");
  expect((await read(readFileSync(path("out.pdf")))).lines()).toEqual(["a=b", "01234"]);
});

test("sign and verify, with a timestamp from a server", async () => {
  const { rsa, issuer, clock, roots } = await samplePki();
  const answer = timestampAuthority(clock);
  const server = createServer(async (request, response) =>
    response.end(Buffer.from(await answer(await buffer(request)))),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const { run, path } = workspace({ key: pkcs12Of(rsa, "3des"), "root.pem": roots, "issuer.pem": issuer.certificate });
  const command = `sign form.pdf --key key --place 1,20,20,150,40 --timestamp http://127.0.0.1:${server.address().port} -o s.pdf`;
  expect(await run(command)).toMatchObject({ status: 1, stderr: expect.stringMatching(/PLATEN_KEY_PASSWORD/) });
  expect(await run(command, { PLATEN_KEY_PASSWORD: "pw" })).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(await run("verify s.pdf --root root.pem --intermediate issuer.pem")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Signature1: valid[\s\S]*Sample Clock \(trusted\)[\s\S]*Not checked .*revoked/),
  });
  expect(await run("verify s.pdf")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/signer is not verified/),
  });
  writeFileSync(path("s.pdf"), readFileSync(path("s.pdf")).fill("X", 11, 12));
  expect(await run("verify s.pdf")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/NOT VALID[\s\S]*changed/),
  });
  expect(await run("verify form.pdf")).toMatchObject({ status: 1, stderr: "form.pdf has no signatures.\n" });
});
