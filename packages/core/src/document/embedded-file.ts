// Embedded files and their specifications, ISO 32000-2, 7.11.3 and 7.11.4.
import { md5 } from "@noble/hashes/legacy.js";
import { equalBytes, latin1, plainBytes, toHex } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import { formatDate, parseDate } from "../objects/date.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { bytesOf } from "../objects/structure.ts";
import { dict, name, type PdfDict, type PdfRef, PdfStream, PdfString } from "../objects/values.ts";
import { checkOptions } from "../options.ts";
import { suggest } from "../suggest.ts";
import type { PdfDocument } from "./document.ts";
import { fileNameOf } from "./file-name.ts";
import type { PdfPage } from "./page.ts";

export const RELATIONSHIPS = [
  "Source",
  "Data",
  "Alternative",
  "Supplement",
  "EncryptedPayload",
  "FormData",
  "Schema",
  "Unspecified",
] as const;

/** What an associated file is to the document (14.13.2). */
export type Relationship = (typeof RELATIONSHIPS)[number];

/** What a document says about a file that it holds. */
export interface FileDetails {
  readonly description?: string | undefined;
  /** By default it follows from the name's extension. */
  readonly mimeType?: string | undefined;
  /** `"Unspecified"` by default. */
  readonly relationship?: Relationship | undefined;
  readonly created?: Date | undefined;
  /** Now, by default. */
  readonly modified?: Date | undefined;
}

/** A file to embed. */
export interface FileInput extends FileDetails {
  readonly name: string;
  /** A string is the content itself, and is stored as UTF-8. */
  readonly data: Uint8Array | ArrayBuffer | string;
}

const MEDIA_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    csv: "text/csv",
    docx: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    gif: "image/gif",
    html: "text/html",
    ics: "text/calendar",
    jpeg: "image/jpeg",
    jpg: "image/jpeg",
    json: "application/json",
    md: "text/markdown",
    ods: "application/vnd.oasis.opendocument.spreadsheet",
    odt: "application/vnd.oasis.opendocument.text",
    pdf: "application/pdf",
    png: "image/png",
    svg: "image/svg+xml",
    txt: "text/plain",
    xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    xml: "text/xml",
    zip: "application/zip",
  }),
);

/** A file inside the document. */
export class Attachment implements FileDetails {
  /** As the file's author gave it. It may hold anything, `../` included, so check it before using it as a path. */
  readonly name: string;
  /** The page that it is pinned to or associated with, if it does not belong to the document as a whole. */
  readonly page: PdfPage | undefined;
  /** Its file specification. */
  readonly dict: PdfDict;
  readonly #objects: ObjectStore;

  /** @internal */
  constructor(objects: ObjectStore, specification: PdfDict, fallbackName: string, page: PdfPage | undefined) {
    this.name = fileNameOf(objects, specification) ?? fallbackName;
    this.page = page;
    this.dict = specification;
    this.#objects = objects;
  }

  get description(): string | undefined {
    return this.#objects.text(this.dict.get("Desc"));
  }

  get mimeType(): string | undefined {
    return this.#objects.name(this.#stream.dict.get("Subtype"));
  }

  get relationship(): Relationship | undefined {
    return this.#objects.name(this.dict.get("AFRelationship")) as Relationship | undefined;
  }

  get created(): Date | undefined {
    return parseDate(this.#objects.text(this.#parameters?.get("CreationDate")) ?? "");
  }

  get modified(): Date | undefined {
    return parseDate(this.#objects.text(this.#parameters?.get("ModDate")) ?? "");
  }

  /** In bytes, as the document states it or else as measured. */
  get size(): number {
    return this.#objects.number(this.#parameters?.get("Size")) ?? this.read().length;
  }

  /** A copy of the content. */
  read(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#objects.decode(this.#stream));
  }

  /** Whether the content matches its checksum; `undefined` if it has none. */
  verify(): boolean | undefined {
    const stated = bytesOf(this.#objects.resolve(this.#parameters?.get("CheckSum")));
    if (!stated?.length) return undefined;
    const digest = md5(this.#objects.decode(this.#stream));
    // Some producers write the digest as text.
    return equalBytes(stated, digest) || latin1(stated).toLowerCase() === toHex(digest);
  }

  get #stream(): PdfStream {
    return embeddedStream(this.#objects, this.dict)!;
  }

  get #parameters(): PdfDict | undefined {
    return this.#objects.dict(this.#stream.dict.get("Params"));
  }
}

export function embeddedStream(objects: ObjectStore, specification: PdfDict | undefined): PdfStream | undefined {
  const streams = objects.dict(specification?.get("EF"));
  return ["UF", "F", "Unix", "Mac", "DOS"].map((key) => objects.stream(streams?.get(key))).find(Boolean);
}

/** Stores a file and gives its specification, which nothing refers to yet. */
export function embedFile({ objects }: PdfDocument, file: FileInput): PdfRef {
  return objects.add(specificationOf(objects, file));
}

export function specificationOf(objects: ObjectStore, file: FileInput): PdfDict {
  check(file);
  const { data, description, relationship = "Unspecified", created, modified = new Date() } = file;
  const bytes =
    typeof data === "string"
      ? new TextEncoder().encode(data)
      : new Uint8Array(ArrayBuffer.isView(data) ? plainBytes(data) : new Uint8Array(data));
  const mimeType = file.mimeType ?? MEDIA_TYPES.get(/\.(\w+)$/.exec(file.name.toLowerCase())?.[1] ?? "");
  const parameters = {
    Size: bytes.length,
    CreationDate: created && formatDate(created),
    ModDate: formatDate(modified),
  };
  const entries = dict({
    Type: name("EmbeddedFile"),
    Subtype: name(mimeType ?? "application/octet-stream"),
    Params: dict({ ...parameters, CheckSum: new PdfString(md5(bytes)) }),
  });
  const stream = objects.add(new PdfStream(entries, bytes));
  return dict({
    Type: name("Filespec"),
    // `F` is bytes in the system's own encoding, so only ASCII is safe there.
    F: file.name.replace(/[^ -~]/gu, "_"),
    UF: file.name,
    Desc: description,
    AFRelationship: name(relationship),
    EF: dict({ F: stream, UF: stream }),
  });
}

function check(file: FileInput): void {
  const texts = { name: "string", description: "string", mimeType: "string", relationship: "string" };
  checkOptions(file, "file", { ...texts, data: "string or object", created: "object", modified: "object" });
  const refuse = (key: keyof FileInput, remedy: string): never => {
    throw new PlatenError("invalid-value", "this is missing or not allowed.", { path: `file.${key}`, remedy });
  };
  const { data, relationship } = file;
  if (!file.name) refuse("name", 'Give a file name, such as "data.csv".');
  if (typeof data !== "string" && !ArrayBuffer.isView(data) && !(data instanceof ArrayBuffer))
    refuse("data", "Give bytes or a string.");
  if (relationship && !RELATIONSHIPS.includes(relationship))
    refuse("relationship", suggest(relationship, RELATIONSHIPS));
  for (const key of ["created", "modified"] as const) {
    if (file[key] && !(file[key] instanceof Date && Number.isFinite(file[key].getTime())))
      refuse(key, "Give a valid Date.");
  }
}
