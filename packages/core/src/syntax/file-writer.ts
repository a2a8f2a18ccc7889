import { concatBytes, fingerprint } from "../bytes.ts";
import { oncePerConstant } from "../constant-bytes.ts";
import type { Security } from "../encryption/security.ts";
import { deflate, deflateInBackground, deflatePieces, loadFlate } from "../filters/flate.ts";
import { dict, name, PdfDict, type PdfRef, PdfStream, PdfString, type PdfValue } from "../objects/values.ts";
import { ByteBuffer } from "./byte-buffer.ts";
import { ObjectStreamBuilder } from "./object-stream.ts";
import { isSignature, type SerializeContext, serialize } from "./serializer.ts";
import { XrefTable } from "./xref-table.ts";

/** How the objects of a file are packed. */
export interface WriteOptions {
  /** `false` writes a classic cross-reference table and no object streams, for readers older than PDF 1.5. */
  readonly objectStreams?: boolean;
  /** `false` leaves new streams uncompressed. */
  readonly compress?: boolean;
}

/** Takes the file piece by piece. The writer waits for a promise that it returns. */
export type ByteSink = (chunk: Uint8Array) => void | Promise<void>;

export interface FileSetup extends WriteOptions, Pick<SerializeContext, "reference"> {
  readonly sink: ByteSink;
  /** Whether the sink only reads what it gets, so that it can be given the data of streams without a copy. */
  readonly lend?: boolean;
  /** The first bytes. They are asked for when the first object leaves. */
  readonly header: () => string;
  /** How many bytes of the file come before what is written here. */
  readonly offset?: number;
  /** An unused object number. */
  readonly reserve: () => PdfRef;
  readonly security?: Security | undefined;
  readonly format?: typeof serialize;
  /** By default the cross-reference is a stream if there are object streams. */
  readonly xrefStream?: boolean;
}

interface Queued {
  readonly ref: PdfRef;
  /** The serialised value; for a stream, its dictionary without the closing `>>`. */
  readonly head: Uint8Array;
  readonly data?: Uint8Array | Promise<Uint8Array>;
  readonly encrypt?: ((data: Uint8Array) => Uint8Array) | undefined;
  readonly weight: number;
}

const CHUNK_BYTES = 65_536;
/** Less is cheaper to copy. */
const LENT_BYTES = 8192;
/** So much may wait while streams are compressed on other threads. */
const BACKLOG_BYTES = 2 ** 21;

/** A cross-reference of fewer is compressed at once. */
const FEW_OBJECTS = 20_000;

const compressed = oncePerConstant(deflateInBackground);

export function fileHeader(version: string): string {
  return `%PDF-${version}\n%\xe2\xe3\xcf\xd3\n`;
}

/** Writes objects from front to back, then the cross-reference and the trailer (ISO 32000-2, 7.5). */
export class FileWriter {
  readonly xref: XrefTable = new XrefTable();
  readonly #setup: FileSetup;
  readonly #context: SerializeContext;
  readonly #packer: ObjectStreamBuilder | undefined;
  readonly #scratch = new ByteBuffer();
  readonly #out = new ByteBuffer(8192);
  readonly #queue: Queued[] = [];
  #backlog = 0;
  #packerRef: PdfRef | undefined;
  #offset: number;
  #started = false;

  constructor(setup: FileSetup) {
    this.#setup = setup;
    this.#context = { reference: setup.reference };
    this.#packer = setup.objectStreams === false ? undefined : new ObjectStreamBuilder();
    this.#offset = setup.offset ?? 0;
  }

  /** Whether so much waits that the caller should await `relieve`. */
  get congested(): boolean {
    return this.#backlog > BACKLOG_BYTES;
  }

