import { checkDocument } from "../document/check-document.ts";
import type { PdfDocument } from "../document/document.ts";
import { inherited, type Rectangle, rectangleOf } from "../document/page.ts";
import { readNameTree, readNumberTree, writeNameTree, writeNumberTree } from "../document/trees.ts";
import { PlatenError } from "../error.ts";
import { formatDate, parseDate } from "../objects/date.ts";
import { bytesOf } from "../objects/structure.ts";
import {
  dict,
  name,
  PdfDict,
  type PdfName,
  PdfRef,
  PdfStream,
  PdfString,
  type PdfValue,
  textOf,
} from "../objects/values.ts";
import { suggest } from "../suggest.ts";
import { type Declared, DICT_TYPES, type DictType, defaultOf, type Field, refine, schemaOf } from "./schema.ts";
import { describeType, matchType, optionsOf, type SingleType, type ValueType } from "./value-type.ts";

interface Primitives {
  any: PdfValue;
  boolean: boolean;
  integer: number;
  number: number;
  name: string;
  text: string;
  bytes: Uint8Array;
  date: Date;
  rectangle: Rectangle;
  matrix: readonly number[];
  array: PdfValue[];
  dict: PdfDict;
  stream: PdfStream;
  colorSpace: PdfName | PdfValue[];
}

/** The TypeScript type that the words of a declaration stand for. */
type ValueOf<Written> = Written extends keyof Primitives
  ? Primitives[Written]
  : Written extends DictType
    ? TypedDict<Written>
    : Written extends `(${infer Inner})`
      ? ValueOf<Inner>
      : Written extends `${infer First}|${infer Rest}`
        ? First extends `(${string}`
          ? CollectionOf<Written>
          : ValueOf<First> | ValueOf<Rest>
        : CollectionOf<Written>;

type CollectionOf<Written> = Written extends `${infer Item}[]`
  ? readonly ValueOf<Item>[]
  : Written extends `${infer Item}<numbers>`
    ? ReadonlyMap<number, ValueOf<Item>>
    : Written extends `${infer Item}${"{}" | "<names>"}`
      ? ReadonlyMap<string, ValueOf<Item>>
      : never;

type DeclaredValue<Declaration> = Declaration extends readonly ["name", { values: readonly (infer Value)[] }]
  ? Value
  : ValueOf<Declaration extends readonly [infer Written, unknown] ? Written : Declaration>;

type FieldsOf<Type extends DictType> = Declared[Type] extends { extends: infer Base extends DictType }
  ? Omit<FieldsOf<Base>, keyof Declared[Type]["fields"]> & Declared[Type]["fields"]
  : Declared[Type]["fields"];

/** The value of each field of a dictionary. */
export type DictValues<Type extends DictType> = { [Key in keyof FieldsOf<Type>]: DeclaredValue<FieldsOf<Type>[Key]> };

/** A view of a dictionary, a stream or a reference to either. Left out, it is a new dictionary of that type. */
export function typed<Type extends DictType>(document: PdfDocument, type: Type, value?: PdfValue): TypedDict<Type> {
  checkDocument(document);
  if (!DICT_TYPES.includes(type)) {
    throw new PlatenError("invalid-value", `"${type}" is not a type of dictionary.`, {
      remedy: suggest(type, DICT_TYPES),
    });
  }
  const source = value ?? blank(type);
  const found = document.objects.resolve(source);
  if (found instanceof PdfDict || found instanceof PdfStream) return new TypedDict(document, type, source, found);
  throw new PlatenError("invalid-value", `this value cannot be seen as ${type}.`, {
    remedy: "Give a dictionary, a stream, or a reference to one.",
  });
}

function blank(type: string): PdfDict | PdfStream {
  const { fields, stream } = schemaOf(type);
  const entries = dict();
  for (const [key, field] of fields) if (field.required) entries.assign({ [key]: defaultOf(field) });
  return stream ? new PdfStream(entries, new Uint8Array()) : entries;
}

/** Reads and writes the fields of a dictionary as JavaScript values. It holds nothing of its own. */
export class TypedDict<Type extends DictType> {
  readonly dict: PdfDict;
  readonly stream: PdfStream | undefined;
  readonly #document: PdfDocument;
  readonly #type: Type;
  #source: PdfValue;

  /** @internal */
  constructor(document: PdfDocument, type: Type, source: PdfValue, found: PdfDict | PdfStream) {
    this.stream = found instanceof PdfStream ? found : undefined;
    this.dict = found instanceof PdfStream ? found.dict : found;
    this.#document = document;
    this.#type = type;
    this.#source = source;
  }

