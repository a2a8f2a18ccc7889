import type { Point } from "@platen/canvas";
import { LARGEST_SIDE, type Size } from "@platen/core";
import type { Bounds } from "../box.ts";
import type { ParsedFrame, ParsedOutline } from "../definition/pages.ts";
import { wrongValue } from "../definition/schema.ts";
import { hole, outside, Shape } from "../flow/shape.ts";
import { type DeclaredLength, resolve, withFontSize } from "../style/length.ts";

/** An area of a page that content fills. */
export interface FrameArea extends Bounds {
  readonly shape?: Shape | undefined;
}

interface Surroundings {
  readonly page: Size;
  /** Inside the margins, header and footer. */
  readonly body: Bounds;
  readonly fontSize: number;
}

export function frameArea(frame: ParsedFrame, path: string, around: Surroundings): FrameArea {
  const outline = pointsOf(frame, path, around);
  const [xs, ys] = [outline.map(([x]) => x), outline.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const holes = frame.holes?.map((inner, index) => hole(pointsOf(inner, `${path}.holes[${index}]`, around))) ?? [];
  const masks = frame.points ? [outside(outline), ...holes] : holes;
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y, shape: new Shape(masks).from(x, y) };
}

/** Outlines are followed a few points at a time, so they have to stay about as small as the largest page. */
function pointsOf(outline: ParsedOutline, path: string, around: Surroundings): Point[] {
  const corners = cornersOf(outline, path, around);
  if (corners.flat().every((length) => Math.abs(length) <= LARGEST_SIDE)) return corners;
  throw wrongValue(
    outline,
    path,
    "",
    `It lies more than ${LARGEST_SIDE} points from the page's corner: move it nearer.`,
  );
}

function cornersOf(outline: ParsedOutline, path: string, { page, body, fontSize }: Surroundings): Point[] {
  const across = (value: DeclaredLength): number => resolve(withFontSize(value, fontSize), page.width);
  const down = (value: DeclaredLength): number => resolve(withFontSize(value, fontSize), page.height);
  const { points, x = body.x, y = body.y, width, height } = outline;
  if (points) return points.map(([pointX, pointY]) => [across(pointX!), down(pointY!)]);
  const [left, top] = [across(x), down(y)];
  const right = width === undefined ? body.x + body.width : left + across(width);
  const bottom = height === undefined ? body.y + body.height : top + down(height);
  if (right <= left || bottom <= top)
    throw wrongValue(outline, path, "", "It starts beyond the margin: give it a `width` and a `height`.");
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}
