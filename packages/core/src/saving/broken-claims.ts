// What edits have done to a claim of PDF/A (ISO 19005) or PDF/UA (ISO 14289). Only changed and new objects are looked
// at, and only for the plain faults that edits bring, so this is no validator.
import type { PdfDocument } from "../document/document.ts";
import { PdfPage } from "../document/page.ts";
import { PlatenError } from "../error.ts";
import { getXmp } from "../metadata/xmp-link.ts";
import { visitValue } from "../objects/structure.ts";
import { PdfDict, PdfRef, PdfStream, type PdfValue } from "../objects/values.ts";
import { readOperations } from "../syntax/operations.ts";
import { changedObjects } from "./incremental-save.ts";

const PAINTING: ReadonlySet<string> = new Set("Tj TJ ' \" S s f F f* B B* b b* sh BI".split(" "));
const FONT_PROGRAMS: readonly string[] = ["FontFile", "FontFile2", "FontFile3"];
const [HIDDEN, PRINT] = [2, 4];

/** A warning for each way in which the document, as it is about to be written, breaks what its XMP claims. */
export function brokenClaims(document: PdfDocument, objectStreams: boolean): PlatenError[] {
  const review = new Review(document);
  try {
    review.run(objectStreams);
  } catch (error) {
    // What cannot be read is saved as it is, and must not stop the save.
    if (!(error instanceof PlatenError)) throw error;
  }
  const path = document.file?.reader.place();
  const remedy = "Undo that, or remove the claim (`pdfaid` or `pdfuaid`) from the XMP.";
  return Array.from(review.reasons, (reason) => new PlatenError("nonconforming", reason, { path, remedy }));
}

class Review {
  readonly reasons = new Set<string>();
  readonly #document: PdfDocument;
  /** The part of PDF/A, or 0. */
  #part = 0;
  /** Each is the name of a standard that is claimed and makes that demand. */
  #claims: { archival?: string; accessible?: string; any?: string; tagged?: string; typedFiles?: string } = {};

  constructor(document: PdfDocument) {
    this.#document = document;
  }

