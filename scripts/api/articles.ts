// Exported declarations as a reader needs them: computed types are worked out, and unexported bases are opened up.
import * as ast from "typescript/ast";
import { type Checker, SymbolFlags, type Type, TypeFormatFlags, type Symbol as TypeSymbol } from "typescript/sync";
import { type Declaration, hasMembers, headOf, mentionsIn, oneLine, type Surface } from "./declarations.ts";

export interface Article extends Declaration {
  readonly doc: string;
  /** The whole of a function or a type that has no members. */
  readonly signature: string | undefined;
  /** Its type is made from others in a way that only the compiler can follow. */
  readonly computed: boolean;
  /** The exported types whose members it has too. */
  readonly bases: readonly string[];
  readonly members: readonly Member[];
}

export interface Member {
  readonly name: string;
  /** The name with its modifiers, or the whole signature of a method. */
  readonly label: string;
  /** A method has none. */
  readonly type: string | undefined;
  readonly doc: string;
  /** The class or interface that declares it. */
  readonly owner: string | undefined;
}

const IN_FULL = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
/** What a parameter is called that its function takes apart, by its type. */
const PARAMETER_NAMES: Readonly<Record<string, string>> = { PdfDocument: "document", PdfRef: "ref" };

export function articlesOf(surface: Surface): Article[] {
  const writer = new ArticleWriter(surface);
  return surface.declarations.filter(({ exports }) => exports.length > 0).map((exported) => writer.write(exported));
}

class ArticleWriter {
  readonly #checker: Checker;
  readonly #declarations: ReadonlyMap<TypeSymbol, Declaration>;

  constructor({ checker, declarations }: Surface) {
    this.#checker = checker;
    this.#declarations = new Map(declarations.map((declaration) => [declaration.symbol, declaration]));
  }

