import { concatBytes, located, PlatenError } from "@platen/core";
import { type ResourceOptions, s, values } from "@platen/layout";
import { Null, ObjectIdentifier, OctetString } from "asn1js";
import { AlgorithmIdentifier, type Certificate, createCMSECDSASignature, getCrypto, type PrivateKeyInfo } from "pkijs";
import { encode, OID } from "./asn1.ts";
import { certificateSources, loadCertificates, nameOf, parseCertificates, readSource } from "./certificates.ts";
import { type DigestName, digestOf } from "./digest.ts";
import { type KeyFile, readPkcs12, readPrivateKey } from "./key-files.ts";
import type { PemSigner, Pkcs12Signer, RemoteSigner } from "./types.ts";

/** A key, wherever it is, with its certificates. */
export interface Identity {
  readonly certificate: Certificate;
  readonly issuers: readonly Certificate[];
  readonly digest: DigestName;
  readonly algorithm: AlgorithmIdentifier;
  /** Gives the signature as CMS holds it. */
  sign(data: Uint8Array<ArrayBuffer>): Promise<Uint8Array>;
}

interface Curve {
  readonly name: string;
  readonly digest: DigestName;
  /** Of r and s together. */
  readonly signatureBytes: number;
}

const CURVES: ReadonlyMap<string, Curve> = new Map([
  ["1.2.840.10045.3.1.7", { name: "P-256", digest: "SHA-256", signatureBytes: 64 }],
  ["1.3.132.0.34", { name: "P-384", digest: "SHA-384", signatureBytes: 96 }],
  ["1.3.132.0.35", { name: "P-521", digest: "SHA-512", signatureBytes: 132 }],
]);

const ALGORITHMS: Readonly<Record<DigestName, { rsa: string; ecdsa: string }>> = {
  "SHA-256": { rsa: "1.2.840.113549.1.1.11", ecdsa: "1.2.840.10045.4.3.2" },
  "SHA-384": { rsa: "1.2.840.113549.1.1.12", ecdsa: "1.2.840.10045.4.3.3" },
  "SHA-512": { rsa: "1.2.840.113549.1.1.13", ecdsa: "1.2.840.10045.4.3.4" },
};

const password = s.optional(s.string);
const PKCS12 = s.record({ pkcs12: values.source, password } satisfies s.KeysOf<Pkcs12Signer>);
const PEM = s.record({
  key: values.source,
  certificates: s.optional(certificateSources),
  password,
} satisfies s.KeysOf<PemSigner>);
const PATH = "options.signer";

export async function loadIdentity(
  signer: unknown,
  digest: DigestName | undefined,
  options: ResourceOptions,
): Promise<Identity> {
  try {
    if (!s.isRecord(signer)) throw s.wrongValue(undefined, PATH, "an object with `pkcs12`, `key` or `sign`");
    if (typeof signer.sign !== "function") return await localIdentity(await loadKeyFile(signer, options), digest);
    const path = `${PATH}.certificates`;
    const sources = certificateSources.parse(signer.certificates, path);
    const [certificate, ...issuers] = await loadCertificates(sources, path, options);
    if (!certificate) throw s.wrongValue(undefined, path, "the certificate of the key");
    return identity(certificate, issuers, digest, (request) => (signer as unknown as RemoteSigner).sign(request));
  } catch (error) {
    throw located(error, PATH);
  }
}

async function loadKeyFile(signer: Readonly<Record<string, unknown>>, options: ResourceOptions): Promise<KeyFile> {
  if ("pkcs12" in signer) {
    const { pkcs12, password: secret = "" } = PKCS12.parse(signer, PATH);
    return readPkcs12(await readSource(pkcs12, `${PATH}.pkcs12`, options), secret);
  }
  const { key, certificates, password: secret = "" } = PEM.parse(signer, PATH);
  const bytes = await readSource(key, `${PATH}.key`, options);
  const path = `${PATH}.certificates`;
  return {
    keys: [await readPrivateKey(bytes, secret)],
    certificates: certificates ? await loadCertificates(certificates, path, options) : parseCertificates(bytes, path),
  };
}

