// How dictionaries declare their fields. Typed access, validation and the version a file needs all derive from it.

/**
 * A type is one of these words, or the name of a declared dictionary. `T[]` is an array of `T`, `T{}` a dictionary
 * whose values are, `T<names>` and `T<numbers>` are trees of `T`, and `A|B` is either.
 */
export type Primitive =
  | "any"
  | "boolean"
  | "integer"
  | "number"
  | "name"
  | "text"
  | "bytes"
  | "date"
  | "rectangle"
  | "matrix"
  | "array"
  | "dict"
  | "stream"
  | "colorSpace";

export interface FieldRules {
  readonly required?: boolean;
  /** What an absent entry means, and what a missing one that is required can be set to. A string is a name. */
  readonly default?: boolean | number | string | readonly number[] | Readonly<Record<string, never>>;
  /** The first version that has the field. */
  readonly since?: string;
  /** All that it may be. A required field with one value needs no default. */
  readonly values?: readonly (string | number)[];
  /** Values that came after the field did, each with its first version. */
  readonly later?: Readonly<Record<string, string>>;
  /** Taken from the nearest `Parent` that has it. */
  readonly inherited?: boolean;
  /** Must be a reference; for an array, each item must. */
  readonly indirect?: boolean;
  readonly multipleOf?: number;
}

type FieldDeclaration = string | readonly [type: string, rules: FieldRules];

export interface Declaration {
  /** The dictionary that this is a kind of, and whose fields it has too. */
  readonly extends?: string;
  /** The entry, and its values, by which this kind is known. */
  readonly when?: readonly [key: string, ...values: (string | number)[]];
  readonly since?: string;
  /** Whether it is the dictionary of a stream. */
  readonly stream?: boolean;
  readonly fields: Readonly<Record<string, FieldDeclaration>>;
}

export type Declarations = Readonly<Record<string, Declaration>>;

export const REQUIRED = { required: true } as const;
export const NO = ["boolean", { default: false }] as const;

export function since(version: string): { readonly since: string } {
  return { since: version };
}

/** A `Type` or `Subtype` entry that must be there. */
export function must<const Value extends string>(
  value: Value,
): readonly ["name", { required: true; values: readonly [Value] }] {
  return ["name", { required: true, values: [value] }];
}

/** One that may be left out. */
export function may<const Value extends string>(value: Value): readonly ["name", { values: readonly [Value] }] {
  return ["name", { values: [value] }];
}
