// Work on the direct parts of a value. References are not followed.
import { equalBytes } from "../bytes.ts";
import { encodeText } from "./text-string.ts";
import { PdfDict, PdfName, PdfRef, PdfStream, PdfString, type PdfValue } from "./values.ts";

type Convert = (leaf: PdfValue) => PdfValue;

/** A copy that shares no array, dictionary or stream with `value`. `convert` sees everything else in it. */
export function cloneValue<Value extends PdfValue>(value: Value): Value;
export function cloneValue(value: PdfValue, convert: Convert | undefined): PdfValue;
export function cloneValue(value: PdfValue, convert?: Convert): PdfValue {
  if (typeof value !== "object") return convert ? convert(value) : value;
  if (Array.isArray(value)) return cloneArray(value, convert);
  if (value instanceof PdfDict) return cloneDict(value, convert);
  if (value instanceof PdfStream) return new PdfStream(cloneDict(value.dict, convert), value.data);
  return convert ? convert(value) : value;
}

function cloneArray(items: readonly PdfValue[], convert: Convert | undefined): PdfValue[] {
  return items.map((item) => cloneValue(item, convert));
}

function cloneDict(entries: PdfDict, convert: Convert | undefined): PdfDict {
  const copy = new PdfDict();
  entries.forEach((entry, key) => {
    const cloned = cloneValue(entry, convert);
    if (cloned !== null) copy.set(key, cloned);
  });
  return copy;
}

/** What `cloneValue` gives, made of the arrays and dictionaries of `value` itself, which nobody else may hold. */
export function convertInPlace(value: PdfValue, convert: Convert): PdfValue {
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) {
      const item = value[at]!;
      const converted = convertInPlace(item, convert);
      if (converted !== item) value[at] = converted;
    }
    return value;
  }
  if (value instanceof PdfDict) return convertDict(value, convert);
  return value instanceof PdfStream ? new PdfStream(convertDict(value.dict, convert), value.data) : convert(value);
}

function convertDict(entries: PdfDict, convert: Convert): PdfDict {
  entries.forEach((entry, key) => {
    const converted = convertInPlace(entry, convert);
    if (converted === null) entries.delete(key);
    else if (converted !== entry) entries.set(key, converted);
  });
  return entries;
}

/** Calls `visit` for `value` and for everything directly inside it, containers first. */
export function visitValue(value: PdfValue, visit: (part: PdfValue) => void): void {
  visit(value);
  if (value instanceof PdfStream) visitValue(value.dict, visit);
  else if (value instanceof PdfDict || Array.isArray(value)) for (const item of value.values()) visitValue(item, visit);
}

/** The bytes of either kind of string. */
export function bytesOf(value: PdfValue | undefined): Uint8Array | undefined {
  if (value instanceof PdfString) return value.bytes;
  return typeof value === "string" ? encodeText(value) : undefined;
}

/** Whether two values mean the same in one document. Streams are compared by their encoded data. */
export function equalValues(a: PdfValue | undefined, b: PdfValue | undefined): boolean {
  if (a === b) return true;
  if (a instanceof PdfName) return b instanceof PdfName && a.value === b.value;
  if (a instanceof PdfRef) return b instanceof PdfRef && a.id === b.id;
  if (a instanceof PdfStream)
    return b instanceof PdfStream && equalValues(a.dict, b.dict) && equalBytes(a.data, b.data);
  if (Array.isArray(a)) return Array.isArray(b) && equalArrays(a, b);
  if (a instanceof PdfDict) return b instanceof PdfDict && equalDicts(a, b);
  const [first, second] = [bytesOf(a), bytesOf(b)];
  return first !== undefined && second !== undefined && equalBytes(first, second);
}

function equalArrays(a: readonly PdfValue[], b: readonly PdfValue[]): boolean {
  return a.length === b.length && a.every((item, at) => equalValues(item, b[at]));
}

function equalDicts(a: PdfDict, b: PdfDict): boolean {
  return a.size === b.size && [...a].every(([key, item]) => equalValues(item, b.get(key)));
}
