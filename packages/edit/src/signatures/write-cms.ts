// The CMS container of a PAdES baseline signature (RFC 5652; ETSI EN 319 142-1, 6.3).
import { toHex } from "@platen/core";
import { Set as AsnSet, type AsnType, ObjectIdentifier, OctetString, Sequence } from "asn1js";
import {
  AlgorithmIdentifier,
  Attribute,
  type Certificate,
  ContentInfo,
  EncapsulatedContentInfo,
  GeneralName,
  GeneralNames,
  IssuerAndSerialNumber,
  SignedAndUnsignedAttributes,
  SignedData,
  SignerInfo,
} from "pkijs";
import { encode, OID } from "./asn1.ts";
import { derOf } from "./certificates.ts";
import { DIGEST_OIDS, digestOf } from "./digest.ts";
import type { Identity } from "./identity.ts";
import { requestTimestamp } from "./timestamp.ts";
import type { TimestampCallback } from "./types.ts";

/** Signs `content`, which the container does not hold. PAdES leaves the time to the signature dictionary. */
export async function writeCms(
  content: readonly Uint8Array[],
  identity: Identity,
  timestamp: TimestampCallback | undefined,
): Promise<Uint8Array> {
  const { certificate, issuers, digest } = identity;
  const attributes = inDerOrder([
    attribute(OID.contentType, new ObjectIdentifier({ value: OID.data })),
    attribute(OID.messageDigest, new OctetString({ valueHex: await digestOf(digest, ...content) })),
    attribute(OID.signingCertificateV2, await certificateReference(certificate)),
  ]);
  const signature = await identity.sign(encode(new AsnSet({ value: attributes.map((item) => item.toSchema()) })));
  const digestAlgorithm = new AlgorithmIdentifier({ algorithmId: DIGEST_OIDS[digest] });
  const signerInfo = new SignerInfo({
    version: 1,
    sid: new IssuerAndSerialNumber({ issuer: certificate.issuer, serialNumber: certificate.serialNumber }),
    digestAlgorithm,
    signedAttrs: new SignedAndUnsignedAttributes({ type: 0, attributes }),
    signatureAlgorithm: identity.algorithm,
    signature: new OctetString({ valueHex: signature }),
  });
  if (timestamp) {
    const token = attribute(OID.timestampToken, await requestTimestamp(signature, digest, timestamp));
    signerInfo.unsignedAttrs = new SignedAndUnsignedAttributes({ type: 1, attributes: [token] });
  }
  const signedData = new SignedData({
    version: 1,
    digestAlgorithms: [digestAlgorithm],
    encapContentInfo: new EncapsulatedContentInfo({ eContentType: OID.data }),
    certificates: inDerOrder([certificate, ...issuers]),
    signerInfos: [signerInfo],
  });
  return encode(new ContentInfo({ contentType: OID.signedData, content: signedData.toSchema() }).toSchema());
}

function attribute(type: string, value: AsnType): Attribute {
  return new Attribute({ type, values: [value] });
}

/** DER sorts a set by the encodings of its items (X.690, 11.6). */
function inDerOrder<Item extends Attribute | Certificate>(items: readonly Item[]): Item[] {
  const byEncoding = new Map(items.map((item) => [toHex(encode(item.toSchema())), item]));
  return [...byEncoding.keys()].sort().map((key) => byEncoding.get(key)!);
}

/** Ties the signature to one certificate among all that have the same key (RFC 5035). */
async function certificateReference(certificate: Certificate): Promise<AsnType> {
  const sequence = (...value: AsnType[]): Sequence => new Sequence({ value });
  const hash = new OctetString({ valueHex: await digestOf("SHA-256", derOf(certificate)) });
  const issuer = new GeneralNames({ names: [new GeneralName({ type: 4, value: certificate.issuer })] });
  return sequence(sequence(sequence(hash, sequence(issuer.toSchema(), certificate.serialNumber))));
}