  write(declaration: Declaration): Article {
    const first = declaration.nodes[0]!;
    const plain = { ...declaration, doc: docOf(first), signature: undefined, computed: false, bases: [], members: [] };
    if (hasMembers(first)) {
      const bases = this.#exportedBases(declaration);
      const signature = first.typeParameters || first.members.some(ast.isIndexSignatureDeclaration);
      return {
        ...plain,
        signature: signature ? headOf(first) : undefined,
        bases: bases.map(({ name }) => name),
        members: [...this.#classMembers(declaration), ...this.#members(declaration, bases)],
      };
    }
    if (!ast.isTypeAliasDeclaration(first)) {
      const computed = declaration.kind === "namespace";
      return { ...plain, computed, signature: computed ? undefined : this.#textOf(first) };
    }
    const members = first.typeParameters || !isObjectType(first.type) ? [] : this.#members(declaration, []);
    if (members.length > 0) return { ...plain, members };
    const signature = this.#textOf(first);
    const computed = /\bin \w+|\bextends\b|\bkeyof\b/.test(signature) || this.#usesHiddenGeneric(first.type);
    return { ...plain, signature, computed };
  }

  #usesHiddenGeneric(type: ast.Node): boolean {
    if (!ast.isTypeReferenceNode(type) || !type.typeArguments) return false;
    return this.#declarations.get(mentionsIn(type, this.#checker)[0]!)?.exports.length === 0;
  }

  /** All that it extends whole, directly or through a type that is not exported. */
  #basesOf({ nodes }: Declaration): Declaration[] {
    const clauses = nodes.filter(hasMembers).flatMap((node) => [...(node.heritageClauses ?? [])]);
    return clauses
      .filter((clause) => clause.token === ast.SyntaxKind.ExtendsKeyword)
      .flatMap((clause) => [...clause.types])
      .filter((type) => !type.typeArguments)
      .flatMap((type) => this.#declarations.get(mentionsIn(type, this.#checker)[0]!) ?? [])
      .flatMap((base) => (base.exports.length > 0 ? [base] : [base, ...this.#basesOf(base)]));
  }

  #exportedBases(declaration: Declaration): Declaration[] {
    return this.#basesOf(declaration).filter(({ exports }) => exports.length > 0);
  }

  /** What the type of an instance lacks: constructors, static members and index signatures. */
  #classMembers(declaration: Declaration): Member[] {
    const isValue = declaration.exports.some(({ typeOnly }) => !typeOnly);
    const holders = [declaration, ...this.#basesOf(declaration).filter(({ exports }) => exports.length === 0)];
    return holders
      .flatMap(({ nodes }) => nodes.filter(hasMembers).flatMap((node): ast.Node[] => [...node.members]))
      .filter(
        (node) => ast.isIndexSignatureDeclaration(node) || (isValue && /^(constructor|static)/.test(node.getText())),
      )
      .map((node) => {
        const label = this.#textOf(node).replace(/^constructor/, `new ${declaration.name}`);
        return { name: label, label, type: undefined, doc: docOf(node), owner: declaration.name };
      });
  }

  #members({ symbol }: Declaration, bases: readonly Declaration[]): Member[] {
    const propertiesOf = (of: TypeSymbol): readonly TypeSymbol[] =>
      this.#checker.getPropertiesOfType(this.#checker.getDeclaredTypeOfSymbol(of));
    const inherited = new Set(bases.flatMap((base) => propertiesOf(base.symbol)));
    return propertiesOf(symbol)
      .filter((property) => !inherited.has(property))
      .filter(({ declarations }) => declarations.every(({ path }) => !/\/lib\.[\w.]+\.d\.ts$/.test(path)))
      .flatMap((property) => this.#member(property, symbol) ?? []);
  }

  #member(property: TypeSymbol, holder: TypeSymbol): Member | undefined {
    const nodes = property.declarations.map((handle) => handle.resolve()!).filter(({ parent }) => hasMembers(parent));
    const node: ast.Node | undefined = nodes[0];
    if (property.name.startsWith("#") || /^(private|protected) /.test(node?.getText() ?? "")) return undefined;
    const parent = node && hasMembers(node.parent) ? node.parent : undefined;
    const common = { name: property.name, doc: node ? docOf(node) : "", owner: parent?.name?.text };
    if (node && property.flags & SymbolFlags.Method) return { ...common, label: this.#textOf(node), type: undefined };
    // The arguments of a generic base are known only to the checker.
    const isAsWritten = !parent?.typeParameters || common.owner === holder.name;
    const written = isAsWritten ? (node as { readonly type?: ast.Node } | undefined)?.type : undefined;
    const type = written ? this.#textOf(written) : this.#nameOf(this.#checker.getTypeOfSymbol(property));
    if (!(property.flags & SymbolFlags.Optional)) return { ...common, label: property.name, type };
    const present = type.replace(/ \| undefined$/, "").replace(/^\((\(.*\) => [^()]*)\)$/, "$1");
    return { ...common, label: `${property.name}?`, type: present };
  }

  #nameOf(type: Type, flags: TypeFormatFlags = IN_FULL): string {
    return this.#checker.typeToString(type, undefined, flags).replaceAll("readonly ", "");
  }

  #textOf(root: ast.Node): string {
    const { text } = root.getSourceFile();
    let [result, done] = ["", root.getStart()];
    const visit = (node: ast.Node): void => {
      const replacement = this.#replacementOf(node, root);
      if (replacement === undefined) return void node.forEachChild(visit);
      result += text.slice(done, node.getStart()) + replacement;
      done = node.end;
    };
    visit(root);
    return oneLine(result + text.slice(done, root.end)).replace(/readonly |abstract /g, "");
  }

  #replacementOf(node: ast.Node, root: ast.Node): string | undefined {
    if (ast.isObjectBindingPattern(node) && ast.isParameterDeclaration(node.parent)) {
      return PARAMETER_NAMES[node.parent.type?.getText() ?? ""] ?? "options";
    }
    const isLookUp =
      ast.isIndexedAccessTypeNode(node) || ast.isTemplateLiteralTypeNode(node) || /^keyof /.test(node.getText());
    if (!isLookUp || !ast.isTypeNode(node) || ast.isUnionTypeNode(node)) return undefined;
    const isWhole = ast.isTypeAliasDeclaration(root) && root.type === node;
    const name = this.#nameOf(
      this.#checker.getTypeFromTypeNode(node),
      IN_FULL | (isWhole ? TypeFormatFlags.InTypeAlias : 0),
    );
    const isChoice = /^[\w"'/ .+|-]+$/.test(name) && name.length < 1500;
    if (!isChoice) return undefined;
    return ast.isArrayTypeNode(node.parent) && name.includes("|") ? `(${name})` : name;
  }
}

function isObjectType(type: ast.Node): boolean {
  if (ast.isIntersectionTypeNode(type)) return type.types.every(isObjectType);
  return ast.isMappedTypeNode(type) || ast.isTypeLiteralNode(type) || isNamedObject(type);
}

function isNamedObject(type: ast.Node): boolean {
  return ast.isTypeReferenceNode(type) && /^(Pick|Omit|\w+Options)$/.test(type.typeName.getText());
}

function docOf(node: ast.Node): string {
  const comment = node.jsDoc?.at(-1)?.getText() ?? "";
  return comment
    .replace(/^\/\*\*|\*\/$/g, "")
    .replace(/\s*\n\s*\* ?/g, " ")
    .trim();
}
