import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { overlay, PdfDocument, render } from "platen";
import { getForm, sign, verify } from "platen/edit";
import { describe, expect, test } from "vitest";
import { form as exampleForm } from "../../examples/form/form.ts";
import { asFile, tool } from "../support/cross-check.ts";
import { CORPUS, hasCorpus, scratchFolder } from "../support/fixtures.ts";
import { renderForm } from "../support/forms.ts";
import { issue, samplePki, timestampAuthority } from "../support/pki.ts";
import { usePyHanko } from "./pyhanko/pyhanko.ts";

const pyHanko = usePyHanko();
const { issuer, rsa, ecdsa, clock, roots } = await samplePki();
// poppler reports an unknown issue when it meets a certificate for the second time in one file.
const [second, third] = [ecdsa.signer, (await issue("Sample Third Signer", { issuer })).signer];
const PLACE = { page: 1, x: 20, y: 20, width: 150, height: 40 };
const original = await renderForm(["Contract", { type: "textField", name: "price" }], {}, { objectStreams: false });

const signed = async (bytes, options = {}, password?) =>
  sign(await PdfDocument.open(await bytes, { password }), { signer: rsa.signer, ...options });
const reports = async (bytes) => verify(await PdfDocument.open(bytes), { roots });
const tampered = (bytes) => Buffer.from(Buffer.from(bytes).toString("latin1").replace("0 0 300", "0 0 301"), "latin1");

/** What poppler says of each signature and of its certificate, with the sample root trusted. No certificate names a server. */
function pdfsig(bytes: Uint8Array, ...flags: string[]) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "root.pem"), roots);
  tool("certutil", "-N", "-d", `sql:${folder}`, "--empty-password");
  tool("certutil", "-A", "-d", `sql:${folder}`, "-n", "root", "-t", "CT,C,C", "-i", join(folder, "root.pem"));
  return asFile(bytes, (file) => {
    const { stdout } = spawnSync("pdfsig", ["-nssdir", `sql:${folder}`, ...flags, file], {
      encoding: "utf8",
    });
    return Array.from(stdout.matchAll(/Validation: (.*)/g), (match) => match[1]);
  });
}

async function expectAccepted(bytes: Uint8Array, count = 1, password?: string) {
  const verdicts = await pyHanko.validate(bytes, { roots, password });
  expect(verdicts).toMatchObject(Array(count).fill({ accepted: true }));
  const valid = Array(count).fill(["Signature is Valid.", "Certificate is Trusted."]);
  expect(await pdfsig(bytes, ...(password ? ["-upw", password] : []))).toEqual(valid.flat());
  return verdicts;
}

describe("pdfsig and pyHanko accept", () => {
  test.each([
    ["RSA", async () => ({})],
    ["RSA with SHA-512", async () => ({ digest: "SHA-512" })],
    ["ECDSA on P-256, visible", async () => ({ signer: ecdsa.signer, place: PLACE })],
    ["ECDSA on P-384", async () => ({ signer: (await issue("Sample Curve", { issuer, curve: "P-384" })).signer })],
    ["ECDSA on P-521", async () => ({ signer: (await issue("Sample Curve", { issuer, curve: "P-521" })).signer })],
  ])("%s", async (_, options) => {
    const bytes = await signed(original, await options());
    await expectAccepted(bytes);
    await asFile(bytes, (file) => tool("qpdf", "--check", file));
  });

  test("a timestamp from OpenSSL's authority", async () => {
    const folder = scratchFolder();
    const at = (name) => join(folder, name);
    const settings = [
      `serial = ${at("serial")}`,
      "default_policy = 2.999.1",
      "digests = sha256",
      "signer_digest = sha256",
    ];
    writeFileSync(
      at("tsa.cnf"),
      ["[tsa]", "default_tsa = own", "[own]", ...settings, "ess_cert_id_alg = sha256"].join("\n"),
    );
    writeFileSync(at("clock.pem"), clock.certificate + clock.key);
    const timestamp = (request) => {
      writeFileSync(at("query"), request);
      const files = [
        "-config",
        at("tsa.cnf"),
        "-queryfile",
        at("query"),
        "-signer",
        at("clock.pem"),
        "-inkey",
        at("clock.pem"),
      ];
      return spawnSync("openssl", ["ts", "-reply", ...files]).stdout;
    };
    const bytes = await signed(original, { timestamp });
    expect(await expectAccepted(bytes)).toMatchObject([{ timestamp: true }]);
    expect(await reports(bytes)).toMatchObject([{ valid: true, timestamp: { trusted: true } }]);
  });

  test("three signatures, visible or not", async () => {
    await expectAccepted(
      await signed(signed(signed(original, { place: PLACE }), { signer: second }), {
        signer: third,
        place: { ...PLACE, y: 80 },
      }),
      3,
    );
  });

  test("a certified form that is filled in, and then signed twice", async () => {
    const certified = await PdfDocument.open(await signed(render(exampleForm()), { certify: "form-filling" }));
    // pyHanko has no rule for the buttons of a radio group or for calculated fields, and distrusts any change to them.
    await getForm(certified).fill({ "claimant.name": "Zoë Příklad", receipts: false });
    const claimed = signed(certified.save({ incremental: true }), { signer: second, field: "signatures.claimant" });
    const bytes = await signed(claimed, {
      signer: third,
      field: "signatures.manager",
      timestamp: timestampAuthority(clock),
    });
    expect((await expectAccepted(bytes, 3))[0]).toMatchObject({ certification: "FILL_FORMS", changes: "FORM_FILLING" });
    expect(await reports(bytes)).toMatchObject(Array(3).fill({ valid: true }));
  });

  test("a signature in an encrypted file", async () => {
    await expectAccepted(await signed(renderForm("x", { encryption: { userPassword: "pw" } }), {}, "pw"), 1, "pw");
  });

  test.skipIf(!hasCorpus).each(["py-pdf/libreoffice-form", "pdf-lib/with_signature", "py-pdf/pdflatex-forms"])(
    "a signature in %s",
    async (name) => {
      const doc = await PdfDocument.open(readFileSync(`${CORPUS}/pdf/${name}.pdf`));
      const field = getForm(doc).fields.find(({ type }) => type === "signatureField")?.name;
      await expectAccepted(await sign(doc, { signer: rsa.signer, field }));
    },
  );
});

