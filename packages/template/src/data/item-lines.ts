// Where the items of a list in a JSON or YAML file stand: of the file's own list, or of one under a key at its top.
import { s } from "@platen/layout";
import { type JSONPath, visit } from "jsonc-parser";
import type { Tree } from "../source/tree.ts";

/** The line of each item, for the list under a key or the file's own. */
type Lines = (key: string | undefined) => readonly number[];

interface AsRead {
  readonly file: string;
  /** The caller may sort or change the list itself. */
  readonly items: readonly unknown[];
  lines(): readonly number[];
}

const lists = new WeakMap<object, AsRead>();

/** Nothing is looked for until `placesOfItems` asks. */
export function noteLists<Value>(value: Value, file: string, linesOf: Lines): Value {
  const found: [string | undefined, unknown][] = s.isRecord(value) ? Object.entries(value) : [[undefined, value]];
  for (const [key, list] of found) {
    if (Array.isArray(list)) lists.set(list, { file, items: [...list], lines: () => linesOf(key) });
  }
  return value;
}

/** Gives places such as `orders.json:14` for the items of a list from `readData`. */
export function placesOfItems(list: object): (item: unknown, index: number) => string | undefined {
  const read = lists.get(list);
  const lines = read?.lines() ?? [];
  return (item, index) =>
    read && read.items[index] === item && lines[index] ? `${read.file}:${lines[index]}` : undefined;
}

export function linesInJson(chunks: Iterable<string>): Lines {
  return (key) => {
    const lines: number[] = [];
    const note = (line: number, path: JSONPath): void => {
      const isItem = key === undefined ? path.length === 1 : path.length === 2 && path[0] === key;
      if (isItem) lines[Number(path.at(-1))] = line + 1;
    };
    const enter = (
      _offset: number,
      _length: number,
      line: number,
      _column: number,
      pathOf: () => JSONPath,
    ): boolean => {
      const path = pathOf();
      note(line, path);
      return path.length === 0 || (path.length === 1 && path[0] === key);
    };
    try {
      visit([...chunks].join(""), {
        onObjectBegin: enter,
        onArrayBegin: enter,
        // Without these, the parser would not go on telling after a value that `enter` passes over.
        onObjectEnd: () => undefined,
        onArrayEnd: () => undefined,
        onLiteralValue: (_value, _offset, _length, line, _column, pathOf) => note(line, pathOf()),
      });
    } catch {
      // The file has gone since, or nests too deeply for this parser. Its items then go by their numbers.
    }
    return lines;
  };
}

/** Only the numbers are kept, and not the tree. */
export function linesInTree(root: Tree): Lines {
  const trees: [string | undefined, Tree][] = root.kind === "mapping" ? [...root.entries] : [[undefined, root]];
  const lines = new Map(
    trees.map(([key, tree]) => [key, tree.kind === "list" ? tree.items.map(({ place }) => place.line) : []]),
  );
  return (key) => lines.get(key) ?? [];
}
