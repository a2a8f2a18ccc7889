// Schemas for the kinds of value that invoice data is made of.
import { nearest, PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import Big from "big.js";
import { type CodeList, UNITS } from "./code-lists.ts";

/** A constructor of our own, as the settings of the shared one are anybody's to change. */
export const Exact: Big.BigConstructor = Big();
Exact.DP = 40;

const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
/** Beyond this, a binary number holds only the noise of its arithmetic. */
const SIGNIFICANT_DIGITS = 15;

type Scalar = string | number | bigint;

export function isScalar(value: unknown): value is Scalar {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}

/** A spreadsheet has no way to leave a cell out but to leave it blank. */
export function optional<Value>(inner: s.Schema<Value>): s.Schema<Value | undefined> {
  return { ...inner, parse: (value, path) => (isBlank(value) ? undefined : inner.parse(value, path)) };
}

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

/** The error for data that breaks a business rule of the standard. */
export function broken(rule: string, path: string, reason: string, remedy?: string): PlatenError {
  return new PlatenError("invalid-invoice", `${reason} (EN 16931, ${rule}).`, { path, remedy });
}

export function required<Value>(inner: s.Schema<Value>, rule: string, what: string): s.Schema<Value> {
  return {
    ...inner,
    parse(value, path): Value {
      if (!isBlank(value) && !(Array.isArray(value) && value.length === 0)) return inner.parse(value, path);
      throw broken(rule, path, `${what} is missing`, `Give ${inner.expects}.`);
    },
  };
}

/** Marks a record that serves other purposes too. A key that is not known is then a fault only if it looks like a slip. */
export const SHARED_RECORD: unique symbol = Symbol("shared record");

/** Like `s.record`, but it goes on after a fault, so that all are reported together. */
export function record<Keys extends Readonly<Record<string, s.Schema<unknown>>>>(keys: Keys): s.Schema<s.Parsed<Keys>> {
  const names = Object.keys(keys);
  return s.schema(`an object with ${names.join(", ")}`, s.isRecord, (value, path) => {
    const isStray = (key: string): boolean =>
      !names.includes(key) && value[key] !== undefined && !(SHARED_RECORD in value && !nearest(key, names));
    const stray = Object.keys(value).filter(isStray);
    const entries = gather([...names, ...stray], (key) => {
      if (!names.includes(key)) throw s.unknownKey(key, path, names);
      return [key, keys[key]!.parse(value[key], s.keyPath(path, key))];
    });
    return Object.fromEntries(entries) as s.Parsed<Keys>;
  });
}

export function list<Value>(item: s.Schema<Value>): s.Schema<Value[]> {
  return s.schema(`an array, each item ${item.expects}`, Array.isArray, (items: unknown[], path) =>
    gather(items, (value, index) => item.parse(value, `${path}[${index}]`)),
  );
}

export function gather<Item, Result>(items: readonly Item[], work: (item: Item, index: number) => Result): Result[] {
  const faults: PlatenError[] = [];
  const results: Result[] = [];
  for (const [index, item] of items.entries()) {
    try {
      results.push(work(item, index));
    } catch (error) {
      if (!(error instanceof PlatenError)) throw error;
      faults.push(error);
    }
  }
  throwAll(faults.flatMap((fault) => fault.issues ?? fault));
  return results;
}

export function throwAll(faults: readonly PlatenError[]): void {
  if (faults.length === 0) return;
  if (faults.length === 1) throw faults[0];
  const reason = `the invoice data has ${faults.length} faults.`;
  throw new PlatenError("invalid-invoice", reason, { path: faults[0]!.path, issues: faults });
}

export const text: s.Schema<string> = s.schema("text", isScalar, (value, path) => {
  const stray = NOT_XML.exec(String(value))?.[0];
  if (stray === undefined) return String(value).trim();
  const point = stray.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  throw new PlatenError("invalid-value", `XML cannot hold the character U+${point}.`, { path, remedy: "Remove it." });
});

/** Account and tax numbers are often written in groups. */
export const compact: s.Schema<string> = s.mapped(text, (value) => value.replace(/\s/g, "").toUpperCase());

export const decimal: s.Schema<Big> = s.schema('a number, or a decimal string such as "19.90"', isScalar, (value) => {
  if (typeof value === "number") {
    return Math.abs(value) < 1e15 ? new Exact(value.toPrecision(SIGNIFICANT_DIGITS)) : undefined;
  }
  const digits = String(value).trim().replace(/^\+/, "");
  return /^-?(\d{1,30}(\.\d{0,30})?|\.\d{1,30})$/.test(digits) ? new Exact(digits) : undefined;
});

export const day: s.Schema<string> = s.schema(
  'a day such as "2026-03-31", or a Date',
  (value): value is string | Date => s.isString(value) || value instanceof Date,
  (value) => {
    const written = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(s.isString(value) ? value.trim() : (value.toJSON() ?? ""))?.[0];
    return written && new Date(written).toJSON()?.startsWith(written) ? written : undefined;
  },
);

export function code(codes: CodeList, rule: string, what: string, example: string): s.Schema<string> {
  const expects = `a ${what} such as "${example}"`;
  return s.schema(expects, isScalar, (value, path) => {
    const written = String(value).trim().toUpperCase();
    // A data file may have read "0002" as a number.
    const found = [written, written.padStart(4, "0")].find((candidate) => codes.has(candidate));
    if (found) return found;
    throw broken(rule, path, `"${value}" is not a known ${what}`, `Give ${expects}.`);
  });
}

const UNIT_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    C62: "unit one each ea x item einheit unité licence license lizenz seat user copy copies session visit night",
    H87: "piece pc pce stück stk pièce",
    LS: "flat lump-sum pauschal pauschale forfait",
    SET: "set",
    PR: "pair paar paire",
    XBX: "box boxes karton",
    XPK: "pack package packung",
    XPX: "pallet palette",
    ZP: "page seite",
    IE: "person",
    MIN: "minute min",
    HUR: "hour h hr stunde stunden std heure",
    DAY: "day d tag tage jour",
    WEE: "week woche wochen semaine",
    MON: "month monat monate mois",
    QAN: "quarter",
    ANN: "year jahr jahre an",
    GRM: "gram g",
    KGM: "kilogram kg",
    TNE: "tonne t",
    MMT: "mm",
    CMT: "cm",
    MTR: "metre meter m",
    KMT: "km",
    MTK: "m2 m² sqm",
    MTQ: "m3 m³",
    MLT: "ml",
    LTR: "litre liter l",
    KWH: "kwh",
  }).flatMap(([unit, words]) => words.split(" ").map((word) => [word, unit])),
);

/** Gives the code for a word. A word wins over a code that is spelt alike: "STK" is the code for a cigarette. */
export function unitCode(unit: string, path: string): string {
  const word = unit.toLowerCase().replace(/\.$/, "");
  const known = UNIT_WORDS.get(word) ?? UNIT_WORDS.get(word.replace(/(?<=..)s$/, ""));
  if (known ?? UNITS.has(unit)) return known ?? unit;
  const near = nearest(word, [...UNIT_WORDS.keys()]);
  const remedy = 'Give a word such as "piece", "hour" or "kg", or a code of UN/ECE Recommendation 20.';
  throw broken("BR-CL-23", path, `"${unit}" is not a known unit`, near ? `Did you mean "${near}"? ${remedy}` : remedy);
}
