// Checks a CMS signature, RFC 5652, 5.6. Whether its signer deserves trust is another matter.
import { equalBytes } from "@platen/core";
import { type AsnType, ObjectIdentifier, OctetString } from "asn1js";
import {
  AlgorithmIdentifier,
  Certificate,
  ContentInfo,
  getCrypto,
  IssuerAndSerialNumber,
  type SignedAndUnsignedAttributes,
  SignedData,
  type SignerInfo,
} from "pkijs";
import { itemsOf, OID } from "./asn1.ts";
import { derOf, extensionOf } from "./certificates.ts";
import { digestNamed, digestOf } from "./digest.ts";

const SET_TAG = 0x31;

export class Cms {
  readonly certificates: readonly Certificate[];
  readonly signer: Certificate | undefined;
  readonly #data: SignedData;
  readonly #info: SignerInfo;

  /** Throws if `schema` is not signed data with exactly one signer, as ISO 32000-2, 12.8.3.3 demands. */
  constructor(schema: AsnType) {
    this.#data = new SignedData({ schema: new ContentInfo({ schema }).content });
    const [info, second] = this.#data.signerInfos;
    if (!info || second) throw new SyntaxError("it does not have exactly one signer");
    this.#info = info;
    this.certificates = (this.#data.certificates ?? []).filter((item) => item instanceof Certificate);
    this.signer = this.certificates.find((certificate) => identifies(info.sid, certificate));
  }

  get digest(): string | undefined {
    return digestNamed(this.#info.digestAlgorithm.algorithmId);
  }

  get signature(): Uint8Array {
    return this.#info.signature.valueBlock.valueHexView;
  }

  get contentType(): string {
    return this.#data.encapContentInfo.eContentType;
  }

  /** What it holds, unless it is detached. */
  get content(): Uint8Array | undefined {
    const { eContent } = this.#data.encapContentInfo;
    return eContent && new Uint8Array(eContent.getValue());
  }

  get signingTime(): Date | undefined {
    return (attributeOf(this.#info.signedAttrs, OID.signingTime) as { toDate?(): Date } | undefined)?.toDate?.();
  }

  get timestampToken(): AsnType | undefined {
    return attributeOf(this.#info.unsignedAttrs, OID.timestampToken);
  }

  /** Why it is not a signature of `content`, or `undefined` if it is. */
  async fault(content: Uint8Array): Promise<string | undefined> {
    const { signer, digest } = this;
    const { signedAttrs, signature, signatureAlgorithm, digestAlgorithm } = this.#info;
    if (!signer) return "The signature does not include its signer's certificate.";
    if (!digest) return `Its hash function (${digestAlgorithm.algorithmId}) is not supported.`;
    let signed = content.slice();
    if (signedAttrs) {
      const stated = attributeOf(signedAttrs, OID.messageDigest);
      const actual = await digestOf(digest, content);
      if (!(stated instanceof OctetString && equalBytes(stated.valueBlock.valueHexView, actual))) {
        return "The signed bytes have been changed.";
      }
      const type = attributeOf(signedAttrs, OID.contentType);
      if (!(type instanceof ObjectIdentifier) || type.getValue() !== this.contentType) {
        return "The signature was made for another kind of content.";
      }
      if (!(await isReferredTo(signer, signedAttrs))) return "The signature was made with another certificate.";
      signed = new Uint8Array(signedAttrs.encodedValue.slice(0)).fill(SET_TAG, 0, 1);
    }
    try {
      const key = signer.subjectPublicKeyInfo;
      const verified = await getCrypto(true).verifyWithPublicKey(signed, signature, key, signatureAlgorithm, digest);
      return verified ? undefined : "The signature does not match the signed bytes and the signer's key.";
    } catch {
      return `The signature is damaged, or its algorithm (${signatureAlgorithm.algorithmId}) or key is not supported.`;
    }
  }
}

function attributeOf(attributes: SignedAndUnsignedAttributes | undefined, oid: string): AsnType | undefined {
  return attributes?.attributes.find(({ type }) => type === oid)?.values?.[0];
}

function identifies(id: IssuerAndSerialNumber | OctetString, certificate: Certificate): boolean {
  if (id instanceof IssuerAndSerialNumber) {
    return certificate.issuer.isEqual(id.issuer) && certificate.serialNumber.isEqual(id.serialNumber);
  }
  const own = extensionOf<OctetString>(certificate, OID.subjectKeyIdentifier)?.valueBlock.valueHexView;
  const wanted = ((itemsOf(id)[0] ?? id) as OctetString).valueBlock.valueHexView;
  return own !== undefined && wanted !== undefined && equalBytes(own, wanted);
}

/** A signature need not name its certificate by hash; if it does, this has to be the one (RFC 5035). */
async function isReferredTo(certificate: Certificate, attributes: SignedAndUnsignedAttributes): Promise<boolean> {
  const modern = attributeOf(attributes, OID.signingCertificateV2);
  const reference = modern ?? attributeOf(attributes, OID.signingCertificate);
  if (!reference) return true;
  const [first, second] = itemsOf(itemsOf(itemsOf(reference)[0])[0]);
  const implied = modern ? "SHA-256" : "SHA-1";
  const [algorithm, hash] =
    first instanceof OctetString
      ? [implied, first]
      : [digestNamed(new AlgorithmIdentifier({ schema: first }).algorithmId), second];
  if (!algorithm || !(hash instanceof OctetString)) return false;
  return equalBytes(hash.valueBlock.valueHexView, await digestOf(algorithm, derOf(certificate)));
}
