import { Command } from "commander";
import { type OpenFlags, openPdf, passwordOption } from "../pdf-file.ts";
import { printJson, printTable } from "../print.ts";
import type { Summary } from "../summary.ts";

interface Flags extends OpenFlags {
  readonly json?: boolean;
}

export function infoCommand(): Command {
  return new Command("info")
    .description("Show a PDF's pages, metadata, encryption and more.")
    .argument("<file>", "the PDF, or - for standard input")
    .option("--json", "print JSON")
    .addOption(passwordOption())
    .addHelpText("after", "\nExample:\n  platen info report.pdf --json")
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { summarize } = await import("../summary.ts");
  const summary = summarize(await openPdf(file, flags, { onWarning: undefined }));
  if (flags.json) printJson(summary);
  else printTable(rowsOf(summary));
}

function rowsOf(summary: Summary): string[][] {
  const { encryption, pageSizes } = summary;
  const yesOrNo = (value: boolean): string => (value ? "yes" : "no");
  const forbidden = Object.entries(encryption?.permissions ?? {}).flatMap(([key, allowed]) => (allowed ? [] : key));
  const sizes = pageSizes.map(
    ({ width, height, count }) => `${width} × ${height} pt${pageSizes.length > 1 ? ` (${count})` : ""}`,
  );
  const rows: [string, string | number | undefined][] = [
    ["Title", summary.title],
    ["Author", summary.author],
    ["Subject", summary.subject],
    ["Keywords", summary.keywords],
    ["Creator", summary.creator],
    ["Producer", summary.producer],
    ["Created", summary.created?.toISOString().replace(".000", "")],
    ["Modified", summary.modified?.toISOString().replace(".000", "")],
    ["Language", summary.lang],
    ["Pages", summary.pages],
    ["Page size", sizes.join(", ")],
    ["Version", summary.version],
    ["Claims", summary.standards.join(", ")],
    ["Size", `${summary.bytes} bytes`],
    ["Tagged", yesOrNo(summary.tagged)],
    ["Linearised", yesOrNo(summary.linearized)],
    ["Form", summary.form],
    [
      "Encrypted",
      encryption ? `${encryption.algorithm}, revision ${encryption.revision}, opened as ${encryption.openedAs}` : "no",
    ],
    ["Forbids", forbidden.join(", ")],
    ["Signatures", summary.signatures || undefined],
    ["Revisions", summary.revisions > 1 ? summary.revisions : undefined],
    ["Attachments", summary.attachments.join(", ")],
    ...summary.repairs.map((repair): [string, string] => ["Repaired", repair]),
  ];
  return rows.flatMap(([label, value]) => (value === undefined || value === "" ? [] : [[`${label}:`, String(value)]]));
}
