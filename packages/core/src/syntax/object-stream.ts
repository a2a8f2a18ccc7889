import { dict, name, PdfStream, type PdfValue } from "../objects/values.ts";
import { ByteBuffer } from "./byte-buffer.ts";
import { type SerializeContext, serialize } from "./serializer.ts";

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

  /** Returns the object's index in the stream. */
  add(id: number, value: PdfValue, context: SerializeContext): number {
    this.#index.number(id).byte(0x20).number(this.#body.length).byte(0x20);
    serialize(value, this.#body, context);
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
