import type { PdfDocument } from "../document/document.ts";
import { raiseVersion } from "../document/version.ts";
import { dict, name } from "../objects/values.ts";
import { createSecurity, type EncryptionOptions } from "./lock.ts";

/** Makes the document be written with new passwords from now on, and gives it the version that they need. */
export function encryptDocument(document: PdfDocument, options: EncryptionOptions, path: string): void {
  const { objects, catalog } = document;
  document.security = createSecurity(options, path);
  const aes256 = document.security.summary.algorithm === "aes-256";
  raiseVersion(document, aes256 ? "1.7" : "1.6");
  if (!aes256 || document.version >= "2.0") return;
  // Before PDF 2.0, revision 6 is an extension of Adobe's.
  const extensions = objects.ensureDict(catalog, "Extensions");
  const level = objects.number(objects.dict(extensions.get("ADBE"))?.get("ExtensionLevel")) ?? 0;
  if (level < 8) extensions.set("ADBE", dict({ BaseVersion: name("1.7"), ExtensionLevel: 8 }));
}
