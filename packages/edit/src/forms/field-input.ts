// Turns the plain values that callers have into what a field can hold.
import { PlatenError, suggest } from "@platen/core";
import { s } from "@platen/layout";
import type { FieldOption } from "./definition.ts";
import type { Field } from "./field.ts";
import { type Held, optionsOf, readValue } from "./field-value.ts";
import { writeDate } from "./scripts/dates.ts";
import { formatOf } from "./scripts/recognise.ts";

type Plain = string | number | bigint | boolean | Date;

/** `null` empties a field. */
export type FieldInput = string | number | bigint | boolean | Date | null | readonly (string | number)[];

/** Values by the full names of their fields. Nested objects stand for groups, and `undefined` is skipped. */
export interface FormValues {
  readonly [name: string]: FieldInput | FormValues | undefined;
}

const SPELLINGS: ReadonlyMap<string, boolean> = new Map([
  ...["yes", "y", "true", "t", "on", "1", "x", "checked"].map((word) => [word, true] as const),
  ...["no", "n", "false", "f", "off", "0", "", "unchecked"].map((word) => [word, false] as const),
]);

/** Reports every fault at once, before anything is changed. */
export function parseValues(values: unknown, fields: ReadonlyMap<string, Field>): Map<Field, Held> {
  if (!s.isRecord(values)) throw s.wrongValue(values, "values", "an object with the names of fields as its keys");
  const parsed = new Map<Field, Held>();
  const issues: PlatenError[] = [];
  const names = [...fields.keys()];
  const visit = (group: Readonly<Record<string, unknown>>, prefix: string): void => {
    for (const [key, value] of Object.entries(group)) {
      const name = prefix + key;
      if (value === undefined) continue;
      try {
        if (s.isRecord(value) && names.some((other) => other.startsWith(`${name}.`))) visit(value, `${name}.`);
        else {
          const field = fieldNamed(fields, name);
          parsed.set(field, parseValue(field, value));
        }
      } catch (error) {
        if (!(error instanceof PlatenError)) throw error;
        issues.push(error);
      }
    }
  };
  visit(values, "");
  if (issues.length === 0) return parsed;
  if (issues.length === 1) throw issues[0];
  throw new PlatenError(issues[0]!.code, `${issues.length} values cannot be filled in, so none was.`, { issues });
}

export function fieldNamed(fields: ReadonlyMap<string, Field>, name: string): Field {
  const field = fields.get(name);
  if (field && name) return field;
  const names = [...fields.keys()].filter(Boolean);
  // Long names such as `form1[0].page1[0].city[0]` are usually remembered by their last part.
  const byEnding = names.find((other) => other.endsWith(`.${name}`) || other.endsWith(`.${name}[0]`));
  const remedy = byEnding ? `Did you mean "${byEnding}"?` : suggest(name, names);
  throw new PlatenError("unknown-field", `the form has no field named "${name}".`, {
    remedy: names.length > 0 ? remedy : "The document has no fields.",
  });
}

export function parseValue(field: Field, value: unknown): Held {
  const { type, path } = field;
  if (type === "pushButton" || type === "signatureField") {
    throw new PlatenError("invalid-value", `a ${type} takes no value.`, {
      path,
      remedy: type === "pushButton" ? "Leave it out." : "Leave it out, and sign it with `sign`.",
    });
  }
  if (value === null) return [];
  if (Array.isArray(value) && type === "listBox") return parseSelection(field, value);
  if (!isPlain(value)) throw s.wrongValue(value, path, "a string, a number, a boolean, a date or null");
  if (type === "textField") return parseText(field, value);
  return field.toggles ? parseToggle(field, value) : parseChoice(field, value);
}

function isPlain(value: unknown): value is Plain {
  if (value instanceof Date) return !Number.isNaN(value.getTime());
  return typeof value === "number" ? Number.isFinite(value) : ["string", "bigint", "boolean"].includes(typeof value);
}

function parseText(field: Field, value: Plain): Held {
  const text = value instanceof Date ? dateText(field, value) : String(value);
  const { maxLength = Infinity, path } = field;
  const { length } = [...text];
  if (length > maxLength) {
    throw new PlatenError("invalid-value", `the value has ${length} characters, and the field takes ${maxLength}.`, {
      path,
      remedy: "Shorten it.",
    });
  }
  return text ? [text] : [];
}

/** Viewers read a date field's value by its pattern. */
function dateText(field: Field, date: Date): string {
  const format = formatOf(field);
  return writeDate(date, format && "pattern" in format ? format.pattern : "yyyy-mm-dd");
}

function parseToggle(field: Field, value: Plain): Held {
  const options = optionsOf(field);
  const option = findOption(options, String(value));
  if (option) return [option.value];
  const wanted = SPELLINGS.get(folded(String(value)));
  const meant = options.find((other) => spells(other, wanted));
  if (meant && options.length > 1) return [meant.value];
  if (wanted === false) return [];
  // A box that has no appearance yet has no state of its own either.
  if (wanted && options.length <= 1) return [options[0]?.value ?? "Yes"];
  throw noSuchOption(field, value, options.length > 1 ? undefined : "Give true or false.");
}

/** Whether an option is a word for yes or for no. Digits and single letters more often just number the options. */
function spells({ value, label }: FieldOption, wanted: boolean | undefined): boolean {
  return (
    wanted !== undefined && [value, label].some((text) => text.length > 1 && SPELLINGS.get(folded(text)) === wanted)
  );
}

function parseChoice(field: Field, value: Plain): Held {
  const text = value instanceof Date ? dateText(field, value) : String(value);
  const options = optionsOf(field);
  const option =
    findOption(options, text) ?? options.find((other) => typeof value === "boolean" && spells(other, value));
  if (option) return option.value ? [option.value] : [];
  if (text === "") return [];
  if (field.is("editable") || readValue(field).includes(text)) return [text];
  throw noSuchOption(field, text);
}

function parseSelection(field: Field, values: readonly unknown[]): Held {
  const chosen = new Set(values.flatMap((value) => parseValue(field, Array.isArray(value) ? {} : value)));
  if (chosen.size <= 1 || field.is("multiple")) return [...chosen];
  throw new PlatenError("invalid-value", `${chosen.size} options were given, and the list takes one.`, {
    path: field.path,
    remedy: "Choose one of them.",
  });
}

/** By value, then by label, then by either whatever its case. */
function findOption(options: readonly FieldOption[], text: string): FieldOption | undefined {
  const loose = options.filter(({ value, label }) => [value, label].map(folded).includes(folded(text)));
  return (
    options.find(({ value }) => value === text) ??
    options.find(({ label }) => label === text) ??
    (loose.length === 1 ? loose[0] : undefined)
  );
}

function folded(text: string): string {
  return text.normalize("NFKC").trim().toLowerCase();
}

function noSuchOption(field: Field, value: Plain, remedy?: string): PlatenError {
  const words = new Set(optionsOf(field).flatMap(({ value: known, label }) => [known, label]));
  return new PlatenError("invalid-value", `"${value}" is not one of its options.`, {
    path: field.path,
    remedy: remedy ?? suggest(String(value), words),
  });
}
