import { PlatenError } from "@platen/core";
import type { FieldAggregate } from "../definition.ts";
import type { Field } from "../field.ts";
import { acroFormOf } from "../field-tree.ts";
import { readValue, writeValue } from "../field-value.ts";
import { parseNumber } from "./format.ts";
import { evaluate, namesIn } from "./formula.ts";
import { type Calculation, calculationOf, formatOf, scriptOf } from "./recognise.ts";

type Fields = ReadonlyMap<string, Field>;

const total = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

const AGGREGATES: Readonly<Record<FieldAggregate["operation"], (numbers: readonly number[]) => number>> = {
  sum: total,
  product: (numbers) => numbers.reduce((product, number) => product * number, 1),
  average: (numbers) => total(numbers) / numbers.length,
  min: (numbers) => numbers.reduce((least, number) => Math.min(least, number), Infinity),
  max: (numbers) => numbers.reduce((most, number) => Math.max(most, number), -Infinity),
};

/** The fields that have a calculation script, in the form's order. Those that the order misses come last. */
export function calculatedFields(fields: Fields): Field[] {
  const calculated = [...fields.values()].filter((field) => scriptOf(field, "calculate"));
  const document = calculated[0]?.document;
  if (!document) return [];
  const order = document.objects.items(acroFormOf(document)?.get("CO")).map((item) => document.objects.dict(item));
  const ranks = new Map(order.map((entries, index) => [entries, index]));
  const rankOf = (field: Field): number => ranks.get(field.dict) ?? order.length;
  return calculated.sort((a, b) => rankOf(a) - rankOf(b));
}

/** Works out each calculated field once, as viewers do, and gives those whose value changed. */
export function recalculate(fields: Fields, warn: (warning: PlatenError) => void): Field[] {
  const changed: Field[] = [];
  for (const field of calculatedFields(fields)) {
    const calculation = calculationOf(field);
    if (!calculation || field.type !== "textField") continue;
    for (const name of inputNames(calculation).filter((input) => fieldsUnder(fields, input).length === 0)) {
      const reason = `its calculation uses "${name}", which is no field, and counts as 0.`;
      warn(new PlatenError("unknown-field", reason, { path: field.path, remedy: "Check the result." }));
    }
    const result = resultOf(calculation, fields);
    // Fifteen digits hide the error of binary fractions: 0.1 + 0.2 is 0.3.
    const text = Number.isFinite(result) ? String(Number(result.toPrecision(15))) : "";
    if (text === (readValue(field)[0] ?? "")) continue;
    writeValue(field, text ? [text] : []);
    changed.push(field);
  }
  return changed;
}

export function inputNames(calculation: Calculation): readonly string[] {
  return "fields" in calculation ? calculation.fields : namesIn(calculation);
}

/** The field of this name, or the fields of the group. */
export function fieldsUnder(fields: Fields, name: string): Field[] {
  const field = fields.get(name);
  return field ? [field] : [...fields.values()].filter((other) => other.name.startsWith(`${name}.`));
}

function resultOf(calculation: Calculation, fields: Fields): number {
  const numbersIn = (name: string): number[] =>
    fieldsUnder(fields, name).map((field) => parseNumber(readValue(field)[0] ?? "", formatOf(field)) ?? 0);
  if ("fields" in calculation) return AGGREGATES[calculation.operation](calculation.fields.flatMap(numbersIn));
  return evaluate(calculation, (name) => total(numbersIn(name)));
}
