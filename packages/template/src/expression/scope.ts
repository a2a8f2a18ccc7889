import { PlatenError } from "@platen/core";
import type { Context } from "../values/context.ts";
import { keysOf, lookUp } from "../values/lookup.ts";

/** How often a part of a template is bound each time that the part around it is. */
interface Repetition {
  readonly times: number;
  /** The names that `times` depends on. `undefined` if it may depend on anything. */
  readonly names: readonly string[] | undefined;
}

const PERHAPS: Repetition = { times: 1, names: undefined };

/** The names that an expression sees: those of loops, `let` and arguments, from the inside out, and then the data's. */
export class Scope {
  readonly context: Context;
  readonly #data: unknown;
  readonly #outer: Scope | undefined;
  readonly #name: string | undefined;
  #find: (() => unknown) | undefined;
  #value: unknown;
  #repetition: Repetition | undefined;

  constructor(context: Context, data: unknown, outer?: Scope, name?: string) {
    this.context = context;
    this.#data = data;
    this.#outer = outer;
    this.#name = name;
  }

  with(name: string, value: unknown): Scope {
    const scope = new Scope(this.context, this.#data, this, name);
    scope.#value = value ?? null;
    return scope;
  }

  /** The value is found when it is first used, so a name that a document does not need costs nothing. */
  withLazy(name: string, find: () => unknown): Scope {
    const scope = this.with(name, null);
    scope.#find = find;
    return scope;
  }

  /** For the body of a loop or, without `repetition`, for a part that may be passed over. */
  repeated(repetition: Repetition = PERHAPS): Scope {
    const scope = new Scope(this.context, this.#data, this);
    scope.#repetition = repetition;
    return scope;
  }

  /** How often this place is certain to be reached: nested loops multiply while their lists stay the same. */
  get certainTimes(): number {
    const names: string[] = [];
    let times = 1;
    for (let scope: Scope | undefined = this; scope && !names.includes(scope.#name!); scope = scope.#outer) {
      const repetition = scope.#repetition;
      if (!repetition) continue;
      times *= repetition.times;
      if (!repetition.names) break;
      names.push(...repetition.names);
    }
    return times;
  }

  /** `undefined` if nothing has this name. */
  get(name: string): unknown {
    for (let scope: Scope | undefined = this; scope; scope = scope.#outer) {
      if (scope.#name === name) return scope.#settle();
    }
    const value = lookUp(this.#data, name, this.context);
    return value === undefined && name === "data" ? this.#data : value;
  }

  get names(): string[] {
    const names: string[] = [];
    for (let scope: Scope | undefined = this; scope; scope = scope.#outer) if (scope.#name) names.push(scope.#name);
    return [...new Set([...names, ...keysOf(this.#data)])];
  }

  #settle(): unknown {
    const find = this.#find;
    if (!find) return this.#value;
    this.#find = (): never => {
      throw new PlatenError("invalid-template", `the value of "${this.#name}" depends on itself.`, {
        remedy: "Change one of the names under `let`.",
      });
    };
    this.#value = find();
    this.#find = undefined;
    return this.#value;
  }
}
