import type { Rectangle } from "@platen/core";
import type { Canvas } from "../canvas.ts";
import { BLACK } from "../color/color.ts";
import { Pattern } from "../paint/pattern.ts";
import { type Paint, paintOf } from "./paint-servers.ts";
import type { Scope } from "./scope.ts";
import { parseFraction, parseLengths, parseNumbers } from "./values.ts";

/** A fill or a stroke with all its settings. */
export interface Brush {
  /** It sets no opacity on the canvas, so that of the element can be set there. */
  readonly flat: boolean;
  /** It is a colour, not a pattern. */
  readonly solid: boolean;
  /** Sets the canvas up, and runs `paint`. */
  use(canvas: Canvas, paint: () => void): void;
}

export async function fillOf(scope: Scope, bounds: Rectangle | undefined): Promise<Brush | undefined> {
  if (scope.surroundings.clipping) return brush(BLACK, 1, (canvas, paint) => canvas.fillColor(paint));
  const opacity = parseFraction(scope.style.get("fill-opacity"), 1);
  return brush(await paintOf(scope, "fill", bounds), opacity, (canvas, paint) => canvas.fillColor(paint));
}

/** Dashes are stretched by `dashScale`, for a path that claims another length than it has. */
export async function strokeOf(
  scope: Scope,
  bounds: Rectangle | undefined,
  dashScale: number = 1,
): Promise<Brush | undefined> {
  const { style } = scope;
  const width = scope.length("stroke-width", "both") ?? 1;
  const stroke = scope.surroundings.clipping || width <= 0 ? undefined : await paintOf(scope, "stroke", bounds);
  if (!stroke) return undefined;
  if (style.get("vector-effect") === "non-scaling-stroke") scope.omit("the vector-effect of its strokes");
  const [cap, join] = [style.get("stroke-linecap"), style.get("stroke-linejoin")];
  const [limit = 4] = parseNumbers(style.get("stroke-miterlimit"));
  const [dashes, phase] = dashesOf(scope, dashScale);
  return brush(stroke, parseFraction(style.get("stroke-opacity"), 1), (canvas, paint) => {
    canvas.strokeColor(paint).lineWidth(width).dash(dashes, phase);
    canvas.lineCap(cap === "round" || cap === "square" ? cap : "butt");
    if (join === "round" || join === "bevel") canvas.lineJoin(join);
    else canvas.lineJoin("miter").miterLimit(Math.max(1, limit));
  });
}

/** The fill, the stroke and the markers, in the order that `paint-order` gives them. */
export function inPaintOrder<Part>(
  { style }: Scope,
  parts: Readonly<Record<"fill" | "stroke" | "markers", Part>>,
): Part[] {
  const named = style.get("paint-order")?.match(/fill|stroke|markers/g) ?? [];
  return Array.from(new Set([...named, "fill", "stroke", "markers"]), (name) => parts[name as keyof typeof parts]);
}

function brush(
  paint: Paint | undefined,
  opacity: number,
  set: (canvas: Canvas, paint: Paint) => void,
): Brush | undefined {
  if (!paint || opacity === 0) return undefined;
  const settled = paint instanceof Pattern ? paint : { ...paint, alpha: paint.alpha * opacity };
  const use = (canvas: Canvas, draw: () => void): void => {
    set(canvas, settled);
    draw();
  };
  if (!(settled instanceof Pattern)) return settled.alpha === 0 ? undefined : { flat: true, solid: true, use };
  // A pattern left on the canvas would be embedded again for whatever is painted next.
  const scoped: Brush["use"] = (canvas, draw) =>
    void canvas.scoped(() => use(opacity < 1 ? canvas.opacity(opacity) : canvas, draw));
  return { flat: opacity === 1, solid: false, use: scoped };
}

/** An odd list is taken twice, and PDF has no negative phase. */
function dashesOf(scope: Scope, scale: number): [dashes: number[], phase: number] {
  const lengths = parseLengths(scope.style.get("stroke-dasharray"), scope.wholeOf("both"), scope.style.fontSize);
  // Each shape that inherits a long list has it written again.
  scope.file.spend(Math.floor(lengths.length / 100));
  const dashes = (lengths.length % 2 === 1 ? [...lengths, ...lengths] : lengths).map((length) => length * scale);
  const period = dashes.reduce((sum, length) => sum + length, 0);
  if (!(period > 1e-4) || dashes.some((length) => length < 0)) return [[], 0];
  const offset = (scope.length("stroke-dashoffset", "both") ?? 0) * scale;
  return [dashes, ((offset % period) + period) % period];
}
