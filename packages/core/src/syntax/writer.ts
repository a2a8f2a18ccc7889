import { fingerprint } from "../bytes.ts";
import { deflate, deflateInBackground, loadFlate } from "../filters/flate.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { dict, name, PdfDict, type PdfRef, PdfStream, PdfString, type PdfValue } from "../objects/values.ts";
import { ByteBuffer } from "./byte-buffer.ts";
import { ObjectStreamBuilder } from "./object-stream.ts";
import { serialize } from "./serializer.ts";
import { XrefTable } from "./xref-table.ts";

export interface WriteOptions {
  /** `false` writes a classic cross-reference table and no object streams, for readers older than PDF 1.5. */
  readonly objectStreams?: boolean;
  /** `false` leaves streams uncompressed. */
  readonly compress?: boolean;
}

/** Takes the file piece by piece. The writer waits for a promise that it returns. */
export type ByteSink = (chunk: Uint8Array) => void | Promise<void>;

/** What a writer needs of a document. */
export interface Writable {
  readonly version: string;
  readonly objects: ObjectStore;
  readonly trailer: PdfDict;
}

interface Queued {
  readonly ref: PdfRef;
  /** The serialised value; for a stream, its dictionary without the closing `>>`. */
  readonly head: Uint8Array;
  readonly data: Uint8Array | Promise<Uint8Array> | undefined;
}

/** These many objects may still be compressing on other threads while the next page is laid out. */
const IN_FLIGHT = 3;
const CHUNK_BYTES = 65_536;
/** Objects of these types change until the document ends, so a reference to one does not pull it out early. */
const LIVE_TYPES: ReadonlySet<string | undefined> = new Set(["Catalog", "Pages", "Page"]);

/** Writes a file from front to back. Only objects that can be reached from the trailer or were released get in. */
export class PdfWriter {
  readonly #document: Writable;
  readonly #sink: ByteSink;
  readonly #compress: boolean;
  readonly #packer: ObjectStreamBuilder | undefined;
  readonly #xref = new XrefTable();
  readonly #scratch = new ByteBuffer();
  readonly #out = new ByteBuffer(8192);
  readonly #queue: Queued[] = [];
  /** Referred to by something written, and not looked at yet. */
  readonly #reached: PdfRef[] = [];
  /** Referred to by something written, but not ready to be written. */
  readonly #owed = new Map<number, PdfRef>();
  #packerRef: PdfRef | undefined;
  #offset = 0;

  constructor(document: Writable, sink: ByteSink, options: WriteOptions = {}) {
    this.#document = document;
    this.#sink = sink;
    this.#compress = options.compress ?? true;
    this.#packer = options.objectStreams === false ? undefined : new ObjectStreamBuilder();
  }

