import { dict, name, PdfStream } from "../objects/values.ts";
import { ByteBuffer } from "./byte-buffer.ts";

/** A reader inflates a whole stream to reach one object, so streams stay small. */
const FULL_BYTES = 48_000;

/** Collects objects for one object stream after another (ISO 32000-2, 7.5.7). */
export class ObjectStreamBuilder {
  readonly #index = new ByteBuffer();
  readonly #body = new ByteBuffer();
  #count = 0;

  get full(): boolean {
    return this.#body.length >= FULL_BYTES;
  }

  /** Returns the object's index in the stream, or `undefined` if `write` gives up. */
  add(id: number, write: (out: ByteBuffer) => boolean): number | undefined {
    const start = this.#body.length;
    if (!write(this.#body)) {
      this.#body.length = start;
      return undefined;
    }
    this.#index.number(id).byte(0x20).number(start).byte(0x20);
    this.#body.byte(0x0a);
    return this.#count++;
  }

  take(): PdfStream {
    const entries = dict({ Type: name("ObjStm"), N: this.#count, First: this.#index.length });
    const data = this.#index.bytes(this.#body.view()).take();
    this.#body.length = 0;
    this.#count = 0;
    return new PdfStream(entries, data);
  }
}
