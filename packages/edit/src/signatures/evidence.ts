// What the cryptography of one signature proves.
import { equalBytes } from "@platen/core";
import type { AsnType } from "asn1js";
import { decode } from "./asn1.ts";
import { summaryOf } from "./certificates.ts";
import { buildChain, type Chain, type Purpose, type Trust } from "./chain.ts";
import { digestOf } from "./digest.ts";
import { Cms } from "./read-cms.ts";
import type { SignedRange } from "./signed-range.ts";
import { Timestamp } from "./timestamp.ts";
import type { SignatureReport, TimestampReport } from "./types.ts";

export type TrustSettings = Omit<Trust, "at"> & { readonly at: Date | undefined };

export type Evidence = Pick<SignatureReport, "intact" | "trusted" | "problems" | "chain"> &
  Partial<Pick<SignatureReport, "signer" | "timestamp" | "digest" | "date">>;

const WEAK_HASH = "It relies on SHA-1, with which two files can be made to share a signature.";

export function noEvidence(problem: string): Evidence {
  return { intact: false, trusted: false, problems: [problem], chain: [] };
}

export async function examine(range: SignedRange, format: string | undefined, trust: TrustSettings): Promise<Evidence> {
  try {
    switch (format) {
      case "ETSI.CAdES.detached":
      case "adbe.pkcs7.detached":
      case "adbe.pkcs7.sha1":
        return await examineSignature(range, format === "adbe.pkcs7.sha1", trust);
      case "ETSI.RFC3161":
        return await examineTimestamp(decode(range.signature), range.content, trust);
      default:
        return noEvidence(`Signatures of the format ${format ?? "(none)"} cannot be checked.`);
    }
  } catch {
    // The parser throws plain errors of many kinds, and all of them mean this.
    return noEvidence("The signature is damaged: it cannot be read as CMS.");
  }
}

/** With `hashed`, the container holds the SHA-1 hash of the range, and signs that. */
async function examineSignature(range: SignedRange, hashed: boolean, trust: TrustSettings): Promise<Evidence> {
  const cms = new Cms(decode(range.signature));
  const content = hashed ? await digestOf("SHA-1", range.content) : range.content;
  const holdsOther = cms.content !== undefined && cms.content.length > 0 && !equalBytes(cms.content, content);
  const fault = holdsOther ? "The signed bytes have been changed." : await cms.fault(content);
  const token = cms.timestampToken;
  const stamp = token && (await examineTimestamp(token, cms.signature, trust).catch(() => undefined));
  const timestamp = stamp?.timestamp;
  const at = trust.at ?? (timestamp?.trusted ? timestamp.time : new Date());
  const evidence = await weigh(cms, fault, hashed, "document", { ...trust, at });
  return { ...evidence, timestamp, date: cms.signingTime };
}

async function examineTimestamp(token: AsnType, data: Uint8Array, trust: TrustSettings): Promise<Evidence> {
  const stamp = new Timestamp(token);
  const time = stamp.info.genTime;
  const fault = await stamp.fault(data);
  // Not at the time that the token states: a key that has expired could state any.
  const at = trust.at ?? new Date();
  const evidence = await weigh(stamp.cms, fault, stamp.digest === "SHA-1", "timestamp", { ...trust, at });
  const { signer: authority, intact, trusted } = evidence;
  const timestamp: TimestampReport = { time, authority, intact, trusted };
  return { ...evidence, timestamp, date: time };
}

async function weigh(
  { signer, certificates, digest }: Cms,
  fault: string | undefined,
  weak: boolean,
  purpose: Purpose,
  trust: Trust,
): Promise<Evidence> {
  const others = [...certificates, ...trust.others];
  const path: Chain = signer
    ? await buildChain(signer, purpose, { ...trust, others })
    : { certificates: [], problems: [] };
  const chain = await Promise.all(path.certificates.map(summaryOf));
  const problems = [...(fault ? [fault] : []), ...(weak || digest === "SHA-1" ? [WEAK_HASH] : []), ...path.problems];
  return { intact: !fault, trusted: problems.length === 0, problems, signer: chain[0], chain, digest };
}
