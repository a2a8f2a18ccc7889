// Colour glyphs go into Type 3 fonts (ISO 32000-2, 9.6.4), so they stay text: in order, tagged and extractable.
import { type ByteBuffer, dict, name, type PdfDict, type PdfDocument, type PdfRef, PdfStream } from "@platen/core";
import { damagedGlyphs } from "../embedding/document-fonts.ts";
import { toUnicodeStream } from "../embedding/to-unicode.ts";
import type { Tables } from "../files/sfnt.ts";
import {
  type ClusterEncoder,
  type Code,
  type EmbedPng,
  type Font,
  type FontResource,
  keyOf,
  type Sign,
} from "../font.ts";
import type { ShapingFont } from "../shaping/harfbuzz.ts";
import { bitmapOf } from "./bitmaps.ts";
import type { Paint } from "./paint.ts";
import { paintOf } from "./paint-reader.ts";
import { PaintWriter } from "./paint-writer.ts";

const CODES_IN_A_FONT = 256;
/** Room around the glyphs' advance and the font's height, in glyph space. */
const MARGIN = 500;
/** Code 0, which is never drawn. poppler takes the first width of a Type 3 font for half of its size. */
const UNUSED: Sign = { glyphs: [], advance: 500, text: "" };

/** Hands out codes for one colour font in one document, starting another Type 3 font when one is full. */
export class ColorEncoder implements ClusterEncoder {
  readonly #document: PdfDocument;
  readonly #font: Font;
  readonly #shaping: ShapingFont;
  readonly #tables: Tables;
  readonly #embedPng: EmbedPng | undefined;
  readonly #codes = new Map<string, Code>();
  #current: Type3Font | undefined;

  constructor(document: PdfDocument, font: Font, shaping: ShapingFont, tables: Tables, embedPng: EmbedPng | undefined) {
    this.#document = document;
    this.#font = font;
    this.#shaping = shaping;
    this.#tables = tables;
    this.#embedPng = embedPng;
  }

  encodeSign(sign: Sign): Code {
    const key = keyOf(sign);
    if (!this.#codes.has(key)) {
      if (!this.#current || this.#current.isFull) this.#current = new Type3Font(this.#document, this.#font);
      const font = this.#current;
      this.#codes.set(key, { font, code: font.add(sign, this.#procedure(sign, font.resources)) });
    }
    return this.#codes.get(key)!;
  }

  #procedure({ glyphs, advance }: Sign, resources: PdfDict): PdfRef {
    const writer = new PaintWriter(this.#document, resources, this.#embedPng, boundsOf(this.#font, advance));
    writer.out.ascii(`${advance} 0 d0\n`);
    const paints: Paint[] = [];
    try {
      for (let at = 0; at < glyphs.length; at += 3) {
        const matrix = [1, 0, 0, 1, glyphs[at + 1]!, glyphs[at + 2]!];
        const bitmap = bitmapOf(this.#tables, glyphs[at]!);
        paints.push({ kind: "transform", matrix, children: bitmap ? [bitmap] : paintOf(this.#shaping, glyphs[at]!) });
      }
      writer.paint(paints);
    } catch (cause) {
      throw damagedGlyphs(this.#document, this.#font, cause);
    }
    return this.#document.objects.add(new PdfStream(dict(), writer.out.take()));
  }
}

function boundsOf({ metrics }: Font, advance: number): number[] {
  return [-MARGIN, -Math.round(metrics.descent) - MARGIN, advance + MARGIN, Math.round(metrics.ascent) + MARGIN];
}

class Type3Font implements FontResource {
  readonly ref: PdfRef;
  readonly resources: PdfDict = dict();
  readonly #signs: Sign[] = [];
  readonly #procedures: PdfDict = dict();

  constructor(document: PdfDocument, font: Font) {
    this.ref = document.objects.reserve();
    const blank = new PdfStream(dict(), new TextEncoder().encode(`${UNUSED.advance} 0 d0`));
    this.add(UNUSED, document.objects.add(blank));
    document.beforeSave(() => this.#store(document, font));
  }

  get isFull(): boolean {
    return this.#signs.length === CODES_IN_A_FONT;
  }

  add(sign: Sign, procedure: PdfRef): number {
    const code = this.#signs.push(sign) - 1;
    this.#procedures.set(`emoji${code}`, procedure);
    return code;
  }

  widthOf(code: number): number {
    return this.#signs[code]!.advance;
  }

  write(code: number, out: ByteBuffer): void {
    out.stringByte(code);
  }

  #store({ objects }: PdfDocument, font: Font): void {
    const { name: fontName, metrics } = font;
    const widths = this.#signs.map((sign) => sign.advance);
    const [ascent, descent] = [Math.round(metrics.ascent), -Math.round(metrics.descent)];
    const descriptor = dict({
      Type: name("FontDescriptor"),
      FontName: name(fontName),
      Flags: 4,
      ItalicAngle: 0,
      Ascent: ascent,
      Descent: descent,
    });
    const entries = dict({
      Type: name("Font"),
      Subtype: name("Type3"),
      Name: name(fontName),
      FontBBox: boundsOf(font, Math.max(...widths)),
      FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
      CharProcs: this.#procedures,
      Encoding: dict({ Differences: [0, ...[...this.#procedures.keys()].map(name)] }),
      FirstChar: 0,
      LastChar: widths.length - 1,
      Widths: widths,
      FontDescriptor: objects.add(descriptor),
      Resources: this.resources,
      ToUnicode: objects.add(
        toUnicodeStream(
          this.#signs.map((sign) => sign.text),
          1,
        ),
      ),
    });
    objects.set(this.ref, entries);
  }
}
