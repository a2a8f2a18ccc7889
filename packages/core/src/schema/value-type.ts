import { parseDate } from "../objects/date.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { PdfDict, PdfName, PdfStream, type PdfValue, textOf } from "../objects/values.ts";
import type { Primitive } from "./declaration.ts";

export type ValueType =
  | { readonly kind: "primitive"; readonly name: Primitive }
  | { readonly kind: "declared"; readonly name: string; readonly stream: boolean }
  | { readonly kind: "array" | "map" | "names" | "numbers"; readonly item: ValueType }
  | { readonly kind: "either"; readonly options: readonly ValueType[] };

type Test = (value: PdfValue, objects: ObjectStore) => boolean;

const isText: Test = (value) => textOf(value) !== undefined;

/** What each is called in a message, and how it is known. */
const PRIMITIVES: Readonly<Record<Primitive, readonly [string, Test]>> = {
  any: ["a value", (): boolean => true],
  boolean: ["true or false", (value): boolean => typeof value === "boolean"],
  integer: ["a whole number", Number.isInteger],
  number: ["a number", (value): boolean => typeof value === "number"],
  name: ["a name", (value): boolean => value instanceof PdfName],
  text: ["a string", isText],
  bytes: ["a string", isText],
  date: ["a date", (value): boolean => parseDate(textOf(value) ?? "") !== undefined],
  rectangle: ["four numbers", (value, objects): boolean => objects.numbers(value)?.length === 4],
  matrix: ["six numbers", (value, objects): boolean => objects.numbers(value)?.length === 6],
  array: ["an array", Array.isArray],
  dict: ["a dictionary", (value): boolean => value instanceof PdfDict],
  stream: ["a stream", (value): boolean => value instanceof PdfStream],
  colorSpace: ["a colour space", (value): boolean => value instanceof PdfName || Array.isArray(value)],
};
const SUFFIXES = { "[]": "array", "{}": "map", "<names>": "names", "<numbers>": "numbers" } as const;

/** `isStream` tells whether a declared dictionary is that of a stream. */
export function parseType(written: string, isStream: (type: string) => boolean): ValueType {
  const parse = (part: string): ValueType => parseType(part, isStream);
  const options = written.split(/\|(?![^(]*\))/);
  if (options.length > 1) return { kind: "either", options: options.map(parse) };
  for (const [suffix, kind] of Object.entries(SUFFIXES)) {
    if (written.endsWith(suffix)) return { kind, item: parse(written.slice(0, -suffix.length)) };
  }
  if (written.startsWith("(")) return parse(written.slice(1, -1));
  if (written in PRIMITIVES) return { kind: "primitive", name: written as Primitive };
  return { kind: "declared", name: written, stream: isStream(written) };
}

export type SingleType = Exclude<ValueType, { kind: "either" }>;

export function optionsOf(type: ValueType): readonly SingleType[] {
  return type.kind === "either" ? type.options.flatMap(optionsOf) : [type];
}

/** The option of `type` that a resolved value has the shape of. What is inside the value is not looked at. */
export function matchType(objects: ObjectStore, type: ValueType, value: PdfValue): SingleType | undefined {
  return optionsOf(type).find((option) => {
    if (option.kind === "primitive") return PRIMITIVES[option.name][1](value, objects);
    if (option.kind === "array") return Array.isArray(value);
    if (option.kind !== "declared") return value instanceof PdfDict;
    return value instanceof PdfStream || (value instanceof PdfDict && !option.stream);
  });
}

export function describeType(type: ValueType): string {
  const describe = (option: SingleType): string => {
    if (option.kind === "primitive") return PRIMITIVES[option.name][0];
    if (option.kind === "array") return "an array";
    return option.kind === "declared" && option.stream ? "a stream" : "a dictionary";
  };
  return [...new Set(optionsOf(type).map(describe))].join(" or ");
}
