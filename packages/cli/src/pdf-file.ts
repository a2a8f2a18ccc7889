// How commands open and save PDFs, so that they all do it alike.
import { buffer } from "node:stream/consumers";
import type { Produce } from "@platen/core";
import { type OpenOptions, PdfDocument, PlatenError, type SaveOptions } from "@platen/platen";
import { Option } from "commander";
import type { LimitFlags } from "./limit-flag.ts";
import { produceOutput } from "./output-file.ts";
import { printWarning } from "./print.ts";

export interface OpenFlags extends LimitFlags {
  readonly password?: string | undefined;
}

export interface SaveFlags {
  readonly output: string;
  readonly incremental?: boolean | undefined;
  readonly dropSignatures?: boolean | undefined;
}

/** The library's remedies name options, and a command's user needs flags. */
const REMEDIES: Readonly<Partial<Record<PlatenError["code"], string>>> = {
  "invalid-password": "Give the user or the owner password with --password, or in PLATEN_PASSWORD.",
  "signed-document": "Pass --drop-signatures to remove them, or --incremental, where the command has it, to keep them.",
};

export function passwordOption(): Option {
  return new Option("--password <password>", "of an encrypted input").env("PLATEN_PASSWORD");
}

export function outputOption(): Option {
  return new Option("-o, --output <file>", "the PDF to write, or - for standard output").makeOptionMandatory();
}

export function incrementalOption(): Option {
  return new Option("--incremental", "append the changes to the original bytes, which keeps signatures");
}

export function dropSignaturesOption(): Option {
  return new Option("--drop-signatures", "rewrite a signed file, without its signatures");
}

/** Opens a path, or standard input for `-`. Repairs and other warnings go to standard error. */
export async function openPdf(
  file: string,
  { password, limit }: OpenFlags,
  options: OpenOptions = {},
): Promise<PdfDocument> {
  const input = file === "-" ? await buffer(process.stdin) : file;
  return PdfDocument.open(input, { password, limits: limit, onWarning: printWarning, ...options }).catch(
    rethrowForCommand,
  );
}

/** Writes the whole file or nothing. The output may be the input, unless that is among the `protect`ed paths. */
export async function savePdf(
  document: PdfDocument,
  flags: SaveFlags,
  options: SaveOptions = {},
  protect: readonly string[] = [],
): Promise<void> {
  await produceOutput(flags.output, protect, saving(document, flags, options));
}

export function saving(document: PdfDocument, flags: Omit<SaveFlags, "output">, options: SaveOptions = {}): Produce {
  const { incremental, dropSignatures } = flags;
  return (sink) =>
    document
      .saveTo(sink, { incremental, dropSignatures, onWarning: printWarning, ...options })
      .catch(rethrowForCommand);
}

function rethrowForCommand(error: unknown): never {
  if (!(error instanceof PlatenError) || !REMEDIES[error.code]) throw error;
  throw new PlatenError(error.code, error.reason, { path: error.path, remedy: REMEDIES[error.code] });
}
