import type { Rectangle } from "@platen/core";
import { BLACK, type Color } from "../color/color.ts";
import { IDENTITY, invert, type Matrix, multiply } from "../matrix.ts";
import { linearGradient, radialGradient } from "../paint/gradient.ts";
import type { Pattern } from "../paint/pattern.ts";
import { tilingPattern } from "../paint/tiling.ts";
import { boxMatrix, combined, transformed } from "./drawing.ts";
import type { Axis, Scope } from "./scope.ts";
import {
  fitViewBox,
  parseFraction,
  parseLength,
  parseTransform,
  parseUrl,
  parseViewBox,
  translation,
} from "./values.ts";
import { isElement } from "./xml.ts";

export type Paint = Color | Pattern;

/** Each use of a pattern becomes a tile of its own, which takes about as much memory as this many elements. */
const ELEMENTS_PER_TILE = 8;

/** What `fill` or `stroke` says, fitted to the bounds of what it paints. `undefined` paints nothing. */
export async function paintOf(
  scope: Scope,
  which: "fill" | "stroke",
  bounds: Rectangle | undefined,
): Promise<Paint | undefined> {
  const value = scope.style.get(which) ?? (which === "fill" ? "black" : "none");
  if (value === "context-fill" || value === "context-stroke") {
    const { context } = scope.surroundings;
    return context && paintOf(context, value === "context-fill" ? "fill" : "stroke", bounds);
  }
  const url = parseUrl(value);
  if (!url) return plainPaint(scope, value, which === "fill" ? BLACK : undefined);
  const target = scope.follow(url.target);
  const server = target && new PaintServer(scope.visit(target));
  if (server && target.name === "pattern") return tilingOf(server, bounds);
  if (server && /^(?:linear|radial)Gradient$/.test(target.name)) return gradientOf(server, bounds);
  if (target) scope.omit(`<${target.name}> as a paint`);
  return plainPaint(scope, url.rest || "none", undefined);
}

function plainPaint(scope: Scope, text: string, initial: Color | undefined): Color | undefined {
  if (text.toLowerCase() === "none") return undefined;
  return scope.color(text) ?? scope.omitColor(text) ?? initial;
}

/** A gradient or pattern, with the templates that it takes missing attributes and content from. */
class PaintServer {
  readonly scope: Scope;
  readonly #chain: Scope[] = [];

  constructor(scope: Scope) {
    this.scope = scope;
    for (let link: Scope | undefined = scope; link; ) {
      this.#chain.push(link);
      const template = link.follow(link.element.attributes.get("href"));
      link = template && link.visit(template);
    }
  }

  get content(): Scope {
    return this.#chain.find(({ element }) => element.children.some(isElement)) ?? this.scope;
  }

  get(name: string): string | undefined {
    return this.#chain.find(({ element }) => element.attributes.has(name))?.element.attributes.get(name);
  }

  /** With `relative`, as a share of the bounding box. */
  length(name: string, axis: Axis, relative: boolean, fallback: string): number {
    const whole = relative ? 1 : this.scope.wholeOf(axis);
    return parseLength(this.get(name), whole, this.scope.style.fontSize) ?? parseLength(fallback, whole, 0) ?? 0;
  }
}

function gradientOf(server: PaintServer, bounds: Rectangle | undefined): Paint | undefined {
  const stops = server.content.children().flatMap((stop) => (stop.element.name === "stop" ? [stopOf(stop)] : []));
  const last = stops.at(-1)?.[1];
  if (stops.length < 2) return last;
  const relative = server.get("gradientUnits") !== "userSpaceOnUse";
  const units = relative ? boxMatrix(bounds) : IDENTITY;
  const matrix = units && multiply(parseTransform(server.get("gradientTransform")), units);
  if (!matrix || !invert(matrix)) return undefined;
  const method = server.get("spreadMethod");
  const options = { stops, matrix, spread: method === "repeat" || method === "reflect" ? method : "pad" } as const;
  const point = (x: string, y: string, [fallbackX, fallbackY]: readonly [string, string]): [number, number] => [
    server.length(x, "x", relative, fallbackX),
    server.length(y, "y", relative, fallbackY),
  ];
  if (server.scope.element.name === "linearGradient") {
    const [from, to] = [point("x1", "y1", ["0", "0"]), point("x2", "y2", ["100%", "0"])];
    return from[0] === to[0] && from[1] === to[1] ? last : linearGradient({ from, to, ...options });
  }
  const center = point("cx", "cy", ["50%", "50%"]);
  const focus = point("fx", "fy", [String(center[0]), String(center[1])]);
  const radius = server.length("r", "both", relative, "50%");
  const focusRadius = Math.max(0, server.length("fr", "both", relative, "0"));
  return radius > 0 ? radialGradient({ center, radius, focus, focusRadius, ...options }) : last;
}

function stopOf(stop: Scope): [offset: number, color: Color] {
  const color = stop.color(stop.style.get("stop-color") ?? "black") ?? BLACK;
  const alpha = color.alpha * parseFraction(stop.style.get("stop-opacity"), 1);
  return [parseFraction(stop.style.get("offset"), 0), { ...color, alpha }];
}

async function tilingOf(server: PaintServer, bounds: Rectangle | undefined): Promise<Paint | undefined> {
  const relative = server.get("patternUnits") !== "userSpaceOnUse";
  const units = relative ? boxMatrix(bounds) : IDENTITY;
  if (!units) return undefined;
  const length = (name: string, axis: "x" | "y"): number =>
    server.length(name, axis, relative, "0") * units[axis === "x" ? 0 : 3];
  const [width, height] = [length("width", "x"), length("height", "y")];
  const origin = translation(units[4] + length("x", "x"), units[5] + length("y", "y"));
  const matrix = multiply(origin, parseTransform(server.get("patternTransform")));
  if (!(width > 0 && height > 0) || !invert(matrix)) return undefined;
  server.scope.file.spend(ELEMENTS_PER_TILE);
  const view = parseViewBox(server.get("viewBox"));
  const [wide = 1, , , tall = 1] =
    (server.get("patternContentUnits") === "objectBoundingBox" && boxMatrix(bounds)) || [];
  const inner: Matrix = view
    ? fitViewBox(view, [0, 0, width, height], server.get("preserveAspectRatio"))
    : [wide, 0, 0, tall, 0, 0];
  const tile = transformed(combined(await server.content.contents()), inner);
  return tile && tilingPattern({ width, height, matrix }, (canvas) => tile.draw(canvas));
}
