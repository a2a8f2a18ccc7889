import { findAscii, latin1 } from "../bytes.ts";
import type { OpenedFile } from "../document/document.ts";
import type { Security } from "../encryption/security.ts";
import { located, PlatenError } from "../error.ts";
import { loadFlate } from "../filters/flate.ts";
import { limitsOf } from "../limits.ts";
import { linkXmp } from "../metadata/xmp-link.ts";
import { ObjectStore } from "../objects/object-store.ts";
import { cloneValue } from "../objects/structure.ts";
import { dict, name, type PdfDict, PdfRef, PdfStream } from "../objects/values.ts";
import { checkOptions } from "../options.ts";
import { type ByteSource, type PdfInput, sourceOf } from "./byte-source.ts";
import { FileReader, type ReadOptions } from "./file-reader.ts";
import { type PageWalk, replantPages, walkPages } from "./page-walk.ts";
import { PdfFile } from "./pdf-file.ts";
import { findDictionaries, rebuild } from "./rebuild.ts";

/** How an existing file is opened. */
export interface OpenOptions extends ReadOptions {
  /** The user's or the owner's. A file whose user password is empty needs none. */
  readonly password?: string | undefined;
}

/** What is known of a file once its objects can be found. */
interface Reading {
  readonly objects: ObjectStore;
  readonly trailer: PdfDict;
  readonly walk: PageWalk;
}

/** ISO 32000 allows 1,024 bytes before the header. Mail and printer wrappers take more. */
const HEADER_SEARCH_BYTES = [1024, 2 ** 20];
/** The entries of a trailer that describe the file, not the document. */
const FILE_KEYS = "Size Prev XRefStm Encrypt Type W Index Length Filter DecodeParms DL DocChecksum".split(" ");

export async function openFile(input: PdfInput, options: OpenOptions): Promise<OpenedFile> {
  checkOptions(options, "options", { password: "string", strict: "boolean", onWarning: "function", limits: "object" });
  await loadFlate();
  const source = sourceOf(input);
  try {
    return await openSource(source, options);
  } catch (error) {
    source.close();
    throw source.path === undefined ? error : located(error, source.path);
  }
}

/** `known` is the security handler of another revision of the same file. */
export async function openSource(source: ByteSource, options: OpenOptions, known?: Security): Promise<OpenedFile> {
  const file = readHeader(new FileReader(source, options, limitsOf(options.limits)));
  const unlock = async (): Promise<void> => {
    if (!file.trailer.has("Encrypt")) return;
    const { unlockFile } = await import("../encryption/unlock.ts");
    file.security = known ?? unlockFile(file.objects, file.trailer, options.password ?? "");
    file.forget();
  };
  const { objects, trailer, walk } = (await readAsStated(file, unlock)) ?? (await readBySearch(file, unlock));
  const catalog = objects.dict(trailer.get("Root"))!;
  if (options.strict) readEverything(objects);
  if (!walk.fault) return { file, objects, trailer, leaves: walk.leaves, linkXmp };

  const listed = walk.leaves.map(({ ref }) => ref);
  const pages = listed.length > 0 ? listed : findDictionaries(file, (entries) => entries.nameOf("Type") === "Page");
  const offset = (walk.fault.ref && file.offsetOf(walk.fault.ref.id)) ?? file.base;
  if (pages.length === 0) throw file.reader.damage(`${walk.fault.reason}, and no page can be found`, offset);
  file.report(`${walk.fault.reason}; the tree was rebuilt`, offset);
  return { file, objects, trailer, leaves: replantPages(objects, catalog, pages), linkXmp };
}

function readHeader(reader: FileReader): PdfFile {
  const { source } = reader;
  for (const length of HEADER_SEARCH_BYTES) {
    const base = findAscii(source.read(0, length), "%PDF-");
    if (base < 0) continue;
    const version = /^%PDF-(\d\.\d)/.exec(latin1(source.read(base, 8)))?.[1];
    if (!version) reader.report("the header names no version", base);
    return new PdfFile(reader, base, version ?? "1.7");
  }
  if (!/\d\s+\d+\s+obj\b/.test(latin1(source.read(0, 1024)))) {
    const reason =
      source.length === 0 ? "this is not a PDF: it is empty" : "this is not a PDF: it has no `%PDF-` header";
    throw reader.damage(reason, 0, "Check that it is the right file, and that it arrived whole.");
  }
  reader.report("the `%PDF-` header is missing", 0);
  return new PdfFile(reader, 0, "1.7");
}

/** By the file's own cross-reference, or `undefined` if that does not lead to every page. */
async function readAsStated(file: PdfFile, unlock: () => Promise<void>): Promise<Reading | undefined> {
  try {
    file.readXref();
    await unlock();
    if (!file.objects.dict(file.trailer.get("Root"))) {
      throw file.reader.damage("the trailer leads to no catalog", file.sections[0]!.offset);
    }
    const reading = readPages(file);
    const { incomplete, fault } = reading.walk;
    if (!incomplete) return reading;
    throw file.reader.damage(fault!.reason, (fault!.ref && file.offsetOf(fault!.ref.id)) ?? file.sections[0]!.offset);
  } catch (error) {
    if (!(error instanceof PlatenError) || error.code !== "invalid-pdf") throw error;
    const offset = Number(/byte (\d+)$/.exec(error.path ?? "")?.[1] ?? file.base);
    const outcome = file.reader.options.strict ? "" : "; the cross-reference was rebuilt";
    file.report(error.reason.replace(/\.$/, outcome), offset);
    return undefined;
  }
}

async function readBySearch(file: PdfFile, unlock: () => Promise<void>): Promise<Reading> {
  await rebuild(file, unlock);
  return readPages(file);
}

function readPages(file: PdfFile): Reading {
  const objects = new ObjectStore(file);
  const trailer = cloneValue(file.trailer, (leaf) =>
    leaf instanceof PdfRef && !file.refOf(leaf.id) ? null : leaf,
  ) as PdfDict;
  for (const key of FILE_KEYS) trailer.delete(key);
  const root = trailer.get("Root");
  const catalog = objects.dict(root) ?? dict({ Type: name("Catalog") });
  if (!(root instanceof PdfRef && objects.dict(root))) trailer.set("Root", objects.add(catalog));
  return { objects, trailer, walk: walkPages(file, objects, catalog) };
}

function readEverything(objects: ObjectStore): void {
  for (const ref of objects.refs()) {
    const value = objects.peek(ref);
    if (value instanceof PdfStream) void value.data;
  }
}
