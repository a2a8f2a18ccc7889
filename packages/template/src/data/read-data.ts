import { type AllLimits, limitsOf } from "@platen/core";
import { s } from "@platen/layout";
import { type Bytes, bytesInMemory, bytesOfFile, extensionOf } from "../source/bytes.ts";
import { textChunks } from "../source/decode.ts";
import { parseJsonValue } from "../source/json.ts";
import { type Tree, toValue } from "../source/tree.ts";
import { csvGrid } from "./csv.ts";
import { linesInJson, linesInTree, noteLists } from "./item-lines.ts";
import { jsonLines, looksLikeLines } from "./json-lines.ts";
import { type DataFormat, type DataOptions, dataOptionsSchema } from "./options.ts";
import { badData, recordsOf } from "./records.ts";
import { readTable } from "./table.ts";

const EXTENSIONS: ReadonlyMap<string, DataFormat> = new Map([
  ...["json", "jsonc"].map((extension) => [extension, "json"] as const),
  ...["jsonl", "ndjson"].map((extension) => [extension, "jsonl"] as const),
  ...["yaml", "yml"].map((extension) => [extension, "yaml"] as const),
  // The delimiter is found from the content, since files are often named for another.
  ...["csv", "tsv", "tab"].map((extension) => [extension, "csv"] as const),
]);

/**
 * Reads a data file, given its path or its bytes. JSON and YAML give their value. CSV, TSV, XLSX and JSON Lines give
 * their records: an array, or for a long file an iterable that reads it again each time, and so takes no memory.
 */
export async function readData(source: string | URL | Uint8Array, options: DataOptions = {}): Promise<unknown> {
  dataOptionsSchema.parse(options, "options");
  if (!s.isString(source) && !(source instanceof URL || source instanceof Uint8Array)) {
    throw s.wrongValue(source, "source", "a path, a file URL or bytes");
  }
  const opened = source instanceof Uint8Array ? bytesInMemory(source, "data") : await bytesOfFile(source);
  const bytes = { ...opened, name: options.name ?? opened.name };
  const limits = limitsOf(options.limits);
  if (!isArchive(bytes) && options.format !== "xlsx") return readText(bytes, options, limits);
  const { xlsxGrid } = await import("./xlsx.ts");
  return readTable(xlsxGrid(bytes.whole(), bytes.name, options.sheet, limits), options);
}

function isArchive(bytes: Bytes): boolean {
  const [start = new Uint8Array()] = bytes.chunks();
  const signature = String.fromCharCode(...start.subarray(0, 4));
  if (signature !== "\xd0\xcf\x11\xe0") return signature === "PK\x03\x04";
  throw badData("this workbook is in the old .xls format, or has a password.", bytes.name, "Save it as .xlsx or CSV.");
}

async function readText(bytes: Bytes, options: DataOptions, limits: AllLimits): Promise<unknown> {
  const { name: file } = bytes;
  const chunks = textChunks(bytes, { encoding: options.encoding, code: "invalid-data", legacy: true });
  const [start = ""] = chunks;
  checkIsText(start, file);
  const format = options.format ?? formatOf(file, start);
  if (format === "jsonl") return recordsOf(() => jsonLines(chunks, file, limits), options);
  if (format === "json")
    return noteLists(parseJsonValue([...chunks].join(""), file, limits), file, linesInJson(chunks));
  if (format !== "yaml") {
    return readTable(csvGrid(chunks, file, options.delimiter ?? (format === "tsv" ? "\t" : undefined)), options);
  }
  const { parseYaml } = await import("../source/yaml.ts");
  const documents = parseYaml([...chunks].join(""), { file, limits, asTyped: true });
  const [first] = documents;
  if (!first) throw badData("the file is empty.", file, "YAML looks like `name: value`.");
  const root: Tree = documents.length === 1 ? first : { kind: "list", place: first.place, items: documents };
  return noteLists(toValue(root), file, linesInTree(root));
}

function formatOf(file: string, start: string): DataFormat {
  const named = EXTENSIONS.get(extensionOf(file));
  if (named === "yaml" || named === "csv") return named;
  const [first = ""] = start.match(/^(?![ \t]*(?:#|\/\/|$)).+/m) ?? [];
  if (named === "jsonl" && /^\s*(?:\{.*\}|\{\s*")/.test(first)) return "jsonl";
  if (looksLikeLines(start)) return "jsonl";
  if (named || /^\s*[{[]/.test(first)) return "json";
  return /^(?:---|%YAML|- |[^,;\t:]+:(?: |$))/.test(first) ? "yaml" : "csv";
}

function checkIsText(start: string, file: string): void {
  const at = start.indexOf("\0");
  if (at < 0) return;
  const place = `${file}:${start.slice(0, at).split("\n").length}`;
  const remedy = "Give JSON, YAML, CSV, TSV or XLSX. If an export padded its cells with NUL, remove that.";
  throw badData("this is not text: it holds a NUL character.", place, remedy);
}
