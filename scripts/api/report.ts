// The report: all that programs can depend on, a fact to a line, so that a change shows as a short difference.
import type { Argument, Command, Option } from "commander";
import * as ast from "typescript/ast";
import { describeService } from "../../packages/server/src/http/openapi.ts";
import { commandsOf, fullName } from "./commands.ts";
import { type Declaration, entryPoints, hasMembers, headOf, oneLine } from "./declarations.ts";

interface Route {
  readonly parameters?: readonly { name: string; in: string; schema: { type: string; enum?: string[] } }[];
  readonly requestBody?: { readonly content: object };
  readonly responses: Readonly<Record<string, { readonly content: object }>>;
  readonly security?: readonly unknown[];
}

interface Service {
  readonly paths: Readonly<Record<string, Readonly<Record<string, Route>>>>;
  readonly components: { readonly schemas: Readonly<Record<string, { readonly properties: object }>> };
}

const INTRODUCTION = `Platen's public surface. \`npm run api\` writes this file, and \`npm run check:api\` compares it.
A line that is removed or changed may break programs that use Platen.`;
const LONGEST_LINE = 120;

export function reportOf(declarations: readonly Declaration[], program: Command): string {
  const errorCode = declarations.find(({ name }) => name === "ErrorCode")!;
  const sections: Record<string, readonly string[]> = {
    "Entry points": [...entryPoints().keys()].map((entry) => block(entry, exportsOf(entry, declarations))),
    Commands: commandsOf(program).map(describeCommand),
    "HTTP routes": describeRoutes(describeService([], true) as Service),
    "Error codes": [describeDeclaration(errorCode)],
    Declarations: declarations.filter((other) => other !== errorCode).map(describeDeclaration),
  };
  const parts = Object.entries(sections).flatMap(([title, blocks]) => [`# ${title}`, ...blocks]);
  return `${[INTRODUCTION, ...parts].join("\n\n")}\n`;
}

function block(head: string, lines: readonly string[]): string {
  return [head, ...lines.map((line) => `  ${line}`)].join("\n");
}

function exportsOf(entry: string, declarations: readonly Declaration[]): string[] {
  return declarations.flatMap(({ kind, exports }) =>
    exports
      .filter((exported) => exported.entry === entry)
      .map(({ name, typeOnly }) => `${typeOnly || kind === "interface" ? "type" : kind} ${name}`),
  );
}

/** Members are sorted, since their order is no promise. */
function describeDeclaration({ kind, nodes }: Declaration): string {
  if (!nodes.every(hasMembers)) {
    return nodes.map((node) => `${kind === "constant" ? "const " : ""}${folded(node)}`).join("\n");
  }
  const heads = new Set(nodes.filter((node, index) => index === 0 || node.heritageClauses).map(headOf));
  const members = nodes.flatMap((node) => [...node.members]).map((member) => oneLine(member.getText()));
  const visible = members.filter((text) => !/^(#private|private (?!constructor))/.test(text));
  return block([...heads].join("\n"), visible.sort());
}

/** A long union, object or namespace gets a line for each of its parts. */
function folded(node: ast.Node): string {
  const text = oneLine(node.getText());
  const parts = text.length > LONGEST_LINE ? partsOf(node) : undefined;
  if (!parts) return text;
  const head = oneLine(node.getSourceFile().text.slice(node.getStart(), parts[0]!.pos));
  return block(
    head.replace(/:? {$/, ""),
    parts.flatMap((part) => `${ast.isUnionTypeNode(part.parent) ? "| " : ""}${folded(part)}`.split("\n")),
  );
}

function partsOf(node: ast.Node): readonly ast.Node[] | undefined {
  if (ast.isModuleDeclaration(node) && node.body && ast.isModuleBlock(node.body)) return [...node.body.statements];
  const isTyped =
    ast.isTypeAliasDeclaration(node) || ast.isVariableDeclaration(node) || ast.isPropertySignatureDeclaration(node);
  if (!isTyped || !node.type) return undefined;
  if (ast.isUnionTypeNode(node.type)) return [...node.type.types];
  return ast.isTypeLiteralNode(node.type) ? [...node.type.members] : undefined;
}

function describeCommand(command: Command): string {
  const usage = [fullName(command), ...command.registeredArguments.map(describeArgument)].join(" ");
  return block(usage, command.options.map(describeOption).sort());
}

function describeArgument(argument: Argument): string {
  const name = `${argument.argChoices?.join("|") ?? argument.name()}${argument.variadic ? "..." : ""}`;
  return argument.required ? `<${name}>` : `[${name}]`;
}

function describeOption({ flags, mandatory, argChoices, defaultValue, envVar }: Option): string {
  const facts = [
    mandatory && "required",
    argChoices?.join("|"),
    defaultValue !== undefined && `default ${JSON.stringify(defaultValue)}`,
    envVar && `or $${envVar}`,
  ];
  return [flags, ...facts.filter(Boolean)].join("; ");
}

function describeRoutes({ paths, components }: Service): string[] {
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, route]) => block(`${method.toUpperCase()} ${path}`, factsOf(route))),
  );
  const bodies = Object.entries(components.schemas).map(([name, { properties }]) =>
    block(`body ${name}`, Object.keys(properties)),
  );
  return [...routes, ...bodies];
}

function factsOf({ parameters = [], requestBody, responses, security }: Route): string[] {
  return [
    ...(security?.length === 0 ? ["needs no token"] : []),
    ...parameters.map(({ name, in: place, schema }) => `${place} ${name}: ${schema.enum?.join("|") ?? schema.type}`),
    ...Object.keys(requestBody?.content ?? {}).map((type) => `takes ${type}`),
    ...Object.entries(responses).map(([status, { content }]) => `gives ${status} ${Object.keys(content).join(" ")}`),
  ];
}
