import type { PdfDocument } from "../document/document.ts";
import { PlatenError } from "../error.ts";
import { formatDate, parseDate } from "../objects/date.ts";
import { dict, type PdfDict } from "../objects/values.ts";

const TEXT_KEYS = {
  title: "Title",
  author: "Author",
  subject: "Subject",
  keywords: "Keywords",
  creator: "Creator",
  producer: "Producer",
} as const;
const DATE_KEYS = { created: "CreationDate", modified: "ModDate" } as const;

/** The document's metadata. Setting a field to `undefined` removes it. */
export type DocumentInfo = { -readonly [Key in keyof typeof TEXT_KEYS]: string | undefined } & {
  -readonly [Key in keyof typeof DATE_KEYS]: Date | undefined;
};

export type InfoField = keyof DocumentInfo;
export type InfoValue = string | Date | undefined;

/** The way from `info` to the document's stored XMP. */
export interface XmpLink {
  read(field: InfoField): InfoValue;
  write(field: InfoField | "language", value: InfoValue): void;
}

const KEYS: Readonly<Record<InfoField, string>> = { ...TEXT_KEYS, ...DATE_KEYS };
export const INFO_FIELDS = Object.keys(KEYS) as readonly InfoField[];

export function isDateField(field: InfoField): boolean {
  return field in DATE_KEYS;
}

/** A live view of the information dictionary (ISO 32000-2, 14.3.3). What that lacks is taken from the XMP. */
export function documentInfo(document: PdfDocument): DocumentInfo {
  const info = {};
  for (const field of INFO_FIELDS) {
    Object.defineProperty(info, field, {
      enumerable: true,
      get: (): InfoValue => readInfoEntry(document, field) ?? document.xmpLink?.read(field),
      set(given: InfoValue | null): void {
        const value = checked(field, given ?? undefined);
        writeInfoEntry(document, field, value);
        document.xmpLink?.write(field, value);
      },
    });
  }
  return info as DocumentInfo;
}

export function readInfoEntry({ objects, trailer }: PdfDocument, field: InfoField): InfoValue {
  const text = objects.text(objects.dict(trailer.get("Info"))?.get(KEYS[field]))?.replace(/\0+$/, "");
  return isDateField(field) ? parseDate(text ?? "") : text;
}

export function writeInfoEntry(document: PdfDocument, field: InfoField, value: InfoValue): void {
  const entries =
    document.objects.dict(document.trailer.get("Info")) ?? (value === undefined ? undefined : newInfo(document));
  entries?.assign({ [KEYS[field]]: value instanceof Date ? formatDate(value) : value });
}

/** PDF 2.0 deprecates the dictionary, and PDF/A-4 forbids it, so such a file that has none gets none. */
function newInfo({ objects, trailer, version, xmpLink }: PdfDocument): PdfDict | undefined {
  if (version >= "2.0" && xmpLink) return undefined;
  const entries = dict();
  trailer.set("Info", objects.add(entries));
  return entries;
}

function checked(field: InfoField, value: InfoValue): InfoValue {
  const isDate = value instanceof Date && value.getUTCFullYear() >= 0 && value.getUTCFullYear() <= 9999;
  if (value === undefined || (isDateField(field) ? isDate : typeof value === "string")) return value;
  throw new PlatenError("invalid-value", `${String(value)} is not allowed here.`, {
    path: `info.${field}`,
    remedy: `Give ${isDateField(field) ? "a valid Date" : "a string"}, or \`undefined\` to remove it.`,
  });
}
