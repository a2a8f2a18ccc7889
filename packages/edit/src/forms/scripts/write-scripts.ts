// The calls by which viewers format and calculate while someone types.
import { dict, name, type PdfDict } from "@platen/core";
import type { FieldAggregate, FieldFormat } from "../definition.ts";
import { type Formula, namesIn, parseFormula, renameIn } from "./formula.ts";
import {
  NEGATIVES,
  notationIn,
  OPERATIONS,
  parseCalculation,
  SEPARATORS,
  SPECIALS,
  TIME_PATTERNS,
} from "./recognise.ts";

/** A field's `AA`, if it needs one. */
export function actionsFor(
  format: FieldFormat | undefined,
  calculation: string | FieldAggregate | undefined,
): PdfDict | undefined {
  if (!format && !calculation) return undefined;
  const action = (script: string): PdfDict => dict({ S: name("JavaScript"), JS: script });
  return dict({
    K: format && action(formatCall(format, "Keystroke")),
    F: format && action(formatCall(format, "Format")),
    C: calculation && action(calculationScript(calculation)),
  });
}

/** A standard calculation with other names for its fields; `undefined` if it is not one, or none of them changes. */
export function withNames(script: string, rename: (field: string) => string): string | undefined {
  const calculation = parseCalculation(script.trim());
  if (!calculation) return undefined;
  const names = "fields" in calculation ? calculation.fields : namesIn(calculation);
  if (names.every((field) => rename(field) === field)) return undefined;
  if ("fields" in calculation) return calculationScript({ ...calculation, fields: names.map(rename) });
  return calculationScript(renameIn(notationIn(script.trim())!, rename));
}

function formatCall(format: FieldFormat, event: "Keystroke" | "Format"): string {
  const call = (callee: string, ...values: readonly unknown[]): string =>
    `${callee}(${values.map(literal).join(", ")});`;
  switch (format.type) {
    case "number":
    case "percent": {
      const { decimals = 2, separators = "1,234.56", negative = "minus", currency = "", currencyAfter } = format;
      const common = [decimals, SEPARATORS.indexOf(separators)];
      if (format.type === "percent") return call(`AFPercent_${event}`, ...common);
      return call(`AFNumber_${event}`, ...common, NEGATIVES.indexOf(negative), 0, currency, !currencyAfter);
    }
    case "date":
    case "time": {
      const index = TIME_PATTERNS.indexOf(format.pattern);
      return index < 0 ? call(`AFDate_${event}Ex`, format.pattern) : call(`AFTime_${event}`, index);
    }
    default:
      return call(`AFSpecial_${event}`, SPECIALS.indexOf(format.type));
  }
}

function calculationScript(calculation: string | FieldAggregate): string {
  if (typeof calculation !== "string") {
    const { operation, fields } = calculation;
    return `AFSimple_Calculate("${OPERATIONS[operation]}", new Array(${fields.map(literal).join(", ")}));`;
  }
  // A name must not be able to end the comment.
  const notation = calculation.replaceAll("*/", "* /");
  return `/** BVCALC ${notation} EVCALC **/ event.value = ${expression(parseFormula(calculation)!)};`;
}

function expression(formula: Formula): string {
  if ("number" in formula) return String(formula.number);
  if ("field" in formula) return `AFMakeNumber(getField(${literal(formula.field)}).value)`;
  return `(${expression(formula.left)} ${formula.operator} ${expression(formula.right)})`;
}

/** In ASCII, which every viewer's engine reads alike. */
function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
