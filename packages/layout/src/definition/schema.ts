import { type Limits, limitsOf, located, PlatenError, suggest } from "@platen/core";

/** Checks a value from a definition and gives it in the form that layout uses. */
export interface Schema<Value> {
  /** Completes "expected …". */
  readonly expects: string;
  /** Whether a value has the right shape to be meant for this schema; `either` chooses by it. */
  accepts(value: unknown): boolean;
  parse(value: unknown, path: string): Value;
  /** What it is made of, from which a JSON Schema is derived. Without this, `accepts` tells the kinds of value. */
  readonly shape?: Shape;
}

type Shape =
  | { readonly kind: "number" | "integer"; readonly least: number; readonly most: number }
  | { readonly kind: "choice"; readonly choices: readonly string[] }
  | { readonly kind: "either"; readonly options: readonly Schema<unknown>[] }
  | { readonly kind: "array"; readonly item: Schema<unknown>; readonly least: number; readonly most: number }
  | { readonly kind: "dictionary"; readonly item: Schema<unknown> }
  | { readonly kind: "record"; readonly keys: Readonly<Record<string, Schema<unknown>>> }
  | { readonly kind: "unchecked" };

function shaped<Value>(shape: Shape, inner: Schema<Value>): Schema<Value> {
  return { ...inner, shape };
}

export type Parsed<Keys> = { readonly [Key in keyof Keys]: Keys[Key] extends Schema<infer Value> ? Value : never };

/** One schema for each key of `Input`, no more and no fewer, so a type and its validation cannot drift apart. */
export type KeysOf<Input> = { readonly [Key in keyof Required<Input>]: Schema<unknown> };

/** `convert` returns `undefined` for a value that has the right shape and is still wrong. */
export function schema<Input, Value>(
  expects: string,
  accepts: (value: unknown) => value is Input,
  convert: (value: Input, path: string) => Value | undefined,
): Schema<Value> {
  return {
    expects,
    accepts,
    parse(value, path): Value {
      let result: Value | undefined;
      try {
        result = accepts(value) ? convert(value, path) : undefined;
      } catch (error) {
        throw located(error, path);
      }
      if (result === undefined) throw wrongValue(value, path, expects);
      return result;
    },
  };
}

