import { located, PlatenError, suggest } from "@platen/core";
import { s } from "@platen/layout";
import { splitText } from "../expression/interpolation.ts";
import { NAME, parseExpression } from "../expression/parse.ts";
import type { Expression } from "../expression/syntax.ts";
import { describePlace, type Mapping, openingsOf, type Scalar, stringOf, type Tree } from "../source/tree.ts";
import { DIRECTIVE_KEYS, type Directive, directiveOf, TEMPLATE_KEYS } from "./keywords.ts";
import type { Entries, Part, Program } from "./parts.ts";

const LOOP = new RegExp(String.raw`^\s*(${NAME.source})\s+in\s(.+)$`, "su");

/** Checks a template and turns it into parts. `files` are the partials that have a file of their own. */
export function compile(root: Mapping, files: ReadonlyMap<string, Tree>): Program {
  const named = entriesOf(root.entries.get("partials"), "partials");
  const compiler = new Compiler([...named.keys(), ...files.keys()]);
  const setup = new Map([...root.entries].filter(([key]) => !TEMPLATE_KEYS.includes(key)));
  const format = root.entries.get("format");
  return {
    root: { kind: "mapping", ...placeOf(root, ""), entries: compiler.entries(setup, "") },
    names: compiler.entries(entriesOf(root.entries.get("let"), "let"), "let"),
    format: format && compiler.part(format, "format"),
    partials: new Map([
      ...compiler.entries(named, "partials"),
      ...Array.from(files, ([name, tree]) => [name, compiler.part(tree, "")] as const),
    ]),
  };
}

class Compiler {
  readonly #partials: readonly string[];

  constructor(partials: readonly string[]) {
    this.#partials = partials;
  }

  part(tree: Tree, path: string): Part {
    if (tree.kind === "scalar") return this.#scalar(tree, path);
    const at = placeOf(tree, path);
    if (tree.kind === "list") {
      return { kind: "list", ...at, items: tree.items.map((item, index) => this.part(item, `${path}[${index}]`)) };
    }
    const directive = directiveOf(tree);
    if (!directive) return { kind: "mapping", ...at, entries: this.entries(tree.entries, path) };
    checkKeys(tree, directive, path);
    if (directive === "each") return this.#loop(tree, path);
    if (directive === "if") return this.#choice(tree, path);
    return directive === "let" ? this.#body(tree, path) : this.#call(tree, path);
  }

  entries(entries: ReadonlyMap<string, Tree>, path: string): Entries {
    return new Map(Array.from(entries, ([key, tree]) => [key, this.part(tree, s.keyPath(path, key))]));
  }

  #scalar(tree: Scalar, path: string): Part {
    const { value } = tree;
    const placeAt = openingsOf(tree);
    const whereAt = (offset: number): string => placeOf({ place: placeAt(offset) }, path).where;
    const pieces = typeof value === "string" ? splitText(value, whereAt) : [];
    const isFixed = pieces.every((piece) => typeof piece === "string");
    return isFixed
      ? { kind: "constant", ...placeOf(tree, path), value }
      : { kind: "text", ...placeOf(tree, path), pieces };
  }

  #loop(tree: Mapping, path: string): Part {
    const head = tree.entries.get("each")!;
    const at = placeOf(head, s.keyPath(path, "each"));
    const [, name, list = ""] = LOOP.exec(unbraced(stringOf(head)!)) ?? [];
    if (name === undefined)
      throw fault("this does not say what to go through.", at.where, "Write `each: line in lines`.");
    const [body, otherwise] = [this.#body(tree, path), this.#branch(tree, "else", path)];
    return { kind: "loop", ...at, name, list: expressionOf(list, at.where), body, otherwise };
  }

  #choice(tree: Mapping, path: string): Part {
    const head = tree.entries.get("if") as Scalar;
    const at = placeOf(head, s.keyPath(path, "if"));
    const [body, otherwise] = [this.#branch(tree, "then", path), this.#branch(tree, "else", path)];
    if (!body && !otherwise) throw fault("`if` has nothing to choose.", at.where, "Add `then` or `thenAll`.");
    return { kind: "choice", ...at, condition: expressionOf(String(head.value), at.where), body, otherwise };
  }

  #call(tree: Mapping, path: string): Part {
    const head = tree.entries.get("partial")!;
    const at = placeOf(head, s.keyPath(path, "partial"));
    const name = stringOf(head)!;
    if (!this.#partials.includes(name)) {
      const remedy = `${suggest(name, this.#partials)} A partial stands under \`partials\`, or is a file with its extension.`;
      throw fault(`there is no partial "${name}".`, at.where, remedy);
    }
    const inner = s.keyPath(path, "with");
    return { kind: "call", ...at, name, given: this.entries(entriesOf(tree.entries.get("with"), inner), inner) };
  }

  /** `do` or `doAll`, under the names of `let`. */
  #body(tree: Mapping, path: string): Part {
    const at = placeOf(tree, path);
    const body = this.#branch(tree, "do", path);
    if (!body)
      throw fault("`each` has nothing to do.", at.where, "Add `do` for one item a turn, or `doAll` for several.");
    const inner = s.keyPath(path, "let");
    const names = this.entries(entriesOf(tree.entries.get("let"), inner), inner);
    return names.size === 0 ? body : { kind: "naming", ...at, names, body };
  }

  #branch({ entries }: Mapping, key: string, path: string): Part | undefined {
    const [one, all] = [entries.get(key), entries.get(`${key}All`)];
    if (!all) return one && this.part(one, s.keyPath(path, key));
    const inner = s.keyPath(path, `${key}All`);
    const at = placeOf(all, inner);
    if (one) throw fault(`both \`${key}\` and \`${key}All\` are given.`, at.where, "Keep one.");
    return { kind: "splice", ...at, list: this.part(all, inner) };
  }
}

function placeOf(tree: Pick<Tree, "place">, path: string): { place: string; where: string } {
  const place = describePlace(tree.place);
  return { place, where: path ? `${place} (${path})` : place };
}

function entriesOf(tree: Tree | undefined, path: string): ReadonlyMap<string, Tree> {
  if (tree?.kind === "mapping") return tree.entries;
  if (!tree || (tree.kind === "scalar" && tree.value === null)) return new Map();
  throw fault("this has to be an object.", placeOf(tree, path).where, "Give names, each with its value.");
}

function checkKeys(tree: Mapping, directive: Directive, path: string): void {
  const allowed: readonly string[] = DIRECTIVE_KEYS[directive];
  for (const [key, value] of tree.entries) {
    if (allowed.includes(key)) continue;
    const holder = directive === "if" ? "then" : directive === "partial" ? "with" : "do";
    throw new PlatenError("unknown-key", `"${key}" is not a key beside \`${directive}\`.`, {
      path: placeOf(value, s.keyPath(path, key)).where,
      remedy: `${suggest(key, allowed)} Anything else goes under \`${holder}\`.`,
    });
  }
}

/** Braces are not needed after `each` and `if`, and do no harm. */
function unbraced(text: string): string {
  return /^\s*\{\{((?:(?!\{\{).)*)\}\}\s*$/s.exec(text)?.[1] ?? text;
}

function expressionOf(text: string, where: string): Expression {
  try {
    return parseExpression(unbraced(text));
  } catch (error) {
    throw located(error, where);
  }
}

export function fault(reason: string, path: string, remedy: string): PlatenError {
  return new PlatenError("invalid-template", reason, { path, remedy });
}
