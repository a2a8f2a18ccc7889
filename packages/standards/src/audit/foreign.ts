// What comes from other files is audited like our own work. But the inside of a font program or of a JPEG 2000 image,
// and the sense of tags, can only be taken on the word of the file that they come from.
import { filtersOf, PdfDict, type PdfDocument, PdfStream, type PdfValue, visitValue } from "@platen/core";
import { type Claims, claimsOf } from "../claims.ts";
import type { Inspection } from "./inspection.ts";

export class ForeignAudit {
  readonly #claims = new WeakMap<PdfDocument, Claims>();

  /** For a whole page, which brings its own tags. */
  checkTags(source: PdfDocument, { demands, refuse }: Inspection): void {
    const { level, uaPart } = this.#claimsOf(source);
    if (demands.uaPart ? uaPart === demands.uaPart : uaPart || level === "A") return;
    const reason = "needs sound tags, and this page comes from a file that does not claim to have them.";
    refuse(demands.tagged, reason, `Export that file as ${demands.tagged}, or show it as a \`pdfPage\` with \`alt\`.`);
  }

  checkCopy(copy: PdfValue, source: PdfDocument, { demands, objects, refuse }: Inspection): void {
    const { part, level, uaPart } = this.#claimsOf(source);
    const doubt = (standard: string | undefined, what: string): void =>
      refuse(
        standard,
        `cannot be vouched for: this has ${what} from a file that does not claim it.`,
        `Export that file as ${standard}, or show it as an image.`,
      );
    const isJpx = copy instanceof PdfStream && filtersOf(objects, copy.dict).at(-1)?.name === "JPXDecode";
    if (isJpx && !part) doubt(demands.archival, "a JPEG 2000 image");
    visitValue(copy, (value) => {
      if (!(value instanceof PdfDict) || value.nameOf("Type") !== "Font") return;
      if (!part && !uaPart) doubt(demands.any, "fonts");
      else if (level === "B" && !uaPart && !value.has("ToUnicode") && !value.has("CIDSystemInfo")) {
        doubt(demands.unicode, "fonts");
      }
    });
  }

  #claimsOf(source: PdfDocument): Claims {
    if (!this.#claims.has(source)) this.#claims.set(source, claimsOf(source));
    return this.#claims.get(source)!;
  }
}
