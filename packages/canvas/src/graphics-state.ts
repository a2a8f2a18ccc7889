import type { EmbeddedFont } from "@platen/fonts";
import { BLACK, type Color } from "./color.ts";
import { IDENTITY, type Matrix } from "./matrix.ts";

/** What a reader's state is at this point of a stream, so that setting the same again writes nothing. */
export interface GraphicsState {
  matrix: Matrix;
  /** Decimal places for coordinates: a hundredth of a point on the page, whatever the scale. */
  decimals: number;
  // `undefined` is not known: a form starts with whatever its caller has set.
  fill: Color | undefined;
  stroke: Color | undefined;
  lineWidth: number | undefined;
  dash: string | undefined;
  /** Multiplies the alpha of both colours. */
  opacity: number;
  fillAlpha: number;
  strokeAlpha: number;
  font: EmbeddedFont | undefined;
  fontSize: number;
}

export function initialState(inherited: boolean): GraphicsState {
  return {
    matrix: IDENTITY,
    decimals: 2,
    fill: inherited ? undefined : BLACK,
    stroke: inherited ? undefined : BLACK,
    lineWidth: inherited ? undefined : 1,
    dash: inherited ? undefined : "",
    opacity: 1,
    fillAlpha: 1,
    strokeAlpha: 1,
    font: undefined,
    fontSize: 0,
  };
}
