import type { PdfDocument } from "@platen/core";
import type { Extension } from "@platen/layout";
import type { SignatureReport, SignOptions, VerifyOptions } from "./types.ts";

export type * from "./types.ts";

/** `extensions` add the node types that an appearance may use. */
export async function signWith(
  document: PdfDocument,
  options: SignOptions,
  extensions: readonly Extension[],
): Promise<Uint8Array<ArrayBuffer>> {
  const { signDocument } = await import("./sign.ts");
  return signDocument(document, options, extensions);
}

/** A report on each signature of the file as it was opened, oldest first. An unsigned file gives none. */
export async function verify(document: PdfDocument, options: VerifyOptions = {}): Promise<SignatureReport[]> {
  const { verifyDocument } = await import("./verify.ts");
  return verifyDocument(document, options);
}
