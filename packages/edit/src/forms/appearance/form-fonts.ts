// The fonts in which the fields of an opened file are drawn.
import { dict, name, type PdfDict, type PdfDocument, PlatenError } from "@platen/core";
import { parseFont } from "@platen/fonts";
import type { Builder } from "@platen/layout";
import { Typesetter } from "../../compose/typesetter.ts";
import { FontDictionary, type FontStyle } from "../../content/fonts/font-dictionary.ts";
import { claimsOf } from "../claims.ts";
import type { Field, Widget } from "../field.ts";
import { acroFormOf } from "../field-tree.ts";
import type { FormOptions } from "../form-options.ts";
import type { AppearanceSetting } from "./appearances.ts";
import type { Typeface } from "./lettering.ts";
import type { Look } from "./look.ts";

const STANDARD: Readonly<Record<FontStyle["family"], string>> = {
  "sans-serif": "Helvetica",
  serif: "Times",
  monospace: "Courier",
};

/** Acrobat's names for the standard fonts, which forms use without defining them. */
const ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ["HeBo", "Helvetica-Bold"],
  ["TiRo", "Times-Roman"],
  ["TiBo", "Times-Bold"],
  ["TiIt", "Times-Italic"],
  ["Cour", "Courier"],
  ["CoBo", "Courier-Bold"],
]);

/** The fields that Platen makes name their font so. They are filled in the bundled family, as they were first drawn. */
export const BUNDLED_PREFIX = "Platen";

export class FormFonts implements AppearanceSetting {
  readonly builder: Builder;
  /** The form's own fonts that are embedded whole, with the names that they are declared under. */
  readonly #own: ReadonlyMap<PdfDict, string>;
  readonly #fallbacks: readonly string[];

  private constructor({ builder }: Typesetter, own: ReadonlyMap<PdfDict, string>, fallbacks: readonly string[]) {
    this.builder = builder;
    this.#own = own;
    this.#fallbacks = fallbacks;
  }

  static async open(document: PdfDocument, options: FormOptions): Promise<FormFonts> {
    const { objects } = document;
    const fonts = { ...options.fonts };
    const own = new Map<PdfDict, string>();
    for (const [key, value] of fontResources(document, acroFormOf(document)) ?? []) {
      const entries = objects.dict(value);
      const program = entries && (await wholeProgram(new FontDictionary(objects, entries)));
      if (!program) continue;
      own.set(entries, `the form's ${key}`);
      fonts[`the form's ${key}`] = program;
    }
    return new FormFonts(await Typesetter.open(document, { ...options, fonts }), own, Object.keys(options.fonts ?? {}));
  }

  warn(warning: PlatenError): void {
    this.builder.options.onWarning?.(warning);
  }

  /** The first family that has all of the text leads, so that a word is not pieced together from two. */
  async typefaceOf({ document }: Field, widget: Widget, { font = "" }: Look, text: string): Promise<Typeface> {
    const { objects } = document;
    const resources = [widget.dict, acroFormOf(document)].map((holder) => fontResources(document, holder)?.get(font));
    const entries =
      objects.dict(resources[0] ?? resources[1]) ?? dict({ BaseFont: name(ABBREVIATIONS.get(font) ?? font) });
    const { family, bold, italic } = new FontDictionary(objects, entries).style;
    const bundled = family === "monospace" ? "monospace" : "sans-serif";
    const standard = claimsOf(this.builder).embedding || font.startsWith(BUNDLED_PREFIX) ? bundled : STANDARD[family];
    const families = [this.#own.get(entries) ?? [], standard, this.#fallbacks, bundled].flat();
    const face = (fontFamily: readonly string[]): Typeface => ({ fontFamily, fontWeight: bold ? 700 : 400, italic });
    const letters = text.replace(/\s/g, "");
    for (const candidate of families) {
      const first = await this.builder.fonts.stackFor({ ...this.builder.rootStyle, ...face([candidate]) }).first.load();
      if (!first.shape(letters).glyphs.includes(0)) return face([...new Set([candidate, ...families])]);
    }
    return face([...new Set([...this.#fallbacks, ...families])]);
  }
}

function fontResources({ objects }: PdfDocument, holder: PdfDict | undefined): PdfDict | undefined {
  return objects.dict(objects.dict(holder?.get("DR"))?.get("Font"));
}

/** A subset lacks the glyphs that new values need, and other formats have no table from characters to glyphs. */
async function wholeProgram({ objects, program, subset }: FontDictionary): Promise<Uint8Array | undefined> {
  if (subset || (program?.format !== "TrueType" && program?.format !== "OpenType")) return undefined;
  try {
    const bytes = objects.decode(program.stream);
    await parseFont(bytes);
    return bytes;
  } catch (error) {
    if (error instanceof PlatenError) return undefined;
    throw error;
  }
}
