// The reference part of docs/command-line.md, from the commands' own help.
import type { Command } from "commander";
import { commandsOf, fullName, helpOf } from "./commands.ts";
import { anchorsOf, code, table } from "./markdown.ts";

const MARK = "<!-- The rest is written by npm run api -->";

/** Keeps what stands above the mark. */
export function withCommandReference(page: string, program: Command): string {
  const groups = new Set(program.commands.map((command) => command.helpGroup()));
  const overview = [...groups].map((group) => {
    const rows = program.commands.filter((command) => command.helpGroup() === group).map(rowOf);
    return table([group.replace(/:$/, ""), "What it does"], rows);
  });
  const sections = commandsOf(program)
    .filter((command) => command !== program && command.commands.length === 0)
    .flatMap((command) => [`### ${fullName(command)}`, `\`\`\`text\n${helpOf(command).trim()}\n\`\`\``]);
  const parts = [page.split(MARK)[0]!.trim(), MARK, "## The commands", ...overview, ...sections];
  return `${parts.join("\n\n")}\n`;
}

function rowOf(command: Command): string[] {
  const [anchor] = anchorsOf([fullName(command.commands[0] ?? command)]);
  return [`[${code(command.name())}](#${anchor})`, command.description()];
}
