// Places the characters of a `text` element (SVG 2, 11.5). The y axis points down.
import { graphemesOf, hasRightToLeft, isWordSeparator } from "@platen/fonts";
import { splitOutside, unquote } from "../css-syntax.ts";
import type { Character } from "./characters.ts";
import { levelsOf, reordered } from "./directions.ts";
import { transformOf } from "./effects.ts";
import type { ShapedRun, SvgFont } from "./environment.ts";
import { Outline } from "./outline.ts";
import { Polyline } from "./polyline.ts";
import type { Scope } from "./scope.ts";
import { OUTLINES } from "./shapes.ts";
import { parseLength } from "./values.ts";

/** Glyphs of one run that stand on one straight baseline. */
export interface Piece extends ShapedRun {
  readonly spans: readonly Scope[];
  readonly from: number;
  readonly to: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** In degrees, about `x`, `y`. */
  readonly angle: number;
  readonly level: number;
}

interface Stretch {
  readonly first: Character;
  readonly level: number;
  text: string;
}

export async function layOutText(characters: readonly Character[]): Promise<Piece[]> {
  const chunks: Piece[][] = [];
  let [x, y] = [0, 0];
  let path: Scope | undefined;
  for (const { first, text, level } of stretchesOf(characters, await levelsOf(characters))) {
    const { spans } = first;
    const onPath = pathOf(spans);
    if (onPath && onPath !== path) [x, y] = [0, 0];
    if (chunks.length === 0 || onPath !== path || (first.x ?? first.y) !== undefined) chunks.push([]);
    path = onPath;
    x = (first.x ?? x) + (first.dx ?? 0);
    y = ((path ? undefined : first.y) ?? y) + (first.dy ?? 0);
    for (const shaped of await shape(text, spans.at(-1)!, level % 2 === 1)) {
      const to = shaped.run.glyphs.length;
      const width = widthOf(shaped, 0, to);
      chunks.at(-1)!.push({
        ...shaped,
        spans,
        from: 0,
        to,
        x,
        y: y + baselineOffset(shaped, spans),
        width,
        angle: first.rotate ?? 0,
        level,
      });
      x += width;
    }
  }
  return chunks.flatMap((chunk) =>
    chunk.length === 0 ? [] : alongPath(anchored(toLength(reordered(chunk), chunks.length === 1))),
  );
}

/** Splits where the style or direction changes or a character is placed on its own, but never inside a cluster. */
function stretchesOf(characters: readonly Character[], levels: readonly number[]): Stretch[] {
  const whole = characters.map(({ text }) => text).join("");
  const starts = new Set(Array.from(graphemesOf(whole), ({ index }) => index));
  const stretches: Stretch[] = [];
  let offset = 0;
  for (const [index, character] of characters.entries()) {
    const { x, y, dx, dy, rotate, spans, text } = character;
    const last = stretches.at(-1);
    const moved = (x ?? y) !== undefined || Boolean(dx || dy || rotate || last?.first.rotate);
    const level = levels[index]!;
    if (last && (!starts.has(offset) || (!moved && spans === last.first.spans && level === last.level)))
      last.text += text;
    else stretches.push({ first: character, text, level });
    offset += text.length;
  }
  return stretches;
}

/** The runs are in the order of the text. */
async function shape(text: string, scope: Scope, rtl: boolean): Promise<readonly ShapedRun[]> {
  const { style, file } = scope;
  if (style.fontSize === 0) return [];
  const font: SvgFont = {
    families: splitOutside(style.get("font-family") ?? "", /,/).map(unquote),
    size: style.fontSize,
    weight: style.fontWeight,
    italic: /italic|oblique/.test(style.get("font-style") ?? ""),
    letterSpacing: scope.length("letter-spacing", "x") ?? 0,
    wordSpacing: scope.length("word-spacing", "x") ?? 0,
  };
  // Brackets and spaces alone do not tell their direction, so a right-to-left mark does.
  const runs = await file.environment.shape(rtl && !hasRightToLeft(text) ? `\u200f${text}` : text, font);
  for (const { style: setting } of runs) file.borrowed.add(setting.font.name);
  return rtl ? runs.toReversed() : runs;
}

function widthOf({ run, style }: ShapedRun, from: number, to: number): number {
  const { size, letterSpacing = 0, wordSpacing = 0, horizontalScale = 1 } = style;
  let width = 0;
  for (let index = from; index < to; index++) {
    const cluster = run.clusters[index]!;
    width += (run.advances[index]! * size) / 1000;
    if (cluster !== run.clusters[index + 1])
      width += letterSpacing + (isWordSeparator(run.text.charCodeAt(cluster)) ? wordSpacing : 0);
  }
  return width * horizontalScale;
}

