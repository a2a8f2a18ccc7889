import { type Matrix, transformBounds } from "@platen/canvas";
import type { Rectangle } from "@platen/core";
import { hasRightToLeft } from "@platen/fonts";
import type { FontStyle } from "../content/fonts/font-dictionary.ts";

/** What the letters of one text-showing operator share. */
export interface Lettering {
  readonly font: FontStyle;
  readonly size: number;
  /** In whole degrees. */
  readonly angle: number;
  readonly mirrored: boolean;
  readonly ascent: number;
  readonly descent: number;
  readonly color: string;
  readonly invisible: boolean;
}

/** Its coordinates are those of the page, turned so that it stands upright. */
export interface Letter {
  text: string;
  start: number;
  end: number;
  readonly baseline: number;
  readonly style: Lettering;
}

/** From the coordinates of letters to those of the page. */
export function frameOf({ angle, mirrored }: Lettering): Matrix {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return mirrored ? [cos, sin, sin, -cos, 0, 0] : [cos, sin, -sin, cos, 0, 0];
}

/** Along the line. */
export function extentOf(letters: readonly Letter[]): { start: number; end: number } {
  return {
    start: letters.reduce((least, letter) => Math.min(least, letter.start), Infinity),
    end: letters.reduce((most, letter) => Math.max(most, letter.end), -Infinity),
  };
}

/** The upright bounds, on the page, of letters that run in one direction. */
export function rectangleAround(letters: readonly Letter[]): Rectangle {
  const { start, end } = extentOf(letters);
  const bottom = letters.reduce((least, { baseline, style }) => Math.min(least, baseline - style.descent), Infinity);
  const top = letters.reduce((most, { baseline, style }) => Math.max(most, baseline + style.ascent), -Infinity);
  const { style } = letters[0]!;
  const upright: Rectangle = [start, bottom, end, top];
  return style.angle === 0 && !style.mirrored ? upright : transformBounds(frameOf(style), upright);
}

export function textOfLetters(letters: readonly Letter[]): string {
  return letters.reduce((text, letter) => text + letter.text, "");
}

/** 1 for a letter of a right-to-left script, -1 for one of any other, and 0 for digits and signs. */
export function directionOf(text: string): number {
  if (!/^\p{L}/u.test(text)) return 0;
  return hasRightToLeft(text) ? 1 : -1;
}

/** Shares the room of a text among its words and spaces. */
export function spread(whole: Letter): Letter[] {
  const parts = whole.text.match(/\s+|\S+/g) ?? [""];
  const share = (whole.end - whole.start) / (whole.text.length || 1);
  if (hasRightToLeft(whole.text) && parts.every((part) => directionOf(part) >= 0)) parts.reverse();
  let end = whole.start;
  return parts.map((text) => {
    const start = end;
    end += share * (text.length || 1);
    return { ...whole, text, start, end };
  });
}
