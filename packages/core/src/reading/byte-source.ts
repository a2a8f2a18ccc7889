import { plainBytes } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import { nodeModule } from "../platform.ts";

/** The bytes of a file, wherever they are kept. */
export interface ByteSource {
  readonly length: number;
  /** For messages. */
  readonly path?: string;
  /** Up to `length` bytes. They must not be changed. */
  read(start: number, length: number): Uint8Array;
  close(): void;
}

/** The bytes of a PDF, or its path or `file:` URL. */
export type PdfInput = Uint8Array | ArrayBuffer | string | URL;

/** Small reads fetch this much, as the next object is usually near. */
const BLOCK_BYTES = 32_768;
/** How a file starts that was read as text, or is still in base64. */
const PDF_AS_TEXT = /^(?:%PDF-|JVBERi0)/;

export function sourceOf(input: PdfInput): ByteSource {
  if (ArrayBuffer.isView(input)) return memorySource(plainBytes(input));
  if (input instanceof ArrayBuffer) return memorySource(new Uint8Array(input));
  if (input instanceof URL || (typeof input === "string" && !PDF_AS_TEXT.test(input))) return new FileSource(input);
  throw new PlatenError("invalid-value", "this is neither the bytes of a PDF nor its path.", {
    remedy:
      "Pass a Uint8Array, an ArrayBuffer, a path or a `file:` URL. Await a promise first; read files as binary; decode base64.",
  });
}

function memorySource(bytes: Uint8Array): ByteSource {
  return { length: bytes.length, read: (start, length) => bytes.subarray(start, start + length), close(): void {} };
}

/** The first `length` bytes of `whole`, which stays open. */
export function prefixOf(whole: ByteSource, length: number): ByteSource {
  const read = (start: number, wanted: number): Uint8Array => whole.read(start, Math.min(wanted, length - start));
  return { length, path: whole.path, read, close(): void {} };
}

type FileSystem = typeof import("node:fs");

/** Closes the files of documents that were dropped without `close`. */
const forgotten = new FinalizationRegistry<number>((handle) => nodeModule("node:fs")?.close(handle, () => undefined));

class FileSource implements ByteSource {
  readonly length: number;
  readonly path: string;
  readonly #fs: FileSystem;
  readonly #modified: number;
  #handle: number | undefined;
  #block: Uint8Array = new Uint8Array();
  #blockStart = 0;

  constructor(place: string | URL) {
    this.path = String(place);
    const fs = nodeModule("node:fs");
    if (!fs || /^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(this.path)) {
      const reason = fs ? "this is a URL, and Platen fetches nothing by itself." : "files cannot be read here.";
      throw new PlatenError("file-access", reason, { path: this.path, remedy: "Pass the bytes of the PDF." });
    }
    this.#fs = fs;
    try {
      this.#handle = fs.openSync(/^file:/i.test(this.path) ? new URL(place) : place, "r");
      const status = fs.fstatSync(this.#handle);
      this.#modified = status.mtimeMs;
      // A pipe can be read only once, and a folder gives its error here.
      if (!status.isFile()) this.#block = plainBytes(fs.readFileSync(this.#handle));
      this.length = status.isFile() ? status.size : this.#block.length;
    } catch (cause) {
      this.close();
      throw unreadable(this.path, cause);
    }
    forgotten.register(this, this.#handle, this);
  }

  read(start: number, wanted: number): Uint8Array {
    const length = Math.min(wanted, this.length - start);
    if (length <= 0) return new Uint8Array();
    if (start < this.#blockStart || start + length > this.#blockStart + this.#block.length) {
      if (length > BLOCK_BYTES) return this.#fetch(start, length);
      this.#block = this.#fetch(start, Math.min(BLOCK_BYTES, this.length - start));
      this.#blockStart = start;
    }
    return this.#block.subarray(start - this.#blockStart, start - this.#blockStart + length);
  }

  close(): void {
    if (this.#handle === undefined) return;
    forgotten.unregister(this);
    this.#fs.closeSync(this.#handle);
    this.#handle = undefined;
    this.#block = new Uint8Array();
  }

  #fetch(start: number, length: number): Uint8Array {
    const { path } = this;
    if (this.#handle === undefined) {
      throw new PlatenError("invalid-state", "the document is closed.", { path, remedy: "Call `close` last." });
    }
    const bytes = new Uint8Array(length);
    try {
      const { size, mtimeMs } = this.#fs.fstatSync(this.#handle);
      let done = 0;
      for (let count = 1; count > 0 && done < length; done += count) {
        count = this.#fs.readSync(this.#handle, bytes, done, Math.min(length - done, 2 ** 30), start + done);
      }
      if (done === length && size === this.length && mtimeMs === this.#modified) return bytes;
    } catch (cause) {
      throw unreadable(path, cause);
    }
    throw new PlatenError("file-access", "the file was overwritten while it was open.", {
      path,
      remedy: "Open it again. To save over the source and carry on, use `saveTo`.",
    });
  }
}

function unreadable(path: string, cause: unknown): PlatenError {
  const { code } = cause as { code?: string };
  if (code === "ENOENT" || code === "ENOTDIR") {
    return new PlatenError("file-not-found", "there is no such file.", { path, remedy: "Check the name." });
  }
  const reason = `the file cannot be read: ${code === "EISDIR" ? "it is a folder" : code}.`;
  return new PlatenError("file-access", reason, { path, remedy: "Name a readable file.", cause });
}
