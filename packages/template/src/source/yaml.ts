import { type AllLimits, limitExceeded, nestedTooDeeply, overflowAsLimit, PlatenError } from "@platen/core";
import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Node,
  parseAllDocuments,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { checkDepth } from "../check-depth.ts";
import { describePlace, numberOrText, openingsIn, type Place, placesIn, type Tree } from "./tree.ts";

export interface YamlOptions {
  readonly file: string;
  readonly limits: AllLimits;
  readonly firstLine?: number;
  /** Data keeps `1.10` and `+4930123` as text, since only a filter can tell whether they are numbers. */
  readonly asTyped?: boolean;
}

const QUOTE_IT = "Put the value in quotes if it starts with {{ or #, or holds a colon and a space.";

/** Reads each document of a YAML file. */
export function parseYaml(source: string, options: YamlOptions): Tree[] {
  const text = source.replace(/\r\n?/g, "\n");
  const reader = new YamlReader(text, options);
  return Array.from(documentsOf(text, options.file), ({ contents, errors: [error] }) => {
    if (!error) return reader.convert(contents, 0);
    if (error.code === "RESOURCE_EXHAUSTION") throw nestedTooDeeply("this", options.limits.depth, options.file);
    const remedy = error.code === "TAB_AS_INDENT" ? "Indent with spaces." : remedyAt(text, error.pos[0]);
    throw reader.fault(error.pos[0], `this is not valid YAML: ${error.message.replace(/^./, lowerCase)}.`, remedy);
  }).filter((tree) => tree.kind !== "scalar" || tree.value !== null);
}

/** Text that was copied from a web page brings things along that the parser's message does not name. */
function remedyAt(text: string, offset: number): string {
  const [line = ""] = text.slice(text.lastIndexOf("\n", offset) + 1).split("\n", 1);
  if (line.startsWith("```")) return "Remove the lines with ``` around it.";
  if (/(?:^|[:-]) *\xa0/.test(line)) return "Replace the no-break space (U+00A0) in this line with a plain one.";
  return `Check the indentation. ${QUOTE_IT}`;
}

const lowerCase = (text: string): string => text.toLowerCase();

function documentsOf(text: string, file: string): Iterable<Document.Parsed> {
  try {
    return parseAllDocuments(text, { prettyErrors: false, schema: "core", uniqueKeys: false, logLevel: "silent" });
  } catch (error) {
    throw overflowAsLimit(error, file);
  }
}

class YamlReader {
  readonly #text: string;
  readonly #options: YamlOptions;
  readonly #placeAt: (offset: number) => Place;
  readonly #anchors = new Map<string, { tree: Tree; size: number; height: number }>();
  #size = 0;
  #repeated = 0;
  /** The lowest level reached inside the present value, also through aliases. */
  #deepest = 0;

  constructor(text: string, options: YamlOptions) {
    this.#text = text;
    this.#options = options;
    this.#placeAt = placesIn(text, options.file, options.firstLine);
  }

  fault(offset: number, reason: string, remedy: string): PlatenError {
    return new PlatenError("invalid-yaml", reason, { path: describePlace(this.#placeAt(offset)), remedy });
  }

  convert(value: unknown, depth: number, nearby: number = 0): Tree {
    const node = value as Node | null;
    const offset = node?.range?.[0] ?? nearby;
    if (isAlias(node)) return this.#repeat(node.source, offset, depth);
    const place = this.#placeAt(offset);
    checkDepth(depth, this.#options.limits, () => describePlace(place));
    const [before, deepest] = [this.#size++, this.#deepest];
    this.#deepest = depth;
    let tree: Tree = { kind: "scalar", place, value: null };
    if (isSeq(node)) tree = { kind: "list", place, items: node.items.map((item) => this.convert(item, depth + 1)) };
    if (isMap(node)) tree = { kind: "mapping", place, entries: this.#entries(node, depth, offset) };
    if (isScalar(node)) tree = this.#scalar(node, place, offset);
    if (node?.anchor)
      this.#anchors.set(node.anchor, { tree, size: this.#size - before, height: this.#deepest - depth });
    this.#deepest = Math.max(deepest, this.#deepest);
    return tree;
  }

  #repeat(name: string, offset: number, depth: number): Tree {
    const anchor = this.#anchors.get(name);
    if (!anchor) throw this.fault(offset, `no anchor &${name} comes before this alias.`, "Put text with * in quotes.");
    this.#deepest = Math.max(this.#deepest, depth + anchor.height);
    checkDepth(this.#deepest, this.#options.limits, () => describePlace(this.#placeAt(offset)));
    this.#size += anchor.size;
    this.#repeated += anchor.size;
    const most = this.#options.limits.aliasValues;
    if (this.#repeated <= most) return anchor.tree;
    throw limitExceeded(
      "aliasValues",
      `aliases repeat more than ${most} values.`,
      describePlace(this.#placeAt(offset)),
    );
  }

  #entries({ items }: YAMLMap, depth: number, offset: number): Map<string, Tree> {
    const merged: Tree[] = [];
    const own = new Map<string, Tree>();
    for (const { key, value } of items) {
      if (!isScalar(key)) throw this.fault(offset, "YAML reads this as an object inside a key.", QUOTE_IT);
      const name = key.source ?? String(key.value);
      const at = key.range?.[0] ?? offset;
      if (own.has(name))
        throw this.fault(at, `the key "${name}" is given twice.`, "Remove one, or start an item with -.");
      const tree = this.convert(value, depth + 1, at);
      if (name !== "<<") own.set(name, tree);
      else for (const source of tree.kind === "list" ? tree.items : [tree]) merged.push(source);
    }
    const inherited = merged.reverse().flatMap((tree) => (tree.kind === "mapping" ? [...tree.entries] : []));
    return inherited.length > 0 ? new Map([...inherited, ...own]) : own;
  }

  #scalar({ value, source = "", range, type }: Scalar, place: Place, offset: number): Tree {
    if (value === null) {
      const comment = /^[ \t]*(#(?:[\da-f]{3,8}\s*$|\d))/i.exec(this.#restOfLine(offset));
      if (comment) throw this.fault(offset, `YAML reads "${comment[1]!.trim()}" as a comment.`, QUOTE_IT);
    }
    if (value === null || typeof value === "boolean") return { kind: "scalar", place, value };
    if (typeof value === "number") {
      const number = numberOrText(source);
      return { kind: "scalar", place, value: this.#options.asTyped && String(number) !== source ? source : number };
    }
    const openings = openingsIn(this.#text.slice(offset, range?.[1]), offset, this.#placeAt);
    const firstLine = type === "BLOCK_LITERAL" ? place.line + 1 : undefined;
    return { kind: "scalar", place, value: typeof value === "string" ? value : source, openings, firstLine };
  }

  #restOfLine(offset: number): string {
    const end = this.#text.indexOf("\n", offset);
    return this.#text.slice(offset, end < 0 ? undefined : end);
  }
}
