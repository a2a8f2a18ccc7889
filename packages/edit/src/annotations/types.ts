// Annotations as plain data (ISO 32000-2, 12.5). Positions are points from the bottom left of the page as it is seen.
import type { ColorInput, Point } from "@platen/canvas";
import type { Attachment, FileInput, PdfDict, PdfPage, Rectangle, Target } from "@platen/core";
import type { ImageSource } from "@platen/layout";

export const LINE_ENDINGS = [
  "None",
  "OpenArrow",
  "ClosedArrow",
  "ROpenArrow",
  "RClosedArrow",
  "Circle",
  "Square",
  "Diamond",
  "Butt",
  "Slash",
] as const;
export const NOTE_ICONS = ["Comment", "Note", "Help", "Insert"] as const;
export const ATTACHMENT_ICONS = ["Paperclip", "PushPin"] as const;
export const ALIGNMENTS = ["left", "center", "right"] as const;

/** What is drawn at an end of a line. */
export type LineEnding = (typeof LINE_ENDINGS)[number];

/** Every key that some kind of annotation has. */
export interface AnnotationKeys {
  /** The comment. For free text it is what is shown, and for a link what a screen reader says. */
  readonly contents: string;
  readonly author: string;
  readonly subject: string;
  /** A name of your own to find it by. */
  readonly id: string;
  /** Now, by default. */
  readonly modified: Date;
  readonly color: ColorInput;
  readonly opacity: number;
  readonly hidden: boolean;
  /** The default is `true`. */
  readonly printed: boolean;
  readonly locked: boolean;
  /** The annotation on the same page that this one answers. */
  readonly replyTo: Pick<Annotation, "dict">;
  readonly rectangle: Rectangle;
  /** One for each line of the marked text, as `searchText` gives them. */
  readonly rectangles: readonly Rectangle[];
  readonly points: readonly Point[];
  /** The points of each stroke of the pen. */
  readonly strokes: readonly (readonly Point[])[];
  readonly lineWidth: number;
  readonly dash: readonly number[];
  readonly fill: ColorInput;
  readonly lineEndings: readonly [start: LineEnding, end: LineEnding];
  readonly target: Target;
  readonly icon: (typeof NOTE_ICONS | typeof ATTACHMENT_ICONS)[number];
  readonly fontSize: number;
  readonly textAlign: (typeof ALIGNMENTS)[number];
  /** What a stamp says. */
  readonly label: string;
  /** What a stamp shows in place of a label. */
  readonly image: ImageSource;
  readonly file: FileInput;
}

export type AnnotationKey = keyof AnnotationKeys;

export const COMMON_KEYS = [
  "contents",
  "author",
  "subject",
  "id",
  "modified",
  "color",
  "opacity",
  "hidden",
  "printed",
  "locked",
  "replyTo",
] as const;

const LINE = ["lineWidth", "dash"] as const;
const SHAPE = [...LINE, "fill"] as const;

/** For each kind: its `Subtype`, the keys that it needs, those that it may have, and its usual colour. */
export const KINDS = {
  link: { subtype: "Link", needs: ["rectangle", "target"], takes: LINE, color: undefined },
  note: { subtype: "Text", needs: ["rectangle"], takes: ["icon"], color: "#ffd84d" },
  freeText: {
    subtype: "FreeText",
    needs: ["rectangle", "contents"],
    takes: [...SHAPE, "fontSize", "textAlign"],
    color: "#000000",
  },
  highlight: { subtype: "Highlight", needs: ["rectangles"], takes: [], color: "#ffeb3b" },
  underline: { subtype: "Underline", needs: ["rectangles"], takes: [], color: "#1a73e8" },
  strikeOut: { subtype: "StrikeOut", needs: ["rectangles"], takes: [], color: "#d93025" },
  squiggly: { subtype: "Squiggly", needs: ["rectangles"], takes: [], color: "#d93025" },
  rectangle: { subtype: "Square", needs: ["rectangle"], takes: SHAPE, color: "#d93025" },
  ellipse: { subtype: "Circle", needs: ["rectangle"], takes: SHAPE, color: "#d93025" },
  line: { subtype: "Line", needs: ["points"], takes: [...SHAPE, "lineEndings"], color: "#d93025" },
  polyline: { subtype: "PolyLine", needs: ["points"], takes: [...SHAPE, "lineEndings"], color: "#d93025" },
  polygon: { subtype: "Polygon", needs: ["points"], takes: SHAPE, color: "#d93025" },
  ink: { subtype: "Ink", needs: ["strokes"], takes: LINE, color: "#1a3fb0" },
  stamp: { subtype: "Stamp", needs: ["rectangle"], takes: ["label", "image"], color: "#c5221f" },
  attachment: { subtype: "FileAttachment", needs: ["rectangle", "file"], takes: ["icon"], color: "#1a73e8" },
} as const;

/** The kinds of annotation that Platen draws. */
export type AnnotationType = keyof typeof KINDS;

type Optional<Keys extends AnnotationKey> = { readonly [Name in Keys]?: AnnotationKeys[Name] | undefined };

/** What `add` takes. Each `type` has its own keys. */
export type NewAnnotation = {
  [Type in AnnotationType]: { readonly type: Type } & Pick<AnnotationKeys, (typeof KINDS)[Type]["needs"][number]> &
    Optional<(typeof COMMON_KEYS)[number] | (typeof KINDS)[Type]["takes"][number]>;
}[AnnotationType];

/** `null` removes a value. */
export type AnnotationChanges = { readonly [Name in AnnotationKey]?: AnnotationKeys[Name] | null | undefined };

/** An annotation as it was when it was listed. It has the keys of its type. */
export interface Annotation
  extends Optional<Exclude<AnnotationKey, "color" | "fill" | "icon" | "image" | "file" | "replyTo">> {
  /** `"other"` for the kinds that Platen does not draw, such as carets and media. */
  readonly type: AnnotationType | "other";
  /** As the file names it. */
  readonly subtype: string;
  readonly page: PdfPage;
  readonly dict: PdfDict;
  readonly rectangle: Rectangle;
  /** `#rrggbb`, or `cmyk(…)`. */
  readonly color?: string | undefined;
  readonly fill?: string | undefined;
  readonly icon?: string | undefined;
  readonly file?: Attachment | undefined;
  readonly replyTo?: Pick<Annotation, "dict"> | undefined;
}

/** Those of its own, beside the common ones. An annotation of another kind can still be moved. */
export function keysOf(type: Annotation["type"]): readonly AnnotationKey[] {
  return type === "other" ? ["rectangle"] : [...KINDS[type].needs, ...KINDS[type].takes];
}
