import { concatBytes, plainBytes } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import { nodeModule } from "../platform.ts";

/** zlib refuses a higher bound than this. */
const LONGEST_BUFFER = 2 ** 32 - 1;

const zlib = nodeModule("node:zlib");
let pako: typeof import("pako") | undefined;

/** Below this size, the trip to another thread costs more than the work. */
const BACKGROUND_BYTES = 12_000;

/** Makes `deflate` and `inflate` usable. Node has zlib; elsewhere pako is fetched. */
export async function loadFlate(): Promise<void> {
  if (!zlib) pako ??= await import("pako");
}

function fallback(): typeof import("pako") {
  if (pako) return pako;
  throw new PlatenError("invalid-state", "Flate is not loaded yet.", { remedy: "Await `loadFlate()` first." });
}

export function deflate(data: Uint8Array): Uint8Array {
  return zlib ? zlib.deflateSync(data) : fallback().deflate(data);
}

/** The same bytes as `deflate`, made on Node's thread pool where that pays. */
export function deflateInBackground(data: Uint8Array): Uint8Array | Promise<Uint8Array> {
  if (!zlib) return loadFlate().then(() => deflate(data));
  if (data.length < BACKGROUND_BYTES) return deflate(data);
  return new Promise((resolve, reject) => {
    // One output chunk holds the whole result, so the work never has to wait for the main thread.
    const chunkSize = data.length + (data.length >> 8) + 64;
    zlib.deflate(data, { chunkSize }, (error, result) => (error ? reject(error) : resolve(result)));
  });
}

/** Compresses data that is never in memory as a whole. On Node the event loop turns between the pieces. */
export async function deflatePieces(pieces: Iterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  if (zlib) {
    const deflater = zlib.createDeflate().on("data", (chunk: Uint8Array) => chunks.push(chunk));
    for (const piece of pieces) await new Promise((resolve) => deflater.write(piece, resolve));
    await new Promise((resolve, reject) => deflater.on("end", resolve).on("error", reject).end());
  } else {
    const deflater = new (fallback().Deflate)();
    deflater.onData = (chunk): void => void chunks.push(chunk);
    for (const piece of pieces) deflater.push(piece, false);
    deflater.push(new Uint8Array(), true);
  }
  return concatBytes(chunks);
}

/** As small as zlib gets it, for when size matters more than time. On Node it runs on the thread pool. */
export async function deflateBest(data: Uint8Array): Promise<Uint8Array> {
  await loadFlate();
  const settings = { level: 9, memLevel: 9 } as const;
  if (!zlib) return fallback().deflate(data, settings);
  return new Promise((resolve, reject) => {
    zlib.deflate(data, settings, (error, result) => (error ? reject(error) : resolve(plainBytes(result))));
  });
}

/** Throws if the data is damaged, or holds more than `maxLength` bytes. */
export function inflate(data: Uint8Array, maxLength: number): Uint8Array {
  if (zlib) return zlib.inflateSync(data, { maxOutputLength: Math.max(1, maxLength) });
  const result = fallback().inflate(data);
  if (result.length > maxLength) throw new RangeError("more data than expected");
  return result;
}

/**
 * Inflates deflate data that has no header, as far as it goes: it may be cut short, or be followed by other bytes.
 * Gives `undefined` if it is corrupt, and throws a `RangeError` if it holds more than `maxLength` bytes.
 */
export function inflateRaw(data: Uint8Array, maxLength: number): Uint8Array | undefined {
  if (!zlib) return inflateRawWithPako(data, maxLength);
  try {
    const chunkSize = Math.min(2 ** 20, 1024 + data.length * 6);
    const maxOutputLength = Math.min(maxLength, LONGEST_BUFFER);
    const options = { maxOutputLength, chunkSize, finishFlush: zlib.constants.Z_SYNC_FLUSH };
    return plainBytes(zlib.inflateRawSync(data, options));
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") throw new RangeError("too much data");
    return undefined;
  }
}

function inflateRawWithPako(data: Uint8Array, maxLength: number): Uint8Array | undefined {
  const { Inflate, Z_SYNC_FLUSH } = fallback();
  const inflater = new Inflate({ raw: true });
  const chunks: Uint8Array[] = [];
  let length = 0;
  inflater.onData = (chunk): void => {
    length += chunk.length;
    if (length > maxLength) throw new RangeError("too much data");
    chunks.push(chunk);
  };
  inflater.push(data, Z_SYNC_FLUSH);
  return inflater.err ? undefined : concatBytes(chunks);
}