  write(ref: PdfRef, value: PdfValue): void {
    const write = (out: ByteBuffer): boolean => {
      serialize(value, out, this.#context);
      return true;
    };
    const packed = ref.generation === 0 && this.#mayPack(value) && this.pack(ref.id, write);
    if (!packed) this.#enqueue(ref, value, this.#setup.security);
  }

  /** Lets `write` put an object's syntax into an object stream. Tells whether there are any, and it did. */
  pack(id: number, write: (out: ByteBuffer) => boolean): boolean {
    const index = this.#packer?.add(id, write);
    if (index === undefined) return false;
    this.#packerRef ??= this.#setup.reserve();
    this.xref.setPacked(id, this.#packerRef.id, index);
    if (this.#packer!.full) this.#closeObjectStream();
    return true;
  }

  /** Writes the older half of what waits. */
  relieve(): Promise<void> {
    return this.#emit(this.#queue.length >> 1);
  }

  /** Hands all but the last `keep` objects to the sink, and waits for it. */
  async drain(keep: number): Promise<void> {
    await this.#emit(keep);
    await this.#send();
  }

  /** The references in `trailer` are those of the written file. `seed` tells this file from others. */
  async finish(trailer: PdfDict, seed: PdfValue): Promise<void> {
    await loadFlate();
    const { security, reserve, xrefStream = this.#packer !== undefined } = this.#setup;
    this.#closeObjectStream();
    if (security && !trailer.has("Encrypt")) {
      const ref = reserve();
      this.#enqueue(ref, security.dict, undefined);
      trailer.set("Encrypt", ref);
    }
    await this.#emit(0);
    const start = this.#position;
    if (xrefStream) await this.#writeXrefStream(trailer, seed);
    else this.#writeXrefTable(trailer, seed);
    this.#out.ascii(`startxref\n${start}\n%%EOF\n`);
    await this.#send();
  }

  get #position(): number {
    return this.#offset + this.#out.length;
  }

  /** A signature is patched in place, and some viewers look for the catalog before they decrypt. */
  #mayPack(value: PdfValue): boolean {
    if (!(value instanceof PdfDict)) return !(value instanceof PdfStream);
    return !isSignature(value) && !(this.#setup.security && value.nameOf("Type") === "Catalog");
  }

  #enqueue(ref: PdfRef, value: PdfValue, security: Security | undefined): void {
    // The entry marks the object as written; `#emit` fills in the offset.
    this.xref.setOffset(ref.id, 0, ref.generation);
    const { format = serialize, compress = true } = this.#setup;
    const context = security
      ? { ...this.#context, encrypt: (bytes: Uint8Array): Uint8Array => security.strings.encrypt(bytes, ref) }
      : this.#context;
    if (!(value instanceof PdfStream)) {
      format(value, this.#scratch, context);
      this.#push({ ref, weight: this.#scratch.length + 200, head: this.#scratch.take() });
      return;
    }
    const { data } = value;
    const entries = new PdfDict(value.dict);
    entries.delete("Length");
    // XMP stays readable for tools that search a file's bytes (ISO 32000-2, 14.3.2).
    const plain = value.untouched || entries.has("Filter") || entries.nameOf("Type") === "Metadata" || data.length < 96;
    if (compress && !plain) entries.assign({ Filter: name("FlateDecode"), DecodeParms: undefined });
    format(entries, this.#scratch, context);
    this.#scratch.length -= 2;
    const cipher = security?.cipherFor(entries);
    this.#push({
      ref,
      weight: data.length + 200,
      head: this.#scratch.take(),
      data: compress && !plain ? compressed(data) : data,
      encrypt: cipher && ((bytes): Uint8Array => cipher.encrypt(bytes, ref)),
    });
  }

  #push(item: Queued): void {
    this.#queue.push(item);
    this.#backlog += item.weight;
  }

  #closeObjectStream(): void {
    if (!this.#packer || !this.#packerRef) return;
    this.write(this.#packerRef, this.#packer.take());
    this.#packerRef = undefined;
  }

  /** Objects leave in the order they were queued, however long each takes, so the bytes are reproducible. */
  async #emit(keep: number): Promise<void> {
    const out = this.#out;
    if (!this.#started) out.ascii(this.#setup.header());
    this.#started = true;
    for (const { ref, head, data, encrypt, weight } of this.#queue.splice(0, Math.max(0, this.#queue.length - keep))) {
      this.#backlog -= weight;
      this.xref.setOffset(ref.id, this.#position, ref.generation);
      out.number(ref.id).byte(0x20).number(ref.generation).ascii(" obj\n").bytes(head);
      if (data) {
        const bytes = data instanceof Promise ? await data : data;
        const final = encrypt ? encrypt(bytes) : bytes;
        if (this.#setup.lend && final.length >= LENT_BYTES) await this.#lendData(final);
        else this.#writeData(final);
      }
      out.ascii("\nendobj\n");
      if (out.length >= CHUNK_BYTES) await this.#send();
    }
  }

  #writeData(bytes: Uint8Array): void {
    this.#openData(bytes).bytes(bytes).ascii("\nendstream");
  }

  async #lendData(bytes: Uint8Array): Promise<void> {
    this.#openData(bytes);
    await this.#send();
    this.#offset += bytes.length;
    await this.#setup.sink(bytes);
    this.#out.ascii("\nendstream");
  }

  #openData({ length }: Uint8Array): ByteBuffer {
    return this.#out.ascii("/Length ").number(length).ascii(">>\nstream\n");
  }

  async #send(): Promise<void> {
    if (this.#out.length === 0) return;
    this.#offset += this.#out.length;
    await this.#setup.sink(this.#out.take());
  }

  #writeXrefTable(trailer: PdfDict, seed: PdfValue): void {
    const table = this.xref.toTable(trailer.has("Prev"));
    this.#out.bytes(table).ascii("trailer\n");
    (this.#setup.format ?? serialize)(this.#completed(trailer, seed, table), this.#out);
    this.#out.byte(0x0a);
  }

  async #writeXrefStream(trailer: PdfDict, seed: PdfValue): Promise<void> {
    const { id } = this.#setup.reserve();
    this.xref.setOffset(id, this.#position, 0);
    const { widths, index, pieces } = this.xref.toRows(trailer.has("Prev"));
    const packed = this.xref.size < FEW_OBJECTS ? deflate(concatBytes([...pieces])) : await deflatePieces(pieces);
    const entries = this.#completed(trailer, seed, packed).assign({
      Type: name("XRef"),
      W: widths,
      Index: trailer.has("Prev") ? index : undefined,
      Filter: name("FlateDecode"),
      DecodeParms: dict({ Predictor: 12, Columns: widths.reduce((sum, width) => sum + width) }),
    });
    serialize(entries, this.#out.ascii(`${id} 0 obj\n`));
    this.#out.length -= 2;
    this.#writeData(packed);
    this.#out.ascii("\nendobj\n");
  }

  /**
   * The file identifier comes from the metadata and the place of every object, not from a clock or chance.
   * Its first half stays for the life of the document (14.4), and is part of the key of an encrypted one.
   */
  #completed(trailer: PdfDict, seed: PdfValue, xref: Uint8Array): PdfDict {
    serialize(seed, this.#scratch);
    const id = PdfString.fromText(fingerprint(this.#scratch.bytes(xref).take()));
    const [first] = [trailer.get("ID")].flat();
    const permanent = this.#setup.security?.fileId ?? (first instanceof PdfString ? first : id);
    return trailer.assign({ Size: Math.max(this.xref.size, Number(trailer.get("Size") ?? 0)), ID: [permanent, id] });
  }
}