  /** Writes a finished object, and the finished ones it refers to, and drops them from the document. */
  release(first: PdfRef, value: PdfValue): void {
    const { objects } = this.#document;
    this.#write(first, value);
    objects.delete(first);
    for (let ref = this.#reached.pop(); ref; ref = this.#reached.pop()) {
      if (this.#xref.has(ref.id)) continue;
      const next = objects.get(ref);
      if (next === undefined || (next instanceof PdfDict && LIVE_TYPES.has(next.nameOf("Type")))) {
        this.#owed.set(ref.id, ref);
        continue;
      }
      this.#write(ref, next);
      objects.delete(ref);
    }
  }

  /** Hands what is ready to the sink, and waits for it. */
  async drain(): Promise<void> {
    await this.#emit(IN_FLIGHT);
    await this.#send();
  }

  /** Writes everything that is left, then the cross-reference and the trailer. */
  async finish(): Promise<void> {
    await loadFlate();
    const { objects, trailer } = this.#document;
    for (const ref of this.#owed.values()) this.#reached.push(ref);
    serialize(trailer, new ByteBuffer(), this.#reach);
    for (let ref = this.#reached.pop(); ref; ref = this.#reached.pop()) {
      if (!this.#xref.has(ref.id)) this.#write(ref, objects.get(ref) ?? null);
      if (this.#queue.length > 4 * IN_FLIGHT) await this.#emit(IN_FLIGHT);
    }
    this.#closeObjectStream();
    await this.#emit(0);
    const start = this.#position;
    if (this.#packer) await this.#writeXrefStream();
    else this.#writeXrefTable();
    this.#out.ascii(`startxref\n${start}\n%%EOF\n`);
    await this.#send();
  }

  get #position(): number {
    return this.#offset + this.#out.length;
  }

  readonly #reach = (ref: PdfRef): void => {
    if (!this.#xref.has(ref.id)) this.#reached.push(ref);
  };

  #write(ref: PdfRef, value: PdfValue): void {
    this.#owed.delete(ref.id);
    if (this.#packer && !(value instanceof PdfStream) && ref.generation === 0) {
      this.#packerRef ??= this.#document.objects.reserve();
      this.#xref.setPacked(ref.id, this.#packerRef.id, this.#packer.add(ref.id, value, this.#reach));
      if (this.#packer.full) this.#closeObjectStream();
      return;
    }
    // The entry marks the object as written; `#emit` fills in the offset.
    this.#xref.setOffset(ref.id, 0, ref.generation);
    if (value instanceof PdfStream) {
      this.#queueStream(ref, value);
      return;
    }
    serialize(value, this.#scratch, this.#reach);
    this.#queue.push({ ref, head: this.#scratch.take(), data: undefined });
  }

  #queueStream(ref: PdfRef, stream: PdfStream): void {
    const entries = new PdfDict(stream.dict);
    entries.delete("Length");
    // XMP stays readable for tools that search a file's bytes (ISO 32000-2, 14.3.2).
    const plain = entries.has("Filter") || entries.nameOf("Type") === "Metadata" || stream.data.length < 96;
    const compress = this.#compress && !plain;
    if (compress) entries.set("Filter", name("FlateDecode"));
    serialize(entries, this.#scratch, this.#reach);
    this.#scratch.length -= 2;
    this.#queue.push({
      ref,
      head: this.#scratch.take(),
      data: compress ? deflateInBackground(stream.data) : stream.data,
    });
  }

  #closeObjectStream(): void {
    if (!this.#packer || !this.#packerRef) return;
    this.#write(this.#packerRef, this.#packer.take());
    this.#packerRef = undefined;
  }

  /** Objects leave in the order they were queued, however long each takes, so the bytes are reproducible. */
  async #emit(keep: number): Promise<void> {
    const out = this.#out;
    if (this.#position === 0) out.ascii(`%PDF-${this.#document.version}\n%\xe2\xe3\xcf\xd3\n`);
    for (const { ref, head, data } of this.#queue.splice(0, Math.max(0, this.#queue.length - keep))) {
      this.#xref.setOffset(ref.id, this.#position, ref.generation);
      out.ascii(`${ref.id} ${ref.generation} obj\n`).bytes(head);
      if (data) {
        const bytes = await data;
        out.ascii(`/Length ${bytes.length}>>\nstream\n`).bytes(bytes).ascii("\nendstream");
      }
      out.ascii("\nendobj\n");
      if (out.length >= CHUNK_BYTES) await this.#send();
    }
  }

  async #send(): Promise<void> {
    if (this.#out.length === 0) return;
    this.#offset += this.#out.length;
    await this.#sink(this.#out.take());
  }

  #writeXrefTable(): void {
    const table = this.#xref.toTable();
    this.#out.bytes(table).ascii("trailer\n");
    serialize(this.#trailer(table), this.#out);
    this.#out.byte(0x0a);
  }

  async #writeXrefStream(): Promise<void> {
    const ref = this.#document.objects.reserve();
    this.#xref.setOffset(ref.id, this.#position, 0);
    const { widths, data } = this.#xref.toRows();
    const packed = deflate(data);
    const entries = this.#trailer(packed).assign({
      Type: name("XRef"),
      W: widths,
      Filter: name("FlateDecode"),
      DecodeParms: dict({ Predictor: 12, Columns: widths.reduce((sum, width) => sum + width) }),
    });
    this.#queueStream(ref, new PdfStream(entries, packed));
    await this.#emit(0);
  }

  /** The file identifier comes from the metadata and the place of every object, not from a clock or chance. */
  #trailer(xref: Uint8Array): PdfDict {
    const { objects, trailer } = this.#document;
    serialize(objects.resolve(trailer.get("Info")) ?? null, this.#scratch);
    const id = PdfString.fromText(fingerprint(this.#scratch.bytes(xref).take()));
    return new PdfDict(trailer).assign({ Size: this.#xref.size, ID: [id, id] });
  }
}
