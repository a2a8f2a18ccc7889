import { s } from "@platen/layout";
import type Big from "big.js";
import { EXEMPTION_REASONS } from "./code-lists.ts";
import type { VatCategory } from "./invoice-data.ts";
import { broken, code, decimal, Exact, isScalar, optional, record, text } from "./values.ts";

interface Category {
  /** Of UNTDID 5305. */
  readonly code: string;
  /** The letters in the names of its rules, as in BR-IC-02. */
  readonly rules: string;
  readonly rate: "positive" | "zero" | "any";
  /** Set if the invoice has to say why no VAT is charged, with what it says by default. */
  readonly exemption?: { readonly reason?: string; readonly reasonCode?: string };
}

const exempt = (letters: string, rules: string, reason: string): Category => ({
  code: letters,
  rules,
  rate: "zero",
  exemption: { reason, reasonCode: `VATEX-EU-${rules}` },
});

export const CATEGORIES: Readonly<Record<VatCategory, Category>> = {
  standard: { code: "S", rules: "S", rate: "positive" },
  zero: { code: "Z", rules: "Z", rate: "zero" },
  exempt: { code: "E", rules: "E", rate: "zero", exemption: {} },
  reverseCharge: exempt("AE", "AE", "Reverse charge"),
  intraCommunity: exempt("K", "IC", "Intra-community supply"),
  export: exempt("G", "G", "Export outside the EU"),
  outOfScope: exempt("O", "O", "Not subject to VAT"),
  canaryIslands: { code: "L", rules: "AF", rate: "positive" },
  ceutaMelilla: { code: "M", rules: "AG", rate: "any" },
};

export interface ParsedVat {
  readonly category: VatCategory;
  readonly rate: Big;
  readonly reason: string | undefined;
  readonly reasonCode: string | undefined;
  /** Where it was given. */
  readonly path: string;
}

const category = s.oneOf(...(Object.keys(CATEGORIES) as VatCategory[]));

const detailed = record({
  category: optional(category),
  rate: optional(decimal),
  reason: optional(text),
  reasonCode: optional(code(EXEMPTION_REASONS, "BR-CL-22", "VATEX code", "VATEX-EU-132")),
});

export const vat: s.Schema<ParsedVat> = s.schema(
  `a rate in per cent, or ${category.expects}`,
  (value): value is unknown => isScalar(value) || s.isRecord(value),
  (value, path) => {
    if (s.isRecord(value)) return complete(detailed.parse(value, path), path);
    if (s.isString(value) && /^\s*[a-z]/i.test(value)) return complete({ category: category.parse(value, path) }, path);
    return complete({ rate: decimal.parse(s.isString(value) ? value.replace(/%\s*$/, "") : value, path) }, path);
  },
);

function complete(given: Partial<Omit<ParsedVat, "path">>, path: string): ParsedVat {
  const { rate = new Exact(0), reason, reasonCode } = given;
  const explained = (reason ?? reasonCode) !== undefined;
  const name = given.category ?? (!rate.eq(0) ? "standard" : explained ? "exempt" : "zero");
  const { rules, rate: allowed, exemption } = CATEGORIES[name];
  if (!{ positive: rate.gt(0), zero: rate.eq(0), any: rate.gte(0) }[allowed]) {
    const demand = { positive: "above 0", zero: "of 0", any: "of 0 or more" }[allowed];
    throw broken(`BR-${rules}-05`, path, `the category "${name}" needs a rate ${demand}`);
  }
  if (explained && !exemption) {
    throw broken(`BR-${rules}-10`, path, `the category "${name}" takes no reason for an exemption`, "Remove it.");
  }
  if (!explained && exemption && !exemption.reason) {
    const remedy = 'Give `{ category: "exempt", reason }`, naming the law that exempts it.';
    throw broken("BR-E-10", `${path}.reason`, "the reason for the exemption is missing", remedy);
  }
  return {
    category: name,
    rate,
    reason: reason ?? exemption?.reason,
    reasonCode: reasonCode ?? exemption?.reasonCode,
    path,
  };
}

/** Amounts with the same key are taxed together. */
export function vatKey({ category: name, rate }: ParsedVat): string {
  return `${name} ${rate}`;
}