  /** The most exact type that the dictionary says it has, such as `"Link"` for an annotation. */
  get kind(): DictType {
    return refine(this.#document.objects, this.#type, this.dict).name as DictType;
  }

  /** Resolved, inherited where the field is, and else the default. An entry of the wrong type counts as absent. */
  get<Key extends keyof DictValues<Type> & string>(key: Key): DictValues<Type>[Key] | undefined {
    const field = this.#field(key);
    const entry = field.inherited ? inherited(this.#document.objects, this.dict, key) : this.dict.get(key);
    const value = this.#read(field.type, entry) ?? this.#read(field.type, defaultOf(field));
    return value as DictValues<Type>[Key] | undefined;
  }

  /** `undefined` removes the entry. A value that the field does not allow is an error. */
  set<Key extends keyof DictValues<Type> & string>(key: Key, value: DictValues<Type>[Key] | undefined): this {
    const field = this.#field(key);
    const written = value === undefined ? undefined : this.#write(field.type, value, field.indirect);
    const listed = field.values?.includes(value as string) ?? true;
    if (value !== undefined && (written === undefined || !listed || Number(value) % (field.multipleOf ?? Number.NaN))) {
      const wanted = field.multipleOf ? `a multiple of ${field.multipleOf}` : describeType(field.type);
      const remedy = field.values ? suggest(String(value), field.values.map(String)) : `Give ${wanted}.`;
      throw new PlatenError("invalid-value", `${String(value)} is not allowed here.`, {
        path: `${this.#type}.${key}`,
        remedy,
      });
    }
    this.dict.assign({ [key]: written });
    return this;
  }

  #field(key: string): Field {
    const { fields } = schemaOf(this.#type);
    const field = fields.get(key);
    if (field) return field;
    throw new PlatenError("unknown-key", `"${key}" is not a field of ${this.#type}.`, {
      remedy: suggest(key, fields.keys()),
    });
  }

  #read(declared: ValueType, entry: PdfValue | undefined): unknown {
    const { objects } = this.#document;
    const value = objects.resolve(entry) ?? null;
    const type = value === null ? undefined : matchType(objects, declared, value);
    if (!type) return undefined;
    if (type.kind === "declared") return new TypedDict(this.#document, type.name as DictType, entry!, value as PdfDict);
    if (type.kind === "primitive") {
      if (type.name === "name") return (value as PdfName).value;
      if (type.name === "text") return textOf(value);
      if (type.name === "bytes") return bytesOf(value);
      if (type.name === "date") return parseDate(textOf(value)!);
      if (type.name === "rectangle") return rectangleOf(objects, value);
      return type.name === "matrix" ? objects.numbers(value) : value;
    }
    const readAll = <Key>(entries: Iterable<readonly [Key, PdfValue]>): [Key, unknown][] =>
      Array.from(entries, ([key, item]): [Key, unknown] => [key, this.#read(type.item, item)]).filter(
        ([, item]) => item !== undefined,
      );
    if (type.kind === "array") return readAll((value as PdfValue[]).entries()).map(([, item]) => item);
    if (type.kind === "names")
      return new Map(readAll(readNameTree(objects, value)).map(([key, item]) => [key.text, item]));
    return type.kind === "map" ? new Map(readAll(value as PdfDict)) : new Map(readAll(readNumberTree(objects, value)));
  }

  /** `undefined` if the value is not of the type. */
  #write(declared: ValueType, value: unknown, indirect: boolean = false): PdfValue | undefined {
    const { objects } = this.#document;
    if (value instanceof PdfRef) return value;
    for (const type of optionsOf(declared)) {
      const written = this.#convert(type, value, indirect);
      const resolved = objects.resolve(written);
      if (resolved === undefined || !matchType(objects, type, resolved)) continue;
      if (!(written instanceof PdfStream || (indirect && written instanceof PdfDict))) return written;
      const ref = objects.add(written);
      if (value instanceof TypedDict) value.#source = ref;
      return ref;
    }
    return undefined;
  }

  #convert(type: SingleType, value: unknown, indirect: boolean): PdfValue | undefined {
    if (value instanceof TypedDict) return value.#source;
    if (type.kind === "declared") return value as PdfValue;
    if (type.kind === "primitive") {
      if (value instanceof Date) return formatDate(value);
      if (value instanceof Uint8Array) return new PdfString(value);
      return typeof value === "string" && type.name === "name" ? name(value) : (value as PdfValue);
    }
    if (type.kind === "array" ? !Array.isArray(value) : !(value instanceof Map)) return undefined;
    const given = (value as Map<string, unknown>).entries();
    const entries = Array.from(given, ([key, item]) => [key, this.#write(type.item, item, indirect)!] as const);
    if (entries.some(([, item]) => item === undefined)) return undefined;
    if (type.kind === "array") return entries.map(([, item]) => item);
    if (type.kind === "map") return new PdfDict(entries);
    const { objects } = this.#document;
    if (type.kind === "names") return writeNameTree(objects, entries);
    return writeNumberTree(
      objects,
      entries.map(([key, item]) => [Number(key), item]),
    );
  }
}
