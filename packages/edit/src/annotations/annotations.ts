import { checkPage, dict, name, PdfDict, type PdfPage, raiseVersion } from "@platen/core";
import { drawAppearance, fadeAppearance } from "./appearance.ts";
import { annotationsOf, appearanceOf, FLAGS } from "./appearance-of.ts";
import { checkAppearanceOptions, checkChanges, checkNew } from "./check.ts";
import type { AppearanceOptions } from "./draw-text.ts";
import { readAnnotation, typeOf } from "./read.ts";
import { removeAnnotations } from "./remove.ts";
import { AnnotationTags } from "./tags.ts";
import { type Annotation, type AnnotationChanges, type AnnotationType, KINDS, type NewAnnotation } from "./types.ts";
import { referenceTo, writeFields } from "./write.ts";

/** Changing only these leaves the appearance as it is. So does `contents`, but for free text. */
const UNSEEN = /^(?:author|subject|id|modified|hidden|printed|locked|replyTo|target|file)$/;

const DEFAULTS: { readonly [Type in AnnotationType]?: AnnotationChanges } = {
  link: { lineWidth: 0 },
  note: { icon: "Comment" },
  freeText: { lineWidth: 0 },
  ink: { lineWidth: 1.5 },
  attachment: { icon: "Paperclip" },
};

/** The annotations of a page, to list, add, change and remove. */
export function getAnnotations(page: PdfPage): Annotations {
  checkPage(page);
  return new Annotations(page);
}

/** The annotations of one page, without form fields and pop-up windows. A call that fails changes nothing. */
export class Annotations implements Iterable<Annotation> {
  readonly #page: PdfPage;

  /** @internal */
  constructor(page: PdfPage) {
    this.#page = page;
  }

  [Symbol.iterator](): Iterator<Annotation> {
    return this.list().values();
  }

  /** From the lowest to the one on top. */
  list(): Annotation[] {
    const listed = annotationsOf(this.#page).map((entries) => readAnnotation(this.#page, entries));
    return listed.filter(({ subtype }) => subtype !== "Widget" && subtype !== "Popup");
  }

  /** Adds an annotation, and draws its appearance. */
  async add(annotation: NewAnnotation, options: AppearanceOptions = {}): Promise<Annotation> {
    checkAppearanceOptions(options);
    const page = this.#page;
    const { type, fields } = checkNew(annotation);
    const entries = dict({ Type: name("Annot"), Subtype: name(KINDS[type].subtype), P: page.ref, F: FLAGS.print });
    // A link gets a border by being given a colour.
    const bordered = type === "link" && fields.color ? { lineWidth: 1 } : {};
    const usual = { modified: new Date(), color: KINDS[type].color, ...DEFAULTS[type], ...bordered };
    writeFields(page, entries, { ...checkChanges(type, usual, "annotation"), ...fields });
    await drawAppearance(page, entries, options, fields.image);
    const ref = page.document.objects.add(entries);
    page.addAnnotation(ref);
    raiseVersion(page.document, type.startsWith("poly") || fields.subject || fields.replyTo ? "1.5" : "1.4");
    const tags = AnnotationTags.of(page);
    tags?.add(ref, type === "link" ? "Link" : "Annot");
    tags?.finish();
    return readAnnotation(page, entries);
  }

  /** Changes the keys that are given, draws the appearance again if they show, and gives the annotation as it is now. */
  async update(
    annotation: Annotation,
    changes: AnnotationChanges,
    options: AppearanceOptions = {},
  ): Promise<Annotation> {
    checkAppearanceOptions(options);
    const page = this.#page;
    const entries = this.#entriesOf(annotation);
    const type = typeOf(page.document.objects, entries);
    const fields = checkChanges(type, changes, "changes");
    const draft = new PdfDict(entries);
    writeFields(page, draft, { modified: new Date(), ...fields });
    const seen = Object.keys(fields).filter((key) => !UNSEEN.test(key) && (key !== "contents" || type === "freeText"));
    // A stamp may be anyone's drawing, which a viewer fits to the rectangle wherever that goes.
    const keepsLook =
      type === "other" || (type === "stamp" && !fields.image && !fields.label && !isRecolored(draft, seen));
    if (!keepsLook && (seen.length > 0 || !appearanceOf(page, draft)))
      await drawAppearance(page, draft, options, fields.image);
    else if (seen.includes("opacity")) fadeAppearance(page, draft);
    entries.clear();
    for (const [key, value] of draft) entries.set(key, value);
    return readAnnotation(page, entries);
  }

  /** Its pop-up window, the replies to it and its tag go with it. */
  remove(annotation: Annotation): void {
    removeAnnotations(this.#page, [this.#entriesOf(annotation)]);
  }

  #entriesOf(annotation: Annotation): PdfDict {
    return this.#page.document.objects.dict(referenceTo(this.#page, annotation?.dict ?? new PdfDict()))!;
  }
}

/** Only a stamp that has a label can take another colour. */
function isRecolored(stamp: PdfDict, changed: readonly string[]): boolean {
  return changed.includes("color") && stamp.has("Name");
}
