import { located, PlatenError } from "@platen/core";
import { s, values } from "@platen/layout";
import { checkDepth } from "../check-depth.ts";
import { evaluate, holds } from "../expression/evaluate.ts";
import type { Output } from "../expression/interpolation.ts";
import { Scope } from "../expression/scope.ts";
import { namesIn } from "../expression/variables.ts";
import { dateFormat } from "../filters/intl.ts";
import { Context, type ContextSetup, type Format } from "../values/context.ts";
import { knownSize } from "../values/lists.ts";
import { toText } from "../values/text.ts";
import { collect } from "./collect.ts";
import type { Entries, Loop, Mapping, Part, Program, Splice, Text, Value } from "./parts.ts";
import { checkedLink, checkMarkup, fill, LINK_KEYS, type Slot, slotUnder } from "./slots.ts";
import { turnsOf, Wait } from "./turns.ts";

/** A part, with the names that it sees. */
export interface Site<Kind extends Part = Part> {
  readonly part: Kind;
  readonly scope: Scope;
  readonly depth: number;
}

/** What is left of a part once its conditions are decided, its names given and its partial found. */
type Resolved = Site<Value> | Site<Loop> | Site<Splice>;

export const FORMAT_KEYS = {
  locale: s.optional(values.language),
  timeZone: s.optional(s.string),
  currency: s.optional(s.string),
} satisfies s.KeysOf<Format>;

/** Joins a template and its data into a definition. */
export class Binder {
  readonly root: Site<Mapping>;
  readonly #program: Program;
  readonly #context: Context;

