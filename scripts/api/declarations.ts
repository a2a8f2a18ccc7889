// Finds what the entry points declare in dist/types, and all that those declarations mention.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import * as ast from "typescript/ast";
import { type API, type Checker, ModuleKind, SymbolFlags, type Symbol as TypeSymbol } from "typescript/sync";

export type Kind = "function" | "class" | "interface" | "type" | "constant" | "namespace";

export interface Declaration {
  readonly name: string;
  readonly kind: Kind;
  /** Such as `core/src/error`. */
  readonly module: string;
  readonly symbol: TypeSymbol;
  /** The original, and then what other modules add to it. */
  readonly nodes: readonly ast.Node[];
  /** Empty for one that is only mentioned. */
  readonly exports: readonly Export[];
}

export interface Export {
  readonly entry: string;
  readonly name: string;
  readonly typeOnly: boolean;
}

export interface Surface {
  readonly checker: Checker;
  /** In the order of their names. */
  readonly declarations: readonly Declaration[];
}

const TYPES = "dist/types/";
const KINDS: ReadonlyMap<ast.SyntaxKind, Kind> = new Map([
  [ast.SyntaxKind.FunctionDeclaration, "function"],
  [ast.SyntaxKind.ClassDeclaration, "class"],
  [ast.SyntaxKind.InterfaceDeclaration, "interface"],
  [ast.SyntaxKind.TypeAliasDeclaration, "type"],
  [ast.SyntaxKind.VariableDeclaration, "constant"],
  [ast.SyntaxKind.ModuleDeclaration, "namespace"],
]);

/** What package.json exports, by the name that users import, with its file of types if it has one. */
export function entryPoints(): Map<string, string | undefined> {
  const { exports }: { exports: Record<string, { types?: string }> } = JSON.parse(readFileSync("package.json", "utf8"));
  return new Map(Object.entries(exports).map(([key, { types }]) => [`platen${key.slice(1)}`, types && resolve(types)]));
}

export function readSurface(compiler: API): Surface {
  const entries = [...entryPoints()].flatMap(([entry, file]) => (file ? [{ entry, file }] : []));
  const files = entries.map(({ file }) => file);
  const program = compiler.createProgram(files, { module: ModuleKind.NodeNext, strict: true });
  const { checker } = program.getProject();
  const found = new Map<TypeSymbol, Export[]>();
  for (const { entry, file } of entries) {
    for (const alias of checker.getExportsOfModule(checker.getSymbolOfSourceFile(file)!)) {
      const symbol = targetOf(alias, checker);
      found.set(symbol, [...(found.get(symbol) ?? []), { entry, name: alias.name, typeOnly: isTypeOnly(alias) }]);
    }
  }
  const declarations: Declaration[] = [];
  // A map's iterator also visits what is added on the way.
  for (const [symbol, exports] of found) {
    const nodes = nodesOf(symbol);
    for (const other of nodes.flatMap((node) => mentionsIn(node, checker))) if (!found.has(other)) found.set(other, []);
    const module = nodes[0]!.getSourceFile().fileName.split(TYPES).at(-1)!.replace(".d.ts", "");
    declarations.push({ name: symbol.name, kind: KINDS.get(nodes[0]!.kind)!, module, symbol, nodes, exports });
  }
  return { checker, declarations: declarations.sort((a, b) => a.name.localeCompare(b.name, "en")) };
}

/** Our own declarations that `root` names. */
export function mentionsIn(root: ast.Node, checker: Checker): TypeSymbol[] {
  const names: ast.Node[] = [];
  const visit = (node: ast.Node): void => {
    if (ast.isTypeReferenceNode(node)) names.push(node.typeName);
    else if (ast.isExpressionWithTypeArguments(node)) names.push(node.expression);
    else if (ast.isTypeQueryNode(node)) names.push(node.exprName);
    else if (ast.isImportTypeNode(node) && node.qualifier) names.push(node.qualifier);
    node.forEachChild(visit);
  };
  visit(root);
  return checker
    .getSymbolAtLocation(names)
    .flatMap((symbol) => (symbol ? targetOf(symbol, checker) : []))
    .filter((symbol) => nodesOf(symbol).length > 0);
}

export function hasMembers(node: ast.Node): node is ast.ClassDeclaration | ast.InterfaceDeclaration {
  return ast.isClassDeclaration(node) || ast.isInterfaceDeclaration(node);
}

/** What stands before the members of a class or an interface. */
export function headOf(node: ast.ClassDeclaration | ast.InterfaceDeclaration): string {
  return oneLine(node.getSourceFile().text.slice(node.getStart(), node.members.pos - 1));
}

/** Declared text without its comments and layout. */
export function oneLine(text: string): string {
  return text
    .replace(/\/\*\*.*?\*\/|import\("[^"]+"\)\./gs, "")
    .replace(/\s+/g, " ")
    .replace(/; }/g, " }")
    .replace(/^ ?(export )?(declare )?|;? ?$/g, "");
}

function targetOf(symbol: TypeSymbol, checker: Checker): TypeSymbol {
  return checker.getMergedSymbol(symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
}

function isTypeOnly(alias: TypeSymbol): boolean {
  const node = alias.declarations[0]!.resolve()!;
  return ast.isExportSpecifier(node) && ast.isTypeOnlyExportDeclaration(node);
}

/** What a namespace holds is a part of that, and no declaration of its own. */
function nodesOf(symbol: TypeSymbol): ast.Node[] {
  const isNested = (node: ast.Node): boolean => ast.isModuleBlock(node.parent);
  return symbol.declarations
    .filter(({ kind, path }) => KINDS.has(kind) && path.includes(TYPES))
    .map((handle) => handle.resolve()!)
    .filter((node) => !isNested(node) || node.parent.parent.getText().startsWith("declare module"))
    .sort((a, b) => Number(isNested(a)) - Number(isNested(b)));
}
