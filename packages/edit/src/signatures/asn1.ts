// The parts of ASN.1 that certificates, keys and signatures have in common.
import { latin1 } from "@platen/core";
import { type AsnType, fromBER } from "asn1js";

export const OID = {
  data: "1.2.840.113549.1.7.1",
  signedData: "1.2.840.113549.1.7.2",
  encryptedData: "1.2.840.113549.1.7.6",
  contentType: "1.2.840.113549.1.9.3",
  messageDigest: "1.2.840.113549.1.9.4",
  signingTime: "1.2.840.113549.1.9.5",
  timestampInfo: "1.2.840.113549.1.9.16.1.4",
  signingCertificate: "1.2.840.113549.1.9.16.2.12",
  timestampToken: "1.2.840.113549.1.9.16.2.14",
  signingCertificateV2: "1.2.840.113549.1.9.16.2.47",
  rsa: "1.2.840.113549.1.1.1",
  ellipticCurve: "1.2.840.10045.2.1",
  subjectKeyIdentifier: "2.5.29.14",
  keyUsage: "2.5.29.15",
  basicConstraints: "2.5.29.19",
  nameConstraints: "2.5.29.30",
  policyConstraints: "2.5.29.36",
  extendedKeyUsage: "2.5.29.37",
  timestamping: "1.3.6.1.5.5.7.3.8",
} as const;

/** A signature may carry whole revocation lists, which have more parts than the parser allows by default. */
const MOST_NODES = 1_000_000;

/** The value at the start of `bytes`. What follows it, such as the padding of a signature, is ignored. */
export function decode(bytes: Uint8Array): AsnType {
  const { offset, result } = fromBER(bytes.slice(), { maxNodes: MOST_NODES });
  if (offset < 0) throw new SyntaxError(result.error);
  return result;
}

export function encode(value: { toBER(): ArrayBuffer }): Uint8Array<ArrayBuffer> {
  return new Uint8Array(value.toBER());
}

/** The items of a sequence or set. */
export function itemsOf(value: AsnType | undefined): AsnType[] {
  const items = (value?.valueBlock as { value?: unknown } | undefined)?.value;
  return Array.isArray(items) ? items : [];
}

export interface PemBlock {
  readonly label: string;
  readonly body: string;
}

/** The blocks of a PEM file (RFC 7468); none if it is binary. */
export function pemBlocks(bytes: Uint8Array): PemBlock[] {
  // PEM is ASCII, so in UTF-16, as Windows PowerShell redirects it, every other byte is zero.
  const text = latin1(bytes).replaceAll("\0", "");
  const blocks = text.matchAll(/-----BEGIN ([A-Z\d ]+)-----([^-]*(?:-[^-]+)*)-----END /g);
  return Array.from(blocks, ([, label, body]) => ({ label: label!, body: body! }));
}