test("both can fail: they reject a changed byte, and pyHanko a page that was drawn on later", async () => {
  const bytes = await signed(original, { certify: "annotations" });
  expect(await pdfsig(tampered(bytes))).toEqual(["Digest Mismatch."]);
  expect(await pyHanko.validate(tampered(bytes), { roots })).toMatchObject([{ accepted: false, intact: false }]);
  const doc = await PdfDocument.open(bytes);
  overlay(doc.pages.at(0)).rectangle(0, 0, 50, 50).fill();
  expect(await pyHanko.validate(await doc.save({ incremental: true }), { roots })).toMatchObject([
    { accepted: false, intact: true },
  ]);
});

describe("Platen accepts pyHanko's", () => {
  test.each([
    ["PAdES signature with RSA", { signer: rsa.signer }, { format: "ETSI.CAdES.detached" }],
    ["RSA-PSS signature", { signer: rsa.signer, pss: true }, {}],
    [
      "visible PKCS #7 signature with ECDSA",
      { signer: ecdsa.signer, pades: false, box: [20, 20, 200, 80] },
      { format: "adbe.pkcs7.detached" },
    ],
    ["timestamped signature", { signer: rsa.signer, clock: clock.signer }, { timestamp: { trusted: true } }],
    ["certification", { signer: rsa.signer, certify: "NO_CHANGES" }, { certification: "no-changes" }],
    ["timestamp of the document", { signer: null, clock: clock.signer, stamp_only: true }, { kind: "timestamp" }],
  ])("%s, and rejects a changed byte", async (_, options, expected) => {
    const bytes = await pyHanko.sign(original, { field: "theirs", ...options });
    expect(await reports(bytes)).toMatchObject([{ valid: true, problems: [], ...expected }]);
    expect(await reports(tampered(bytes))).toMatchObject([{ valid: false, intact: false }]);
  });

  test("signatures and timestamps between its own", async () => {
    const theirs = await pyHanko.sign(await signed(original, { certify: "form-filling" }), {
      field: "theirs",
      signer: ecdsa.signer,
    });
    const bytes = await pyHanko.sign(await signed(theirs), {
      field: null,
      signer: null,
      clock: clock.signer,
      stamp_only: true,
    });
    expect(await reports(bytes)).toMatchObject(Array(4).fill({ valid: true, problems: [] }));
    expect(await pyHanko.validate(bytes, { roots })).toMatchObject(Array(3).fill({ accepted: true }));
  });
});

test.each([
  ["AES", rsa, "pässword", []],
  ["RC2 and Triple DES", rsa, "pässword", ["-legacy"]],
  ["an elliptic key", ecdsa, "pw", ["-keypbe", "PBE-SHA1-3DES", "-certpbe", "NONE"]],
  ["an empty password", ecdsa, "", []],
  ["an empty password and Triple DES", ecdsa, "", ["-legacy"]],
])("a PKCS #12 file from OpenSSL with %s signs", async (_, owner, password, flags) => {
  const file = join(scratchFolder(), "all.pem");
  writeFileSync(file, owner.key + owner.chain);
  const pkcs12 = tool("openssl", "pkcs12", "-export", "-in", file, "-passout", `pass:${password}`, ...flags);
  expect(await reports(await signed(original, { signer: { pkcs12, password } }))).toMatchObject([{ valid: true }]);
});