  run(objectStreams: boolean): void {
    const xmp = getXmp(this.#document);
    const [part, level = "", uaPart] = ["pdfaid:part", "pdfaid:conformance", "pdfuaid:part"].map((key) =>
      xmp.text(key)?.trim().toLowerCase(),
    );
    const [archival, accessible] = [part && `PDF/A-${part}${level}`, uaPart && `PDF/UA-${uaPart}`];
    if (!archival && !accessible) return;
    this.#part = Number(part ?? 0);
    const tagged = accessible || (level === "a" ? archival : undefined);
    const typedFiles = this.#part === 3 || level === "f" ? undefined : archival;
    this.#claims = { archival, accessible, any: archival || accessible, tagged, typedFiles };

    const { encryption, version } = this.#document;
    if (encryption) this.#note(archival, "does not allow encryption");
    if (version >= "2.0" && this.#part < 4) this.#note(archival, "does not allow PDF 2.0");
    if (objectStreams && this.#part === 1) this.#note(archival, "does not allow object streams");
    if (!xmp.text("dc:title")) this.#note(accessible, "needs a title");
    for (const [ref, value] of editedObjects(this.#document)) this.#checkObject(ref, value);
  }

  #note(standard: string | undefined, demand: string): void {
    if (standard) this.reasons.add(`the file still claims ${standard}, which ${demand}.`);
  }

  #checkObject(ref: PdfRef, value: PdfValue): void {
    const { objects, pages } = this.#document;
    if (value instanceof PdfDict && value.nameOf("Type") === "Page") {
      if (pages.indexOf(ref) >= 0) this.#checkPage(new PdfPage(this.#document, ref, value));
    } else if (value instanceof PdfStream && value.dict.has("BBox") && this.#claims.archival) {
      for (const { operator } of readOperations(objects.decode(value))) this.#checkOperator(operator, value.dict);
    }
    visitValue(value, (part) => part instanceof PdfDict && this.#checkDict(part));
  }

  #checkDict(entries: PdfDict): void {
    const { archival, typedFiles } = this.#claims;
    const type = entries.nameOf("Type");
    const subtype = entries.nameOf("Subtype");
    if (type === "Font") this.#checkFont(entries, subtype);
    else if (subtype && entries.has("Rect")) this.#checkAnnotation(entries, subtype);
    else if (type === "EmbeddedFile" && this.#part === 1) this.#note(archival, "does not allow attachments");
    else if (type === "EmbeddedFile" && subtype !== "application/pdf") {
      this.#note(typedFiles, "allows only PDF/A files as attachments");
    }
    if (entries.nameOf("S") === "JavaScript" && this.#part < 4) this.#note(archival, "does not allow JavaScript");
    if (entries.nameOf("ColorSpace") === "DeviceCMYK") this.#checkCmyk(undefined);
    if (this.#part === 1 && isTransparent(entries)) this.#note(archival, "does not allow transparency");
  }

  #checkFont(font: PdfDict, subtype: string | undefined): void {
    const { objects } = this.#document;
    const descriptor = objects.dict(font.get("FontDescriptor"));
    if (subtype === "Type0" || subtype === "Type3" || FONT_PROGRAMS.some((key) => descriptor?.has(key))) return;
    const name = objects.name(font.get("BaseFont")) ?? "a font";
    this.#note(this.#claims.any, `needs every font embedded, and ${name} is not`);
  }

  #checkAnnotation(annotation: PdfDict, subtype: string): void {
    if (subtype === "Popup") return;
    const flags = this.#document.objects.number(annotation.get("F")) ?? 0;
    if (flags & HIDDEN || !(flags & PRINT)) {
      this.#note(this.#claims.archival, `needs every annotation shown and printed, and a ${subtype} is not`);
    }
    if (flags & HIDDEN || annotation.has("StructParent")) return;
    this.#note(this.#claims.accessible, `needs every annotation tagged, and a ${subtype} is not`);
  }

  /** A form may hold tags of its own, so of all that `Do` paints only images count. */
  #checkPage(page: PdfPage): void {
    const { objects } = this.#document;
    const shown = objects.dict(objects.dict(page.dict.get("Resources"))?.get("XObject"));
    const isImage = (name: PdfValue | undefined): boolean =>
      objects.stream(shown?.get(objects.name(name)!))?.dict.nameOf("Subtype") === "Image";
    /** For each open sequence, whether it or one around it is an artifact or belongs to a tag. */
    const open: boolean[] = [];
    for (const { operator, operands } of readOperations(page.contents)) {
      const [first] = operands;
      if (operator === "EMC") open.pop();
      else if (operator === "BMC" || operator === "BDC") {
        const mayBeTagged = operator === "BDC" && page.dict.has("StructParents");
        open.push(open.at(-1) || mayBeTagged || objects.name(first) === "Artifact");
      } else if (!open.at(-1) && (PAINTING.has(operator) || (operator === "Do" && isImage(first)))) {
        this.#note(this.#claims.tagged, "needs all content tagged or marked as an artifact, and some is neither");
      }
      this.#checkOperator(operator, page.dict);
    }
  }

  #checkOperator(operator: string, owner: PdfDict): void {
    if (operator === "k" || operator === "K") this.#checkCmyk(this.#document.objects.dict(owner.get("Resources")));
  }

  #checkCmyk(resources: PdfDict | undefined): void {
    const { objects, catalog } = this.#document;
    if (objects.dict(resources?.get("ColorSpace"))?.has("DefaultCMYK")) return;
    const isCmyk = (intent: PdfValue): boolean =>
      objects.number(objects.stream(objects.dict(intent)?.get("DestOutputProfile"))?.dict.get("N")) === 4;
    if (objects.items(catalog.get("OutputIntents")).some(isCmyk)) return;
    this.#note(this.#claims.archival, "allows CMYK only with a CMYK output intent");
  }
}

function isTransparent(entries: PdfDict): boolean {
  const isFaint = (key: string): boolean => typeof entries.get(key) === "number" && Number(entries.get(key)) < 1;
  const isMasked = entries.has("SMask") && entries.nameOf("SMask") !== "None";
  return isFaint("ca") || isFaint("CA") || isMasked || entries.nameOf("S") === "Transparency";
}

/** Those that differ from the opened file, and the new ones that they or the trailer lead to. */
function* editedObjects(document: PdfDocument): Generator<[PdfRef, PdfValue]> {
  const { objects, file, trailer } = document;
  const waiting = new Map((file ? changedObjects(document, file) : []).map((ref) => [ref.id, ref]));
  const follow = (part: PdfValue): void => {
    if (part instanceof PdfRef && part.id >= (file?.size ?? 0)) waiting.set(part.id, part);
  };
  visitValue(trailer, follow);
  // The map grows while it is walked, and has each key once.
  for (const ref of waiting.values()) {
    const value = objects.peek(ref) ?? null;
    yield [ref, value];
    visitValue(value, follow);
  }
}
