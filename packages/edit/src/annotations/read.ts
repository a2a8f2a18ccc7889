// From an annotation's dictionary to plain data.
import { applyMatrix, type Point, transformBounds } from "@platen/canvas";
import {
  bytesOf,
  getAttachments,
  type ObjectStore,
  type PdfDict,
  PdfName,
  type PdfPage,
  type PdfValue,
  parseDate,
  type Rectangle,
  readOperations,
  readTarget,
  rectangleOf,
} from "@platen/core";
import { deviceSpace, hexColor } from "../content/color/color-spaces.ts";
import { clamp } from "../content/color/samples.ts";
import { boundsOf, rounded, roundedRectangle, toVisible } from "../content/geometry.ts";
import { FLAGS, flagsOf, isShown } from "./appearance-of.ts";
import {
  ALIGNMENTS,
  type Annotation,
  type AnnotationKey,
  type AnnotationType,
  COMMON_KEYS,
  KINDS,
  keysOf,
  LINE_ENDINGS,
  type LineEnding,
} from "./types.ts";

/** Top left, top right, bottom left and bottom right, as the marked text stands upright. */
export type Quad = readonly [Point, Point, Point, Point];

export function typeOf(objects: ObjectStore, entries: PdfDict): Annotation["type"] {
  const subtype = objects.name(entries.get("Subtype"));
  return (Object.keys(KINDS) as AnnotationType[]).find((type) => KINDS[type].subtype === subtype) ?? "other";
}

export function readAnnotation(page: PdfPage, entries: PdfDict): Annotation {
  const { objects } = page.document;
  const type = typeOf(objects, entries);
  const readers = readersOf(page, entries, type);
  const keys: readonly AnnotationKey[] = ["rectangle", ...COMMON_KEYS, ...keysOf(type)];
  const found = keys.map((key) => [key, readers[key]()]).filter(([, value]) => value !== undefined);
  return {
    type,
    subtype: objects.name(entries.get("Subtype")) ?? "",
    ...Object.fromEntries(found),
    page,
    dict: entries,
  };
}

function readersOf(page: PdfPage, entries: PdfDict, type: Annotation["type"]): Record<AnnotationKey, () => unknown> {
  const { document } = page;
  const { objects } = document;
  const text = (key: string): string | undefined => objects.text(entries.get(key));
  const color = (key: string): string | undefined => colorOf(objects.numbers(entries.get(key)));
  const style = objects.dict(entries.get("BS"));
  const border = objects.items(entries.get("Border"));
  const answered = objects.name(entries.get("RT")) === "Group" ? undefined : objects.dict(entries.get("IRT"));
  const iconOrLabel = objects.resolve(entries.get("Name"));
  const named = iconOrLabel instanceof PdfName ? iconOrLabel.text : undefined;
  return {
    contents: () => text("Contents"),
    author: () => text("T"),
    subject: () => text("Subj"),
    id: () => text("NM"),
    modified: () => parseDate(text("M") ?? ""),
    color: () => (type === "freeText" ? textStyleOf(objects, entries).color : color("C")),
    opacity: () => clamp(objects.number(entries.get("CA")) ?? 1),
    hidden: () => !isShown(objects, entries),
    printed: () => (flagsOf(objects, entries) & FLAGS.print) !== 0,
    locked: () => (flagsOf(objects, entries) & FLAGS.locked) !== 0,
    replyTo: () => answered && { dict: answered },
    rectangle: () =>
      roundedRectangle(transformBounds(toVisible(page), rectangleOf(objects, entries.get("Rect")) ?? [0, 0, 0, 0])),
    rectangles: () => quadsOf(page, entries).map(boundsOf),
    points: () => pointsOf(page, entries.get(type === "line" ? "L" : "Vertices")),
    strokes: () => objects.items(entries.get("InkList")).map((stroke) => pointsOf(page, stroke)),
    lineWidth: () => clamp(objects.number(style ? style.get("W") : border[2]) ?? 1, 0, 1e4),
    dash: () => {
      const dashed = objects.name(style?.get("S")) === "D";
      const lengths = style ? dashed && (objects.numbers(style.get("D")) ?? [3]) : objects.numbers(border[3]);
      return lengths && Math.max(...lengths.slice(0, 99)) > 0 ? lengths.map(Math.abs) : undefined;
    },
    fill: () => color(type === "freeText" ? "C" : "IC"),
    lineEndings: () => [0, 1].map((end) => endingOf(objects.name(objects.items(entries.get("LE"))[end]))),
    target: () => readTarget(document, entries),
    icon: () => named ?? (type === "note" ? "Note" : "PushPin"),
    fontSize: () => textStyleOf(objects, entries).fontSize,
    textAlign: () => ALIGNMENTS[objects.number(entries.get("Q")) ?? 0] ?? "left",
    label: () =>
      named?.replace(/^(?:As|Not|For|Top)[A-Z][A-Za-z]+$/, (words) => words.replace(/\B(?=[A-Z][a-z])/g, " ")),
    image: () => undefined,
    file: () => [...getAttachments(document)].find((file) => file.dict === objects.dict(entries.get("FS"))),
  };
}

function endingOf(stated: string | undefined): LineEnding {
  return LINE_ENDINGS.find((ending) => ending === stated) ?? "None";
}

function colorOf(components: readonly number[] | undefined): string | undefined {
  if (components?.length === 4) return `cmyk(${components.map((ink) => `${rounded(100 * clamp(ink))}%`).join(", ")})`;
  return components?.length ? hexColor(deviceSpace(components.length).toRgb(components)) : undefined;
}

/** Free text keeps its colour and size as operators (12.7.4.3). */
export function textStyleOf(objects: ObjectStore, entries: PdfDict): { color: string; fontSize: number } {
  const style = { color: "#000000", fontSize: 12 };
  for (const { operator, operands } of readOperations(
    bytesOf(objects.resolve(entries.get("DA"))) ?? new Uint8Array(),
  )) {
    if (operator === "Tf") style.fontSize = clamp(objects.number(operands.at(-1)) || style.fontSize, 1, 1000);
    if (["g", "rg", "k"].includes(operator)) style.color = colorOf(objects.numbers(operands)) ?? style.color;
  }
  return style;
}

function pointsOf(page: PdfPage, value: PdfValue | undefined): Point[] {
  const numbers = page.document.objects.numbers(value) ?? [];
  const matrix = toVisible(page);
  return Array.from({ length: numbers.length >> 1 }, (_, index) => {
    const [x, y] = applyMatrix(matrix, numbers[2 * index]!, numbers[2 * index + 1]!);
    return [rounded(x), rounded(y)];
  });
}

export function cornersOf([left, bottom, right, top]: Rectangle): Quad {
  return [
    [left, top],
    [right, top],
    [left, bottom],
    [right, bottom],
  ];
}

/** The standard has the corners anticlockwise from the bottom left, and nearly all producers have them row by row. */
export function quadsOf(page: PdfPage, entries: PdfDict): Quad[] {
  const stated = pointsOf(page, entries.get("QuadPoints"));
  const corners = stated.length >= 4 ? stated : cornersOf(boundsOf(pointsOf(page, entries.get("Rect"))));
  return Array.from({ length: corners.length >> 2 }, (_, index): Quad => {
    const [a, b, c, d] = corners.slice(4 * index, 4 * index + 4) as unknown as Quad;
    const goesRound = (b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1]) < 0;
    return goesRound ? [d, c, a, b] : [a, b, c, d];
  });
}
