// Recognises the scripts that Acrobat's own dialogs write. They are read as declarations, and never run.
import type { DateFieldFormat, FieldAggregate, FieldFormat, NumberFieldFormat } from "../definition.ts";
import type { Field } from "../field.ts";
import { textIn } from "../field-value.ts";
import { type Formula, parseFormula } from "./formula.ts";

/** The keys of `AA` that concern a value (ISO 32000-2, table 199). */
const TRIGGERS = { keystroke: "K", format: "F", validate: "V", calculate: "C" } as const;
/** The events of a field that can have a script. */
export type FieldTrigger = keyof typeof TRIGGERS;

// In each list, the place of an item is the number that stands for it in a script.
export const SEPARATORS = ["1,234.56", "1234.56", "1.234,56", "1234,56", "1'234.56"] as const;
export const NEGATIVES = ["minus", "red", "parentheses", "red-parentheses"] as const;
export const SPECIALS = ["zip", "zip+4", "phone", "ssn"] as const;
export const TIME_PATTERNS: readonly string[] = ["HH:MM", "h:MM tt", "HH:MM:ss", "h:MM:ss tt"];
const DATE_PATTERNS: readonly string[] = [
  ...["m/d", "m/d/yy", "mm/dd/yy", "mm/yy", "d-mmm", "d-mmm-yy", "dd-mmm-yy", "yy-mm-dd", "mmm-yy", "mmmm-yy"],
  ...["mmm d, yyyy", "mmmm d, yyyy", "m/d/yy h:MM tt", "m/d/yy HH:MM"],
];

export const OPERATIONS = { sum: "SUM", product: "PRD", average: "AVG", min: "MIN", max: "MAX" } as const;

export const MOST_DECIMALS = 20;

export type Calculation = FieldAggregate | Formula;

type Argument = string | number | boolean;

const STRING = String.raw`"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'`;
const QUOTED = new RegExp(`^(?:${STRING})$`);
/** A string that is not closed takes the rest of the script, which is then not searched again for each later quote. */
const TOKEN = new RegExp(String.raw`\s*(?://.*|/\*[^]*?(?:\*/|$)|(${STRING}|["'][^]*|-?[\d.]+|\w+|\S)|$)`, "gy");
const PUNCTUATION: ReadonlySet<string> = new Set(["(", ")", "[", "]", ",", ";", "new", "Array"]);

export function scriptOf(field: Field, trigger: FieldTrigger): string | undefined {
  const { objects } = field.document;
  const holders = [field.entry("AA"), ...field.widgets.map(({ dict }) => dict.get("AA"))];
  const action = holders.map((actions) => objects.dict(objects.dict(actions)?.get(TRIGGERS[trigger]))).find(Boolean);
  return textIn(field, action?.get("JS"))?.trim() || undefined;
}

export function formatOf(field: Field): FieldFormat | undefined {
  const [name, first, ...rest] = parseCall(scriptOf(field, "format") ?? "") ?? [];
  const dated = (type: DateFieldFormat["type"], patterns: readonly string[]): DateFieldFormat | undefined => {
    const pattern = patterns[Number(first)] ?? first;
    return typeof pattern === "string" ? { type, pattern } : undefined;
  };
  const numeric = (type: NumberFieldFormat["type"]): NumberFieldFormat => ({
    type,
    decimals: Math.min(MOST_DECIMALS, Math.max(0, Math.floor(Number(first)) || 0)),
    separators: SEPARATORS[Number(rest[0])],
  });
  switch (name) {
    case "AFNumber_Format": {
      const [, negative, , currency = "", before = true] = rest;
      const sign = { currency: String(currency), currencyAfter: !before };
      return { ...numeric("number"), negative: NEGATIVES[Number(negative)], ...sign };
    }
    case "AFPercent_Format":
      return numeric("percent");
    case "AFDate_Format":
    case "AFDate_FormatEx":
      return dated("date", DATE_PATTERNS);
    case "AFTime_Format":
    case "AFTime_FormatEx":
      return dated("time", TIME_PATTERNS);
    case "AFSpecial_Format": {
      const type = SPECIALS[Number(first)];
      return type && { type };
    }
    default:
      return undefined;
  }
}

export function calculationOf(field: Field): Calculation | undefined {
  return parseCalculation(scriptOf(field, "calculate") ?? "");
}

export function parseCalculation(script: string): Calculation | undefined {
  const notation = notationIn(script);
  if (notation !== undefined) return parseFormula(notation);
  const [name, code, ...names] = parseCall(script) ?? [];
  const operation = Object.entries(OPERATIONS).find(([, known]) => known === String(code).toUpperCase())?.[0];
  if (name !== "AFSimple_Calculate" || !operation) return undefined;
  // The names come as an array, or in one string with commas.
  const fields = /Array|\[\s*["']/.test(script) ? names.map(String) : splitNames(String(names[0] ?? ""));
  return { operation: operation as FieldAggregate["operation"], fields };
}

/** Acrobat keeps simplified field notation in a comment before the script that it made of it. */
export function notationIn(script: string): string | undefined {
  const [start, end] = [script.indexOf("BVCALC"), script.indexOf("EVCALC")];
  return script.startsWith("/*") && start > 0 && end > start ? script.slice(start + "BVCALC".length, end) : undefined;
}

/** The triggers whose scripts would have a say in the field's value, and mean nothing here. */
export function unknownScriptsOf(field: Field): FieldTrigger[] {
  const known: Record<FieldTrigger, (script: string) => unknown> = {
    // These only filter typing, as their format says.
    keystroke: (script) => /^AF\w+_Keystroke(?:Ex)?$/.test(String(parseCall(script)?.[0])),
    format: () => formatOf(field),
    validate: () => false,
    calculate: () => calculationOf(field),
  };
  return (Object.keys(TRIGGERS) as FieldTrigger[]).filter((trigger) => {
    const script = scriptOf(field, trigger);
    return script !== undefined && !known[trigger](script);
  });
}

/** The name and arguments of a script that is one call with literal arguments. Arrays are spread. */
function parseCall(script: string): [string, ...Argument[]] | undefined {
  const [name, open, ...tokens] = Array.from(script.matchAll(TOKEN), (match) => match[1]).filter(Boolean) as string[];
  if (!name || open !== "(") return undefined;
  const values = tokens.filter((token) => !PUNCTUATION.has(token)).map(literal);
  return values.every((value) => value !== undefined) ? [name, ...values] : undefined;
}

function literal(token: string): Argument | undefined {
  if (token === "true" || token === "false") return token === "true";
  if (/^-?[\d.]+$/.test(token)) return Number(token);
  if (!QUOTED.test(token)) return undefined;
  return token
    .slice(1, -1)
    .replace(
      /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/g,
      (_, wide, narrow, plain) => plain ?? String.fromCharCode(Number.parseInt(wide ?? narrow, 16)),
    );
}

function splitNames(list: string): string[] {
  return list.split(",").map((name) => name.trim());
}
