import { dict, type Rectangle } from "@platen/core";
import { union } from "../bounds.ts";
import type { Canvas } from "../canvas.ts";
import { applyMatrix, type Matrix, multiply, rotation, transformBounds } from "../matrix.ts";
import { type Brush, fillOf, inPaintOrder, strokeOf } from "./brush.ts";
import { charactersOf } from "./characters.ts";
import { combined, type Drawing } from "./drawing.ts";
import type { Scope } from "./scope.ts";
import { layOutText, type Piece } from "./text-layout.ts";
import { parseFraction, translation } from "./values.ts";

interface Brushes {
  readonly fill: Brush | undefined;
  readonly stroke: Brush | undefined;
}

/** Text stays text: it is set in embedded fonts, and can be searched and copied. */
export async function compileText(scope: Scope): Promise<Drawing | undefined> {
  if (/^(?:tb|vertical)/.test(scope.style.get("writing-mode") ?? "")) scope.omit("its vertical writing mode");
  const pieces = await layOutText(charactersOf(scope));
  const bounds = pieces.reduce<Rectangle | undefined>((all, piece) => union(all, boundsOf(piece)), undefined);
  const known = new Map<Scope, Brushes>();
  const brushesOf = async (span: Scope): Promise<Brushes> => {
    if (!known.has(span)) known.set(span, { fill: await fillOf(span, bounds), stroke: await strokeOf(span, bounds) });
    return known.get(span)!;
  };
  const parts: (Drawing | undefined)[] = [];
  for (const piece of pieces) {
    const span = piece.spans.at(-1)!;
    if (!span.style.visible) continue;
    // A line through or under text is painted like the element that asks for it.
    const ruled = async (line: string, height: number): Promise<Drawing | undefined> => {
      const owner = piece.spans.findLast(({ style }) => style.get("text-decoration")?.includes(line));
      return owner && rule(piece, height, owner, await brushesOf(owner));
    };
    const { underlinePosition, ascent, strikePosition } = piece.style.font.metrics;
    const behind = [await ruled("underline", underlinePosition), await ruled("overline", ascent)];
    parts.push(
      faded(
        piece,
        combined([...behind, glyphs(piece, await brushesOf(span)), await ruled("line-through", strikePosition)]),
      ),
    );
  }
  const drawing = combined(parts);
  return drawing && { ...drawing, bounds };
}

/** From the piece's own space, where y is upwards as fonts have it, to that of the element. */
function matrixOf({ x, y, angle }: Piece): Matrix {
  return multiply([1, 0, 0, -1, 0, 0], multiply(rotation(angle), translation(x, y)));
}

function boundsOf(piece: Piece): Rectangle {
  const { font, size } = piece.style;
  const { ascent, descent } = font.metrics;
  return transformBounds(matrixOf(piece), [0, (-descent * size) / 1000, piece.width, (ascent * size) / 1000]);
}

function glyphs(piece: Piece, { fill, stroke }: Brushes): Drawing | undefined {
  const { run, style, from, to } = piece;
  const pass = (brush: Brush, mode: "fill" | "stroke" | "fillAndStroke"): Drawing => {
    const show = (canvas: Canvas): void => {
      canvas.transformUnderPatterns(matrixOf(piece));
      if (mode !== "fill") canvas.textMode(mode);
      canvas.glyphs(run, 0, 0, style, from, to);
    };
    return { bounds: undefined, flat: brush.flat, draw: (canvas) => brush.use(canvas, () => canvas.scoped(show)) };
  };
  if (!fill || !stroke) return fill ? pass(fill, "fill") : stroke && pass(stroke, "stroke");
  const order = inPaintOrder(piece.spans.at(-1)!, { fill, stroke, markers: undefined });
  if (order.indexOf(stroke) < order.indexOf(fill))
    return combined([silent(pass(stroke, "stroke")), pass(fill, "fill")]);
  if (!fill.solid || !stroke.solid) return combined([pass(fill, "fill"), silent(pass(stroke, "stroke"))]);
  const both = pass(stroke, "fillAndStroke");
  return { ...both, flat: false, draw: (canvas) => fill.use(canvas, () => both.draw(canvas)) };
}

/** Glyphs that are painted a second time must not be extracted a second time. */
function silent(drawing: Drawing): Drawing {
  const draw = (canvas: Canvas): void => {
    drawing.draw(canvas.beginMarkedContent("Span", dict({ ActualText: "" })));
    canvas.endMarkedContent();
  };
  return { ...drawing, draw };
}

function rule(piece: Piece, height: number, owner: Scope, { fill, stroke }: Brushes): Drawing | undefined {
  const unit = piece.style.size / 1000;
  const half = piece.style.font.metrics.underlineThickness / 2;
  const [bottom, top] = [(height - half) * unit, (height + half) * unit];
  const corners = [
    [0, bottom],
    [piece.width, bottom],
    [piece.width, top],
    [0, top],
  ] as const;
  const points = corners.map(([x, y]) => applyMatrix(matrixOf(piece), x, y));
  const pass = (brush: Brush | undefined, paint: "fill" | "stroke"): Drawing | undefined =>
    brush && {
      bounds: undefined,
      flat: brush.flat,
      draw: (canvas) => brush.use(canvas, () => canvas.polygon(points)[paint]()),
    };
  return combined(
    inPaintOrder(owner, { fill: pass(fill, "fill"), stroke: pass(stroke, "stroke"), markers: undefined }),
  );
}

/** The opacity of the spans inside the `text` element, whose own is an effect like any other's. */
function faded({ spans }: Piece, drawing: Drawing | undefined): Drawing | undefined {
  const opacity = spans.slice(1).reduce((product, { style }) => product * parseFraction(style.get("opacity"), 1), 1);
  if (!drawing || opacity === 1) return drawing;
  return { ...drawing, flat: false, draw: (canvas) => void canvas.group(drawing.draw, { opacity }) };
}
