import { checkDocument, dict, formatDate, name, PdfDocument, PlatenError } from "@platen/core";
import { type Extension, s, values } from "@platen/layout";
import { fieldName, fieldPlace } from "../forms/create/field-keys.ts";
import { ensureAcroForm, readFields } from "../forms/field-tree.ts";
import { FORM_OPTION_KEYS } from "../forms/form-options.ts";
import { transaction } from "../forms/transaction.ts";
import { derOf, nameOf } from "./certificates.ts";
import { validityFault } from "./chain.ts";
import { type Identity, loadIdentity } from "./identity.ts";
import { LEVELS, referencesFor } from "./permissions.ts";
import { drawSignature } from "./signature-appearance.ts";
import { fieldToSign } from "./signature-field.ts";
import { placeholders, seal } from "./signed-range.ts";
import type { SignOptions } from "./types.ts";
import { writeCms } from "./write-cms.ts";

const KEYS = {
  ...FORM_OPTION_KEYS,
  signer: s.unchecked("an object with `pkcs12`, `key` or `sign`"),
  field: s.optional(s.string),
  place: s.optional(fieldPlace),
  appearance: s.optional(s.unchecked("content")),
  reason: s.optional(s.string),
  location: s.optional(s.string),
  contact: s.optional(s.string),
  date: s.optional(values.date),
  certify: s.optional(s.oneOf(...LEVELS)),
  timestamp: s.optional(s.callback<NonNullable<SignOptions["timestamp"]>>()),
  digest: s.optional(s.oneOf("SHA-256", "SHA-384", "SHA-512")),
  reserve: s.optional(s.integer(256, 2 ** 22)),
} satisfies s.KeysOf<SignOptions>;

/** For all but the certificates and the timestamp, with the largest usual key. */
const BASE_BYTES = 2560;
/** An authority sends its own chain along. */
const TIMESTAMP_BYTES = 12_288;
/** `SignaturesExist` and `AppendOnly` (ISO 32000-2, table 225). */
const SIGNATURE_FLAGS = 3;

export async function signDocument(
  given: PdfDocument,
  options: SignOptions,
  extensions: readonly Extension[],
): Promise<Uint8Array<ArrayBuffer>> {
  checkDocument(given);
  const request = s.record(KEYS).parse(options, "options");
  const { reason, location, contact, certify, timestamp, date = new Date() } = request;
  const identity = await loadIdentity(request.signer, request.digest, options);
  const size = request.reserve ?? usualSize(identity, timestamp !== undefined);
  // An update needs bytes to follow. The transaction waits for changes that were not awaited.
  const document = given.file ? given : await PdfDocument.open(await transaction(given, () => given.save()));
  const { objects, catalog, file } = document;
  const { onWarning = file!.reader.options.onWarning } = options;
  const signer = nameOf(identity.certificate);
  const lapsed = validityFault(identity.certificate, date);
  if (lapsed) {
    const remedy = "Readers will not trust the signature. Use a current certificate.";
    onWarning?.(new PlatenError("invalid-key", `the certificate of ${signer} ${lapsed}.`, { remedy }));
  }

  const prepare = async (): Promise<Uint8Array<ArrayBuffer>> => {
    const fields = readFields(document);
    if (request.field !== undefined && !fields.has(request.field)) fieldName.parse(request.field, "options.field");
    const field = fieldToSign(document, fields, request);
    await drawSignature(field, { signer, date, reason, location }, { ...options, onWarning }, extensions);
    const signature = objects.add(
      dict({
        Type: name("Sig"),
        Filter: name("Adobe.PPKLite"),
        SubFilter: name("ETSI.CAdES.detached"),
        ...placeholders(size),
        M: formatDate(date),
        Reason: reason,
        Location: location,
        ContactInfo: contact,
        Reference: referencesFor(field, certify),
      }),
    );
    field.assign({ V: signature });
    ensureAcroForm(document).set("SigFlags", SIGNATURE_FLAGS);
    if (certify) objects.ensureDict(catalog, "Perms").set("DocMDP", signature);
    declarePades(document);
    return document.save({ incremental: true });
  };
  const bytes = await transaction(document, prepare, "always");
  await seal(bytes, file!.reader.source.length, size, (content) => writeCms(content, identity, timestamp));
  return bytes;
}

function usualSize({ certificate, issuers }: Identity, stamped: boolean): number {
  const certificates = [certificate, ...issuers].reduce((sum, one) => sum + derOf(one).length, 0);
  return BASE_BYTES + certificates + (stamped ? TIMESTAMP_BYTES : 0);
}

/** Before PDF 2.0, this kind of signature is an extension of ETSI's (EN 319 142-1, 5.6). */
function declarePades({ objects, catalog, version }: PdfDocument): void {
  if (version >= "2.0" || objects.dict(catalog.get("Extensions"))?.has("ESIC")) return;
  objects.ensureDict(catalog, "Extensions").set("ESIC", dict({ BaseVersion: name("1.7"), ExtensionLevel: 1 }));
}
