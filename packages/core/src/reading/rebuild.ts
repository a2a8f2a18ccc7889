// Makes a cross-reference and a trailer for a file whose own are lost or wrong.
import { PdfDict, type PdfRef } from "../objects/values.ts";
import { XrefTable } from "../syntax/xref-table.ts";
import type { PdfFile } from "./pdf-file.ts";
import { scanFile } from "./scan.ts";

/** `unlock` runs between the two steps, since object streams can be read only once the file is decrypted. */
export async function rebuild(file: PdfFile, unlock: () => Promise<void>): Promise<void> {
  const { reader } = file;
  reader.size = Infinity;
  file.security = undefined;
  file.scan = scanFile(reader);
  const { objects, trailer } = file.scan;
  if (objects.length === 0) throw reader.damage("this is not a PDF: it holds no objects", file.base);
  const xref = new XrefTable();
  for (const { ref, offset } of objects) xref.setOffset(ref.id, offset, ref.generation);
  file.adopt(xref, trailer);
  reader.size = Infinity;
  if (!trailer.has("Root")) trailer.assign({ Encrypt: lastWhere(file, isEncryption) });
  await unlock();

  const offsets = new Map(objects.map(({ ref, offset }) => [ref.id, offset]));
  for (const { ref, offset, type } of objects) {
    if (type !== "ObjStm" || offsets.get(ref.id) !== offset) continue;
    for (const [index, id] of (file.unpack(ref.id)?.ids ?? []).entries()) {
      const isNewer = (offsets.get(id) ?? -1) < offset;
      if (isNewer && id > 0 && id <= reader.limits.objects) xref.setPacked(id, ref.id, index);
    }
  }
  file.adopt(xref, trailer);

  if (file.objects.dict(trailer.get("Root"))?.has("Pages")) return;
  trailer.assign({ Root: lastWhere(file, (entries) => entries.nameOf("Type") === "Catalog") });
  if (!trailer.has("Info")) trailer.assign({ Info: lastWhere(file, isInformation) });
}

function isEncryption(entries: PdfDict): boolean {
  return entries.nameOf("Filter") === "Standard" && entries.has("O") && entries.has("U");
}

function isInformation(entries: PdfDict): boolean {
  const isOther = ["Type", "Subtype", "Parent", "Size"].some((key) => entries.has(key));
  return !isOther && ["Producer", "Creator", "Author", "CreationDate"].some((key) => entries.has(key));
}

/** The dictionaries that match, in the order of the file. */
export function findDictionaries(file: PdfFile, matches: (entries: PdfDict) => boolean): PdfRef[] {
  const found = [...file.objects.refs()].filter((ref) => {
    const value = file.read(ref.id);
    return value instanceof PdfDict && matches(value);
  });
  return found.sort((a, b) => file.offsetOf(a.id)! - file.offsetOf(b.id)!);
}

function lastWhere(file: PdfFile, matches: (entries: PdfDict) => boolean): PdfRef | undefined {
  return findDictionaries(file, matches).at(-1);
}