  constructor(program: Program, data: unknown, setup: Omit<ContextSetup, "format">) {
    this.#program = program;
    this.#context = new Context({ ...setup, format: () => this.#format() });
    this.root = { part: program.root, scope: this.#naming(program.names, new Scope(this.#context, data), 0), depth: 0 };
  }

  definition(): Record<string, unknown> {
    return this.#mapping(this.root, "top");
  }

  /** `undefined` if a condition leaves nothing. */
  resolve({ part, scope, depth }: Site): Resolved | undefined {
    try {
      checkDepth(depth, this.#context.limits);
      if (part.kind === "choice") {
        const chosen = holds(part.condition, scope, part.where) ? part.body : part.otherwise;
        return chosen && this.resolve({ part: chosen, scope: scope.repeated(), depth });
      }
      if (part.kind === "naming") {
        return this.resolve({ part: part.body, scope: this.#naming(part.names, scope, depth), depth });
      }
      if (part.kind !== "call") return { part, scope, depth } as Resolved;
      this.#context.countPartial();
      let inner = this.root.scope;
      for (const [name, given] of part.given) inner = inner.withLazy(name, () => this.#data(given, scope, depth));
      return this.resolve({ part: this.#program.partials.get(part.name)!, scope: inner, depth: depth + 1 });
    } catch (error) {
      throw located(error, part.where);
    }
  }

  /** The items of what stands for a list: a list, a loop or a splice. */
  *items({ part, scope, depth }: Resolved, slot: Slot): Generator<Site<Value> | Wait> {
    try {
      if (part.kind === "list") for (const item of part.items) yield* this.#expand(item, scope, depth + 1, slot);
      else if (part.kind === "loop") yield* this.#loop({ part, scope, depth }, slot);
      else if (part.kind === "splice") {
        const list = this.resolve({ part: part.list, scope, depth });
        if (list) yield* this.items(list, slot);
      } else yield* this.#spliced({ part, scope, depth }, slot);
    } catch (error) {
      throw located(error, part.where);
    }
  }

  *#expand(part: Part, scope: Scope, depth: number, slot: Slot): Generator<Site<Value> | Wait> {
    const site = this.resolve({ part, scope, depth });
    if (site?.part.kind === "loop" || site?.part.kind === "splice") yield* this.items(site, slot);
    else if (site) yield site as Site<Value>;
  }

  *#loop({ part, scope, depth }: Site<Loop>, slot: Slot): Generator<Site<Value> | Wait> {
    const list = evaluate(part.list, scope, part.where);
    const times = knownSize(list);
    const inner = scope.repeated(times === undefined ? undefined : { times, names: namesIn(part.list) });
    this.#context.checkSteps(inner.certainTimes);
    let isEmpty = true;
    for (const turn of turnsOf(list, scope.get("forloop"), this.#context)) {
      if (turn instanceof Wait) {
        yield turn;
        continue;
      }
      isEmpty = false;
      yield* this.#expand(part.body, inner.withLazy("forloop", turn.forloop).with(part.name, turn.item), depth, slot);
    }
    if (isEmpty && part.otherwise) yield* this.#expand(part.otherwise, scope.repeated(), depth, slot);
  }

  /** The items of an expression whose value is a list. */
  *#spliced(site: Site<Value>, slot: Slot): Generator<Site<Value>> {
    const list = this.#value(site, slot) ?? [];
    if (!s.isSequence(list) || !(Symbol.iterator in list)) {
      throw new PlatenError("invalid-template", "a key that ends in All needs a list.", {
        remedy: "For a single item, write `do`, `then` or `else`.",
      });
    }
    const { place, where } = site.part;
    for (const value of list) yield { ...site, part: { kind: "constant", place, where, value } };
  }

  #bind(site: Site, slot: Slot): unknown {
    const resolved = this.resolve(site);
    return resolved && this.#value(resolved, slot);
  }

  #value(site: Resolved, slot: Slot): unknown {
    const { part, scope } = site;
    this.#context.bound++;
    if (part.kind === "constant") return part.value;
    if (part.kind === "text") return this.#text(part, scope, slot);
    if (part.kind === "mapping") return this.#mapping(site as Site<Mapping>, slot);
    const hasLoop = part.kind !== "list" || part.items.some(({ kind }) => kind === "loop");
    try {
      return collect(() => this.#values(site, slot), slot, hasLoop, this.#context);
    } catch (error) {
      throw located(error, part.where);
    }
  }

  *#values(site: Resolved, slot: Slot): Generator<unknown> {
    for (const item of this.items(site, slot)) yield item instanceof Wait ? item : this.#value(item, slot);
  }

  #mapping({ part, scope, depth }: Site<Mapping>, slot: Slot | "top"): Record<string, unknown> {
    const isNode = slot !== "data" && slot !== "records";
    const bound: [string, unknown][] = [];
    const kind = part.entries.get("type");
    const type = kind?.kind === "constant" ? kind.value : undefined;
    for (const [key, inner] of part.entries) {
      const under = slotUnder(slot, key, type);
      const given = this.#bind({ part: inner, scope, depth: depth + 1 }, under);
      // An empty cell is to a table what `null` is to JSON.
      const value = given === "" && under === "plain" && inner.kind === "text" ? null : given;
      const checked = isNode && LINK_KEYS.includes(key) ? placing(inner.where, () => checkedLink(value)) : value;
      if (checked !== undefined) bound.push([key, checked]);
    }
    const mapping = Object.fromEntries(bound);
    if (isNode) placing(part.where, () => checkMarkup(mapping));
    return mapping;
  }

  /** A string that is one expression keeps the kind of its value. */
  #text({ pieces, where }: Text, scope: Scope, slot: Slot): unknown {
    if (slot === "fixed") {
      const remedy = "Choose between types with `if`.";
      throw new PlatenError("invalid-template", "data cannot choose the type of a node.", { path: where, remedy });
    }
    if (pieces.length === 1) return output(pieces[0] as Output, scope, (value) => fill(slot, value, this.#context));
    let text = "";
    for (const piece of pieces) {
      text += typeof piece === "string" ? piece : output(piece, scope, toText);
      placing(where, () => this.#context.checkLength(text.length));
    }
    return text;
  }

  #data(part: Part, scope: Scope, depth: number): unknown {
    return this.#bind({ part, scope: scope.repeated(), depth: depth + 1 }, "data") ?? null;
  }

  /** The names of one `let` see each other in any order. In its own value, a name means what it meant before. */
  #naming(names: Entries, outer: Scope, depth: number): Scope {
    let scope = outer;
    for (const [name, part] of names) {
      const around = (): Scope => scope.withLazy(name, () => outer.get(name));
      scope = scope.withLazy(name, () => this.#data(part, around(), depth));
    }
    return scope;
  }

  #format(): Format {
    const { format, root } = this.#program;
    const given = format && this.#bind({ ...this.root, part: format }, "plain");
    const { locale, timeZone = "UTC", currency } = placing(format?.place ?? "", () => formatOf(given ?? {}));
    const info = root.entries.has("info") && this.resolve({ ...this.root, part: root.entries.get("info")! });
    const lang = info && info.part.kind === "mapping" ? info.part.entries.get("lang") : undefined;
    const chosen = locale ?? (toText(lang && this.#bind({ ...(info as Site), part: lang }, "plain")) || "en");
    dateFormat(chosen, { timeZone });
    return { locale: chosen, timeZone, currency };
  }
}

function formatOf(given: unknown): s.Parsed<typeof FORMAT_KEYS> {
  try {
    return s.record(FORMAT_KEYS).parse(given, "format");
  } catch (error) {
    const { code, reason, remedy, path } = error as PlatenError;
    throw new PlatenError(code, `in ${path}, ${reason}`, { remedy });
  }
}

export function output<Result>({ expression, where }: Output, scope: Scope, use: (value: unknown) => Result): Result {
  return placing(where, () => use(evaluate(expression, scope, where)));
}

function placing<Result>(where: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw located(error, where);
    const remedy = "Check for a long chain of names that each depend on the next.";
    throw new PlatenError("limit-exceeded", "this is too deep or too long to be worked out.", { path: where, remedy });
  }
}
