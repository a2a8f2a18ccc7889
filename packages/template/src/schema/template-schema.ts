import {
  BUILT_IN_TYPES,
  combine,
  type Extension,
  INLINE_SCHEMAS,
  SETUP_KEYS,
  STYLE_PROPERTIES,
  s,
  TABLE_SCHEMAS,
} from "@platen/layout";
import { FORMAT_KEYS } from "../template/binder.ts";
import { DIRECTIVE_KEYS } from "../template/keywords.ts";
import { describe, describeRecord, type Json, keysOf, orDynamic, refer } from "./describe.ts";

/** The kinds of value that nest. The branches of a directive in such a place are of the same kind. */
const NESTING = ["content", "inline", "row", "cell"] as const;

const SKIPPED = { enum: [null, false] };
const PLAIN = { type: ["string", "number"] };
const listOf = (name: string): Json => ({ type: "array", items: refer(name) });

/** JSON Schema, draft 7, for every key and node type that layout and `extensions` know. */
export async function templateSchema(extensions: readonly Extension[]): Promise<Json> {
  const { types, keys } = combine([{ types: BUILT_IN_TYPES }, ...extensions]);
  const setup: Record<string, s.Schema<unknown>> = { ...SETUP_KEYS };
  for (const [key, load] of Object.entries(keys)) setup[key] = s.optional((await load()).schema);
  const nodes: Record<string, Json> = {};
  for (const [name, entry] of Object.entries(types)) {
    nodes[name] = describeNode(name, (typeof entry === "function" ? await entry() : entry).schema);
  }
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Platen template",
    ...describeRecord(setup, {
      $schema: { type: "string" },
      theme: {
        description: "Files whose keys lie under this one's.",
        type: ["string", "array"],
        items: { type: "string" },
      },
      format: describe(s.record(FORMAT_KEYS)),
      let: { description: "Values by name.", type: "object" },
      partials: { description: "Parts by name, for `partial`.", type: "object" },
      styles: orDynamic({ type: "object", additionalProperties: orDynamic(refer("namedStyle")) }),
      content: refer("content"),
    }),
    definitions: {
      ...nestingValues(),
      ...styles(),
      ...Object.fromEntries(
        NESTING.map((kind) => [
          `${kind}Directive`,
          directives(refer(kind), orDynamic(listOf(kind), `${kind}Directive`)),
        ]),
      ),
      dynamic: directives({}, {}),
      node: anyNode(Object.keys(nodes)),
      ...Object.fromEntries(Object.entries(nodes).map(([name, node]) => [`${name}Node`, node])),
    },
  };
}

function describeNode(name: string, schema: s.Schema<unknown>): Json {
  const rows = orDynamic(listOf("row"), "rowDirective");
  const lists: Record<string, Record<string, Json>> = {
    table: { header: rows, rows, footer: rows },
    list: { items: orDynamic(listOf("content"), "contentDirective") },
  };
  return describeRecord(keysOf(schema), { type: { const: name }, ...lists[name] });
}

/** With `if`, an editor offers and checks only the keys of the type that is written. */
function anyNode(names: readonly string[]): Json {
  return {
    type: "object",
    required: ["type"],
    properties: { type: { anyOf: [{ enum: names }, { type: "object" }] } },
    allOf: names.map((name) =>
      when({ required: ["type"], properties: { type: { const: name } } }, refer(`${name}Node`)),
    ),
  };
}

function when(condition: Json, consequence: Json): Json {
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema names the keyword, and its value is no function
  return { if: condition, then: consequence };
}

function nestingValues(): Record<string, Json> {
  const { cell, row, group } = TABLE_SCHEMAS;
  const { run, field, footnote } = INLINE_SCHEMAS;
  const note = describeRecord(keysOf(footnote), { footnote: refer("inline") });
  const runs = [describeRecord(keysOf(run)), describeRecord(keysOf(field)), note];
  return {
    content: { anyOf: [refer("node"), PLAIN, SKIPPED, listOf("content"), refer("contentDirective")] },
    inline: { anyOf: [...runs, refer("node"), PLAIN, SKIPPED, listOf("inline"), refer("inlineDirective")] },
    row: {
      anyOf: [
        listOf("cell"),
        describeRecord(keysOf(row)),
        describeRecord(keysOf(group)),
        SKIPPED,
        refer("rowDirective"),
      ],
    },
    cell: {
      anyOf: [describeRecord(keysOf(cell), { type: { const: "cell" } }), refer("content"), refer("cellDirective")],
    },
  };
}

function styles(): Record<string, Json> {
  const optional = Object.entries(STYLE_PROPERTIES).map(([name, schema]) => [name, s.optional(schema)] as const);
  const properties = Object.fromEntries(optional);
  return {
    style: { anyOf: [{ type: "string" }, describeRecord(properties), listOf("style"), SKIPPED, refer("dynamic")] },
    namedStyle: describeRecord({ ...properties, base: s.optional(s.either(s.string, s.array(s.string))) }),
  };
}

/** `one` describes the value of `do`, `then` and `else`, and `all` that of their forms with All. */
function directives(one: Json, all: Json): Json {
  const heads: Record<string, Json> = {
    each: { description: "A name and a list, as in `line in lines`.", type: "string" },
    if: { description: "A condition, as in `total > 0`.", type: ["string", "boolean", "number"] },
    let: { description: "Values by name.", type: "object" },
    partial: { description: "A name under `partials`, or a file.", type: "string" },
    with: { description: "The arguments of the partial.", type: "object" },
  };
  const kinds = Object.entries(DIRECTIVE_KEYS).map(([head, keys]) => ({
    type: "object",
    required: [head],
    properties: Object.fromEntries(keys.map((key) => [key, heads[key] ?? (key.endsWith("All") ? all : one)])),
    additionalProperties: false,
  }));
  return { anyOf: [{ type: "string", pattern: "\\{\\{" }, { type: "null" }, ...kinds] };
}
