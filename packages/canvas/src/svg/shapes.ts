import type { Canvas } from "../canvas.ts";
import type { Point } from "../matrix.ts";
import { type Brush, fillOf, inPaintOrder, strokeOf } from "./brush.ts";
import { combined, type Drawing } from "./drawing.ts";
import { markersOf } from "./markers.ts";
import { Outline } from "./outline.ts";
import { parsePath } from "./path-data.ts";
import { Polyline } from "./polyline.ts";
import type { Scope } from "./scope.ts";
import { parseNumbers } from "./values.ts";

/** By element name. */
export const OUTLINES: ReadonlyMap<string, (scope: Scope) => Outline | undefined> = new Map([
  ["path", path],
  ["rect", rectangle],
  ["circle", (scope: Scope) => ellipse(scope, scope.length("r", "both"))],
  ["ellipse", (scope: Scope) => ellipse(scope, ...radiiOf(scope))],
  ["line", (scope: Scope) => new Outline().line(...pointOf(scope, "x1", "y1"), ...pointOf(scope, "x2", "y2"))],
  ["polyline", polyline],
  ["polygon", (scope: Scope) => polyline(scope).closePath()],
]);

export async function compileShape(scope: Scope): Promise<Drawing | undefined> {
  const { element, style, surroundings } = scope;
  const outline = OUTLINES.get(element.name)?.(scope);
  if (!outline || outline.segments.length < 2 || outline.segments[0]!.kind !== "move") return undefined;
  const bounds = outline.bounds();
  if (!style.visible) return surroundings.clipping ? undefined : { bounds, flat: true, draw: () => undefined };
  const rule = style.get(surroundings.clipping ? "clip-rule" : "fill-rule") === "evenodd" ? "evenodd" : "nonzero";
  const painted = (brush: Brush | undefined, paint: (canvas: Canvas) => void): Drawing | undefined =>
    brush && { bounds, flat: brush.flat, draw: (canvas) => brush.use(canvas, () => paint(outline.trace(canvas))) };
  // Readers draw a hairline for a fill with no area.
  const hasArea = bounds[2] > bounds[0] && bounds[3] > bounds[1] && !isOnlyLines(outline);
  const [claimedLength = 0] = parseNumbers(style.get("pathLength"));
  const dashScale = claimedLength > 0 ? new Polyline(outline).length / claimedLength : 1;
  const marked = !surroundings.clipping && /^(?:path|line|poly)/.test(element.name);
  const parts = inPaintOrder(scope, {
    fill: painted(hasArea ? await fillOf(scope, bounds) : undefined, (canvas) => canvas.fill(rule)),
    stroke: painted(await strokeOf(scope, bounds, dashScale), (canvas) => canvas.stroke()),
    markers: marked ? await markersOf(scope, outline) : undefined,
  });
  const { flat = true, draw = (): void => undefined } = combined(parts) ?? {};
  return { bounds, flat, draw, silhouette: () => [outline, rule] };
}

/** One straight line, or several that each stand alone, as a grid is written. */
function isOnlyLines({ segments }: Outline): boolean {
  return segments.every(({ kind }, at) => kind !== "curve" && (kind !== "line" || segments[at - 1]?.kind === "move"));
}

function path(scope: Scope): Outline {
  const data = (scope.style.get("d") ?? "").replace(/^none$|^path\(\s*["']|["']\s*\)$/g, "");
  return parsePath(data, () => scope.omit("the rest of a path after a mistake in its data", "Mend the `d` attribute."));
}

function rectangle(scope: Scope): Outline | undefined {
  const [[left, top], [width, height]] = [pointOf(scope, "x", "y"), pointOf(scope, "width", "height")];
  if (width <= 0 || height <= 0) return undefined;
  const [right, bottom] = [left + width, top + height];
  const [wide = 0, tall = 0] = radiiOf(scope);
  const [x, y] = wide > 0 && tall > 0 ? [Math.min(wide, width / 2), Math.min(tall, height / 2)] : [0, 0];
  const outline = new Outline().moveTo(left + x, top);
  outline.lineTo(right - x, top).arcTo(x, y, 0, false, true, right, top + y);
  outline.lineTo(right, bottom - y).arcTo(x, y, 0, false, true, right - x, bottom);
  outline.lineTo(left + x, bottom).arcTo(x, y, 0, false, true, left, bottom - y);
  if (x > 0) outline.lineTo(left, top + y).arcTo(x, y, 0, false, true, left + x, top);
  return outline.closePath();
}

function ellipse(scope: Scope, radiusX: number = 0, radiusY: number = radiusX): Outline | undefined {
  return radiusX > 0 && radiusY > 0
    ? new Outline().ellipse(...pointOf(scope, "cx", "cy"), radiusX, radiusY)
    : undefined;
}

function polyline({ style }: Scope): Outline {
  const numbers = parseNumbers(style.get("points"));
  const points = Array.from(
    { length: numbers.length >> 1 },
    (_, at): Point => [numbers[2 * at]!, numbers[2 * at + 1]!],
  );
  return new Outline().polyline(points);
}

/** One that is missing or negative follows the other. */
function radiiOf(scope: Scope): [number | undefined, number | undefined] {
  const [x, y] = [scope.length("rx", "x"), scope.length("ry", "y")].map((radius) =>
    radius! >= 0 ? radius : undefined,
  );
  return [x ?? y, y ?? x];
}

export function pointOf(scope: Scope, x: string, y: string): Point {
  return [scope.length(x, "x") ?? 0, scope.length(y, "y") ?? 0];
}
