import { decodeBase64, type ObjectStore, type PdfValue } from "@platen/core";
import { type CMap, identityCMap, parseCMap } from "./cmap.ts";
import { unpackCMap } from "./packed-cmap.ts";

/** Real chains of CMaps have two or three links, and a damaged one may have no end. */
const MOST_BASES = 8;

const predefined = new Map<string, Promise<CMap>>();

/** The CMap that a name or a stream stands for, with those that it builds on. */
export async function loadCMap(
  objects: ObjectStore,
  value: PdfValue | undefined,
  depth: number = 0,
): Promise<CMap | undefined> {
  const stream = objects.stream(value);
  if (!stream) return predefinedCMap(objects.name(value));
  const cmap = parseCMap(objects.decode(stream));
  const stated = depth < MOST_BASES ? await loadCMap(objects, stream.dict.get("UseCMap"), depth + 1) : undefined;
  cmap.base = stated ?? (await predefinedCMap(cmap.baseName));
  cmap.vertical ||= objects.number(stream.dict.get("WMode")) === 1;
  return cmap;
}

export async function predefinedCMap(name: string | undefined): Promise<CMap | undefined> {
  if (name === undefined) return undefined;
  if (name.startsWith("Identity")) return identityCMap(name === "Identity-V");
  const { CMAP_FILES } = await import("./cmap-files.ts");
  if (!Object.hasOwn(CMAP_FILES, name)) return undefined;
  if (!predefined.has(name)) predefined.set(name, CMAP_FILES[name]!().then(unpack));
  return predefined.get(name);
}

async function unpack(file: { default: string }): Promise<CMap> {
  const cmap = unpackCMap(decodeBase64(file.default));
  cmap.base = await predefinedCMap(cmap.baseName);
  return cmap;
}