/** How far down the alphabetic baseline lies from the one that the text is placed by. */
function baselineOffset({ style: { font, size } }: ShapedRun, spans: readonly Scope[]): number {
  const { style } = spans.at(-1)!;
  const { ascent, descent, capHeight } = font.metrics;
  const own = style.get("alignment-baseline") ?? "auto";
  const baseline = own === "auto" || own === "baseline" ? (style.get("dominant-baseline") ?? "auto") : own;
  // Fonts here do not tell their x-height, which is about three quarters of their capitals.
  const offsets = {
    middle: 0.375 * capHeight,
    central: (ascent - descent) / 2,
    hanging: 0.8 * ascent,
    mathematical: ascent / 2,
  };
  const edge = /before|top/.test(baseline) ? ascent : /after|bottom|ideographic/.test(baseline) ? -descent : 0;
  const offset = Object.hasOwn(offsets, baseline) ? offsets[baseline as keyof typeof offsets] : edge;
  return (
    (offset * size) / 1000 - spans.slice(1).reduce((sum, span, at) => sum + shiftOf(span, spans[at]!.style.fontSize), 0)
  );
}

function shiftOf({ style }: Scope, outerSize: number): number {
  const shift = style.get("baseline-shift");
  return parseLength(shift === "super" ? "34%" : shift === "sub" ? "-20%" : shift, outerSize, style.fontSize) ?? 0;
}

/** Spaces out or scales a chunk to the `textLength` of an element that holds all of it. */
function toLength(chunk: readonly Piece[], whole: boolean): readonly Piece[] {
  const holds = (span: Scope, depth: number): boolean =>
    (depth > 0 || whole) && chunk.every(({ spans }) => spans.includes(span));
  const owner = chunk[0]!.spans.findLast((span, depth) => span.style.get("textLength") && holds(span, depth));
  const wanted = owner?.length("textLength", "x") ?? 0;
  const [start, width] = extentOf(chunk);
  if (!owner || wanted <= 0 || width <= 0) return chunk;
  const clustersIn = ({ run }: Piece): number => new Set(run.clusters).size;
  const gaps = chunk.reduce((sum, piece) => sum + clustersIn(piece), -1);
  const scale = owner.style.get("lengthAdjust") === "spacingAndGlyphs" ? wanted / width : 1;
  const extra = scale === 1 && gaps > 0 ? (wanted - width) / gaps : 0;
  let added = 0;
  return chunk.map((piece, index) => {
    const style = { ...piece.style, horizontalScale: scale, letterSpacing: (piece.style.letterSpacing ?? 0) + extra };
    const x = start + (piece.x - start) * scale + added;
    const growth = extra * (clustersIn(piece) - Number(index === chunk.length - 1));
    added += growth;
    return { ...piece, style, x, width: piece.width * scale + growth };
  });
}

function anchored(chunk: readonly Piece[]): readonly Piece[] {
  const { style } = chunk[0]!.spans.at(-1)!;
  const anchor = style.get("text-anchor");
  const share = anchor === "middle" ? 0.5 : Number((anchor === "end") !== (style.get("direction") === "rtl"));
  const [, width] = extentOf(chunk);
  return chunk.map((piece) => ({ ...piece, x: piece.x - share * width }));
}

function extentOf(chunk: readonly Piece[]): [start: number, width: number] {
  const [first, last] = [chunk[0]!, chunk.at(-1)!];
  return [first.x, last.x + last.width - first.x];
}

function pathOf(spans: readonly Scope[]): Scope | undefined {
  return spans.find(({ element }) => element.name === "textPath");
}

/** Stands each cluster on the path by its middle. As in browsers, those beyond its ends are not drawn. */
function alongPath(chunk: readonly Piece[]): readonly Piece[] {
  const scope = pathOf(chunk[0]!.spans);
  if (!scope) return chunk;
  const target = scope.follow(scope.style.get("href"));
  const shapeScope = target && scope.visit(target);
  const outline = shapeScope && OUTLINES.get(target.name)?.(shapeScope);
  if (!shapeScope || !outline) return [];
  const path = new Polyline(outline.trace(new Outline(), transformOf(shapeScope, undefined)));
  const start = parseLength(scope.style.get("startOffset"), path.length, scope.style.fontSize) ?? 0;
  return chunk.flatMap(clustersOf).flatMap((cluster) => {
    const place = path.at(start + cluster.x + cluster.width / 2);
    if (!place) return scope.omit("the text that runs off its path", "Make the path longer.") ?? [];
    const [cos, sin] = [Math.cos((place.angle * Math.PI) / 180), Math.sin((place.angle * Math.PI) / 180)];
    const x = place.point[0] - (cos * cluster.width) / 2 - sin * cluster.y;
    const y = place.point[1] - (sin * cluster.width) / 2 + cos * cluster.y;
    return { ...cluster, x, y, angle: cluster.angle + place.angle };
  });
}

function clustersOf(piece: Piece): Piece[] {
  const { clusters } = piece.run;
  const pieces: Piece[] = [];
  for (let from = 0, to = 0, x = piece.x; from < piece.to; from = to) {
    while (clusters[to] === clusters[from]) to++;
    const width = widthOf(piece, from, to);
    pieces.push({ ...piece, from, to, x, width });
    x += width;
  }
  return pieces;
}
