import type { PdfDocument } from "../document/document.ts";
import { PdfDict, PdfRef, type PdfValue } from "../objects/values.ts";
import { yieldToEventLoop } from "../platform.ts";
import { ByteBuffer } from "../syntax/byte-buffer.ts";
import { type ByteSink, FileWriter, fileHeader, type WriteOptions } from "../syntax/file-writer.ts";
import { serialize } from "../syntax/serializer.ts";

/** These many objects may still be compressing on other threads while the next page is laid out. */
const IN_FLIGHT = 3;
/** Bookmarks and destinations wait for the end, and can be many thousands. */
const OBJECTS_PER_TURN = 512;
/** Objects of these types change until the document ends, so a reference to one does not pull it out early. */
const LIVE_TYPES: ReadonlySet<string | undefined> = new Set(["Catalog", "Pages", "Page"]);

/** Writes a document while it grows. Only objects that can be reached from the trailer or were released get in. */
export class StreamingWriter {
  readonly #document: PdfDocument;
  readonly #file: FileWriter;
  /** Referred to by something written, and not looked at yet. */
  readonly #reached: PdfRef[] = [];
  /** Referred to by something written, but not ready to be written. */
  readonly #owed = new Map<number, PdfRef>();

  constructor(document: PdfDocument, sink: ByteSink, { objectStreams, compress }: WriteOptions = {}) {
    this.#document = document;
    this.#file = new FileWriter({
      sink,
      objectStreams,
      compress,
      security: document.security,
      header: () => fileHeader(document.version),
      reserve: () => document.objects.reserve(),
      reference: this.#reach,
    });
  }

  /** Writes a finished object, and the finished ones it refers to, and drops them from the document. */
  release(first: PdfRef, value: PdfValue): void {
    const { objects } = this.#document;
    this.#write(first, value);
    objects.delete(first);
    for (let ref = this.#reached.pop(); ref; ref = this.#reached.pop()) {
      if (this.#file.xref.has(ref.id)) continue;
      const next = objects.get(ref);
      if (next === undefined || (next instanceof PdfDict && LIVE_TYPES.has(next.nameOf("Type")))) {
        this.#owed.set(ref.id, ref);
        continue;
      }
      this.#write(ref, next);
      objects.delete(ref);
    }
  }

  pack(ref: PdfRef, write: (out: ByteBuffer) => boolean): boolean {
    const packed = !this.#document.inspector && this.#file.pack(ref.id, write);
    if (packed) this.#owed.delete(ref.id);
    return packed;
  }

  /** Hands what is ready to the sink, and waits for it. */
  drain(): Promise<void> {
    return this.#file.drain(IN_FLIGHT);
  }

  /** Writes everything that is left, then the cross-reference and the trailer. */
  async finish(): Promise<void> {
    const { objects, trailer, catalog, inspector } = this.#document;
    inspector?.prepare();
    // Readers repair a file that was cut short, so its claims wait until they are known to be true.
    const metadata = inspector && catalog.get("Metadata");
    const claims = metadata instanceof PdfRef ? metadata : undefined;
    for (const ref of this.#owed.values()) this.#reached.push(ref);
    serialize(trailer, new ByteBuffer(), { reference: this.#reach });
    for (let count = 1, ref = this.#reached.pop(); ref; count++, ref = this.#reached.pop()) {
      if (count % OBJECTS_PER_TURN === 0) await yieldToEventLoop();
      if (!this.#file.xref.has(ref.id) && ref.id !== claims?.id) this.#write(ref, objects.get(ref) ?? null);
      if (this.#file.congested) await this.#file.relieve();
    }
    await inspector?.conclude();
    if (claims) this.#write(claims, objects.get(claims) ?? null);
    await this.#file.finish(new PdfDict(trailer), objects.dict(trailer.get("Info")) ?? null);
  }

  readonly #reach = (ref: PdfRef): PdfRef => {
    if (!this.#file.xref.has(ref.id)) this.#reached.push(ref);
    return ref;
  };

  #write(ref: PdfRef, value: PdfValue): void {
    this.#owed.delete(ref.id);
    const { inspector } = this.#document;
    this.#file.write(ref, inspector ? inspector.inspect(ref, value) : value);
  }
}
