import type { Content, Source } from "@platen/layout";
import type { FieldPlace } from "../forms/definition.ts";
import type { FormOptions } from "../forms/form-options.ts";
import type { DigestName } from "./digest.ts";

/** Certificates as PEM text, or as the bytes or path of a PEM or DER file. */
export type Certificates = Source | readonly Source[];

/** A `.p12` or `.pfx` file, which holds a key and its certificates. */
export interface Pkcs12Signer {
  readonly pkcs12: Source;
  readonly password?: string | undefined;
}

/** A private key, and its certificates. */
export interface PemSigner {
  /** PEM text, or the bytes or path of a PEM or DER file. */
  readonly key: Source;
  /** The key's certificate and those of its issuers, in any order. By default, those in the key's file. */
  readonly certificates?: Certificates;
  /** Of an encrypted key. */
  readonly password?: string | undefined;
}

/** A key that stays elsewhere: in a key service, a hardware module or a smart card. */
export interface RemoteSigner {
  /** The key's certificate first, then those of its issuers. */
  readonly certificates: Certificates;
  /** Gives an RSA signature with PKCS #1 v1.5 padding, or an ECDSA signature in DER or as r and s. */
  sign(request: SigningRequest): Promise<Uint8Array | ArrayBuffer> | Uint8Array | ArrayBuffer;
}

/** What a remote key is asked to sign. */
export interface SigningRequest {
  /** What is to be signed. */
  readonly data: Uint8Array<ArrayBuffer>;
  /** The hash of `data`, for a service that takes that instead. */
  readonly digest: Uint8Array<ArrayBuffer>;
  readonly algorithm: DigestName;
}

/** The key that signs. */
export type Signer = Pkcs12Signer | PemSigner | RemoteSigner;

/** What may still be done to a certified file. Each level includes the one before; `form-filling` includes signing. */
export type Certification = "no-changes" | "form-filling" | "annotations";

/** Sends an RFC 3161 request to a timestamp authority, and gives the body of its response. */
export type TimestampCallback = (
  request: Uint8Array<ArrayBuffer>,
) => Promise<Uint8Array | ArrayBuffer> | Uint8Array | ArrayBuffer;

/** The key, the look and the claims of a signature. */
export interface SignOptions extends FormOptions {
  readonly signer: Signer;
  /** The name of an empty signature field to sign, or of the field to make. */
  readonly field?: string;
  /** Where a new field shows. Without it, a new field is invisible. */
  readonly place?: FieldPlace;
  /** What a visible signature shows. By default, the signer's name, the date, the reason and the location. */
  readonly appearance?: Content;
  readonly reason?: string;
  readonly location?: string;
  readonly contact?: string;
  /** The time that the signer states. Now, by default. */
  readonly date?: Date | string;
  /** Makes this the author's signature, which has to be the first. */
  readonly certify?: Certification;
  /** Asks an authority to confirm the time, which makes the signature PAdES B-T. */
  readonly timestamp?: TimestampCallback;
  /** `"SHA-256"` by default, or the hash that goes with a larger elliptic curve. */
  readonly digest?: DigestName;
  /** Bytes to set aside for the signature. The default suits the certificates and an ordinary timestamp. */
  readonly reserve?: number;
}

/** Whom `verify` trusts, and for what time. */
export interface VerifyOptions {
  /** The certificates that you trust. Without any, no signature is `trusted`. */
  readonly roots?: Certificates;
  /** Issuers that a signature leaves out. They are not trusted for being here. */
  readonly intermediates?: Certificates;
  /** When certificates must be valid. By default, the time of a trusted timestamp, or else now. */
  readonly at?: Date | string;
}

/** What a certificate says of its owner. */
export interface CertificateSummary {
  /** The common name, or else the organisation. */
  readonly name: string;
  readonly subject: string;
  readonly issuer: string;
  /** Hexadecimal. */
  readonly serialNumber: string;
  readonly validFrom: Date;
  readonly validTo: Date;
  /** Of the whole certificate, with SHA-256, in hexadecimal. */
  readonly fingerprint: string;
}

/** What `verify` found out about a timestamp. */
export interface TimestampReport {
  readonly time: Date;
  readonly authority: CertificateSummary | undefined;
  readonly intact: boolean;
  readonly trusted: boolean;
}

/** Something that was done to the file after a signature. */
export interface LaterChange {
  readonly kind: "signature" | "form" | "annotation" | "metadata" | "validation-data" | "content";
  readonly description: string;
  readonly allowed: boolean;
}

/** What `verify` found out about one signature. */
export interface SignatureReport {
  readonly field: string;
  /** A `timestamp` stands alone, and says only that the file existed at that time. */
  readonly kind: "approval" | "certification" | "timestamp";
  /** `intact`, `trusted` and `changesAllowed` all hold. Read `notChecked` for what that leaves open. */
  readonly valid: boolean;
  /** The signed range is sound, and its bytes are those that the key of `signer` signed. */
  readonly intact: boolean;
  /** The signer's certificate may sign, and leads to one of `roots`. */
  readonly trusted: boolean;
  readonly changesAllowed: boolean;
  /** Nothing was appended afterwards. */
  readonly coversWholeFile: boolean;
  /** The first this many bytes are the file as it was signed. */
  readonly signedLength: number;
  readonly changes: readonly LaterChange[];
  /** Why it is not valid, in sentences. */
  readonly problems: readonly string[];
  readonly notChecked: readonly string[];
  readonly signer: CertificateSummary | undefined;
  /** From the signer up, as far as it could be followed. */
  readonly chain: readonly CertificateSummary[];
  readonly certification: Certification | undefined;
  /** As the signer states it. Only a timestamp is evidence. */
  readonly date: Date | undefined;
  readonly timestamp: TimestampReport | undefined;
  readonly reason: string | undefined;
  readonly location: string | undefined;
  readonly contact: string | undefined;
  /** Such as `ETSI.CAdES.detached`. */
  readonly format: string | undefined;
  readonly digest: string | undefined;
}
