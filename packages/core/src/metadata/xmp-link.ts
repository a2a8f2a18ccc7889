// Keeps the information dictionary and the XMP packet saying the same (ISO 32000-2, 14.3).
import { checkDocument } from "../document/check-document.ts";
import type { PdfDocument } from "../document/document.ts";
import { visitValue } from "../objects/structure.ts";
import { dict, name, PdfDict, PdfRef, PdfStream } from "../objects/values.ts";
import { INFO_FIELDS, type InfoField, type InfoValue, isDateField, readInfoEntry, writeInfoEntry } from "./info.ts";
import { newXmpStream, xmpDate } from "./new-xmp.ts";
import { Xmp } from "./xmp.ts";

const PROPERTIES: Readonly<Record<InfoField | "language", readonly [name: string, list?: "Alt" | "Seq" | "Bag"]>> = {
  title: ["dc:title", "Alt"],
  author: ["dc:creator", "Seq"],
  subject: ["dc:description", "Alt"],
  keywords: ["pdf:Keywords"],
  creator: ["xmp:CreatorTool"],
  producer: ["pdf:Producer"],
  created: ["xmp:CreateDate"],
  modified: ["xmp:ModifyDate"],
  language: ["dc:language", "Bag"],
};

const parsed = new WeakMap<PdfDocument, { readonly content: unknown; readonly xmp: Xmp | undefined }>();

/** A copy of the document's XMP; if it has none, a packet that says what `info` does. `setXmp` stores it. */
export function getXmp(document: PdfDocument): Xmp {
  checkDocument(document);
  const stored = document.xmpLink && storedXmp(document);
  if (stored) return stored;
  const info = Object.fromEntries(INFO_FIELDS.map((field) => [field, readInfoEntry(document, field)]));
  return new Xmp(new TextDecoder().decode(newXmpStream(info as PdfDocument["info"], document.lang).data));
}

/** Stores the packet. A title, author or date that was changed in it goes to the information dictionary too. */
export function setXmp(document: PdfDocument, xmp: Xmp): void {
  checkDocument(document);
  const before = (document.xmpLink && sharedXmp(document)) ?? getXmp(document);
  linkXmp(document);
  store(document, xmp);
  for (const field of INFO_FIELDS) {
    const [property] = PROPERTIES[field];
    if (xmp.text(property) !== before.text(property)) writeInfoEntry(document, field, readField(xmp, field));
  }
}

/**
 * Removes the information dictionary, the file identifier, and the XMP and private application data of the document
 * and of every page, image and font. They are gone from the file after a full save.
 */
export function stripMetadata(document: PdfDocument): void {
  checkDocument(document);
  const { objects, trailer } = document;
  linkXmp(document);
  trailer.assign({ Info: undefined, ID: undefined });
  const carries = (part: unknown): part is PdfDict =>
    part instanceof PdfDict && (part.has("PieceInfo") || objects.stream(part.get("Metadata")) !== undefined);
  for (const ref of objects.refs()) {
    let found = false;
    visitValue(objects.peek(ref) ?? null, (part) => {
      found ||= carries(part);
    });
    if (!found) continue;
    visitValue(objects.get(ref)!, (part) => {
      if (carries(part)) part.assign({ Metadata: undefined, PieceInfo: undefined, LastModified: undefined });
    });
  }
}

/** From now on, `info` reads from the stored packet and writes to it. */
export function linkXmp(document: PdfDocument): void {
  document.xmpLink ??= {
    read(field): InfoValue {
      const xmp = sharedXmp(document);
      return xmp && readField(xmp, field);
    },
    write(field, value): void {
      if (value === undefined && !document.catalog.has("Metadata")) return;
      const [property, kind] = PROPERTIES[field];
      const text = value instanceof Date ? xmpDate(value) : value;
      store(document, getXmp(document).set(property, kind && text !== undefined ? { kind, items: [text] } : text));
    },
  };
}

function readField(xmp: Xmp, field: InfoField): InfoValue {
  const text = xmp.text(PROPERTIES[field][0]);
  if (text === undefined || !isDateField(field)) return text;
  // A time without a zone is UTC: the host's zone never changes the result.
  const date = new Date(text.trim().replace(/T[\d:.]+$/, "$&Z"));
  return /^\s*\d{4}(-|\s*$)/.test(text) && !Number.isNaN(date.getTime()) ? date : undefined;
}

/** The stored packet, for reading only. It can run to megabytes, so it is not parsed again for each field. */
function sharedXmp(document: PdfDocument): Xmp | undefined {
  const content = document.objects.stream(document.catalog.get("Metadata"))?.content;
  const known = parsed.get(document);
  if (known && known.content === content) return known.xmp;
  const xmp = storedXmp(document);
  parsed.set(document, { content, xmp });
  return xmp;
}

function storedXmp({ objects, catalog }: PdfDocument): Xmp | undefined {
  const stream = objects.stream(catalog.get("Metadata"));
  if (!stream) return undefined;
  const bytes = objects.decode(stream);
  const bigEndian = bytes[0] === 0 || bytes[0] === 0xfe;
  const encoding = bigEndian ? "utf-16be" : bytes[1] === 0 || bytes[0] === 0xff ? "utf-16le" : "utf-8";
  return new Xmp(new TextDecoder(encoding).decode(bytes));
}

function store({ objects, catalog }: PdfDocument, xmp: Xmp): void {
  const known = catalog.get("Metadata");
  const ref = known instanceof PdfRef && objects.stream(known) ? known : objects.reserve();
  const entries = dict({ Type: name("Metadata"), Subtype: name("XML") });
  objects.set(ref, new PdfStream(entries, new TextEncoder().encode(xmp.toString())));
  catalog.set("Metadata", ref);
}
