import { checkDocument, getRevisions, type PdfDocument, parseDate, type Revision } from "@platen/core";
import { s, values } from "@platen/layout";
import type { Field } from "../forms/field.ts";
import { readFields } from "../forms/field-tree.ts";
import { certificateSources, loadCertificates } from "./certificates.ts";
import { changesBetween } from "./changes.ts";
import { type Evidence, examine, noEvidence, type TrustSettings } from "./evidence.ts";
import { isTimestamp } from "./field-changes.ts";
import { certificationOf } from "./permissions.ts";
import { readSignedRange } from "./signed-range.ts";
import type { LaterChange, SignatureReport, VerifyOptions } from "./types.ts";

const OPTIONS = s.record({
  roots: s.optional(certificateSources),
  intermediates: s.optional(certificateSources),
  at: s.optional(values.date),
} satisfies s.KeysOf<VerifyOptions>);

const REVOCATION = "Whether a certificate has been revoked: no revocation list or OCSP response is read.";
const CLAIMED_TIME = "When it was signed: there is no trusted timestamp, so the date is the signer's own claim.";
const NEW_LOOKS = "Whether fields and annotations that were changed later look like what they hold, or cover the page.";

/** The file as it stands, and as it stood. */
interface History {
  readonly revisions: readonly Revision[];
  readonly whole: Revision;
  readonly latest: PdfDocument;
}

export async function verifyDocument(document: PdfDocument, options: VerifyOptions): Promise<SignatureReport[]> {
  checkDocument(document);
  const { roots = [], intermediates = [], at } = OPTIONS.parse(options, "options");
  const trust: TrustSettings = {
    roots: await loadCertificates(roots, "options.roots", {}),
    others: await loadCertificates(intermediates, "options.intermediates", {}),
    at,
  };
  const revisions = getRevisions(document);
  const whole = revisions.at(-1);
  if (!whole) return [];
  // Opened again, so that unsaved changes to the document have no say.
  const history = { revisions, whole, latest: await whole.open() };
  const reports: SignatureReport[] = [];
  for (const field of readFields(history.latest).values()) {
    if (field.signature) reports.push(await reportOn(field, history, trust));
  }
  return reports.sort((a, b) => a.signedLength - b.signedLength);
}

async function reportOn(field: Field, history: History, trust: TrustSettings): Promise<SignatureReport> {
  const { objects } = field.document;
  const text = (key: string): string | undefined => objects.text(field.signature!.get(key));
  const format = objects.name(field.signature!.get("SubFilter"));
  const range = readSignedRange(field, history.whole);
  const sound = typeof range !== "string";
  const evidence: Evidence = sound ? await examine(range, format, trust) : noEvidence(range);
  const { intact, trusted, signer, chain, timestamp, digest } = evidence;
  const changes = sound && intact ? await changesSince(field, range.end, history) : [];
  const refused = changes.filter(({ allowed }) => !allowed);
  const changesAllowed = intact && refused.length === 0;
  const certification = certificationOf(field);
  const redrawn = changes.some(({ kind }) => kind === "form" || kind === "annotation" || kind === "signature");
  return {
    field: field.name,
    kind: isTimestamp(field) ? "timestamp" : certification ? "certification" : "approval",
    valid: intact && trusted && changesAllowed,
    intact,
    trusted,
    changesAllowed,
    coversWholeFile: sound && range.end === history.whole.length,
    signedLength: sound ? range.end : 0,
    changes,
    problems: [...evidence.problems, ...refused.map(({ description }) => `Not allowed after signing: ${description}`)],
    notChecked: [REVOCATION, ...(timestamp?.trusted ? [] : [CLAIMED_TIME]), ...(redrawn ? [NEW_LOOKS] : [])],
    signer,
    chain,
    certification,
    date: parseDate(text("M") ?? "") ?? evidence.date,
    timestamp,
    reason: text("Reason"),
    location: text("Location"),
    contact: text("ContactInfo"),
    format,
    digest,
  };
}

async function changesSince(field: Field, end: number, { revisions, whole, latest }: History): Promise<LaterChange[]> {
  const isBlank = (from: number, to: number): boolean =>
    whole.bytes(Math.min(from, to), Math.max(from, to)).every((byte) => byte <= 0x20);
  if (isBlank(end, whole.length)) return [];
  // Signers differ in whether the line end after `%%EOF` is theirs.
  const signed = revisions.find(({ length }) => Math.abs(length - end) <= 2 && isBlank(end, length));
  if (!signed) return [unexplained("Bytes were appended that are not a sound update of the signed file.")];
  const before = await signed.open();
  const changes = changesBetween(before, latest);
  if (!readFields(before).get(field.name)?.signature)
    changes.push(unexplained("The signature was copied into this field."));
  // Readers repair a file in different ways, so they need not see what Platen compared.
  if (latest.file?.scan && !before.file?.scan) changes.push(unexplained("A later update is damaged."));
  return changes;
}

function unexplained(description: string): LaterChange {
  return { kind: "content", description, allowed: false };
}
