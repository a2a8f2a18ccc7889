// Keys, certificates and a timestamp authority, made afresh for each run. They name nobody.
import { createHash, createPrivateKey } from "node:crypto";
import * as asn1js from "asn1js";
import forge from "node-forge";
import * as pkijs from "pkijs";

const DAY = 86_400_000;
export const USAGE = { signing: 0xc0, encryption: 0x20, issuing: 0x06 };
export const PURPOSE = { server: "1.3.6.1.5.5.7.3.1", timestamping: "1.3.6.1.5.5.7.3.8" };

const pem = (label, der) =>
  `-----BEGIN ${label}-----\n${Buffer.from(der)
    .toString("base64")
    .replace(/.{64}(?=.)/g, "$&\n")}\n-----END ${label}-----\n`;

export const extension = (extnID, value, critical = true) =>
  new pkijs.Extension({ extnID, critical, extnValue: (value.toSchema?.() ?? value).toBER() });

export const commonName = (name) =>
  new pkijs.RelativeDistinguishedNames({
    typesAndValues: [
      new pkijs.AttributeTypeAndValue({ type: "2.5.4.3", value: new asn1js.Utf8String({ value: name }) }),
    ],
  });

let serial = 1;

/** Without an `issuer` it is self-signed. `days` are those of its validity, counted from now. */
export async function issue(name: string, options = {}) {
  const { issuer, curve = "P-256", rsa, authority, pathLength, purposes, days = [-1, 30], extensions = [] } = options;
  const { usage = authority ? USAGE.issuing : USAGE.signing } = options;
  const algorithm = rsa
    ? { name: "RSASSA-PKCS1-v1_5", modulusLength: 2048, publicExponent: Uint8Array.of(1, 0, 1), hash: "SHA-256" }
    : { name: "ECDSA", namedCurve: curve };
  const { publicKey, privateKey } = await crypto.subtle.generateKey(algorithm, true, ["sign", "verify"]);
  const unusedBits = Math.log2(usage & -usage);
  const time = (offset) => new pkijs.Time({ value: new Date(Math.floor((Date.now() + offset * DAY) / 1000) * 1000) });
  const parsed = new pkijs.Certificate({
    version: 2,
    serialNumber: new asn1js.Integer({ value: serial++ }),
    subject: commonName(name),
    issuer: issuer?.parsed.subject ?? commonName(name),
    notBefore: time(days[0]),
    notAfter: time(days[1]),
    extensions: [
      extension(
        "2.5.29.19",
        new pkijs.BasicConstraints({
          cA: Boolean(authority),
          ...(pathLength >= 0 && { pathLenConstraint: pathLength }),
        }),
      ),
      extension("2.5.29.15", new asn1js.BitString({ valueHex: Uint8Array.of(usage), unusedBits })),
      ...(purposes ? [extension("2.5.29.37", new pkijs.ExtKeyUsage({ keyPurposes: purposes }))] : []),
      ...extensions,
    ],
  });
  await parsed.subjectPublicKeyInfo.importKey(publicKey);
  await parsed.sign(issuer?.privateKey ?? privateKey, "SHA-256");
  const certificate = pem("CERTIFICATE", parsed.toSchema().toBER());
  const key = pem("PRIVATE KEY", await crypto.subtle.exportKey("pkcs8", privateKey));
  const chain = certificate + (issuer?.chain ?? "");
  return {
    parsed,
    privateKey,
    key,
    keyObject: createPrivateKey(key),
    certificate,
    chain,
    signer: { key, certificates: chain },
  };
}

async function createPki() {
  const root = await issue("Sample Root", { authority: true, days: [-400, 400] });
  const issuer = await issue("Sample Issuer", { issuer: root, authority: true, days: [-400, 400] });
  const rsa = await issue("Sample RSA Signer", { issuer, rsa: true });
  const ecdsa = await issue("Sample ECDSA Signer", { issuer });
  const clock = await issue("Sample Clock", {
    issuer: root,
    purposes: [PURPOSE.timestamping],
    rsa: true,
    days: [-400, 400],
  });
  return { root, issuer, rsa, ecdsa, clock, roots: root.certificate };
}

let shared: ReturnType<typeof createPki> | undefined;

/** The same for all tests of a run, as RSA keys take a while. */
export function samplePki() {
  shared ??= createPki();
  return shared;
}

/** An RSA key with its own certificate, under the password "pw". */
export function pkcs12Of({ key, certificate }, algorithm: "3des" | "aes256"): Buffer {
  const file = forge.pkcs12.toPkcs12Asn1(forge.pki.privateKeyFromPem(key), [certificate], "pw", { algorithm });
  return Buffer.from(forge.asn1.toDer(file).getBytes(), "latin1");
}

/** An RFC 3161 authority that needs no network. `change` may spoil what it states. */
export function timestampAuthority(clock, change = {}) {
  return async (bytes) => {
    const { messageImprint, nonce } = pkijs.TimeStampReq.fromBER(bytes);
    const serialNumber = new asn1js.Integer({ value: serial++ });
    const genTime = new Date(Math.floor(Date.now() / 1000) * 1000);
    const info = new pkijs.TSTInfo({
      version: 1,
      policy: "2.999.1",
      messageImprint,
      serialNumber,
      genTime,
      nonce,
      ...change,
    });
    const content = info.toSchema().toBER();
    const hash = (data) =>
      new asn1js.OctetString({ valueHex: createHash("sha256").update(Buffer.from(data)).digest() });
    const nested = (value) => new asn1js.Sequence({ value: [value] });
    const eContentType = "1.2.840.113549.1.9.16.1.4";
    const attributes = [
      ["1.2.840.113549.1.9.3", new asn1js.ObjectIdentifier({ value: eContentType })],
      ["1.2.840.113549.1.9.4", hash(content)],
      ["1.2.840.113549.1.9.16.2.47", nested(nested(nested(hash(clock.parsed.toSchema().toBER()))))],
    ].map(([type, value]) => new pkijs.Attribute({ type, values: [value] }));
    const encapContentInfo = new pkijs.EncapsulatedContentInfo({ eContentType });
    encapContentInfo.eContent = new asn1js.OctetString({ valueHex: content });
    const sid = new pkijs.IssuerAndSerialNumber({
      issuer: clock.parsed.issuer,
      serialNumber: clock.parsed.serialNumber,
    });
    const signedAttrs = new pkijs.SignedAndUnsignedAttributes({ type: 0, attributes });
    const signerInfos = [new pkijs.SignerInfo({ version: 1, sid, signedAttrs })];
    const data = new pkijs.SignedData({ version: 3, encapContentInfo, signerInfos, certificates: [clock.parsed] });
    await data.sign(clock.privateKey, 0, "SHA-256");
    const timeStampToken = new pkijs.ContentInfo({ contentType: "1.2.840.113549.1.7.2", content: data.toSchema() });
    return new pkijs.TimeStampResp({ status: new pkijs.PKIStatusInfo({ status: 0 }), timeStampToken })
      .toSchema()
      .toBER();
  };
}
