import { PlatenError } from "../error.ts";
import { encodeText } from "../objects/text-string.ts";
import { PdfDict, PdfName, PdfRef, PdfString, type PdfValue } from "../objects/values.ts";
import type { ByteBuffer } from "./byte-buffer.ts";

/** 1 for each byte that may stand in a name unescaped (ISO 32000-2, 7.3.5). */
const REGULAR: Uint8Array = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(code > 0x20 && code < 0x7f && !"()<>[]{}/%#".includes(String.fromCharCode(code))),
);

/** Writes `value` with as little white space as the syntax allows, and tells `onReference` what it points to. */
export function serialize(value: PdfValue, out: ByteBuffer, onReference?: (ref: PdfRef) => void): void {
  if (typeof value === "number") separate(out).number(value);
  else if (value instanceof PdfRef) {
    separate(out).number(value.id).byte(0x20).number(value.generation).ascii(" R");
    onReference?.(value);
  } else if (value instanceof PdfName) writeName(value.value, out);
  else if (value instanceof PdfDict) {
    out.ascii("<<");
    value.forEach((entry, key) => {
      writeName(key, out);
      serialize(entry, out, onReference);
    });
    out.ascii(">>");
  } else if (Array.isArray(value)) {
    out.byte(0x5b);
    for (const item of value) serialize(item, out, onReference);
    out.byte(0x5d);
  } else if (typeof value === "string") writeString(encodeText(value), out);
  else if (value instanceof PdfString) writeString(value.bytes, out);
  else if (value === null || typeof value === "boolean") separate(out).ascii(String(value));
  else {
    throw new PlatenError("invalid-value", "a dictionary or array holds something that is not a direct PDF value.", {
      remedy: "Add a stream with `document.objects.add` and use its reference; make dictionaries with `dict`.",
    });
  }
}

export function writeName(value: string, out: ByteBuffer): void {
  out.byte(0x2f);
  let regular = true;
  for (let index = 0; regular && index < value.length; index++) regular = REGULAR[value.charCodeAt(index)] === 1;
  if (regular) {
    out.ascii(value);
    return;
  }
  for (const byte of new TextEncoder().encode(value)) {
    if (REGULAR[byte] === 1) out.byte(byte);
    else out.ascii(`#${byte.toString(16).padStart(2, "0")}`);
  }
}

function writeString(bytes: Uint8Array, out: ByteBuffer): void {
  out.byte(0x28);
  for (const byte of bytes) out.stringByte(byte);
  out.byte(0x29);
}

/** A token of regular characters needs a space after another such token, and after the empty name. */
function separate(out: ByteBuffer): ByteBuffer {
  const { last } = out;
  return last !== undefined && (REGULAR[last] === 1 || last === 0x2f) ? out.byte(0x20) : out;
}
