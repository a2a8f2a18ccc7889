// A path starts from the file that names it. Themes and partials may lie in folders of their own.
import { type Mapping, stringOf, type Tree } from "../source/tree.ts";
import { formatOfFile } from "./formats.ts";

/** Addresses, absolute paths, inline SVG, and what an expression starts. */
const NOT_RELATIVE = /^\s*(?:[a-z][a-z\d+.-]*:|[/\\<]|\{\{)/i;

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** One file has one name, however it is reached, so that a circle of files is noticed. */
export function joinPath(folder: string, path: string): string {
  if (NOT_RELATIVE.test(path)) return path;
  const steps: string[] = [];
  for (const step of `${folder}${path}`.split("/")) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "." && (step !== "" || steps.length === 0)) steps.push(step);
  }
  return steps.join("/");
}

/** The same tree with its paths starting from the template's folder. */
export function rebase(tree: Tree, folder: string, isPath: boolean = false): Tree {
  if (tree.kind === "list") return { ...tree, items: tree.items.map((item) => rebase(item, folder, isPath)) };
  if (tree.kind === "scalar") {
    const path = isPath ? stringOf(tree) : undefined;
    if (path === undefined || NOT_RELATIVE.test(path)) return tree;
    return { ...tree, value: path.includes("{{") ? folder + path : joinPath(folder, path) };
  }
  const entries = Array.from(
    tree.entries,
    ([key, value]) => [key, rebase(value, folder, holdsPath(tree, key, isPath))] as const,
  );
  return { ...tree, entries: new Map(entries) };
}

function holdsPath({ entries }: Mapping, key: string, insidePath: boolean): boolean {
  if (insidePath) return !["face", "style", "weight", "if", "each", "partial"].includes(key);
  if (key === "partial") return formatOfFile(stringOf(entries.get(key)) ?? "") !== undefined;
  return key === "fonts" || (key === "src" && stringOf(entries.get("type")) !== "stamp");
}

/** The values of `partial` that name a file. */
export function* partialFiles(tree: Tree): Generator<Tree> {
  if (tree.kind === "scalar") return;
  const name = tree.kind === "mapping" ? tree.entries.get("partial") : undefined;
  if (formatOfFile(stringOf(name) ?? "")) yield name!;
  for (const inner of tree.kind === "list" ? tree.items : tree.entries.values()) yield* partialFiles(inner);
}
