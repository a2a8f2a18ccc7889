import { equalBytes, latin1, PlatenError, viewOf } from "@platen/core";
import type { Font as FontFile } from "fontkit";
import type { Font } from "./font.ts";
import { loadHarfBuzz } from "./harfbuzz.ts";
import { OpenTypeFont } from "./open-type-font.ts";

const MOST_KEPT = 32;
const SIGNATURES: readonly string[] = ["\0\x01\0\0", "true", "OTTO"];
const REQUIRED_TABLES: readonly string[] = ["cmap", "head", "hhea", "hmtx", "maxp"];

/** The fonts used lately, newest last. They are found by content, so a file that has changed is read anew. */
const kept: { readonly bytes: Uint8Array; readonly font: Promise<Font> }[] = [];

/** Reads a TrueType or OpenType font. Equal bytes give the same font, with its cache of shaped words. */
export function parseFont(bytes: Uint8Array): Promise<Font> {
  const index = kept.findIndex((entry) => entry.bytes.length === bytes.length && equalBytes(entry.bytes, bytes));
  let entry = index < 0 ? undefined : kept.splice(index, 1)[0];
  if (!entry) {
    const copy = new Uint8Array(bytes);
    entry = { bytes: copy, font: parse(copy) };
  }
  if (kept.push(entry) > MOST_KEPT) kept.shift();
  return entry.font;
}

async function parse(bytes: Uint8Array): Promise<Font> {
  checkTables(bytes);
  const [harfBuzz, open] = await Promise.all([loadHarfBuzz(), loadFontkit()]);
  try {
    return new OpenTypeFont(open(bytes), harfBuzz.createFont(bytes));
  } catch (cause) {
    throw invalid("the font's tables are damaged.", cause);
  }
}

let fontkit: Promise<(bytes: Uint8Array) => FontFile> | undefined;

/** Without its shapers, fontkit loads in about half the time. */
function loadFontkit(): Promise<(bytes: Uint8Array) => FontFile> {
  fontkit ??= Promise.all([import("fontkit/core"), import("fontkit/formats/TTFFont")]).then(([core, { TTFFont }]) => {
    core.registerFormat(TTFFont);
    return (bytes) => core.create(bytes) as FontFile;
  });
  return fontkit;
}

/** fontkit reads lazily, so without this a cut-off file would only fail when the document is nearly done. */
function checkTables(bytes: Uint8Array): void {
  if (bytes.length < 12 || !SIGNATURES.includes(latin1(bytes.subarray(0, 4)))) {
    throw invalid("this is not a TrueType or OpenType font.");
  }
  const view = viewOf(bytes);
  const tags: string[] = [];
  for (let index = 0, at = 12; index < view.getUint16(4); index++, at += 16) {
    if (at + 16 > bytes.length || view.getUint32(at + 8) + view.getUint32(at + 12) > bytes.length) {
      throw invalid("the font file is cut off.");
    }
    tags.push(latin1(bytes.subarray(at, at + 4)));
  }
  const missing = REQUIRED_TABLES.find((tag) => !tags.includes(tag));
  if (missing) throw invalid(`the font has no "${missing}" table.`);
  if (!tags.includes("glyf") && !tags.includes("CFF ")) throw invalid("the font has no TrueType or CFF outlines.");
}

function invalid(reason: string, cause?: unknown): PlatenError {
  return new PlatenError("invalid-font", reason, { remedy: "Give a whole .ttf or .otf file.", cause });
}
