import Big from "big.js";

export type Decimal = Big;

/** A constructor of our own, so that the settings of the host's big.js neither change ours nor are changed. */
export const Decimal: Big.BigConstructor = Big();
Decimal.DP = 20;
Decimal.RM = Big.roundHalfUp;

export function isDecimal(value: unknown): value is Decimal {
  return value instanceof Decimal;
}
