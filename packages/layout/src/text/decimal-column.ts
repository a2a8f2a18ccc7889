import { decimalSignOf, splitAmount } from "../definition/amounts.ts";
import type { Paragraph } from "./paragraph.ts";

/** Lines up the numbers in a column of a table. It learns their widths as they are built, until the first is fitted. */
export class DecimalColumn {
  readonly #lang: string;
  /** The widest part before a decimal sign, and from one on. */
  #whole = 0;
  #fraction = 0;
  #fixed = false;

  constructor(lang: string) {
    this.#lang = lang;
  }

  get width(): number {
    return this.#whole + this.#fraction;
  }

  /** Returns the width from the decimal sign on, or `undefined` for text that is no number. */
  add(paragraph: Paragraph): number | undefined {
    const { text } = paragraph;
    const point = splitAmount(text, decimalSignOf(paragraph.style.lang ?? this.#lang))?.point;
    if (point === undefined) return undefined;
    const whole = paragraph.measure(0, point);
    const fraction = paragraph.measure(0, text.length) - whole;
    if (this.#fixed) return fraction;
    this.#whole = Math.max(this.#whole, whole);
    this.#fraction = Math.max(this.#fraction, fraction);
    return fraction;
  }

  /** The room to leave on the right of a number with such a fraction. */
  insetFor(fraction: number): number {
    this.#fixed = true;
    return Math.max(0, this.#fraction - fraction);
  }
}
