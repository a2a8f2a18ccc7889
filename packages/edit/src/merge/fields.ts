// The interactive form of a merged document (ISO 32000-2, 12.7).
import { type ObjectStore, PdfDict, type PdfRef, type PdfValue } from "@platen/core";
import type { Excerpt } from "./excerpt.ts";
import type { Links } from "./links.ts";
import { NameSpace } from "./names.ts";
import { renamed, renameFields, topNames } from "./rename-fields.ts";

/** Gathers the fields of several inputs in one form. */
export class FieldMerger {
  readonly names: NameSpace = new NameSpace();
  readonly #fontNames = new NameSpace();
  /** The default fonts that are not embedded, which inputs can share: by resource name, what each is. */
  readonly #plainFonts = new Map<string, string>();

  /** Claims the fields of the widgets, which must be claimed. Returns the function that stores and lists them. */
  claim(excerpt: Excerpt, widgets: readonly PdfValue[], links: Links): () => PdfRef[] {
    const { objects, catalog } = excerpt.source;
    const form = objects.dict(catalog.get("AcroForm")) ?? new PdfDict();
    const fields = claimFields(excerpt, form, widgets);
    const renames = this.names.admit(topNames(objects, fields));
    links.fieldName = (name) => renamed(name, renames);
    excerpt.reportRenames("field", renames);
    return () => {
      if (fields.size > 0) renameFields(excerpt.target.objects, this.#store(excerpt, form, fields, links), renames);
      return [...fields].map((field) => excerpt.refOf(field)!);
    };
  }

  #store(excerpt: Excerpt, form: PdfDict, fields: ReadonlySet<PdfDict>, links: Links): PdfDict[] {
    const { source, target } = excerpt;
    const merged = target.objects.ensureDict(target.catalog, "AcroForm");
    const fontRenames = this.#addFonts(excerpt, form, merged);
    const withFonts = (appearance: PdfValue | undefined): string | undefined =>
      source.objects
        .text(appearance)
        ?.replace(/(?<=\/)[^\s/]+(?=\s+\S+\s+Tf)/g, (font) => fontRenames.get(font) ?? font);
    const copies: PdfDict[] = [];
    for (const field of fields) {
      const entries = adaptedField(excerpt, field, links);
      const parent = excerpt.refOf(field.get("Parent"));
      // The defaults of the form move to its fields, because each input has its own.
      const above = parent ? undefined : form;
      entries.assign({ DA: withFonts(field.get("DA") ?? above?.get("DA")), Q: field.get("Q") ?? above?.get("Q") });
      const copy = excerpt.store(field, entries);
      copies.push(
        copy.assign({ Parent: parent, Kids: field.has("Kids") ? excerpt.refsOf(field.get("Kids")) : undefined }),
      );
      if (!parent) target.objects.ensureArray(merged, "Fields").push(excerpt.refOf(field)!);
    }
    for (const ref of excerpt.refsOf(form.get("CO"))) target.objects.ensureArray(merged, "CO").push(ref);
    if (!merged.has("DA")) merged.assign({ DA: withFonts(form.get("DA")) });
    if (source.objects.resolve(form.get("NeedAppearances")) === true) merged.set("NeedAppearances", true);
    if ([...fields].some((field) => isSigned(source.objects, field))) {
      const reason = "the file's signatures keep their look and lose their validity.";
      excerpt.warn("signatures-dropped", reason, "Sign the result, or attach the signed file to it.");
    }
    return copies;
  }

  /** Adds the input's default fonts to the form's, and returns the new names of those that clash. */
  #addFonts({ source, target, copier }: Excerpt, form: PdfDict, merged: PdfDict): Map<string, string> {
    const fonts = source.objects.dict(source.objects.dict(form.get("DR"))?.get("Font")) ?? new PdfDict();
    const identity = (key: string): string | undefined => plainFontName(source.objects, fonts.get(key));
    const fresh = [...fonts.keys()].filter((key) => !identity(key) || this.#plainFonts.get(key) !== identity(key));
    const renames = this.#fontNames.admit(fresh);
    for (const key of fresh) {
      const table = target.objects.ensureDict(target.objects.ensureDict(merged, "DR"), "Font");
      table.assign({ [renames.get(key) ?? key]: copier.copy(fonts.get(key)!) ?? undefined });
      if (identity(key) && !renames.has(key)) this.#plainFonts.set(key, identity(key)!);
    }
    return renames;
  }
}

/** The widgets and the fields above them; with all pages, also the fields that no page shows. */
function claimFields(excerpt: Excerpt, form: PdfDict, widgets: readonly PdfValue[]): Set<PdfDict> {
  const { objects } = excerpt.source;
  const fields = new Set<PdfDict>();
  const add = (item: PdfValue | undefined): void => {
    const field = objects.dict(item);
    if (!field || fields.has(field) || field.nameOf("Type") === "Page") return;
    fields.add(field);
    excerpt.claim(item!);
  };
  for (const item of [...(excerpt.whole ? objects.items(form.get("Fields")) : []), ...widgets]) add(item);
  // A set that grows while it is walked ends even where fields form a cycle.
  for (const field of fields) {
    add(field.get("Parent"));
    if (excerpt.whole) for (const kid of objects.items(field.get("Kids"))) add(kid);
  }
  return fields;
}

function adaptedField(excerpt: Excerpt, field: PdfDict, links: Links): PdfDict {
  const { objects } = excerpt.source;
  const entries = links.adapt(field).assign({ Parent: undefined, Kids: undefined, StructParent: undefined });
  if (isSigned(objects, field)) entries.assign({ V: undefined, Lock: undefined });
  const kids = objects.items(field.get("Kids"));
  const options = objects.array(field.get("Opt"));
  // The export values of buttons go by the place of each widget (12.7.5.2.3).
  if (objects.name(field.get("FT")) === "Btn" && options?.length === kids.length) {
    entries.set(
      "Opt",
      options.filter((_, index) => excerpt.refOf(kids[index])),
    );
  }
  return entries;
}

function isSigned(objects: ObjectStore, field: PdfDict): boolean {
  return objects.dict(field.get("V"))?.has("ByteRange") ?? false;
}

/** One of the standard fonts, with the kind of its encoding. */
function plainFontName(objects: ObjectStore, value: PdfValue | undefined): string | undefined {
  const font = objects.dict(value);
  if (!font || font.has("FontDescriptor") || objects.name(font.get("Subtype")) !== "Type1") return undefined;
  return `${objects.name(font.get("BaseFont"))} ${objects.name(font.get("Encoding")) ?? font.has("Encoding")}`;
}
