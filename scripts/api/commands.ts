// What the report and the reference need to know of a command.
import type { Command } from "commander";

export { commandsOf, createProgram } from "../../packages/cli/src/program.ts";

const HELP_WIDTH = 110;

export function fullName(command: Command): string {
  return command.parent ? `${fullName(command.parent)} ${command.name()}` : command.name();
}

/** What `--help` prints, at a width that does not depend on the terminal. */
export function helpOf(command: Command): string {
  const parts: string[] = [];
  command.configureOutput({ writeOut: (text) => parts.push(text), getOutHelpWidth: () => HELP_WIDTH }).outputHelp();
  return parts.join("");
}
