import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { workspace } from "../support/command-runs.ts";
import { renderForm } from "../support/forms.ts";
import { pkcs12Of, samplePki, timestampAuthority } from "../support/pki.ts";

const form = await renderForm("Contract");

test("sign and verify, with a timestamp from a server", async () => {
  const { rsa, issuer, clock, roots } = await samplePki();
  const answer = timestampAuthority(clock);
  const server = createServer(async (request, response) =>
    response.end(Buffer.from(await answer(await buffer(request)))),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const { run, path } = workspace({
    "form.pdf": form,
    key: pkcs12Of(rsa, "3des"),
    "root.pem": roots,
    "issuer.pem": issuer.certificate,
  });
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
