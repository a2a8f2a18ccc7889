import { type AllLimits, limitExceeded, type PlatenError } from "@platen/core";
import type { Conventions } from "./cell.ts";

/** How numbers and dates are shown, unless a filter says otherwise. */
export interface Format {
  readonly locale: string;
  readonly timeZone: string;
  readonly currency: string | undefined;
}

export const DEFAULT_FORMAT: Format = { locale: "en", timeZone: "UTC", currency: undefined };

const CHARACTERS_PER_STEP = 100;

const stepsIn = (value: unknown): number =>
  typeof value === "string" ? Math.floor(value.length / CHARACTERS_PER_STEP) : 0;

export interface ContextSetup {
  readonly limits: AllLimits;
  readonly conventions: Conventions;
  readonly now: Date;
  readonly onWarning: ((warning: PlatenError) => void) | undefined;
  /** Streams that have been read, and so have nothing left. */
  readonly spent: WeakSet<object>;
  /** Asked for late, because the format may itself come from the data. */
  readonly format: () => Format;
}

/** What lasts for one binding of a template to its data. */
export class Context {
  readonly limits: AllLimits;
  readonly conventions: Conventions;
  readonly now: Date;
  readonly spent: WeakSet<object>;
  /** Counts the values bound so far. */
  bound: number = 0;
  steps: number = 0;
  readonly #setup: ContextSetup;
  readonly #seen = new Set<unknown>();
  #format: Format | undefined;
  #partials = 0;

  constructor(setup: ContextSetup) {
    this.limits = setup.limits;
    this.conventions = setup.conventions;
    this.now = setup.now;
    this.spent = setup.spent;
    this.#setup = setup;
  }

  get format(): Format {
    if (this.#format) return this.#format;
    // An expression in the format itself sees the defaults.
    this.#format = DEFAULT_FORMAT;
    this.#format = this.#setup.format();
    return this.#format;
  }

  step(count: number = 1): void {
    this.steps += count;
    this.checkSteps(this.steps);
  }

  /** Counts the work on two values that may be long texts, which a loop could otherwise repeat for nothing. */
  stepThrough(first: unknown, second: unknown): void {
    this.step(stepsIn(first) + stepsIn(second));
  }

  /** Also for steps that are certain to come, so that the error need not wait for them. */
  checkSteps(count: number): void {
    if (count <= this.limits.steps) return;
    throw limitExceeded("steps", `the template takes more than ${this.limits.steps} steps.`);
  }

  countPartial(): void {
    if (++this.#partials <= this.limits.partials) return;
    throw limitExceeded("partials", `the template inserts more than ${this.limits.partials} partials.`);
  }

  checkLength(length: number): void {
    if (length <= this.limits.textLength) return;
    throw limitExceeded("textLength", `this text grows beyond ${this.limits.textLength} characters.`);
  }

  /** Looks for a warning only the first time that `subject` comes up. */
  warnOnce(subject: unknown, find: () => PlatenError | undefined): void {
    if (!this.#setup.onWarning || this.#seen.has(subject)) return;
    this.#seen.add(subject);
    const warning = find();
    if (warning) this.#setup.onWarning(warning);
  }
}
