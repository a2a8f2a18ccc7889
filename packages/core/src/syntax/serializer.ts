import { toHex } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import { encodeName } from "../objects/name-bytes.ts";
import { encodeText } from "../objects/text-string.ts";
import { PdfDict, PdfName, PdfRef, PdfString, type PdfValue } from "../objects/values.ts";
import type { ByteBuffer } from "./byte-buffer.ts";

/** 1 for each byte that may stand in a name unescaped (ISO 32000-2, 7.3.5). */
const REGULAR: Uint8Array = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(code > 0x20 && code < 0x7f && !"()<>[]{}/%#".includes(String.fromCharCode(code))),
);

/** What a file's writer adds to the plain syntax. */
export interface SerializeContext {
  /** Sees each reference, and gives the one to write, or `undefined` for `null`. */
  readonly reference: (ref: PdfRef) => PdfRef | undefined;
  readonly encrypt?: (bytes: Uint8Array) => Uint8Array;
}

/** The `Contents` of a signature is hexadecimal and never encrypted (ISO 32000-2, 7.6.2 and 12.8.1). */
export function isSignature(entries: PdfDict): boolean {
  return entries.has("ByteRange") && entries.get("Contents") instanceof PdfString;
}

/** Writes `value` with as little white space as the syntax allows. */
export function serialize(value: PdfValue, out: ByteBuffer, context?: SerializeContext): void {
  if (typeof value === "number") writeNumber(value, separate(out));
  else if (value instanceof PdfName) writeName(value.value, out);
  else if (value instanceof PdfRef) writeReference(context ? context.reference(value) : value, out);
  else if (value instanceof PdfDict) writeDict(value, out, context);
  else if (Array.isArray(value)) {
    out.byte(0x5b);
    for (let at = 0; at < value.length; at++) serialize(value[at]!, out, context);
    out.byte(0x5d);
  } else if (typeof value === "string") writeString(encodeText(value), out, context);
  else if (value instanceof PdfString) writeString(value.bytes, out, context);
  else if (value === null || typeof value === "boolean") separate(out).ascii(String(value));
  else {
    throw new PlatenError("invalid-value", "a dictionary or array holds something that is not a direct PDF value.", {
      remedy: "Add a stream with `document.objects.add` and use its reference; make dictionaries with `dict`.",
    });
  }
}

/** Apart from `serialize`, which would otherwise allocate what the callback captures for every value of any kind. */
function writeDict(entries: PdfDict, out: ByteBuffer, context: SerializeContext | undefined): void {
  out.ascii("<<");
  entries.forEach((entry, key) => {
    writeName(key, out);
    if (key === "Contents" && isSignature(entries)) out.ascii(`<${toHex((entry as PdfString).bytes)}>`);
    else serialize(entry, out, context);
  });
  out.ascii(">>");
}

function writeReference(ref: PdfRef | undefined, out: ByteBuffer): void {
  if (!ref) separate(out).ascii("null");
  else if (ref.generation === 0) separate(out).reference(ref.id);
  else separate(out).number(ref.id).ascii(` ${ref.generation} R`);
}

export function writeName(value: string, out: ByteBuffer): void {
  if (out.word(0x2f, value, REGULAR)) return;
  out.byte(0x2f);
  for (const byte of encodeName(value)) {
    if (REGULAR[byte] === 1) out.byte(byte);
    else out.ascii(`#${byte.toString(16).padStart(2, "0")}`);
  }
}

/** Small numbers keep eight significant digits: six places would spoil a font's matrix of 1/2048. */
function writeNumber(value: number, out: ByteBuffer): void {
  const magnitude = Math.abs(value);
  if (value === 0 || !(magnitude < 0.1) || magnitude < 1e-8 || Math.round(value * 1e6) / 1e6 === value)
    out.number(value);
  else out.ascii(value.toFixed(7 - Math.floor(Math.log10(magnitude))).replace(/0+$/, ""));
}

function writeString(plain: Uint8Array, out: ByteBuffer, context: SerializeContext | undefined): void {
  const bytes = context?.encrypt?.(plain) ?? plain;
  out.byte(0x28);
  for (let index = 0; index < bytes.length; index++) out.stringByte(bytes[index]!);
  out.byte(0x29);
}

/** A token of regular characters needs a space after another such token, and after the empty name. */
function separate(out: ByteBuffer): ByteBuffer {
  const { last } = out;
  return last !== undefined && (REGULAR[last] === 1 || last === 0x2f) ? out.byte(0x20) : out;
}
