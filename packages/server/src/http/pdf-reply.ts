import { once } from "node:events";
import type { FastifyReply } from "fastify";

/** Up to here a PDF is held back, so that a failure can still have its own status, and a slow client holds no thread. */
const HELD_BYTES = 1_048_576;

/** Sends a PDF so that a part of one is never taken for the whole. */
export class PdfReply {
  bytes = 0;
  readonly #reply: FastifyReply;
  readonly #headers: Readonly<Record<string, string>>;
  readonly #signal: AbortSignal;
  #held: Uint8Array[] = [];

  constructor(reply: FastifyReply, disposition: string, signal: AbortSignal) {
    this.#reply = reply;
    this.#headers = { "content-type": "application/pdf", "content-disposition": disposition };
    this.#signal = signal;
  }

  get hasBegun(): boolean {
    return this.#reply.raw.headersSent;
  }

  async write(piece: Uint8Array): Promise<void> {
    const { raw, request } = this.#reply;
    this.#held.push(piece);
    this.bytes += piece.length;
    // HTTP/1.0 has no chunks, so only a length can tell its clients that they have everything.
    if (this.bytes <= HELD_BYTES || request.raw.httpVersion === "1.0") return;
    if (!this.hasBegun) this.#begin({});
    if (!raw.write(Buffer.concat(this.#held.splice(0)))) await once(raw, "drain", { signal: this.#signal });
  }

  end(warnings: number): void {
    if (!this.hasBegun) this.#begin({ "content-length": this.bytes, "platen-warnings": warnings });
    this.#reply.raw.end(Buffer.concat(this.#held));
  }

  /** Without its last chunk, every client reports the response as broken. */
  breakOff(): void {
    this.#reply.raw.destroy();
  }

  #begin(more: Readonly<Record<string, number>>): void {
    this.#reply.hijack().raw.writeHead(200, { ...this.#headers, ...more });
  }
}
