import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { toDecimal, toInteger } from "../values/convert.ts";
import { Decimal } from "../values/decimal.ts";
import { itemsOf } from "../values/lists.ts";
import { isBlank } from "../values/text.ts";
import type { Call, Filter, Filters } from "./filter.ts";

/** Far beyond any sum of money, and small enough that repeated squaring ends at once. */
const MOST_DIGITS = 2000;

function binary(operate: (left: Decimal, right: Decimal) => Decimal): Filter {
  return {
    takes: [1, 1],
    apply(input, { values, context }): Decimal {
      const result = operate(toDecimal(input, context), toDecimal(values[0], context));
      if (result.c.length + Math.abs(result.e) <= MOST_DIGITS) return result;
      throw new PlatenError("limit-exceeded", `the result has more than ${MOST_DIGITS} digits.`, {
        remedy: "Round between the steps.",
      });
    },
  };
}

function divisor(value: Decimal): Decimal {
  if (!value.eq(0)) return value;
  throw new PlatenError("invalid-data", "this divides by zero.", { remedy: "Test the divisor with `if`." });
}

function rounding(mode: (value: Decimal) => 0 | 1 | 2 | 3): Filter {
  return {
    takes: [0, 1],
    apply(input, { values: [digits = 0], context }): Decimal {
      const value = toDecimal(input, context);
      return value.round(Math.max(-100, Math.min(100, toInteger(digits, context))), mode(value));
    },
  };
}

function toNumber(input: unknown, { context }: Call): unknown {
  const convert = (value: unknown): Decimal | null => (isBlank(value) ? null : toDecimal(value, context));
  return s.isSequence(input) ? Array.from(itemsOf(input, context), convert) : convert(input);
}

export const ARITHMETIC: Filters = {
  plus: binary((left, right) => left.plus(right)),
  minus: binary((left, right) => left.minus(right)),
  times: binary((left, right) => left.times(right)),
  divided_by: binary((left, right) => left.div(divisor(right))),
  modulo: binary((left, right) => left.mod(divisor(right)).plus(right).mod(right)),
  at_least: binary((left, right) => (left.lt(right) ? right : left)),
  at_most: binary((left, right) => (left.gt(right) ? right : left)),
  abs: { takes: [0, 0], apply: (input, { context }) => toDecimal(input, context).abs() },
  round: rounding(() => Decimal.roundHalfUp),
  round_even: rounding(() => Decimal.roundHalfEven),
  ceil: rounding((value) => (value.lt(0) ? Decimal.roundDown : Decimal.roundUp)),
  floor: rounding((value) => (value.lt(0) ? Decimal.roundUp : Decimal.roundDown)),
  to_number: { takes: [0, 0], apply: toNumber },
};
