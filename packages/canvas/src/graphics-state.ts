import type { Rectangle } from "@platen/core";
import type { FontResource } from "@platen/fonts";
import { EVERYWHERE } from "./bounds.ts";
import { BLACK, type Color } from "./color/color.ts";
import { IDENTITY, type Matrix } from "./matrix.ts";
import type { Pattern } from "./paint/pattern.ts";

/** The shape of the ends of a stroked line. */
export type LineCap = "butt" | "round" | "square";
/** The shape of the corners of a stroked line. */
export type LineJoin = "miter" | "round" | "bevel";

interface Dash {
  readonly pattern: readonly number[];
  readonly phase: number;
}

/** `undefined` is not known: a form starts with whatever its caller has set. */
interface PenState {
  fill: Color | undefined;
  stroke: Color | undefined;
  lineWidth: number | undefined;
  lineCap: LineCap | undefined;
  lineJoin: LineJoin | undefined;
  miterLimit: number | undefined;
  dash: Dash | undefined;
}

/** What a reader's state is at this point of a stream, so that setting the same again writes nothing. */
export interface GraphicsState extends PenState {
  matrix: Matrix;
  /** Decimal places for coordinates: a hundredth of a point on the page, whatever the scale. */
  decimals: number;
  /** Nothing shows outside these bounds, which are in the coordinates that the stream started with. */
  visible: Rectangle;
  /** Patterns are written when something is painted, because only then are its place and size known. */
  fillPattern: Pattern | undefined;
  strokePattern: Pattern | undefined;
  /** Multiplies the alpha of both colours. */
  opacity: number;
  fillAlpha: number;
  strokeAlpha: number;
  blended: boolean;
  masked: boolean;
  font: FontResource | undefined;
  fontSize: number;
}

export const UNKNOWN_PEN: Readonly<PenState> = {
  fill: undefined,
  stroke: undefined,
  lineWidth: undefined,
  lineCap: undefined,
  lineJoin: undefined,
  miterLimit: undefined,
  dash: undefined,
};

const PAGE_PEN: Readonly<PenState> = {
  fill: BLACK,
  stroke: BLACK,
  lineWidth: 1,
  lineCap: "butt",
  lineJoin: "miter",
  miterLimit: 10,
  dash: { pattern: [], phase: 0 },
};

export function initialState(inherited: boolean): GraphicsState {
  // Spreading the pen into a literal with more keys is slow, and every form starts here.
  const { fill, stroke, lineWidth, lineCap, lineJoin, miterLimit, dash } = inherited ? UNKNOWN_PEN : PAGE_PEN;
  return {
    fill,
    stroke,
    lineWidth,
    lineCap,
    lineJoin,
    miterLimit,
    dash,
    matrix: IDENTITY,
    decimals: 2,
    visible: EVERYWHERE,
    fillPattern: undefined,
    strokePattern: undefined,
    opacity: 1,
    fillAlpha: 1,
    strokeAlpha: 1,
    blended: false,
    masked: false,
    font: undefined,
    fontSize: 0,
  };
}
