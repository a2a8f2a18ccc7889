// Checks what a caller gives for an annotation.
import type { Color } from "@platen/canvas";
import { checkOptions, PdfDict, type Rectangle, type Target } from "@platen/core";
import { LOAD_OPTION_TYPES, s, values } from "@platen/layout";
import {
  ALIGNMENTS,
  type Annotation,
  type AnnotationKey,
  type AnnotationKeys,
  type AnnotationType,
  ATTACHMENT_ICONS,
  COMMON_KEYS,
  KINDS,
  keysOf,
  LINE_ENDINGS,
  NOTE_ICONS,
} from "./types.ts";

type Checked = Omit<AnnotationKeys, "color" | "fill"> & { readonly color: Color; readonly fill: Color };

/** A key that is present with `undefined` is to be removed. */
export type Fields = { readonly [Name in AnnotationKey]?: Checked[Name] | undefined };

/** Far beyond any page, and still a number that every reader can hold. */
const coordinate = s.number(-1e6, 1e6);
const point = s.array(coordinate, 2, 2);

const rectangle = s.mapped(s.array(coordinate, 4, 4), (sides, path) => {
  const [left, bottom, right, top] = sides as unknown as Rectangle;
  if (left < right && bottom < top) return sides;
  throw s.wrongValue(sides, path, "[left, bottom, right, top], with some width and height");
});

const target = s.schema(
  'a target, such as `{ uri: "https://example.com" }`, `{ page }` or the name of a destination',
  (value): value is Target =>
    s.isString(value) || (s.isRecord(value) && ["uri", "page", "file"].some((key) => key in value)),
  (value, path) => {
    if (s.isString(value) || !("uri" in value)) return value;
    const link = values.link.parse(value.uri, `${path}.uri`);
    return "uri" in link ? link : link.destination;
  },
);

const listed = s.schema(
  "an annotation from `list` or `add`",
  (value): value is Annotation => Object(value).dict instanceof PdfDict,
  (value) => value,
);

const dash = s.mapped(s.array(s.number(0, 1e4)), (lengths, path) => {
  if (lengths.length === 0 || lengths.some((length) => length > 0)) return lengths;
  throw s.wrongValue(lengths, path, "the lengths of dashes and gaps, not all 0");
});

function schemasOf(type: Annotation["type"]): s.KeysOf<AnnotationKeys> {
  return {
    contents: s.string,
    author: s.string,
    subject: s.string,
    id: s.string,
    modified: values.date,
    color: values.color,
    opacity: s.number(0, 1),
    hidden: s.boolean,
    printed: s.boolean,
    locked: s.boolean,
    replyTo: listed,
    rectangle,
    rectangles: s.array(rectangle, 1),
    points: s.array(point, type === "polygon" ? 3 : 2, type === "line" ? 2 : Infinity),
    strokes: s.array(s.array(point, 1), 1),
    lineWidth: s.number(0, 1e4),
    dash,
    fill: values.color,
    lineEndings: s.array(s.oneOf(...LINE_ENDINGS), 2, 2),
    target,
    icon: s.oneOf(...(type === "note" ? NOTE_ICONS : ATTACHMENT_ICONS)),
    fontSize: s.number(1, 1000),
    textAlign: s.oneOf(...ALIGNMENTS),
    label: s.string,
    image: s.unchecked("an image"),
    file: s.unchecked("a file, as `{ name, data }`"),
  };
}

export function checkNew(input: unknown): { readonly type: AnnotationType; readonly fields: Fields } {
  if (!s.isRecord(input)) throw s.wrongValue(input, "annotation", "an object with a `type`");
  const { type: given, ...rest } = input;
  const type = s.oneOf(...(Object.keys(KINDS) as AnnotationType[])).parse(given, "annotation.type");
  const present = Object.entries(rest).filter(([, value]) => value !== undefined && value !== null);
  const needed = KINDS[type].needs.map((key) => [key, null]);
  const fields = checkChanges(type, Object.fromEntries([...needed, ...present]), "annotation");
  if (type === "stamp" && !fields.label?.trim() && !fields.image) {
    throw s.wrongValue(fields.label, "annotation.label", "a `label` or an `image`");
  }
  return { type, fields };
}

export function checkChanges(type: Annotation["type"], changes: unknown, path: string): Fields {
  if (!s.isRecord(changes)) throw s.wrongValue(changes, path, "an object with the keys to change");
  const schemas = schemasOf(type);
  const keys: readonly string[] = [...COMMON_KEYS, ...keysOf(type)];
  const needed: readonly string[] = type === "other" ? keysOf(type) : KINDS[type].needs;
  const entries = Object.entries(changes).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([key, value]) => {
      if (!keys.includes(key)) throw s.unknownKey(key, path, new Set(keys));
      const schema = schemas[key as AnnotationKey];
      return [key, (needed.includes(key) ? schema : s.optional(schema)).parse(value ?? undefined, `${path}.${key}`)];
    }),
  );
}

export const APPEARANCE_OPTION_TYPES = {
  fonts: "object",
  lenient: "boolean",
  onWarning: "function",
  ...LOAD_OPTION_TYPES,
} as const;

export function checkAppearanceOptions(options: object): void {
  checkOptions(options, "options", APPEARANCE_OPTION_TYPES);
}
