import { Command } from "commander";
import { passwordOption } from "./pdf-file.ts";

type Action = (...given: never[]) => Promise<void>;

/** Makes subcommands that work on one PDF. Each runs the action of its name, which is loaded only then. */
export function subcommandsOf<Name extends string>(
  load: () => Promise<Readonly<Record<Name, Action>>>,
  examples: string,
): (name: Name, description: string) => Command {
  return (name, description) =>
    new Command(name)
      .description(description)
      .argument("<pdf>", "the PDF, or - for standard input")
      .addOption(passwordOption())
      .addHelpText("after", examples)
      .action(async (...parameters: unknown[]) => (await load())[name](...(parameters as never[])));
}
