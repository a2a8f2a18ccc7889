// What the subcommands of `platen files` do.
import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import { basename, join, parse } from "node:path";
import { type FileDetails, getAttachments, PlatenError } from "@platen/core";
import { loadBytes } from "@platen/layout";
import { writeOutput } from "./output-file.ts";
import { type OpenFlags, openPdf, type SaveFlags, savePdf } from "./pdf-file.ts";
import { printable, printJson, printTable } from "./print.ts";

interface ExtractFlags extends OpenFlags {
  readonly dir: string;
  readonly output?: string;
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
  else console.error(`${pdf} has no attachments.`);
}

export async function extract(pdf: string, names: string[], flags: ExtractFlags): Promise<void> {
  const attachments = getAttachments(await openPdf(pdf, flags));
  // Reading one that is not there gives the error that names the nearest.
  for (const name of names) if (!attachments.get(name)) attachments.read(name);
  const chosen = attachments.list().filter(({ name }) => names.length === 0 || names.includes(name));
  if (flags.output !== undefined && chosen.length !== 1) {
    throw new PlatenError("invalid-value", `-o takes one attachment, and there are ${chosen.length}.`, {
      remedy: "Name one, or give a folder with -d.",
    });
  }
  if (chosen.length === 0) console.error(`${pdf} has no attachments.`);
  const taken = new Set<string>();
  const targets = chosen.map(({ name }) => flags.output ?? join(flags.dir, freeName(name, taken)));
  const existing = flags.force || flags.output ? undefined : targets.find((target) => existsSync(target));
  if (existing) {
    throw new PlatenError("file-access", "this file exists already.", {
      path: existing,
      remedy: "Pass --force, or another folder with -d.",
    });
  }
  for (const [index, file] of chosen.entries()) {
    if (file.verify() === false) console.error(`warning: ${printable(file.name)} does not match its checksum.`);
    await writeOutput(targets[index]!, [pdf], () => [file.read()]);
    if (flags.output === undefined) console.log(targets[index]);
  }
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

/** A name from a file is no path: it stays in the folder, is not hidden, and is not that of another attachment. */
function freeName(given: string, taken: Set<string>): string {
  const last = given.split(/[\\/]/).at(-1)!;
  const { name, ext } = parse(last.replace(/[\p{Cc}<>:"|?*]|^\./gu, "_").slice(-80) || "attachment");
  let free = name + ext;
  for (let count = 2; taken.has(free.toLowerCase()); count++) free = `${name}-${count}${ext}`;
  taken.add(free.toLowerCase());
  return free;
}
