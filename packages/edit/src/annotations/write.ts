// From plain data to the entries of an annotation's dictionary. Only the keys that are given are touched.
import { applyMatrix, type Color, type Point, toColor, toRgb, transformBounds } from "@platen/canvas";
import {
  type DictEntries,
  dict,
  embedFile,
  formatDate,
  name,
  type PdfDict,
  type PdfPage,
  PdfRef,
  PlatenError,
  type Rectangle,
  targetEntries,
} from "@platen/core";
import { rounded } from "../content/geometry.ts";
import { FLAGS, flagsOf } from "./appearance-of.ts";
import type { Fields } from "./check.ts";
import { cornersOf, readAnnotation, textStyleOf, typeOf } from "./read.ts";
import { ALIGNMENTS, type AnnotationKey } from "./types.ts";

/** By the number of components. */
const FILL_OPERATORS: readonly string[] = ["", "g", "", "rg", "k"];

export function writeFields(page: PdfPage, entries: PdfDict, fields: Fields): void {
  const writers = writersOf(page, entries, fields);
  for (const key of Object.keys(fields) as AnnotationKey[]) entries.assign(writers[key]());
  if (fields.color && fields.color.alpha < 1 && !("opacity" in fields)) entries.set("CA", fields.color.alpha);
}

export function rectangleEntry(page: PdfPage, rectangle: Rectangle): number[] {
  return transformBounds(page.matrix, rectangle).map(rounded);
}

function writersOf(page: PdfPage, entries: PdfDict, fields: Fields): Record<AnnotationKey, () => DictEntries> {
  const { document } = page;
  const { objects } = document;
  const type = typeOf(objects, entries);
  const numbers = (points: readonly Point[]): number[] =>
    points.flatMap(([x, y]) => applyMatrix(page.matrix, x, y).map(rounded));
  const flag = (bits: number, set: number): DictEntries => ({ F: (flagsOf(objects, entries) & ~bits) | set });
  const border = (): DictEntries => {
    const { lineWidth = 1, dash } = { ...readAnnotation(page, entries), ...fields };
    const style = dict({ W: lineWidth, S: name(dash?.length ? "D" : "S"), D: dash?.length ? [...dash] : undefined });
    // Some readers know only the older entry for a link, and draw a border where it is missing.
    return { BS: style, Border: type === "link" ? [0, 0, lineWidth] : undefined };
  };
  const textStyle = (): DictEntries => {
    const { color = "#000000", fontSize = 12 } = { ...textStyleOf(objects, entries), ...fields };
    const components = componentsOf(toColor(color))!;
    return {
      DA: `/Helv ${fontSize} Tf ${components.join(" ")} ${FILL_OPERATORS[components.length]}`,
      DS: undefined,
      RC: undefined,
    };
  };
  return {
    // Viewers prefer the rich text, which would go on saying the old thing.
    contents: () => ({ Contents: fields.contents, RC: undefined }),
    author: () => ({ T: fields.author }),
    subject: () => ({ Subj: fields.subject }),
    id: () => ({ NM: fields.id }),
    modified: () => ({ M: fields.modified && formatDate(fields.modified) }),
    color: () => (type === "freeText" ? textStyle() : { C: componentsOf(fields.color) }),
    opacity: () => ({ CA: fields.opacity }),
    hidden: () => flag(FLAGS.hidden | FLAGS.noView, fields.hidden ? FLAGS.hidden : 0),
    printed: () => flag(FLAGS.print, fields.printed === false ? 0 : FLAGS.print),
    locked: () => flag(FLAGS.locked, fields.locked ? FLAGS.locked : 0),
    replyTo: () => ({ IRT: fields.replyTo && referenceTo(page, fields.replyTo.dict), RT: undefined }),
    rectangle: () => ({ Rect: rectangleEntry(page, fields.rectangle!), QuadPoints: undefined }),
    rectangles: () => ({ QuadPoints: numbers(fields.rectangles!.flatMap(cornersOf)) }),
    points: () => ({ [type === "line" ? "L" : "Vertices"]: numbers(fields.points!) }),
    strokes: () => ({ InkList: fields.strokes!.map(numbers) }),
    lineWidth: border,
    dash: border,
    fill: () => ({ [type === "freeText" ? "C" : "IC"]: componentsOf(fields.fill) }),
    lineEndings: () => ({ LE: fields.lineEndings?.map(name) }),
    target: () => ({ A: undefined, Dest: undefined, ...targetEntries(document, fields.target!) }),
    icon: () => ({ Name: fields.icon && name(fields.icon) }),
    fontSize: textStyle,
    textAlign: () => ({ Q: fields.textAlign && ALIGNMENTS.indexOf(fields.textAlign) }),
    label: () => ({ Name: fields.label ? name(fields.label.replace(/\p{Cc}+/gu, " ")) : undefined }),
    image: () => ({ Name: fields.label ? entries.get("Name") : undefined }),
    file: () => ({ FS: embedFile(document, fields.file!) }),
  };
}

/** An annotation can name only device colours. */
function componentsOf(color: Color | undefined): number[] | undefined {
  const device = color && (typeof color.space === "string" ? color : toRgb(color));
  return device?.components.map((component) => Math.round(component * 1e4) / 1e4);
}

/** An annotation that is written inside the page's array becomes an object of its own. */
export function referenceTo(page: PdfPage, annotation: PdfDict): PdfRef {
  const { objects } = page.document;
  const items = objects.array(page.dict.get("Annots")) ?? [];
  const index = items.findIndex((item) => objects.dict(item) === annotation);
  if (index < 0) {
    throw new PlatenError("invalid-value", `this annotation is not on page ${page.index + 1}.`, {
      remedy: "Give one from `list` or `add` of the same page that has not been removed.",
    });
  }
  const item = items[index];
  if (item instanceof PdfRef) return item;
  items[index] = objects.add(annotation);
  return items[index];
}
