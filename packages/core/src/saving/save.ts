import type { PdfDocument } from "../document/document.ts";
import { record } from "../document/journal.ts";
import {
  declaresSignatures,
  hasUsageRights,
  removeSignatures,
  removeUsageRights,
  signedFields,
} from "../document/signatures.ts";
import { checkVersion, raiseVersion } from "../document/version.ts";
import type { EncryptionOptions } from "../encryption/lock.ts";
import { type ErrorCode, PlatenError } from "../error.ts";
import { loadFlate } from "../filters/flate.ts";
import { name } from "../objects/values.ts";
import { checkOptions } from "../options.ts";
import type { ByteSink, WriteOptions } from "../syntax/file-writer.ts";
import { writeWhole } from "./full-save.ts";
import { isUnchanged, writeOriginal, writeUpdate } from "./incremental-save.ts";
import { type SaveTarget, writeTo } from "./targets.ts";

/** How a document is written. */
export interface SaveOptions extends WriteOptions {
  /** Appends the changes to the original bytes, which keeps signatures valid, and all that was removed readable. */
  readonly incremental?: boolean;
  /** Lets a signed file be saved in full, without its signatures. */
  readonly dropSignatures?: boolean;
  /** New passwords, or `false` for none. By default the file stays encrypted as it was. */
  readonly encryption?: EncryptionOptions | false;
  /** Decoded streams and one entry to a line, for reading the file in an editor. */
  readonly readable?: boolean;
  /** Hears of what had to be dropped, and of claims that edits broke. By default, the function that `open` was given. */
  readonly onWarning?: (warning: PlatenError) => void;
  /** An abort rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

const OPTION_TYPES: Readonly<Record<keyof SaveOptions, string>> = {
  incremental: "boolean",
  dropSignatures: "boolean",
  encryption: "object or boolean",
  readable: "boolean",
  objectStreams: "boolean",
  compress: "boolean",
  onWarning: "function",
  signal: "object",
};

/** One of the changes that the saved file has and the document has not. */
type Adjustment = () => void;

/** With `lend`, the target promises to only read the pieces. */
export async function saveDocument(
  document: PdfDocument,
  target: SaveTarget,
  options: SaveOptions,
  lend: boolean,
): Promise<void> {
  checkOptions(options, "options", OPTION_TYPES);
  checkVersion(document.version);
  const { incremental, readable = false, signal } = options;
  signal?.throwIfAborted();
  await loadFlate();
  document.flush();
  const plain = [readable || undefined, options.encryption, options.objectStreams, options.compress].every(
    (option) => option === undefined,
  );
  if (document.file?.isSmallest && plain && isUnchanged(document))
    return writeTo(target, (sink) => writeOriginal(document.file!, sink));
  // An older file stays in its version, which PDF/A-1 and PDF/X rely on.
  const objectStreams = options.objectStreams ?? (!readable && document.version >= "1.5");
  const compress = options.compress ?? !readable;
  const onSignature = signaturePolicy(document, options);
  const adjustments = incremental
    ? planUpdate(document, options)
    : await planWhole(document, options, objectStreams, onSignature);
  if (document.pages.removed.length > 0) {
    const { forgetRemovedPages } = await import("./removed-pages.ts");
    adjustments.push(() => forgetRemovedPages(document));
  }
  const write = (sink: ByteSink): Promise<void> =>
    incremental
      ? writeUpdate(document, document.file!, sink, compress)
      : writeWhole(document, sink, { objectStreams, compress, readable, onSignature, lend });

  const change = adjustments.length > 0 ? adjust(document, adjustments) : undefined;
  try {
    await warnOfClaims(document, options, objectStreams && !incremental);
    await writeTo(target, (sink) =>
      write((chunk) => {
        signal?.throwIfAborted();
        return sink(chunk);
      }),
    );
  } finally {
    change?.undo();
  }
}

function adjust(document: PdfDocument, adjustments: readonly Adjustment[]): { undo(): void } {
  const stop = record(document);
  try {
    for (const adjustment of adjustments) adjustment();
  } catch (error) {
    stop().undo();
    throw error;
  }
  return stop();
}

function planUpdate(document: PdfDocument, options: SaveOptions): Adjustment[] {
  const { file, catalog, objects, version } = document;
  if (!file) {
    throw new PlatenError("invalid-state", "a new document has no original bytes to append to.", {
      remedy: "Save it without `incremental`.",
    });
  }
  const rewriting = { encryption: (options.encryption ?? undefined) !== undefined, readable: options.readable };
  for (const [key, given] of Object.entries(rewriting)) {
    if (!given) continue;
    throw new PlatenError("invalid-value", `\`${key}\` needs the whole file to be written again.`, {
      path: `options.${key}`,
      remedy: "Save without `incremental`.",
    });
  }
  // The header cannot change, so the catalog overrides it (ISO 32000-2, 7.5.2).
  const raised = version > file.version && version !== objects.name(catalog.get("Version"));
  return raised ? [(): unknown => catalog.set("Version", name(version))] : [];
}

async function planWhole(
  document: PdfDocument,
  options: SaveOptions,
  objectStreams: boolean,
  onSignature: () => void,
): Promise<Adjustment[]> {
  const { file, catalog } = document;
  const { encryption, dropSignatures } = options;
  const adjustments: Adjustment[] = [];
  // To find every field takes as long as the save. So that is done only where signatures are declared, which refuses
  // before a byte is written; the writer meets any others.
  if ((file || dropSignatures) && declaresSignatures(document) && signedFields(document).length > 0) {
    onSignature();
    adjustments.push(() => removeSignatures(document));
  }
  if (hasUsageRights(document)) {
    adjustments.push(() => removeUsageRights(document));
    warn(
      document,
      options,
      "usage-rights-dropped",
      "the usage rights for Adobe Reader were removed, as a full save breaks them.",
    );
  }
  if (catalog.has("Version")) adjustments.push(() => catalog.delete("Version"));
  if (objectStreams && document.version < "1.5") adjustments.push(() => raiseVersion(document, "1.5"));
  if (encryption === false) adjustments.push(() => Object.assign(document, { security: undefined }));
  else if (encryption) {
    const { encryptDocument } = await import("../encryption/encrypt.ts");
    adjustments.push(() => encryptDocument(document, encryption, "options.encryption"));
  }
  return adjustments;
}

/** What a full save does about a signature: it refuses, or warns once. */
function signaturePolicy(document: PdfDocument, options: SaveOptions): () => void {
  let warned = false;
  return () => {
    if (!options.dropSignatures) {
      throw new PlatenError("signed-document", "the file is signed, and writing it again would break its signatures.", {
        path: document.file?.reader.place(),
        remedy: "Save with `incremental: true` to keep them, or with `dropSignatures: true` to remove them.",
      });
    }
    if (!warned) warn(document, options, "signatures-dropped", "the file's signatures were removed.");
    warned = true;
  };
}

/** It costs nothing where nobody listens, and little where the XMP names neither PDF/A nor PDF/UA. */
async function warnOfClaims(document: PdfDocument, options: SaveOptions, objectStreams: boolean): Promise<void> {
  const { onWarning = document.file?.reader.options.onWarning } = options;
  if (!onWarning || !document.xmpLink || !document.catalog.has("Metadata")) return;
  const { brokenClaims } = await import("./broken-claims.ts");
  for (const warning of brokenClaims(document, objectStreams)) onWarning(warning);
}

function warn({ file }: PdfDocument, options: SaveOptions, code: ErrorCode, reason: string): void {
  const { onWarning = file?.reader.options.onWarning } = options;
  onWarning?.(new PlatenError(code, reason, { path: file?.reader.place(), remedy: "An incremental save keeps them." }));
}
