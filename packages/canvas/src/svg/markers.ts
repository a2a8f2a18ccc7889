import { parseAngle } from "../css-syntax.ts";
import { applyMatrix, type Matrix, multiply, type Point, rotation } from "../matrix.ts";
import { combined, cropped, type Drawing, transformed } from "./drawing.ts";
import type { Outline } from "./outline.ts";
import type { Scope } from "./scope.ts";
import { bounded, fitViewBox, parseViewBox, translation } from "./values.ts";

interface Vertex {
  readonly point: Point;
  /** The directions in which the path arrives and leaves, in degrees. */
  arriving: number | undefined;
  leaving: number | undefined;
}

/** The markers at the vertices of a path. They are no part of its bounding box. */
export async function markersOf(scope: Scope, outline: Outline): Promise<Drawing | undefined> {
  const parts: (Drawing | undefined)[] = [];
  for (const [place, from, to] of [
    ["start", 0, 1],
    ["mid", 1, -1],
    ["end", -1, undefined],
  ] as const) {
    const marker = scope.reference(`marker-${place}`, "marker")?.with({ context: scope });
    if (!marker) continue;
    const before = scope.file.budget.left;
    const symbol = await symbolOf(marker, scope.length("stroke-width", "both") ?? 1);
    const vertices = verticesOf(outline).slice(from, to);
    scope.file.spend(vertices.length * (before - scope.file.budget.left));
    for (const vertex of vertices) {
      const turn = rotation(angleAt(vertex, marker.style.get("orient") ?? "0", place === "start"));
      parts.push(transformed(symbol, multiply(turn, translation(...vertex.point))));
    }
  }
  const markers = combined(parts);
  return markers && { ...markers, bounds: undefined };
}

/** The marker, with its reference point at the origin. */
async function symbolOf(marker: Scope, strokeWidth: number): Promise<Drawing | undefined> {
  const { style } = marker;
  const box = [0, 0, marker.length("markerWidth", "x") ?? 3, marker.length("markerHeight", "y") ?? 3] as const;
  const view = parseViewBox(style.get("viewBox"));
  const fit = fitViewBox(view, box, style.get("preserveAspectRatio"));
  const [x, y] = applyMatrix(fit, marker.length("refX", "x") ?? 0, marker.length("refY", "y") ?? 0);
  const scale = style.get("markerUnits") === "userSpaceOnUse" ? 1 : strokeWidth;
  const [, , width, height] = view ?? box;
  const content = transformed(combined(await marker.with({ viewport: [width, height] }).contents()), fit);
  const placement: Matrix = [scale, 0, 0, scale, -x * scale, -y * scale];
  return transformed(/visible|auto/.test(style.get("overflow") ?? "") ? content : cropped(content, box), placement);
}

function angleAt({ arriving, leaving }: Vertex, orient: string, first: boolean): number {
  if (!orient.startsWith("auto")) return bounded(parseAngle(orient));
  const [before, after] = [arriving ?? leaving ?? 0, leaving ?? arriving ?? 0];
  const between = (before + after) / 2 + (Math.abs(after - before) > 180 ? 180 : 0);
  return between + (first && orient === "auto-start-reverse" ? 180 : 0);
}

function verticesOf({ segments }: Outline): Vertex[] {
  const vertices: Vertex[] = [];
  let from: Point = [0, 0];
  let opening: Vertex | undefined;
  for (const { kind, points, partial } of segments) {
    const point = points.at(-1)!;
    const vertex: Vertex = { point, arriving: undefined, leaving: undefined };
    if (kind === "move") opening = vertex;
    else {
      const previous = vertices.at(-1)!;
      previous.leaving ??= direction(from, points, 0);
      vertex.arriving = direction(point, [from, ...points].reverse(), 180) ?? previous.arriving;
    }
    if (kind === "close" && opening) [vertex.leaving, opening.arriving] = [opening.leaving, vertex.arriving];
    if (!partial) vertices.push(vertex);
    from = point;
  }
  return vertices;
}

/** Towards the first of `others` that is somewhere else, plus `turn`, between -180 and 180. */
function direction([x, y]: Point, others: readonly Point[], turn: number): number | undefined {
  const other = others.find((point) => point[0] !== x || point[1] !== y);
  return other && (((Math.atan2(other[1] - y, other[0] - x) * 180) / Math.PI + turn + 180) % 360) - 180;
}
