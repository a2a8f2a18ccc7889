// The declarations, in the form that programs use.
import type { ObjectStore } from "../objects/object-store.ts";
import { dict, name, type PdfDict, PdfName, type PdfValue } from "../objects/values.ts";
import type { Declaration, FieldRules } from "./declaration.ts";
import { DOCUMENT_TYPES } from "./document-types.ts";
import { FONT_TYPES } from "./font-types.ts";
import { GRAPHICS_TYPES } from "./graphics-types.ts";
import { INTERACTIVE_TYPES } from "./interactive-types.ts";
import { parseType, type ValueType } from "./value-type.ts";

export type Declared = typeof DOCUMENT_TYPES & typeof GRAPHICS_TYPES & typeof FONT_TYPES & typeof INTERACTIVE_TYPES;
/** The kinds of dictionary whose fields Platen knows. */
export type DictType = keyof Declared;

export interface Field extends FieldRules {
  readonly type: ValueType;
}

export interface Schema extends Pick<Declaration, "when" | "since" | "stream"> {
  readonly name: string;
  /** Its own and those that it has from the dictionary it extends. */
  readonly fields: ReadonlyMap<string, Field>;
  /** The declared kinds of it, at any depth. */
  readonly kinds: readonly string[];
}

const DECLARATIONS: ReadonlyMap<string, Declaration> = new Map(
  Object.entries({ ...DOCUMENT_TYPES, ...GRAPHICS_TYPES, ...FONT_TYPES, ...INTERACTIVE_TYPES }),
);
const schemas = new Map<string, Schema>();

export const DICT_TYPES = [...DECLARATIONS.keys()] as readonly DictType[];

export function schemaOf(type: string): Schema {
  if (!schemas.has(type)) schemas.set(type, compile(type, DECLARATIONS.get(type)!));
  return schemas.get(type)!;
}

function compile(type: string, declaration: Declaration): Schema {
  const base = declaration.extends === undefined ? undefined : schemaOf(declaration.extends);
  const fields = new Map(base?.fields);
  for (const [key, field] of Object.entries(declaration.fields)) {
    const [written, rules] = typeof field === "string" ? [field, {}] : field;
    fields.set(key, { ...rules, type: typeOf(written) });
  }
  const { when, since = base?.since } = declaration;
  return { name: type, when, since, stream: isStream(type), fields, kinds: kindsOf(type) };
}

export function typeOf(written: string): ValueType {
  return parseType(written, isStream);
}

function isStream(type: string): boolean {
  const { stream, extends: base } = DECLARATIONS.get(type)!;
  return stream ?? (base !== undefined && isStream(base));
}

function kindsOf(type: string): string[] {
  const direct = [...DECLARATIONS].filter(([, declaration]) => declaration.extends === type && declaration.when);
  return direct.flatMap(([kind]) => [kind, ...kindsOf(kind)]);
}

/** The kind of `type` that a dictionary says it is. */
export function refine(objects: ObjectStore, type: string, entries: PdfDict): Schema {
  const schema = schemaOf(type);
  const isOfKind = (kind: string): boolean => {
    const [key, ...values] = schemaOf(kind).when!;
    const value = objects.resolve(entries.get(key));
    return values.length === 0
      ? value !== undefined
      : values.includes(value instanceof PdfName ? value.value : (value as number));
  };
  const kind = schema.kinds.find(isOfKind);
  if (kind !== undefined) return schemaOf(kind);
  // A node of the page tree that has lost its `Type` is known by its place.
  return type === "PageNode" ? schemaOf(entries.has("Kids") ? "Pages" : "Page") : schema;
}

/** What an absent entry stands for, as a new value. */
export function defaultOf({ default: stated, required, values }: Field): PdfValue | undefined {
  const value = stated ?? (required && values?.length === 1 ? values[0] : undefined);
  if (typeof value === "string") return name(value);
  if (typeof value !== "object") return value;
  return Array.isArray(value) ? [...value] : dict();
}
