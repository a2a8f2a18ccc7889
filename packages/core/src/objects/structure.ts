// Work on the direct parts of a value. References are not followed.
import { equalBytes } from "../bytes.ts";
import { encodeText } from "./text-string.ts";
import { PdfDict, PdfName, PdfRef, PdfStream, PdfString, type PdfValue } from "./values.ts";

/** A copy that shares no array, dictionary or stream with `value`. `convert` sees everything else in it. */
export function cloneValue<Value extends PdfValue>(value: Value): Value;
export function cloneValue(value: PdfValue, convert: (leaf: PdfValue) => PdfValue): PdfValue;
export function cloneValue(value: PdfValue, convert?: (leaf: PdfValue) => PdfValue): PdfValue {
  const clone = (item: PdfValue): PdfValue => {
    if (Array.isArray(item)) return item.map(clone);
    if (item instanceof PdfStream) return new PdfStream(clone(item.dict) as PdfDict, item.data);
    if (!(item instanceof PdfDict)) return convert ? convert(item) : item;
    const copy = new PdfDict();
    for (const [key, entry] of item) {
      const cloned = clone(entry);
      if (cloned !== null) copy.set(key, cloned);
    }
    return copy;
  };
  return clone(value);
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
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, at) => equalValues(item, b[at]));
  if (a instanceof PdfDict) {
    return b instanceof PdfDict && a.size === b.size && [...a].every(([key, item]) => equalValues(item, b.get(key)));
  }
  const [first, second] = [bytesOf(a), bytesOf(b)];
  return first !== undefined && second !== undefined && equalBytes(first, second);
}
