import { applyMatrix } from "@platen/canvas";
import { checkOptions, type PdfPage, type Rectangle } from "@platen/core";
import type { FontStyle } from "../content/fonts/font-dictionary.ts";
import { enclosing, rounded, roundedRectangle } from "../content/geometry.ts";
import { type Line, mainLetter } from "./blocks.ts";
import { extentOf, frameOf, type Letter, rectangleAround, textOfLetters } from "./letter.ts";
import { readPage, TEXT_OPTION_TYPES, type TextOptions, textOfLine } from "./read-page.ts";

/** Plain data, ready for `JSON.stringify`. Positions are points from the bottom left corner of the page as it is seen. */
export interface PageText {
  /** Counted from 1. */
  readonly page: number;
  readonly width: number;
  readonly height: number;
  readonly blocks: readonly TextBlock[];
}

/** Lines that belong together, such as a paragraph or a cell. */
export interface TextBlock {
  readonly text: string;
  readonly rectangle: Rectangle;
  readonly lines: readonly TextLine[];
}

/** Words on one baseline. */
export interface TextLine {
  readonly text: string;
  readonly rectangle: Rectangle;
  /** In degrees anticlockwise. Vertical writing has 270. */
  readonly angle: number;
  readonly direction: "ltr" | "rtl";
  readonly words: readonly TextWord[];
}

/** A word in several styles has that of most of its letters. */
export interface TextWord {
  readonly text: string;
  readonly rectangle: Rectangle;
  /** The left end of its baseline, as the word stands upright. */
  readonly x: number;
  readonly y: number;
  /** Along its baseline. */
  readonly width: number;
  readonly font: FontStyle;
  readonly size: number;
  /** As `#rrggbb`. */
  readonly color: string;
  /** It is not painted, like the recognised text over a scan. */
  readonly invisible: boolean;
}

/** Which text `extractText` takes, and how it joins lines. */
export interface PlainTextOptions extends TextOptions {
  /** Joins a word that is hyphenated at the end of a line. A compound that is split there loses its hyphen too. */
  readonly dehyphenate?: boolean | undefined;
}

/** The break inside a word, the rest of that word, and the space after it. */
const SOFT_BREAK = /\u00ad\n(\S*[^\s\u00ad])( ?)/g;
const ANY_BREAK = /(?:\u00ad\n|(?<=\p{L})[-\u2010]\n(?=\p{Ll}))(\S*[^\s\u00ad\u2010-])( ?)/gu;

/** The text of a page in reading order, with a line feed between two lines. A word split at a soft hyphen is joined. */
export async function extractText(page: PdfPage, options: PlainTextOptions = {}): Promise<string> {
  checkOptions(options, "options", { ...TEXT_OPTION_TYPES, dehyphenate: "boolean" });
  const { dehyphenate, ...textOptions } = options;
  const text = (await readPage(page, textOptions)).flat().map(textOfLine).join("\n");
  return text.replace(dehyphenate ? ANY_BREAK : SOFT_BREAK, (_, rest: string, space: string) => rest + (space && "\n"));
}

/** The blocks, lines and words of a page in reading order, with their positions and fonts. */
export async function extractLayout(page: PdfPage, options: TextOptions = {}): Promise<PageText> {
  const blocks = (await readPage(page, options)).map((block): TextBlock => {
    const lines = block.map(describeLine);
    const text = lines.map((line) => line.text).join("\n");
    return { text, rectangle: enclosing(lines.map((line) => line.rectangle)), lines };
  });
  return { page: page.index + 1, width: rounded(page.width), height: rounded(page.height), blocks };
}

function describeLine(line: Line): TextLine {
  const words = line.words.map(describeWord);
  return {
    text: textOfLine(line),
    rectangle: enclosing(words.map((word) => word.rectangle)),
    angle: line.words[0]![0]!.style.angle,
    direction: line.rightToLeft ? "rtl" : "ltr",
    words,
  };
}

function describeWord(letters: readonly Letter[]): TextWord {
  const { baseline, style } = mainLetter(letters);
  const { start, end } = extentOf(letters);
  const [x, y] = applyMatrix(frameOf(style), start, baseline);
  return {
    text: textOfLetters(letters),
    rectangle: roundedRectangle(rectangleAround(letters)),
    x: rounded(x),
    y: rounded(y),
    width: rounded(end - start),
    font: style.font,
    size: rounded(style.size),
    color: style.color,
    invisible: style.invisible,
  };
}
