import {
  ByteBuffer,
  bytesOf,
  deflate,
  dict,
  latin1,
  name,
  PdfDict,
  type PdfDocument,
  PdfName,
  PdfRef,
  PdfStream,
  type PdfValue,
  toHex,
  writeName,
} from "@platen/core";
import type { PDFContext, PDFDict, PDFName, PDFObject, PDFRef } from "pdf-lib";
import type { PdfLib } from "./library.ts";

interface Reflection {
  readonly original: PdfRef;
  readonly ref: PDFRef;
  /** The value that was converted last, and the objects that it refers to. */
  value?: PdfValue | undefined;
  children: Reflection[];
  users: number;
}

/** Stands in for a number that is drawn when it is known. */
const BLANK = new PdfStream(dict({ Subtype: name("Form"), BBox: [0, 0, 0, 0] }), new Uint8Array());

/** Keeps copies of a Platen document's objects in a pdf-lib document, and keeps them up to date. */
export class Mirror {
  readonly #lib: PdfLib;
  readonly #source: PdfDocument;
  readonly #context: PDFContext;
  readonly #reflections = new Map<number, Reflection>();
  readonly #given = new Map<number, PDFRef>();
  readonly #waiting: Reflection[] = [];

  constructor(lib: PdfLib, source: PdfDocument, context: PDFContext) {
    this.#lib = lib;
    this.#source = source;
    this.#context = context;
  }

  /** Says that pdf-lib has an object of its own for this one. */
  map(original: PdfRef, ref: PDFRef): void {
    this.#given.set(original.id, ref);
  }

  /** The value for pdf-lib, with all that it leads to. */
  copy(value: PdfRef): PDFRef;
  copy(value: PdfDict): PDFDict;
  copy(value: PdfValue): PDFObject;
  copy(value: PdfValue): PDFObject {
    const copy = this.#convert(value, []);
    this.#drain();
    return copy;
  }

  /** Copies again the objects that have been replaced, such as a font that has gained glyphs, and drops the old parts. */
  refresh(): void {
    for (const reflection of this.#reflections.values()) {
      if (this.#source.objects.get(reflection.original) !== reflection.value) this.#waiting.push(reflection);
    }
    this.#drain();
  }

  #drain(): void {
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) {
      if (!this.#reflections.has(next.original.id)) continue;
      const old = next.children;
      next.value = this.#source.objects.get(next.original);
      next.children = [];
      this.#context.assign(next.ref, this.#convert(next.value ?? BLANK, next.children));
      for (const child of old) this.#release(child);
    }
  }

  #release(reflection: Reflection): void {
    if (--reflection.users > 0) return;
    this.#context.delete(reflection.ref);
    this.#reflections.delete(reflection.original.id);
    for (const child of reflection.children) this.#release(child);
  }

  #reference(original: PdfRef, children: Reflection[]): PDFRef {
    const given = this.#given.get(original.id);
    if (given) return given;
    let reflection = this.#reflections.get(original.id);
    if (!reflection) {
      reflection = { original, ref: this.#context.nextRef(), children: [], users: 0 };
      this.#reflections.set(original.id, reflection);
      this.#waiting.push(reflection);
    }
    reflection.users++;
    children.push(reflection);
    return reflection.ref;
  }

  #convert(value: PdfValue, children: Reflection[]): PDFObject {
    const lib = this.#lib;
    if (value instanceof PdfRef) return this.#reference(value, children);
    if (value instanceof PdfName) return this.#name(value.value);
    if (Array.isArray(value)) return this.#context.obj(value.map((item) => this.#convert(item, children)));
    if (value instanceof PdfDict) {
      const entries = Array.from(value, ([key, entry]) => [this.#name(key), this.#convert(entry, children)] as const);
      return lib.PDFDict.fromMapWithContext(new Map(entries), this.#context);
    }
    if (value instanceof PdfStream) {
      const encoded = value.dict.has("Filter");
      const entries = new PdfDict(value.dict).assign(encoded ? {} : { Filter: name("FlateDecode") });
      const converted = this.#convert(entries.assign({ Length: undefined }), children) as PDFDict;
      return lib.PDFRawStream.of(converted, encoded ? value.data : deflate(value.data));
    }
    if (typeof value === "number") return lib.PDFNumber.of(value);
    if (typeof value === "boolean") return value ? lib.PDFBool.True : lib.PDFBool.False;
    return value === null ? lib.PDFNull : lib.PDFHexString.of(toHex(bytesOf(value)!));
  }

  /** pdf-lib takes a name as it is written in a file, and knows escapes only in capitals. */
  #name(text: string): PDFName {
    const out = new ByteBuffer(32);
    writeName(text, out);
    return this.#lib.PDFName.of(latin1(out.view().subarray(1)).replace(/#../g, (escaped) => escaped.toUpperCase()));
  }
}
