// Schemas for the kinds of value that several parts of a definition share.
import { type Color, toColor } from "@platen/canvas";
import type { LinkTarget } from "@platen/core";
import { isRecord, isString, type Schema, schema } from "./schema.ts";

/** A file: a path, a `data:` URL, a `file:` URL, the bytes themselves, or anything that `loadResource` understands. */
export type Source = string | URL | Uint8Array | ArrayBuffer;

export const source: Schema<string | Uint8Array> = schema(
  "a path, a data URL or bytes",
  (value): value is Source =>
    isString(value) || value instanceof URL || value instanceof ArrayBuffer || ArrayBuffer.isView(value),
  (value) => {
    if (isString(value) || value instanceof URL) return String(value) || undefined;
    return value instanceof ArrayBuffer
      ? new Uint8Array(value)
      : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  },
);

export const color: Schema<Color> = schema(
  'a colour, such as "#1a73e8"',
  (value): value is string | Color => isString(value) || isRecord(value),
  (value, path) => Object.assign({}, toColor(value), { origin: path }),
);

export const language: Schema<string> = schema('a language tag, such as "en" or "de-CH"', isString, (tag) =>
  /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(tag) ? tag : undefined,
);

const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

export const date: Schema<Date> = schema(
  'a Date, or an ISO date such as "2026-03-31T12:00:00Z"',
  (value): value is string | Date => isString(value) || value instanceof Date,
  (value) => {
    const match = isString(value) ? ISO_DATE.exec(value) : undefined;
    if (match === null) return undefined;
    // A time without a zone is UTC: the host's zone never changes the output.
    const result = new Date(match?.[1] ? `${match[0].replace(" ", "T")}${match[2] ? "" : "Z"}` : value);
    return result.getUTCFullYear() >= 0 && result.getUTCFullYear() <= 9999 ? result : undefined;
  },
);

export const link: Schema<LinkTarget> = schema(
  'a whole address such as "https://example.com" or "mailto:a@example.com", or "#" and an id',
  isString,
  (text): LinkTarget | undefined => {
    if (/^#./.test(text)) return { destination: text.slice(1) };
    const uri = text.trim();
    return /^(?!javascript:|vbscript:|data:)[a-z][a-z\d+.-]+:./i.test(uri) ? { uri } : undefined;
  },
);