/** Files list their certificates in any order, so the signer's is the one that verifies what the key signs. */
async function localIdentity({ keys, certificates }: KeyFile, digest: DigestName | undefined): Promise<Identity> {
  const sample = new Uint8Array(32);
  for (const key of keys) {
    const sign = await localKey(key);
    for (const certificate of certificates) {
      const { algorithm } = certificate.subjectPublicKeyInfo;
      if (kindOf(algorithm) !== kindOf(key.privateKeyAlgorithm)) continue;
      const issuers = certificates.filter((other) => other !== certificate);
      const candidate = identity(certificate, issuers, digest, sign);
      if (await candidate.sign(sample).catch(() => undefined)) return candidate;
    }
  }
  const reason = keys.length > 0 ? "none of the certificates belongs to the key." : "this holds no private key.";
  throw new PlatenError("invalid-key", reason, { remedy: "Give a private key together with its certificate." });
}

async function localKey(key: PrivateKeyInfo): Promise<RemoteSigner["sign"]> {
  const curve = curveOf(key.privateKeyAlgorithm);
  const name = curve ? "ECDSA" : "RSASSA-PKCS1-v1_5";
  return async ({ data, algorithm: hash }) => {
    const parameters = { name, hash, namedCurve: curve?.name };
    const imported = await crypto.subtle.importKey("pkcs8", encode(key.toSchema()), parameters, false, ["sign"]);
    return crypto.subtle.sign(parameters, imported, data);
  };
}

/** The curve of an elliptic key, or else its algorithm. */
function kindOf({ algorithmId, algorithmParams }: AlgorithmIdentifier): string {
  return algorithmParams instanceof ObjectIdentifier ? algorithmParams.getValue() : algorithmId;
}

/** `undefined` for RSA. */
function curveOf(algorithm: AlgorithmIdentifier): Curve | undefined {
  if (algorithm.algorithmId === OID.rsa) return undefined;
  const curve = CURVES.get(kindOf(algorithm));
  if (curve) return curve;
  throw new PlatenError("unsupported", "this kind of key cannot sign here.", {
    remedy: "Use an RSA key, or an ECDSA key on P-256, P-384 or P-521.",
  });
}

function identity(
  certificate: Certificate,
  issuers: readonly Certificate[],
  wanted: DigestName | undefined,
  signWithKey: RemoteSigner["sign"],
): Identity {
  const publicKey = certificate.subjectPublicKeyInfo;
  const curve = curveOf(publicKey.algorithm);
  const digest = wanted ?? curve?.digest ?? "SHA-256";
  const algorithm = new AlgorithmIdentifier(
    curve
      ? { algorithmId: ALGORITHMS[digest].ecdsa }
      : { algorithmId: ALGORITHMS[digest].rsa, algorithmParams: new Null() },
  );
  const sign = async (data: Uint8Array<ArrayBuffer>): Promise<Uint8Array> => {
    const given = bytesFrom(await signWithKey({ data, digest: await digestOf(digest, data), algorithm: digest }));
    const signature = given.length === curve?.signatureBytes ? bytesFrom(createCMSECDSASignature(given.buffer)) : given;
    // A key service that used another key or padding would otherwise go unnoticed until someone opens the file.
    const verified = await getCrypto(true)
      .verifyWithPublicKey(data, new OctetString({ valueHex: signature }), publicKey, algorithm, digest)
      .catch(() => false);
    if (verified) return signature;
    throw new PlatenError("invalid-key", `the signature does not match the certificate of ${nameOf(certificate)}.`, {
      path: `${PATH}.sign`,
      remedy: `Sign \`data\` with that certificate's key and ${digest}; for RSA, with PKCS #1 v1.5 padding.`,
    });
  };
  return { certificate, issuers, digest, algorithm, sign };
}

/** A copy of what a callback returned. Anything but bytes is none. */
export function bytesFrom(value: unknown): Uint8Array<ArrayBuffer> {
  if (value instanceof ArrayBuffer) return concatBytes([new Uint8Array(value)]);
  if (!ArrayBuffer.isView(value)) return new Uint8Array();
  return concatBytes([new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]);
}
