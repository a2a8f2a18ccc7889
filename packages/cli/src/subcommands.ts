import { Command } from "commander";
import { passwordOption } from "./pdf-file.ts";

type Action = (...given: never[]) => Promise<void>;

/**
 * Makes subcommands that work on one PDF. Each runs the action of its name, which is loaded only then, and shows
 * those of the examples that are about it.
 */
export function subcommandsOf<Name extends string>(
  load: () => Promise<Readonly<Record<Name, Action>>>,
  examples: readonly string[],
): (name: Name, description: string) => Command {
  return (name, description) =>
    new Command(name)
      .description(description)
      .argument("<file>", "the PDF, or - for standard input")
      .addOption(passwordOption())
      .addHelpText("after", examplesText(examples.filter((example) => example.split(" ")[2] === name)))
      .action(async (...parameters: unknown[]) => (await load())[name](...(parameters as never[])));
}

export function examplesText(examples: readonly string[]): string {
  return ["\nExamples:", ...examples].join("\n  ");
}
