import { decodeBase64, located, PlatenError, toHex } from "@platen/core";
import { loadBytes, type ResourceOptions, s, values } from "@platen/layout";
import { Certificate, type RelativeDistinguishedNames } from "pkijs";
import { decode, encode, pemBlocks } from "./asn1.ts";
import { digestOf } from "./digest.ts";
import type { CertificateSummary } from "./types.ts";

export type KeySource = string | Uint8Array;

export const certificateSources: s.Schema<KeySource[]> = s.either(
  s.mapped(values.source, (source) => [source]),
  s.array(values.source),
);

const ATTRIBUTE_NAMES: ReadonlyMap<string, string> = new Map([
  ["2.5.4.3", "CN"],
  ["2.5.4.4", "SN"],
  ["2.5.4.5", "serialNumber"],
  ["2.5.4.6", "C"],
  ["2.5.4.7", "L"],
  ["2.5.4.8", "ST"],
  ["2.5.4.10", "O"],
  ["2.5.4.11", "OU"],
  ["2.5.4.42", "GN"],
  ["1.2.840.113549.1.9.1", "E"],
]);

/** The bytes of a key or certificate that is given as PEM text, as bytes or by its path. */
export async function readSource(source: KeySource, path: string, options: ResourceOptions): Promise<Uint8Array> {
  if (typeof source === "string" && source.includes("-----BEGIN ")) return new TextEncoder().encode(source);
  // A key that was pasted without its PEM lines must not end up in an error message, as a path would.
  if (typeof source === "string" && /^[A-Za-z\d+/=\s]{120,}$/.test(source) && source.startsWith("M")) {
    return decodeBase64(source);
  }
  return loadBytes(source, options).catch((error: unknown) => {
    throw located(error, path);
  });
}

export async function loadCertificates(
  sources: readonly KeySource[],
  path: string,
  options: ResourceOptions,
): Promise<Certificate[]> {
  const found: Certificate[] = [];
  for (const [index, source] of sources.entries()) {
    const place = sources.length > 1 ? `${path}[${index}]` : path;
    found.push(...parseCertificates(await readSource(source, place, options), place));
  }
  return found;
}

/** All certificates of a PEM file, or the one of a DER file. */
export function parseCertificates(bytes: Uint8Array, path: string): Certificate[] {
  const blocks = pemBlocks(bytes).filter(({ label }) => label.endsWith("CERTIFICATE"));
  try {
    const encodings = blocks.length > 0 ? blocks.map(({ body }) => decodeBase64(body)) : [bytes];
    return encodings.map((der) => new Certificate({ schema: decode(der) }));
  } catch (cause) {
    throw new PlatenError("invalid-key", "this holds no certificate that can be read.", {
      path,
      remedy: "Give X.509 certificates, in PEM or DER.",
      cause,
    });
  }
}

export function derOf(certificate: Certificate): Uint8Array<ArrayBuffer> {
  return encode(certificate.toSchema());
}

export function extensionOf<Value>(certificate: Certificate, oid: string): Value | undefined {
  return certificate.extensions?.find(({ extnID }) => extnID === oid)?.parsedValue;
}

export function nameOf({ subject }: Certificate): string {
  const parts = new Map(attributesOf(subject));
  return parts.get("CN") ?? parts.get("O") ?? distinguishedName(subject);
}

export async function summaryOf(certificate: Certificate): Promise<CertificateSummary> {
  return {
    name: nameOf(certificate),
    subject: distinguishedName(certificate.subject),
    issuer: distinguishedName(certificate.issuer),
    serialNumber: toHex(certificate.serialNumber.valueBlock.valueHexView),
    validFrom: certificate.notBefore.value,
    validTo: certificate.notAfter.value,
    fingerprint: toHex(await digestOf("SHA-256", derOf(certificate))),
  };
}

export function distinguishedName(names: RelativeDistinguishedNames): string {
  return attributesOf(names)
    .map(([key, value]) => `${key}=${value}`)
    .join(", ");
}

function attributesOf({ typesAndValues }: RelativeDistinguishedNames): [string, string][] {
  return typesAndValues.map(({ type, value }) => [ATTRIBUTE_NAMES.get(type) ?? type, String(value.valueBlock.value)]);
}
