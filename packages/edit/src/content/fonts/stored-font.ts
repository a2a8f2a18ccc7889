// A font of an existing file: what its character codes mean, and how wide they are.
import type { ObjectStore, PdfDict } from "@platen/core";
import { bigEndian, type CMap } from "./cmap.ts";
import type { CodeTable } from "./code-table.ts";
import { FontDictionary, type FontStyle } from "./font-dictionary.ts";
import { loadCMap } from "./load-cmap.ts";

export interface Character {
  readonly code: number;
  /** U+FFFD if the file does not say. */
  readonly text: string;
  /** As a share of the font size. */
  readonly width: number;
  /** Word spacing applies to it (ISO 32000-2, 9.3.3). */
  readonly separates: boolean;
}

const UNKNOWN = "\ufffd";
const PRESENTATION_FORMS = /[\ufb00-\ufdff\ufe70-\ufefc]/g;
/** What no text means: controls, halves of surrogate pairs, and the two non-characters. */
const NOT_TEXT = /(?![\t-\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

const fonts = new WeakMap<PdfDict, StoredFont>();

/** Each dictionary is read once, so only the first call has to wait. */
export function readFont(objects: ObjectStore, entries: PdfDict): StoredFont | Promise<StoredFont> {
  return fonts.get(entries) ?? load(new FontDictionary(objects, entries));
}

async function load(font: FontDictionary): Promise<StoredFont> {
  const codes =
    font.subtype === "Type0"
      ? await (await import("./composite-codes.ts")).compositeCodes(font)
      : await (await import("./simple-codes.ts")).simpleCodes(font);
  const stored = new StoredFont(font, codes, await loadCMap(font.objects, font.dict.get("ToUnicode")));
  fonts.set(font.dict, stored);
  return stored;
}

export class StoredFont {
  readonly style: FontStyle;
  readonly vertical: boolean;
  /** A Type 3 font, whose glyphs may be drawn either way up. */
  readonly drawn: boolean;
  /** The size of the letters as a share of the font size. */
  readonly scale: number;
  /** Shares of the letters' size. Both are positive. */
  readonly ascent: number;
  readonly descent: number;
  readonly #codes: CodeTable;
  readonly #toUnicode: CMap | undefined;
  readonly #characters = new Map<number, Character>();

  constructor(font: FontDictionary, codes: CodeTable, toUnicode: CMap | undefined) {
    this.style = font.style;
    this.vertical = codes.vertical;
    this.drawn = font.subtype === "Type3";
    this.scale = codes.scale;
    this.ascent = codes.vertical ? 0.5 : plausible(font.measure("Ascent"), 0.6, 1.1) || 0.8;
    this.descent = codes.vertical ? 0.5 : plausible(font.measure("Descent"), 0.1, 0.45) || 0.22;
    this.#codes = codes;
    this.#toUnicode = toUnicode;
  }

  decode(bytes: Uint8Array): Character[] {
    const characters: Character[] = [];
    for (let at = 0; at < bytes.length; ) {
      const length = this.#codes.codeLength(bytes, at);
      const code = bigEndian(bytes, at, length);
      characters.push(this.#characters.get(code) ?? this.#character(code, length));
      at += length;
    }
    return characters;
  }

  #character(code: number, length: number): Character {
    const text = cleaned(this.#toUnicode?.textOf(code)) ?? cleaned(this.#codes.textOf(code)) ?? this.#codes.guess(code);
    const width = this.#codes.widthOf(code);
    const character = { code, text: text ?? UNKNOWN, width, separates: code === 32 && length === 1 };
    this.#characters.set(code, character);
    return character;
  }
}

/** Descriptors often hold 0, or the bounds of the font's tallest sign. */
function plausible(measure: number | undefined, least: number, most: number): number {
  const share = Math.abs(measure ?? 0) / 1000;
  return share < least ? 0 : Math.min(share, most);
}

/** Ligatures and Arabic letter shapes become the letters that someone would type. */
function cleaned(text: string | undefined): string | undefined {
  if (text === undefined || text === "") return text;
  const letters = text.replace(PRESENTATION_FORMS, (form) => form.normalize("NFKC").trim());
  return letters.replace(NOT_TEXT, "").replace(/[\t-\r]/g, " ") || undefined;
}
