import { formatDate, parseDate } from "../objects/date.ts";
import { type PdfDict, textOf } from "../objects/values.ts";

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

/** A live view of the information dictionary (ISO 32000-2, 14.3.3). */
export function documentInfo(entries: PdfDict): DocumentInfo {
  const info = {};
  for (const [field, key] of Object.entries(TEXT_KEYS)) {
    Object.defineProperty(info, field, {
      enumerable: true,
      get: (): string | undefined => textOf(entries.get(key)),
      set: (text: string | undefined): unknown => entries.assign({ [key]: text }),
    });
  }
  for (const [field, key] of Object.entries(DATE_KEYS)) {
    Object.defineProperty(info, field, {
      enumerable: true,
      get: (): Date | undefined => parseDate(textOf(entries.get(key)) ?? ""),
      set: (date: Date | undefined): unknown => entries.assign({ [key]: date && formatDate(date) }),
    });
  }
  return info as DocumentInfo;
}
