import { readFile } from "node:fs/promises";
import { located } from "@platen/core";
import { type PdfDocument, PlatenError } from "@platen/platen";
import { Command } from "commander";
import { writeOutput } from "../output-file.ts";
import {
  dropSignaturesOption,
  incrementalOption,
  type OpenFlags,
  openPdf,
  passwordOption,
  type SaveFlags,
  savePdf,
} from "../pdf-file.ts";
import { printable } from "../print.ts";

interface Flags extends OpenFlags, Partial<SaveFlags> {
  readonly json?: boolean;
  readonly xml?: string;
  readonly embed?: string;
}

const EXAMPLES = `
Examples:
  platen einvoice received.pdf
  platen einvoice received.pdf --xml invoice.xml
  platen einvoice archival.pdf --embed invoice.xml -o invoice.pdf`;

export function einvoiceCommand(): Command {
  return new Command("einvoice")
    .description("Read the Factur-X or ZUGFeRD invoice in a PDF, or embed one.")
    .argument("<file>", "the PDF, or - for standard input")
    .option("--json", "print the profile, version and main figures as JSON")
    .option("--xml <file>", "write the invoice's XML to this file, or - for standard output")
    .option("--embed <file>", "put this CII XML into the PDF, which has to be PDF/A")
    .option("-o, --output <file>", "with --embed: the PDF to write, or - for standard output")
    .addOption(passwordOption())
    .addOption(incrementalOption())
    .addOption(dropSignaturesOption())
    .addHelpText("after", EXAMPLES)
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { embed, output } = flags;
  if ((embed === undefined) !== (output === undefined)) {
    throw new PlatenError("invalid-value", "--embed and -o go together.", {
      remedy: embed ? "Name the PDF to write with -o." : "To save the invoice's XML, use --xml.",
    });
  }
  const document = await openPdf(file, flags);
  try {
    if (embed === undefined) await show(document, file, flags);
    else await embedInto(document, embed, { ...flags, output: output! });
  } catch (error) {
    throw located(error, file);
  } finally {
    document.close();
  }
}

async function show(document: PdfDocument, file: string, flags: Flags): Promise<void> {
  const { readInvoice } = await import("@platen/standards");
  const invoice = readInvoice(document);
  if (!invoice) {
    throw new PlatenError("invalid-invoice", "this PDF holds no Factur-X or ZUGFeRD invoice.", {
      remedy: "Ask the sender for an e-invoice. `platen files` lists what the PDF does hold.",
    });
  }
  const { xml, ...facts } = invoice;
  if (flags.xml !== undefined) await writeOutput(flags.xml, [file], () => [xml]);
  if (flags.xml === "-") return;
  const lines = Object.entries(facts).flatMap(([key, value]) =>
    value === undefined ? [] : `${key.replace("fileName", "file").padEnd(15)}${printable(value)}`,
  );
  console.log(flags.json ? JSON.stringify(facts, undefined, 2) : lines.join("\n"));
}

async function embedInto(document: PdfDocument, file: string, flags: SaveFlags): Promise<void> {
  const { embedInvoice } = await import("@platen/standards");
  const xml = await readFile(file).catch((cause: NodeJS.ErrnoException) => {
    const code = cause.code === "ENOENT" ? "file-not-found" : "file-access";
    throw new PlatenError(code, `this cannot be read (${cause.code}).`, {
      path: file,
      remedy: "Check the name.",
      cause,
    });
  });
  try {
    embedInvoice(document, xml);
  } catch (error) {
    throw error instanceof PlatenError && error.code === "invalid-invoice" ? error.at(file) : error;
  }
  await savePdf(document, flags);
}
