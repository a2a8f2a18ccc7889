// What the subcommands of `platen files` do.
import { stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { type Attachment, type FileDetails, getAttachments, PlatenError } from "@platen/core";
import { loadBytes } from "@platen/layout";
import { writeOutput } from "./output-file.ts";
import { checkNew, FreeNames, type NamedFile, nameFrom, printPaths, writeFiles } from "./output-files.ts";
import { type OpenFlags, openPdf, type SaveFlags, savePdf } from "./pdf-file.ts";
import { printable, printJson, printNote, printTable } from "./print.ts";

interface ExtractFlags extends OpenFlags {
  readonly output: string;
  readonly force?: boolean;
}

interface AddFlags extends OpenFlags, SaveFlags, FileDetails {
  readonly name?: string;
  readonly replace?: boolean;
}

export async function list(pdf: string, flags: OpenFlags & { readonly json?: boolean }): Promise<void> {
  const files = Array.from(getAttachments(await openPdf(pdf, flags)), (file) => {
    const { name, size, mimeType, description, relationship, created, modified, page } = file;
    const verified = file.verify();
    const checksum = verified === undefined ? "none" : verified ? "right" : "wrong";
    return {
      name,
      size,
      mimeType,
      description,
      relationship,
      created,
      modified,
      page: page && page.index + 1,
      checksum,
    };
  });
  const rows = files.map((file) =>
    [file.name, file.size, file.mimeType, file.checksum, file.page, file.description].map((cell) => String(cell ?? "")),
  );
  if (flags.json) printJson(files);
  else if (files.length > 0) printTable([["Name", "Bytes", "Type", "Checksum", "Page", "Description"], ...rows]);
  else printNote(`${pdf} has no attachments.`);
}

export async function extract(pdf: string, names: string[], flags: ExtractFlags): Promise<void> {
  const attachments = getAttachments(await openPdf(pdf, flags));
  // Reading one that is not there gives the error that names the nearest.
  for (const name of names) if (!attachments.get(name)) attachments.read(name);
  const chosen = attachments.list().filter(({ name }) => names.length === 0 || names.includes(name));
  const isSingle = await namesOneFile(flags.output);
  if (isSingle && chosen.length !== 1) {
    throw new PlatenError("invalid-value", `-o names one file, and there are ${chosen.length} attachments.`, {
      remedy: "Name one of them, or give -o a folder.",
    });
  }
  if (chosen.length === 0) printNote(`${pdf} has no attachments.`);
  if (isSingle) return writeOutput(flags.output, [pdf], () => [contentOf(chosen[0]!)]);
  const free = new FreeNames();
  const files = chosen.map(
    (file): NamedFile => [free.take(join(flags.output, fileNameFor(file.name))), (sink) => sink(contentOf(file))],
  );
  if (!flags.force) checkNew(files, "Pass --force, or another folder with -o.");
  printPaths(await writeFiles(files, [pdf]));
}

export async function add(pdf: string, paths: string[], flags: AddFlags): Promise<void> {
  const { description, mimeType, relationship } = flags;
  if (flags.name !== undefined && paths.length > 1) {
    throw new PlatenError("invalid-value", "--name fits only one file.", { remedy: "Add the files one at a time." });
  }
  const document = await openPdf(pdf, flags);
  const attachments = getAttachments(document);
  for (const path of paths) {
    const data = await loadBytes(path, {});
    const name = flags.name ?? basename(path);
    const modified = (await stat(path).catch(() => undefined))?.mtime;
    const details = { description, relationship, modified, ...(mimeType && { mimeType }) };
    if (flags.replace && attachments.get(name)) attachments.replace(name, data, details);
    else attachments.add({ name, data, ...details });
  }
  await savePdf(document, flags);
}

export async function remove(pdf: string, names: string[], flags: OpenFlags & SaveFlags): Promise<void> {
  const document = await openPdf(pdf, flags);
  const attachments = getAttachments(document);
  for (const name of new Set(names)) {
    do attachments.remove(name);
    while (attachments.get(name));
  }
  await savePdf(document, flags);
}

async function namesOneFile(output: string): Promise<boolean> {
  const existing = await stat(output).catch(() => undefined);
  return output === "-" || (existing ? !existing.isDirectory() : /[^./\\]\.\w+$/.test(output));
}

function contentOf(file: Attachment): Uint8Array {
  if (file.verify() === false) printNote(`warning: ${printable(file.name)} does not match its checksum.`);
  return file.read();
}

/** A name from a PDF is no path. One that is too long is cut before its extension. */
function fileNameFor(given: string): string {
  const last = given.split(/[\\/]/).at(-1)!;
  const extension = /(?<=.)\.\w{1,16}$/.exec(last)?.[0] ?? "";
  return (nameFrom(last.slice(0, last.length - extension.length)) || "attachment") + extension;
}
