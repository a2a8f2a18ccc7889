// PDF has no WebP, so libwebp decodes it. Its WASM is a module of ours, so that a bundle needs no file beside it.
import wasm from "base64:@cwasm/webp/webp.wasm";
import { type AllLimits, concatBytes, decodeBase64, latin1, viewOf } from "@platen/core";
import { type Bitmap, brokenImage, checkSize, profileFor } from "./bitmap.ts";
import { orientationOf } from "./exif.ts";
import { splitAlpha } from "./pixels.ts";

type Pointer = number;

interface Decoder {
  readonly memory: WebAssembly.Memory;
  malloc(size: number): Pointer;
  WebPDecodeRGBA(data: Pointer, length: number, width: Pointer, height: Pointer): Pointer;
}

/** Each with its eight bytes of header. */
type Chunks = ReadonlyMap<string, Uint8Array>;

let compiled: Promise<WebAssembly.Module> | undefined;

/** Of an animation, the first frame. */
export async function readWebp(bytes: Uint8Array, limits: AllLimits): Promise<Bitmap> {
  const chunks = readChunks(bytes.subarray(12, 8 + viewOf(bytes).getUint32(4, true)));
  const frame = chunks.get("ANMF");
  const parts = frame ? readChunks(frame.subarray(24)) : chunks;
  const [columns, rows] = sizeOf(parts);
  checkSize(columns, rows, limits);
  const stream = ["ALPH", "VP8 ", "VP8L"].flatMap((type) => parts.get(type) ?? []);
  const rgba = await decode(concatBytes(stream), 4 * columns * rows);
  return {
    columns,
    rows,
    orientation: orientationOf(chunks.get("EXIF")?.subarray(8)),
    space: "rgb",
    profile: profileFor("rgb", chunks.get("ICCP")?.subarray(8)),
    depth: 8,
    encoding: "raw",
    ...splitAlpha(rgba, 4),
  };
}

function readChunks(bytes: Uint8Array): Chunks {
  const chunks = new Map<string, Uint8Array>();
  for (let at = 0; at + 8 <= bytes.length; ) {
    const length = viewOf(bytes).getUint32(at + 4, true);
    if (at + 8 + length > bytes.length) throw brokenImage("the WebP file is cut off.");
    const [type, end] = [latin1(bytes.subarray(at, at + 4)), at + 8 + length + (length % 2)];
    if (!chunks.has(type)) chunks.set(type, bytes.subarray(at, end));
    at = end;
  }
  return chunks;
}

/** Both kinds of stream give each side in 14 bits. */
function sizeOf(chunks: Chunks): [columns: number, rows: number] {
  const [lossy, lossless] = [chunks.get("VP8 "), chunks.get("VP8L")];
  if (lossy) return [viewOf(lossy).getUint16(14, true) & 0x3fff, viewOf(lossy).getUint16(16, true) & 0x3fff];
  if (!lossless) throw brokenImage("the WebP file holds no picture.");
  const bits = viewOf(lossless).getUint32(9, true);
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
}

/** Each picture gets an instance of its own, whose memory goes with it: WASM memory never shrinks. */
async function decode(stream: Uint8Array, length: number): Promise<Uint8Array> {
  compiled ??= WebAssembly.compile(decodeBase64(wasm));
  const unused = (): number => 0;
  const imports = { wasi_snapshot_preview1: { fd_seek: unused, fd_close: unused, fd_write: unused } };
  const decoder = (await WebAssembly.instantiate(await compiled, imports)).exports as unknown as Decoder;
  try {
    const [input, size] = [decoder.malloc(stream.length), decoder.malloc(8)];
    new Uint8Array(decoder.memory.buffer).set(stream, input);
    const output = decoder.WebPDecodeRGBA(input, stream.length, size, size + 4);
    if (output !== 0) return new Uint8Array(decoder.memory.buffer, output, length);
  } catch (cause) {
    throw brokenImage("the WebP's pixel data is damaged.", cause);
  }
  throw brokenImage("the WebP's pixel data is damaged.");
}
