import type { OptimizeReport, SizeBreakdown } from "@platen/edit";
import { Command } from "commander";
import {
  dropSignaturesOption,
  type OpenFlags,
  openPdf,
  outputOption,
  passwordOption,
  type SaveFlags,
  savePdf,
} from "../pdf-file.ts";
import { printJson, printTable } from "../print.ts";

interface Flags extends OpenFlags, SaveFlags {
  readonly objectStreams: boolean;
  readonly json?: boolean;
}

const LABELS: Readonly<Record<keyof SizeBreakdown, string>> = {
  content: "Page content",
  fonts: "Fonts",
  images: "Images",
  colorProfiles: "Colour profiles",
  metadata: "Metadata",
  attachments: "Attachments",
  other: "Other streams",
  structure: "Structure and unused",
  total: "Total",
};

export function optimizeCommand(): Command {
  return new Command("optimize")
    .description("Make a PDF smaller without loss, and say where its bytes go.")
    .argument("<file>", "the PDF, or - for standard input")
    .addOption(outputOption())
    .option("--no-object-streams", "keep a file older than PDF 1.5 in its version")
    .option("--json", "print the report as JSON")
    .addOption(passwordOption())
    .addOption(dropSignaturesOption())
    .addHelpText(
      "after",
      "\nThe result is never larger than the input.\n\nExample:\n  platen optimize big.pdf -o small.pdf",
    )
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { optimize } = await import("@platen/edit");
  const document = await openPdf(file, flags);
  const report = await optimize(document, { objectStreams: flags.objectStreams });
  await savePdf(document, flags);
  if (flags.output === "-") return;
  if (flags.json) printJson(report);
  else printReport(report);
}

function printReport({ before, after }: OptimizeReport): void {
  const bytes = (count: number): string => count.toLocaleString("en").padStart(13);
  const kinds = (Object.keys(LABELS) as (keyof SizeBreakdown)[]).filter((kind) => before[kind] + after[kind] > 0);
  printTable([
    ["Bytes", "before".padStart(13), "after".padStart(13)],
    ...kinds.map((kind) => [LABELS[kind], bytes(before[kind]), bytes(after[kind])]),
  ]);
  const saved = 100 * (1 - after.total / before.total);
  console.log(saved > 0 ? `${saved.toFixed(1)}% smaller.` : "Nothing could be saved.");
}
