import { Command } from "commander";
import { addDataOptions } from "../data-flags.ts";
import { collect } from "../option-values.ts";
import { dropSignaturesOption, incrementalOption, outputOption } from "../pdf-file.ts";
import { fontOption, lenientOption } from "../shared-options.ts";
import { examplesText, subcommandsOf } from "../subcommands.ts";

const EXAMPLES: readonly string[] = [
  "platen form list form.pdf",
  "platen form list form.pdf --values > values.json",
  "platen form fill form.pdf --data values.json -o filled.pdf --flatten",
  "platen form fill form.pdf --set name=Zoë --set agree=yes -o filled.pdf",
  "platen form flatten filled.pdf -o flat.pdf",
];

export function formCommand(): Command {
  const subcommand = subcommandsOf(() => import("../form-actions.ts"), EXAMPLES);
  const list = subcommand("list", "List the fields, with their values and options.")
    .option("--json", "print all that is known of each field as JSON")
    .option("--values", "print the values as JSON that `fill` takes");
  const fill = addDataOptions(subcommand("fill", "Fill in fields, all or none."))
    .option("--record <number>", "which record of a data file that has several, from 1", Number)
    .option("--set <name=value>", "one value, which counts before the data; may be repeated", collect)
    .option("--flatten", "make the fields a part of the pages afterwards");
  const flatten = subcommand("flatten", "Make fields a part of their pages.").argument(
    "[names...]",
    "fields, or groups of them (default: all)",
  );
  for (const command of [fill, flatten]) {
    command
      .addOption(outputOption())
      .addOption(fontOption())
      .addOption(lenientOption())
      .addOption(incrementalOption())
      .addOption(dropSignaturesOption());
  }
  return new Command("form")
    .description("List, fill and flatten the fields of a PDF form.")
    .addCommand(list, { isDefault: true })
    .addCommand(fill)
    .addCommand(flatten)
    .addHelpText("after", examplesText(EXAMPLES));
}
