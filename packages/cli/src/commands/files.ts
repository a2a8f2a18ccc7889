import { Command } from "commander";
import { dropSignaturesOption, incrementalOption, outputOption } from "../pdf-file.ts";
import { examplesText, subcommandsOf } from "../subcommands.ts";

const EXAMPLES: readonly string[] = [
  "platen files list invoice.pdf",
  "platen files extract invoice.pdf -o attachments",
  "platen files extract invoice.pdf factur-x.xml -o invoice.xml",
  "platen files add report.pdf data.csv -o out.pdf --relationship Data",
  "platen files remove report.pdf data.csv -o out.pdf",
];

export function filesCommand(): Command {
  const subcommand = subcommandsOf(() => import("../attached-files.ts"), EXAMPLES);
  const list = subcommand("list", "List the attachments, and check their checksums.").option("--json", "print JSON");
  const extract = subcommand("extract", "Write attachments to files.")
    .argument("[names...]", "which (default: all)")
    .option("-o, --output <path>", "a folder; for one attachment, also a name with an extension, or -", ".")
    .option("--force", "replace files that exist in the folder");
  const add = subcommand("add", "Attach files.")
    .argument("<attachments...>", "the files to attach")
    .option("--name <name>", "the name of a single one (default: that of the file)")
    .option("--description <text>", "what the files are")
    .option("--mime-type <type>", "their media type (default: by extension)")
    .option("--relationship <kind>", "Source, Data, Alternative, Supplement or Unspecified")
    .option("--replace", "replace an attachment of the same name");
  const remove = subcommand("remove", "Remove attachments.").argument("<names...>", "which");
  for (const command of [add, remove]) {
    command.addOption(outputOption()).addOption(incrementalOption()).addOption(dropSignaturesOption());
  }
  return new Command("files")
    .description("List, extract, add and remove the attachments of a PDF.")
    .addCommand(list, { isDefault: true })
    .addCommand(extract)
    .addCommand(add)
    .addCommand(remove)
    .addHelpText("after", examplesText(EXAMPLES));
}