export function wrongValue(value: unknown, path: string, expects: string, remedy?: string): PlatenError {
  const reason = value === undefined ? "this is required and missing." : `${describe(value)} is not allowed here.`;
  return new PlatenError("invalid-value", reason, {
    path: path || "the definition",
    remedy: remedy ?? `Give ${expects}.`,
  });
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (value instanceof Date) return "a Date";
  if (value instanceof Promise) return "a promise that was not awaited";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export const isString = (value: unknown): value is string => typeof value === "string";
export const isNumber = (value: unknown): value is number => typeof value === "number";

/** An object used as a record: not an array, date, promise or anything iterable. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === "[object Object]" && !isSequence(value);
}

/** Any iterable or async iterable. It is read as layout needs it. */
export type Sequence<Item> = Iterable<Item> | AsyncIterable<Item>;

export function isSequence(value: unknown): value is Sequence<unknown> {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
  return Symbol.iterator in value || Symbol.asyncIterator in value;
}

const same = <Value>(value: Value): Value => value;

export const string: Schema<string> = schema("a string", isString, same);
export const boolean: Schema<boolean> = schema("true or false", (value) => typeof value === "boolean", same);
export const sequence: Schema<Sequence<unknown>> = schema("an array or another iterable", isSequence, same);

/** A `limits` option, which stays as it is given. */
export const limits: Schema<Limits | undefined> = optional(
  schema("an object of limits", isRecord, (given) => limitsOf(given) && given),
);

/** For values that are checked later, as they are built. */
export function unchecked(expects: string): Schema<unknown> {
  return shaped(
    { kind: "unchecked" },
    schema(expects, (value): value is unknown => value !== undefined, same),
  );
}

export function callback<Callback>(): Schema<Callback> {
  return schema("a function", (value): value is Callback => typeof value === "function", same);
}

export function number(least: number, most: number = Infinity): Schema<number> {
  const expects = most === Infinity ? `a number of at least ${least}` : `a number from ${least} to ${most}`;
  const check = (value: number): number | undefined =>
    value >= least && value <= most && value < Infinity ? value : undefined;
  return shaped({ kind: "number", least, most }, schema(expects, isNumber, check));
}

export function integer(least: number, most: number = Infinity): Schema<number> {
  const expects = number(least, most).expects.replace("a number", "a whole number");
  const check = (value: number): number | undefined =>
    Number.isInteger(value) && value >= least && value <= most ? value : undefined;
  return shaped({ kind: "integer", least, most }, schema(expects, isNumber, check));
}

export function oneOf<const Choice extends string>(...choices: readonly Choice[]): Schema<Choice> {
  const expects = `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;
  return {
    expects,
    shape: { kind: "choice", choices },
    accepts: (value) => choices.includes(value as Choice),
    parse(value, path): Choice {
      if (choices.includes(value as Choice)) return value as Choice;
      throw wrongValue(value, path, expects, isString(value) ? suggest(value, choices) : undefined);
    },
  };
}

export function optional<Value>(inner: Schema<Value>): Schema<Value | undefined> {
  return {
    ...inner,
    parse: (value, path) => (value === undefined || value === null ? undefined : inner.parse(value, path)),
  };
}

export function mapped<From, To>(inner: Schema<From>, convert: (value: From, path: string) => To): Schema<To> {
  return { ...inner, parse: (value, path) => convert(inner.parse(value, path), path) };
}

export function either<Options extends readonly Schema<unknown>[]>(
  ...options: Options
): Schema<Parsed<Options>[number]> {
  const expects = options.map((option) => option.expects).join(", or ");
  return {
    expects,
    shape: { kind: "either", options },
    accepts: (value) => options.some((option) => option.accepts(value)),
    parse(value, path): Parsed<Options>[number] {
      const option = options.find((candidate) => candidate.accepts(value));
      if (!option) throw wrongValue(value, path, expects);
      return option.parse(value, path) as Parsed<Options>[number];
    },
  };
}

export function array<Value>(item: Schema<Value>, least: number = 0, most: number = Infinity): Schema<Value[]> {
  const count =
    least === most
      ? ` of ${least}`
      : most < Infinity
        ? ` of ${least} to ${most}`
        : least > 0
          ? " that is not empty"
          : "";
  const list = schema(`an array${count}, each item ${item.expects}`, Array.isArray, (values: unknown[], path) =>
    values.length < least || values.length > most
      ? undefined
      : Array.from(values, (value, index) => item.parse(value, `${path}[${index}]`)),
  );
  return shaped({ kind: "array", item, least, most }, list);
}

/** An object whose keys are the author's own names. */
export function dictionary<Value>(item: Schema<Value>): Schema<Map<string, Value>> {
  const byName = schema(`an object, each value ${item.expects}`, isRecord, (values, path) => {
    const entries = Object.entries(values).filter(([, value]) => value !== undefined);
    return new Map(entries.map(([key, value]) => [key, item.parse(value, keyPath(path, key))]));
  });
  return shaped({ kind: "dictionary", item }, byName);
}

/** An object with these keys. `hint` may know a better remedy for a stray key than the nearest name. */
export function record<Keys extends Readonly<Record<string, Schema<unknown>>>>(
  keys: Keys,
  hint?: (key: string) => string | undefined,
): Schema<Parsed<Keys>> {
  const names = Object.keys(keys);
  const object = schema(`an object with ${names.join(", ")}`, isRecord, (value, path) => {
    for (const key in value) {
      if (!Object.hasOwn(keys, key) && value[key] !== undefined) throw unknownKey(key, path, names, hint?.(key));
    }
    const result: Record<string, unknown> = {};
    for (const key of names) result[key] = keys[key]!.parse(value[key], keyPath(path, key));
    return result as Parsed<Keys>;
  });
  return shaped({ kind: "record", keys }, object);
}

export function unknownKey(key: string, path: string, valid: Iterable<string>, remedy?: string): PlatenError {
  return new PlatenError("unknown-key", `"${key}" is not a key here.`, {
    path: keyPath(path, key),
    remedy: remedy ?? suggest(key, valid),
  });
}

export function keyPath(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
}
