// Derives JSON Schema from the schemas that check a definition, so the two cannot drift apart.
import { PlatenError } from "@platen/core";
import type { s } from "@platen/layout";

export type Json = Record<string, unknown>;

export const refer = (name: string): Json => ({ $ref: `#/definitions/${name}` });

/** In a template, an expression or a directive may stand for any value. */
export const orDynamic = (fixed: Json, dynamic: string = "dynamic"): Json => ({ anyOf: [fixed, refer(dynamic)] });

/** Values that are checked only as they are built say in words what they expect. */
const UNCHECKED: readonly (readonly [RegExp, string])[] = [
  [/^content/, "content"],
  [/^a style/, "style"],
  [/^text|runs and fields/, "inline"],
  [/^a row/, "row"],
  [/^a cell/, "cell"],
];

const SAMPLES: Readonly<Record<string, unknown>> = { string: "a", number: 1, boolean: true, array: [], object: {} };

export function describe(schema: s.Schema<unknown>): Json {
  const name = schema.shape?.kind === "unchecked" && UNCHECKED.find(([words]) => words.test(schema.expects))?.[1];
  return name ? refer(name) : orDynamic(fixed(schema));
}

/** `given` replaces what would be derived for some keys. */
export function describeRecord(
  keys: Readonly<Record<string, s.Schema<unknown>>>,
  given: Record<string, Json> = {},
): Json {
  const derived = Object.entries(keys).map(([key, schema]) => [key, { ...describe(schema), ...explained(schema) }]);
  const required = Object.keys(keys).filter((key) => isRequired(keys[key]!));
  return {
    type: "object",
    properties: { ...Object.fromEntries(derived), ...given },
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

export function keysOf({ shape }: s.Schema<unknown>): Readonly<Record<string, s.Schema<unknown>>> {
  return shape?.kind === "record" ? shape.keys : {};
}

function fixed(schema: s.Schema<unknown>): Json {
  const { shape } = schema;
  switch (shape?.kind) {
    case "number":
    case "integer":
      return { type: shape.kind, ...finite({ minimum: shape.least, maximum: shape.most }) };
    case "choice":
      return { enum: shape.choices };
    case "either":
      return { anyOf: shape.options.map(fixed) };
    case "array":
      // One directive may stand for any number of items, so their count cannot be checked.
      return { type: "array", items: describe(shape.item) };
    case "dictionary":
      return { type: "object", additionalProperties: describe(shape.item) };
    case "record":
      return describeRecord(shape.keys);
    case "unchecked":
      return {};
    default: {
      const type = Object.keys(SAMPLES).filter((kind) => schema.accepts(SAMPLES[kind]));
      // A function, say, has no JSON form.
      return type.length > 0 ? { type } : { not: {} };
    }
  }
}

function finite(bounds: Readonly<Record<string, number>>): Json {
  return Object.fromEntries(Object.entries(bounds).filter(([, bound]) => Number.isFinite(bound)));
}

/** The words of an error serve as help, except where completion lists the same. */
function explained({ expects, shape }: s.Schema<unknown>): Json {
  const isListed = shape !== undefined && ["record", "choice", "unchecked"].includes(shape.kind);
  return isListed ? {} : { description: `${expects[0]!.toUpperCase()}${expects.slice(1)}.` };
}

function isRequired(schema: s.Schema<unknown>): boolean {
  try {
    schema.parse(undefined, "");
    return false;
  } catch (error) {
    if (error instanceof PlatenError) return true;
    throw error;
  }
}
