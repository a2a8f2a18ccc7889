// Timestamps, RFC 3161.
import { equalBytes, PlatenError } from "@platen/core";
import { type AsnType, Integer, OctetString } from "asn1js";
import { AlgorithmIdentifier, MessageImprint, PKIStatusInfo, TimeStampReq, TSTInfo } from "pkijs";
import { decode, encode, itemsOf, OID } from "./asn1.ts";
import { DIGEST_OIDS, type DigestName, digestNamed, digestOf } from "./digest.ts";
import { bytesFrom } from "./identity.ts";
import { Cms } from "./read-cms.ts";
import type { TimestampCallback } from "./types.ts";

/** Statuses up to this one come with a token. */
const GRANTED_WITH_CHANGES = 1;

export class Timestamp {
  readonly cms: Cms;
  readonly info: TSTInfo;

  /** Throws if `token` is not one. */
  constructor(token: AsnType) {
    this.cms = new Cms(token);
    const { content, contentType } = this.cms;
    if (!content || contentType !== OID.timestampInfo) throw new SyntaxError("it holds no timestamp");
    this.info = new TSTInfo({ schema: decode(content) });
  }

  get digest(): string | undefined {
    return digestNamed(this.info.messageImprint.hashAlgorithm.algorithmId);
  }

  /** Why it is not a timestamp of `data`, or `undefined` if it is. */
  async fault(data: Uint8Array): Promise<string | undefined> {
    const stamped = this.info.messageImprint.hashedMessage.valueBlock.valueHexView;
    if (!this.digest) return "The hash function of the timestamp is not supported.";
    if (!equalBytes(stamped, await digestOf(this.digest, data))) return "The timestamp was made for other bytes.";
    return this.cms.fault(this.cms.content!);
  }
}

/** Has `data` stamped, and gives the token once it is known to answer this very request. */
export async function requestTimestamp(data: Uint8Array, digest: DigestName, ask: TimestampCallback): Promise<AsnType> {
  // The first byte keeps the number positive, and its encoding minimal.
  const nonce = new Integer({ valueHex: crypto.getRandomValues(new Uint8Array(12)).fill(1, 0, 1) });
  const messageImprint = new MessageImprint({
    hashAlgorithm: new AlgorithmIdentifier({ algorithmId: DIGEST_OIDS[digest] }),
    hashedMessage: new OctetString({ valueHex: await digestOf(digest, data) }),
  });
  const request = new TimeStampReq({ version: 1, messageImprint, nonce, certReq: true });
  const response = bytesFrom(await ask(encode(request.toSchema())));
  try {
    const [schema, token] = itemsOf(decode(response));
    const { status, statusStrings = [] } = new PKIStatusInfo({ schema });
    if (status > GRANTED_WITH_CHANGES || !token) {
      const why = statusStrings.map((text) => text.getValue()).join(" ") || `status ${status}`;
      throw unusable(`the timestamp authority refused the request (${why}).`);
    }
    const timestamp = new Timestamp(token);
    const fault = await timestamp.fault(data);
    if (fault) throw unusable(`the timestamp cannot be used. ${fault}`);
    if (!timestamp.info.nonce?.isEqual(nonce)) throw unusable("the timestamp answers another request.");
    return token;
  } catch (cause) {
    throw cause instanceof PlatenError ? cause : unusable("this is not the response of a timestamp authority.", cause);
  }
}

function unusable(reason: string, cause?: unknown): PlatenError {
  return new PlatenError("invalid-timestamp", reason, {
    path: "options.timestamp",
    remedy: "Post the request as application/timestamp-query, and return the body of the response.",
    cause,
  });
}
