export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (globalThis.Buffer) return Buffer.compare(a, b) === 0;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** One character per byte. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  // Spreading the bytes would step an iterator through them, which is several times slower.
  for (let start = 0; start < bytes.length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192));
  }
  return text;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** 128 well-mixed bits as hexadecimal, for telling contents apart. It is no defence against forgery. */
export function fingerprint(bytes: Uint8Array): string {
  const lanes = Int32Array.of(0x811c9dc5, 0x9e3779b9, 0x85ebca6b, bytes.length);
  for (let index = 0; index < bytes.length + 16; index++) {
    const mixed = Math.imul(lanes[index & 3]! ^ (bytes[index] ?? 0), 0x2c1b3c6d) + lanes[(index + 3) & 3]!;
    lanes[index & 3] = mixed ^ (mixed >>> 15);
  }
  return Array.from(lanes, (lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
}

/** The bytes of a text of one character per byte. */
export function fromLatin1(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function toHex(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += byte.toString(16).padStart(2, "0");
  return text;
}

/** The same memory as a plain array. Node's `Buffer` slices without copying, and slows code that sees both kinds. */
export function plainBytes(bytes: ArrayBufferView): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function hasAscii(bytes: Uint8Array, text: string, at: number): boolean {
  for (let index = 0; index < text.length; index++) if (bytes[at + index] !== text.charCodeAt(index)) return false;
  return true;
}

/** Where `text` next stands, or -1. */
export function findAscii(bytes: Uint8Array, text: string, from: number = 0): number {
  const first = text.charCodeAt(0);
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !hasAscii(bytes, text, at)) at = bytes.indexOf(first, at + 1);
  return at;
}
