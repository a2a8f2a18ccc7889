// Reads what the entry points declare in dist/types, and all that those declarations mention.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import * as ast from "typescript/ast";
import { API, type Checker, ModuleKind, SymbolFlags, type Symbol as TypeSymbol } from "typescript/sync";

export type Kind = "function" | "class" | "interface" | "type" | "constant" | "namespace";

export interface Member {
  readonly name: string;
  /** As declared, on one line. */
  readonly text: string;
  readonly doc: string;
}

export interface Declaration {
  readonly name: string;
  readonly kind: Kind;
  /** Such as `core/src/error`. */
  readonly module: string;
  readonly doc: string;
  /** As declared, without comments. For a class or an interface, only what stands before its members. */
  readonly text: string;
  /** With those that other modules add to an interface. */
  readonly members: readonly Member[];
  /** The names of the declarations that it mentions. */
  readonly mentions: readonly string[];
  /** The entry points that export it, with the name that each gives it and whether only the type is exported. */
  readonly exports: readonly Export[];
}

export interface Export {
  readonly entry: string;
  readonly name: string;
  readonly typeOnly: boolean;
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

/** The files of types in the `exports` of package.json, by the name that users import. */
export function entryPoints(): Map<string, string> {
  const { exports }: { exports: Record<string, { types?: string }> } = JSON.parse(readFileSync("package.json", "utf8"));
  const entries = Object.entries(exports);
  return new Map(entries.flatMap(([key, { types }]) => (types ? [[`platen${key.slice(1)}`, resolve(types)]] : [])));
}

export function readDeclarations(): Declaration[] {
  const api = new API({ cwd: process.cwd() });
  try {
    const entries = entryPoints();
    const program = api.createProgram([...entries.values()], { module: ModuleKind.NodeNext, strict: true });
    const { checker } = program.getProject();
    const found = new Map<TypeSymbol, Export[]>();
    for (const [entry, file] of entries) {
      for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)) {
        const symbol = targetOf(alias, checker);
        found.set(symbol, [...(found.get(symbol) ?? []), { entry, name: alias.name, typeOnly: isTypeOnly(alias) }]);
      }
    }
    const declarations: Declaration[] = [];
    // A map's iterator also visits what is added on the way.
    for (const [symbol, exports] of found) {
      const nodes = nodesOf(symbol);
      const mentioned = [...new Set(nodes.flatMap((node) => mentionsIn(node, checker)))];
      for (const other of mentioned) if (!found.has(other)) found.set(other, []);
      declarations.push({
        ...describe(nodes),
        name: symbol.name,
        exports,
        mentions: mentioned.map(({ name }) => name),
      });
    }
    return declarations.sort((a, b) => a.name.localeCompare(b.name, "en"));
  } finally {
    api.close();
  }
}

function targetOf(symbol: TypeSymbol, checker: Checker): TypeSymbol {
  return checker.getMergedSymbol(symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
}

function isTypeOnly(alias: TypeSymbol): boolean {
  const node = alias.declarations[0]!.resolve()!;
  return ast.isExportSpecifier(node) && ast.isTypeOnlyExportDeclaration(node);
}

/** Those at the top of our modules. The original comes before what other modules add to it. */
function nodesOf(symbol: TypeSymbol): ast.Node[] {
  return symbol.declarations
    .filter(({ kind, path }) => KINDS.has(kind) && path.includes(TYPES))
    .map((handle) => handle.resolve()!)
    .filter((node) => !ast.isModuleBlock(node.parent) || node.parent.parent.getText().startsWith("declare module"))
    .sort((a, b) => Number(ast.isModuleBlock(a.parent)) - Number(ast.isModuleBlock(b.parent)));
}

function mentionsIn(root: ast.Node, checker: Checker): TypeSymbol[] {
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

function describe(nodes: readonly ast.Node[]): Pick<Declaration, "kind" | "module" | "doc" | "text" | "members"> {
  const first = nodes[0]!;
  const kind = KINDS.get(first.kind)!;
  const module = first.getSourceFile().fileName.split(TYPES).at(-1)!.replace(".d.ts", "");
  const doc = docOf(kind === "constant" ? first.parent.parent : first);
  const members = nodes.flatMap(membersOf).map((member) => ({
    name: ast.getNameOfDeclaration(member as ast.Declaration)?.getText() ?? "",
    text: oneLine(member.getText()).replace(/;$/, ""),
    doc: docOf(member),
  }));
  const visible = members.filter(({ text }) => !/^(#private|private (?!constructor))/.test(text));
  const text = hasMembers(first) ? headOf(first) : nodes.map((node) => oneLine(node.getText())).join("\n");
  return { kind, module, doc, members: visible, text: kind === "constant" ? `const ${text};` : text };
}

function hasMembers(node: ast.Node): node is ast.ClassDeclaration | ast.InterfaceDeclaration {
  return ast.isClassDeclaration(node) || ast.isInterfaceDeclaration(node);
}

function membersOf(node: ast.Node): ast.Node[] {
  return hasMembers(node) ? [...node.members] : [];
}

function headOf(node: ast.ClassDeclaration | ast.InterfaceDeclaration): string {
  return oneLine(node.getSourceFile().text.slice(node.getStart(), node.members.pos - 1));
}

function docOf(node: ast.Node): string {
  const comment = node.jsDoc?.at(-1)?.getText() ?? "";
  return comment
    .replace(/^\/\*\*|\*\/$/g, "")
    .replace(/\n\s*\* ?/g, " ")
    .trim();
}

function oneLine(text: string): string {
  return text
    .replace(/\/\*\*.*?\*\//gs, "")
    .replace(/import\("[^"]+"\)\./g, "")
    .replace(/\s+/g, " ")
    .replace(/; }/g, " }")
    .replace(/^(export )?(declare )?/, "")
    .trim();
}
