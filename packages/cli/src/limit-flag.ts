// The flag --limit, which every command has that reads input.
import { type Limits, limitsOf, PlatenError } from "@platen/core";
import { type Command, InvalidArgumentError } from "commander";

export interface LimitFlags {
  readonly limit?: Limits | undefined;
}

/** A command with subcommands passes the flag on to them. */
export function addLimitOption(command: Command): void {
  if (command.commands.length > 0) command.commands.forEach(addLimitOption);
  else command.option("--limit <name=number>", "change a limit, as in depth=800; may be repeated", withLimit);
}

function withLimit(text: string, earlier: Limits = {}): Limits {
  const [, name, value] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Give a name and a number, as in depth=800.");
  try {
    return limitsOf({ ...earlier, [name]: Number(value) });
  } catch (error) {
    throw error instanceof PlatenError ? new InvalidArgumentError(error.remedy ?? error.reason) : error;
  }
}
