import { ContentCache, DEFAULT_LIMITS, equalBytes, limitExceeded, loadFlate, PlatenError, viewOf } from "@platen/core";
import { loadSubsetter } from "../embedding/subset-program.ts";
import type { EmbedPng, Font } from "../font.ts";
import { LivingValues } from "../living-values.ts";
import { OpenTypeFont, type Typeface } from "../open-type-font.ts";
import { loadHarfBuzz, type ShapingFace } from "../shaping/harfbuzz.ts";
import { type FaceInfo, faceInfo } from "./face-info.ts";
import { faceMeasures } from "./face-measures.ts";
import { buildSfnt, facesOf, invalidFont, isPlain, readerOf, signatureOf, type Tables } from "./sfnt.ts";

export interface ParseOptions {
  /** Which face of a collection: its PostScript name, its full name, or its place from 0. */
  readonly face?: string | number | undefined;
  /** How large the font may be once it is unpacked. */
  readonly mostBytes?: number | undefined;
  /** For fonts whose glyphs are pictures. Reading images is the job of a later package. */
  readonly loadPngEmbedder?: () => Promise<EmbedPng>;
}

const MOST_KEPT = 48;
const REQUIRED_TABLES: readonly string[] = ["cmap", "head", "hhea", "hmtx", "maxp"];
const OUTLINE_TABLES: readonly string[] = ["glyf", "CFF ", "CFF2"];
const BITMAP_TABLES: readonly string[] = ["CBDT", "sbix"];

const kept = new ContentCache<Font>(MOST_KEPT);
const living = new LivingValues<Font>();
const sources = new WeakMap<Font, Uint8Array>();

/** Reads a font file of any kind. Equal bytes give the same font, with its cache of shaped words. */
export function parseFont(bytes: Uint8Array, options: ParseOptions = {}): Promise<Font> {
  return kept.get(bytes, JSON.stringify([options.face, options.mostBytes]), (file) => parse(file, options));
}

async function parse(bytes: Uint8Array, options: ParseOptions): Promise<Font> {
  const sfnt = await plainFace(bytes, options);
  const tables = facesOf(readerOf(sfnt))[0]!;
  const { info, measures } = guarded(() => {
    checkTables(tables);
    return { measures: faceMeasures(tables), info: faceInfo(tables) };
  });
  const bitmaps = BITMAP_TABLES.some((tag) => tables.has(tag));
  const [harfBuzz, color, embedPng] = await Promise.all([
    loadHarfBuzz(),
    bitmaps || tables.has("COLR") ? import("../color/color-font.ts") : undefined,
    bitmaps ? options.loadPngEmbedder?.() : undefined,
  ]);
  const shaping = guarded(() => harfBuzz.createFace(sfnt));
  // A PDF cannot hold a variable font, so its instances are drawn anew.
  const subset = info.axes.size === 0 ? await loadSubsetter(sfnt, tables, shaping) : undefined;
  return guarded(() => {
    if (!color && isOnlySvg(tables, shaping)) {
      throw new PlatenError("invalid-font", "this font's glyphs are OpenType-SVG pictures, which are not supported.", {
        remedy: "Use its COLR, CBDT or sbix edition.",
      });
    }
    return oneFontFor(sfnt, {
      info,
      measures,
      tables,
      shaping,
      subset,
      colorEncoder:
        color && ((document, font, instance) => new color.ColorEncoder(document, font, instance, tables, embedPng)),
    });
  });
}

/** A font that is still in use stays the font for its face, even when its file has left the cache. */
function oneFontFor(sfnt: Uint8Array, typeface: Typeface): Font {
  const font = living.obtain(
    `${typeface.info.postScriptName} ${sfnt.length}`,
    () => OpenTypeFont.regular(typeface),
    (known) => equalBytes(sources.get(known)!, sfnt),
  );
  if (!sources.has(font)) sources.set(font, sfnt);
  return font;
}

/** The chosen face as a font file of its own. */
async function plainFace(
  bytes: Uint8Array,
  { face, mostBytes = DEFAULT_LIMITS.decodedBytes }: ParseOptions,
): Promise<Uint8Array> {
  const checkSize = (size: number): void => {
    if (size <= mostBytes) return;
    throw limitExceeded("decodedBytes", `the font unpacks to ${size} bytes, and ${mostBytes} are allowed.`);
  };
  const signature = signatureOf(readerOf(bytes));
  if (signature === "wOFF") await loadFlate();
  const file = signature === "wOF2" ? await (await import("./woff2.ts")).decodeWoff2(bytes, checkSize) : bytes;
  const read = readerOf(file);
  const tables = guarded(() => choose(facesOf(read), face));
  if (isPlain(read)) return file;
  checkSize([...tables.values()].reduce((size, table) => size + table.length, 0));
  return buildSfnt(new Map([...tables].map(([tag, table]) => [tag, table.read()])));
}

function choose(faces: readonly Tables[], wanted: string | number | undefined): Tables {
  if (wanted === undefined && faces.length === 1) return faces[0]!;
  const infos = faces.map(faceInfo);
  const isWanted = ({ postScriptName, fullName }: FaceInfo): boolean =>
    [postScriptName, fullName].some((name) => name.toLowerCase() === String(wanted).toLowerCase());
  const found = faces[typeof wanted === "number" ? wanted : wanted === undefined ? -1 : infos.findIndex(isWanted)];
  if (found) return found;
  const names = infos.map((info) => `"${info.postScriptName}"`);
  const fault = wanted === undefined ? "this is a collection" : `there is no face ${JSON.stringify(wanted)} here`;
  throw new PlatenError("invalid-font", `${fault}; its faces are ${names.join(", ")}.`, {
    remedy: `Choose one: \`{ src: …, face: ${names[0]} }\`.`,
  });
}

/** Tables are read when they are needed, so without this a cut-off file would only fail as the document ends. */
function checkTables(tables: Tables): void {
  for (const table of tables.values()) table.read();
  const missing = [...REQUIRED_TABLES, ...(tables.has("glyf") ? ["loca"] : [])].find((tag) => !tables.has(tag));
  if (missing) throw invalidFont(`the font has no "${missing}" table.`);
  if (![...OUTLINE_TABLES, ...BITMAP_TABLES].some((tag) => tables.has(tag))) {
    throw invalidFont("the font has no TrueType or CFF outlines, and no colour bitmaps.");
  }
}

/** Such a font may have plain outlines to fall back on. If it has none, its text would be invisible. */
function isOnlySvg(tables: Tables, face: ShapingFace): boolean {
  const table = tables.get("SVG ")?.read();
  if (!table) return false;
  const view = viewOf(table);
  const list = view.getUint32(2);
  const firstGlyphs = Array.from({ length: view.getUint16(list) }, (_, index) => view.getUint16(list + 2 + 12 * index));
  const font = face.createFont("");
  return firstGlyphs.length > 0 && firstGlyphs.every((glyph) => !font.outlineOf(glyph)?.length);
}

function guarded<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof PlatenError ? cause : invalidFont("the font's tables are damaged.", cause);
  }
}
