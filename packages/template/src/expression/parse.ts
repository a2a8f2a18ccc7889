import { PlatenError, suggest } from "@platen/core";
import type { Filter } from "../filters/filter.ts";
import { FILTERS } from "../filters/index.ts";
import { Decimal } from "../values/decimal.ts";
import { COMPARATORS, type Expression } from "./syntax.ts";

export const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*(?:-[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*)*/uy;
const NUMBER = /-?\d{1,100}(?:\.\d{1,100})?/y;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t" };
const CONSTANTS: ReadonlyMap<string, unknown> = new Map(
  Object.entries({ true: true, false: false, nil: null, null: null, empty: "", blank: "" }),
);
/** Brackets and filters nest no deeper, which also bounds the stack when an expression is worked out. */
const MOST_DEPTH = 100;

/** A whole text as one expression. Errors have no place yet. */
export function parseExpression(text: string): Expression {
  const parser = new Parser(text, 0);
  const expression = parser.condition(0);
  parser.expect(/$/y, "the end");
  return expression;
}

/** The expression that starts at `start`, and the offset after its `}}`. */
export function parseOutput(text: string, start: number): { expression: Expression; end: number } {
  const parser = new Parser(text, start);
  const expression = parser.condition(0);
  parser.expect(/-\}\}\s*|\}\}/y, '"}}"');
  return { expression, end: parser.at };
}

class Parser {
  readonly #text: string;
  readonly #start: number;
  at: number;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#start = start;
    this.at = start;
  }

  /** Liquid gives `and` and `or` an order that surprises most readers, so a mix of them needs brackets. */
  condition(depth: number): Expression {
    const operands = [this.#test(depth)];
    const kinds = new Set<string>();
    for (let kind = this.#word("and", "or"); kind; kind = this.#word("and", "or")) {
      kinds.add(kind);
      operands.push(this.#test(depth));
    }
    if (kinds.size > 1) throw this.#fault('"and" and "or" are mixed.', "Add brackets: (a and b) or c.");
    return operands.length === 1 ? operands[0]! : { kind: kinds.has("or") ? "or" : "and", operands };
  }

  expect(pattern: RegExp, what: string): string {
    const found = this.#take(pattern);
    if (found !== undefined) return found;
    const rest = this.#text.slice(this.at, this.at + 12).trim();
    const remedy = /^[-+*/]/.test(rest)
      ? "Arithmetic is done by filters: `a | plus: b`, `minus`, `times`, `divided_by`."
      : "An expression looks like {{ line.price | money: 'EUR' }}. For the braces themselves, write {{ '{{' }}.";
    throw this.#fault(`${what} should come ${rest ? `before "${rest}"` : "next"}.`, remedy);
  }

  #test(depth: number): Expression {
    this.#checkDepth(depth);
    if (this.#word("not")) return { kind: "not", operand: this.#test(depth + 1) };
    const left = this.#filtered(depth);
    const found = this.#take(/[=!<>]=|[<>]/y) ?? this.#word("contains");
    const operator = COMPARATORS.find((candidate) => candidate === found);
    return operator ? { kind: "comparison", operator, left, right: this.#filtered(depth) } : left;
  }

  #filtered(depth: number): Expression {
    let input = this.#operand(depth);
    for (let count = 1; this.#take(/\|/y); count++) {
      this.#checkDepth(depth + count);
      const name = this.expect(NAME, "the name of a filter");
      const filter = FILTERS.get(name);
      if (!filter) {
        throw new PlatenError("unknown-filter", `there is no filter "${name}".`, {
          remedy: suggest(name, FILTERS.keys()),
        });
      }
      filter.announce?.();
      input = { kind: "filtered", input, name, filter, ...this.#arguments(name, filter, depth + count) };
    }
    return input;
  }

  #arguments(name: string, filter: Filter, depth: number): { values: Expression[]; named: [string, Expression][] } {
    const values: Expression[] = [];
    const named: [string, Expression][] = [];
    for (let more = this.#take(/:/y); more; more = this.#take(/,/y)) {
      const key = this.#take(/\w+\s*:/y)
        ?.slice(0, -1)
        .trimEnd();
      if (key !== undefined && !filter.names?.includes(key)) {
        throw this.#fault(`${name} has no argument "${key}".`, suggest(key, filter.names ?? []));
      }
      if (key === undefined) values.push(this.#operand(depth));
      else named.push([key, this.#operand(depth)]);
    }
    const [least, most] = filter.takes;
    if (values.length >= least && values.length <= most) return { values, named };
    const count = `${least === most ? most : `${least} to ${most}`} argument${most === 1 && least === 1 ? "" : "s"}`;
    throw this.#fault(`${name} takes ${count}, and has ${values.length}.`, "Arguments follow a colon: `round: 2`.");
  }

  #operand(depth: number): Expression {
    this.#checkDepth(depth);
    const text = this.#take(STRING);
    if (text) {
      const value = text.slice(1, -1).replace(/\\([nt\\'"])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
      return { kind: "literal", value };
    }
    const number = this.#take(NUMBER);
    if (number) return { kind: "literal", value: new Decimal(number) };
    if (!this.#take(/\(/y)) return this.#variable(depth);
    const from = this.condition(depth + 1);
    const inner: Expression = this.#take(/\.\./y) ? { kind: "range", from, to: this.condition(depth + 1) } : from;
    this.expect(/\)/y, '")"');
    return inner;
  }

  #variable(depth: number): Expression {
    const start = this.at;
    const name = this.#text[this.at] === "[" ? undefined : this.expect(NAME, "a name or a value");
    if (name !== undefined && CONSTANTS.has(name)) return { kind: "literal", value: CONSTANTS.get(name) };
    const keys: Expression[] = name === undefined ? [] : [{ kind: "literal", value: name }];
    const holders = name === undefined ? [] : [""];
    for (;;) {
      const holder = this.#text.slice(start, Math.min(this.at, start + 100));
      if (this.#take(/\[/y)) {
        keys.push(this.#filtered(depth + 1));
        this.expect(/\]/y, '"]"');
      } else if (this.#take(/\.(?!\.)/y)) keys.push({ kind: "literal", value: this.expect(NAME, "a name") });
      else return { kind: "variable", keys, holders };
      holders.push(holder);
    }
  }

  #word(...words: readonly string[]): string | undefined {
    const start = this.at;
    const word = this.#take(NAME);
    if (word !== undefined && words.includes(word)) return word;
    this.at = start;
    return undefined;
  }

  #take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.#text.charAt(this.at))) this.at++;
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.#text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  #checkDepth(depth: number): void {
    if (depth <= MOST_DEPTH) return;
    throw new PlatenError("limit-exceeded", `this expression nests more than ${MOST_DEPTH} brackets and filters.`, {
      remedy: "Give parts of it names with `let`.",
    });
  }

  #fault(reason: string, remedy: string): PlatenError {
    const written = this.#text.slice(this.#start, this.#start + 60).split(/\}\}|\n/)[0]!;
    return new PlatenError("invalid-template", `in "${written.trim()}", ${reason}`, { remedy });
  }
}
