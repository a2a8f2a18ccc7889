// What a font dictionary and its descriptor say of the font as a whole (ISO 32000-2, 9.8 and 9.9).
import { type ObjectStore, PdfDict, PdfName, type PdfStream } from "@platen/core";

/** How a font looks. */
export interface FontStyle {
  /** Without the tag of a subset. Empty if the file gives none. */
  readonly name: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly family: "serif" | "sans-serif" | "monospace";
}

export interface FontProgram {
  readonly format: "Type1" | "TrueType" | "CFF" | "OpenType";
  readonly stream: PdfStream;
}

const FLAGS = { fixedPitch: 1, serif: 2, italic: 64, forceBold: 0x4_0000 } as const;
const SUBSET_TAG = /^[A-Z]{6}\+/;

export class FontDictionary {
  readonly objects: ObjectStore;
  readonly dict: PdfDict;
  /** The dictionary that describes the glyphs: the descendant of a composite font, or else the font's own. */
  readonly glyphs: PdfDict;
  readonly descriptor: PdfDict;

  constructor(objects: ObjectStore, entries: PdfDict) {
    this.objects = objects;
    this.dict = entries;
    this.glyphs = objects.dict(objects.items(entries.get("DescendantFonts"))[0]) ?? entries;
    this.descriptor = objects.dict(this.glyphs.get("FontDescriptor")) ?? new PdfDict();
  }

  get subtype(): string | undefined {
    return this.objects.name(this.dict.get("Subtype"));
  }

  get subset(): boolean {
    return SUBSET_TAG.test(this.#fullName);
  }

  get style(): FontStyle {
    const name = this.#fullName.replace(SUBSET_TAG, "");
    const heavy = this.#hasFlag(FLAGS.forceBold) || (this.measure("FontWeight") ?? 0) >= 600;
    const slanted = this.#hasFlag(FLAGS.italic) || Math.abs(this.measure("ItalicAngle") ?? 0) > 1;
    return {
      name,
      bold: heavy || /bold|black|heavy|demi|-medi(?!um)|^(?:cm|sf)bx/i.test(name),
      italic: slanted || /italic|oblique|-\w*It$/i.test(name),
      family: this.#family(name),
    };
  }

  get program(): FontProgram | undefined {
    const [type1, trueType, other] = ["FontFile", "FontFile2", "FontFile3"].map((key) =>
      this.objects.stream(this.descriptor.get(key)),
    );
    if (type1) return { format: "Type1", stream: type1 };
    if (trueType) return { format: "TrueType", stream: trueType };
    const isOpenType = this.objects.name(other?.dict.get("Subtype")) === "OpenType";
    return other && { format: isOpenType ? "OpenType" : "CFF", stream: other };
  }

  /** A number of the descriptor. */
  measure(key: string): number | undefined {
    return this.objects.number(this.descriptor.get(key));
  }

  get #fullName(): string {
    const names = [this.glyphs.get("BaseFont"), this.dict.get("BaseFont"), this.descriptor.get("FontName")];
    const found = names.map((value) => this.objects.resolve(value)).find((value) => value instanceof PdfName);
    return found?.text ?? "";
  }

  #family(name: string): FontStyle["family"] {
    if (this.#hasFlag(FLAGS.fixedPitch) || /mono(?!type)|courier|consol|code|^cmtt/i.test(name)) return "monospace";
    if (/sans|arial|helvet|calibri|verdana|gothic/i.test(name)) return "sans-serif";
    const serif = /serif|times|roman|georgia|garamond|cambria|minion|mincho|song|nimbusrom|^cm|^sf[rbt]/i;
    return this.#hasFlag(FLAGS.serif) || serif.test(name) ? "serif" : "sans-serif";
  }

  #hasFlag(flag: number): boolean {
    return ((this.measure("Flags") ?? 0) & flag) !== 0;
  }
}
