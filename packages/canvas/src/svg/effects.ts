// What any element can have done to it as a whole, in the order that it happens.
import type { Rectangle } from "@platen/core";
import { BLEND_MODES, type BlendMode } from "../choice.ts";
import { IDENTITY, type Matrix, multiply } from "../matrix.ts";
import { boxMatrix, combined, confined, cropped, type Drawing, transformed } from "./drawing.ts";
import { isAlphaMask, isFiltered, isWhitened } from "./filters.ts";
import type { Scope } from "./scope.ts";
import { about, type Box, parseFraction, parseLength, parseTransform, translation } from "./values.ts";

const ORIGINS: ReadonlyMap<string, string> = new Map(
  Object.entries({ left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" }),
);

export async function withEffects(scope: Scope, drawing: Drawing): Promise<Drawing | undefined> {
  const { surroundings } = scope;
  if (isFiltered(scope) && !(surroundings.colorless && isWhitened(scope)))
    scope.omit("its filters, such as blurs and shadows");
  let result = await clipped(scope, drawing);
  if (result && !surroundings.clipping) result = await masked(scope, result);
  if (result && !surroundings.clipping) result = composited(scope, result);
  // The position of a `use` is the last step of its transform, so its clip and mask move with it.
  const [x = 0, y = 0] = scope.element.name === "use" ? [scope.length("x", "x"), scope.length("y", "y")] : [];
  return transformed(result, multiply(translation(x, y), transformOf(scope, drawing.bounds)));
}

export function transformOf({ style, surroundings }: Scope, bounds: Rectangle | undefined): Matrix {
  const transform = style.get("transform");
  if (!transform) return IDENTITY;
  const ownBox = style.get("transform-box") === "fill-box" && boxMatrix(bounds);
  const [width, , , height, left, top] = ownBox || [surroundings.viewport[0], 0, 0, surroundings.viewport[1], 0, 0];
  const [first = "0", second = "center"] = (style.get("transform-origin") ?? "0 0").split(/\s+/);
  const [x, y] = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const offset = (word: string, whole: number): number =>
    parseLength(ORIGINS.get(word) ?? word, whole, style.fontSize) ?? 0;
  return about(left + offset(x, width), top + offset(y, height), parseTransform(transform, width, height));
}

async function clipped(scope: Scope, drawing: Drawing): Promise<Drawing | undefined> {
  const clip = scope.reference("clip-path", "clipPath")?.with({ clipping: true });
  if (!clip) return drawing;
  const units = clip.style.get("clipPathUnits") === "objectBoundingBox" ? boxMatrix(drawing.bounds) : IDENTITY;
  const region = units && transformed(combined(await clip.contents()), multiply(units, transformOf(clip, undefined)));
  // A clip path may itself be clipped.
  const inner = region && (await clipped(clip, drawing));
  if (!region || !inner) return undefined;
  // PDF can intersect clips but not unite them, so a region of several shapes becomes a mask.
  if (!region.silhouette) return throughMask(inner, region, "alpha");
  const [outline, rule] = region.silhouette();
  return confined(inner, (canvas) => outline.trace(canvas).clip(rule));
}

async function masked(scope: Scope, drawing: Drawing): Promise<Drawing | undefined> {
  const mask = scope.reference("mask", "mask");
  if (!mask) return drawing;
  const { style } = mask;
  const own = boxMatrix(drawing.bounds);
  const units = style.get("maskContentUnits") === "objectBoundingBox" ? own : IDENTITY;
  const area = areaOf(mask, own);
  const colorless = isAlphaMask(mask);
  const content =
    units && area && cropped(transformed(combined(await mask.with({ colorless }).contents()), units), area);
  return content && throughMask(drawing, content, colorless ? "alpha" : "luminosity");
}

function areaOf(mask: Scope, own: Matrix | undefined): Box | undefined {
  const relative = mask.style.get("maskUnits") !== "userSpaceOnUse";
  const units = relative ? own : IDENTITY;
  if (!units) return undefined;
  const length = (name: string, axis: "x" | "y", share: number): number => {
    const whole = relative ? 1 : mask.wholeOf(axis);
    return (
      (parseLength(mask.style.get(name), whole, mask.style.fontSize) ?? share * whole) * units[axis === "x" ? 0 : 3]
    );
  };
  return [
    units[4] + length("x", "x", -0.1),
    units[5] + length("y", "y", -0.1),
    length("width", "x", 1.2),
    length("height", "y", 1.2),
  ];
}

/** The group lets the mask apply once, to the finished drawing, and keeps masks inside it from replacing this one. */
function throughMask(drawing: Drawing, mask: Drawing, type: "alpha" | "luminosity"): Drawing {
  const grouped: Drawing = {
    ...drawing,
    flat: false,
    draw: (canvas) => void canvas.group(drawing.draw, { isolated: true }),
  };
  const result = confined(grouped, (canvas) => canvas.mask(mask.draw, { type }));
  return {
    ...result,
    draw: (canvas) => (canvas.stream.state.masked ? void canvas.group(result.draw) : result.draw(canvas)),
  };
}

function composited({ style, file }: Scope, drawing: Drawing): Drawing {
  const opacity = parseFraction(style.get("opacity"), 1);
  const mode = style.get("mix-blend-mode") ?? "normal";
  const blendMode = mode !== "normal" && Object.hasOwn(BLEND_MODES, mode) ? (mode as BlendMode) : undefined;
  if (blendMode) file.blends = true;
  if (opacity === 1 && !blendMode && style.get("isolation") !== "isolate") return drawing;
  if (drawing.flat && !blendMode) return { ...confined(drawing, (canvas) => canvas.opacity(opacity)), flat: false };
  const options = { opacity, blendMode, isolated: true };
  return { bounds: drawing.bounds, flat: false, draw: (canvas) => void canvas.group(drawing.draw, options) };
}
