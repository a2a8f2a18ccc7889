// A template once it is compiled.
import type { Output } from "../expression/interpolation.ts";
import type { Expression } from "../expression/syntax.ts";

export type Part = Value | Loop | Choice | Naming | Call | Splice;

/** The parts that stand for exactly one value. */
export type Value = Constant | Text | List | Mapping;

interface Placed {
  /** File, line and column. */
  readonly place: string;
  /** The place, and the path in the template. */
  readonly where: string;
}

interface Constant extends Placed {
  readonly kind: "constant";
  readonly value: unknown;
}

export interface Text extends Placed {
  readonly kind: "text";
  readonly pieces: readonly (string | Output)[];
}

interface List extends Placed {
  readonly kind: "list";
  readonly items: readonly Part[];
}

export type Entries = ReadonlyMap<string, Part>;

export interface Mapping extends Placed {
  readonly kind: "mapping";
  readonly entries: Entries;
}

/** `each` */
export interface Loop extends Placed {
  readonly kind: "loop";
  readonly name: string;
  readonly list: Expression;
  readonly body: Part;
  readonly otherwise: Part | undefined;
}

/** `if` */
interface Choice extends Placed {
  readonly kind: "choice";
  readonly condition: Expression;
  readonly body: Part | undefined;
  readonly otherwise: Part | undefined;
}

/** `let` */
interface Naming extends Placed {
  readonly kind: "naming";
  readonly names: Entries;
  readonly body: Part;
}

/** `partial` */
interface Call extends Placed {
  readonly kind: "call";
  readonly name: string;
  readonly given: Entries;
}

/** `doAll`, `thenAll` and `elseAll`: the items of a list, in place of the list. */
export interface Splice extends Placed {
  readonly kind: "splice";
  readonly list: Part;
}

export interface Program {
  /** The keys of the definition. */
  readonly root: Mapping;
  readonly names: Entries;
  readonly format: Part | undefined;
  readonly partials: Entries;
}
