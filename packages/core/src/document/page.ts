import { concatBytes, fromLatin1 } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import { limitExceeded } from "../limits.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { cloneValue } from "../objects/structure.ts";
import { dict, type PdfDict, type PdfRef, PdfStream, type PdfValue } from "../objects/values.ts";
import type { PdfDocument } from "./document.ts";

/** Left, bottom, right and top, in PDF's coordinates. */
export type Rectangle = readonly [left: number, bottom: number, right: number, top: number];

/** What a page takes from the nodes above it unless it has its own (ISO 32000-2, 7.7.3.4). */
const INHERITED: readonly string[] = ["Resources", "MediaBox", "CropBox", "Rotate"];
/** What viewers assume when a page has no usable size. */
const LETTER: Rectangle = [0, 0, 612, 792];

/** An entry of a node or of its nearest ancestor that has it. Form fields inherit in the same way as pages. */
export function inherited(objects: ObjectStore, start: PdfDict | undefined, key: string): PdfValue | undefined {
  for (let node = start, depth = 0; node && depth <= objects.limits.depth; depth++) {
    const value = node.get(key);
    if (value !== undefined && (objects.resolve(value) ?? null) !== null) return value;
    node = objects.dict(node.get("Parent"));
  }
  return undefined;
}

/** Gives a page its own entry for all that it inherits, so that it looks the same under another parent. */
export function ownInherited(objects: ObjectStore, page: PdfDict): PdfDict {
  for (const key of INHERITED) {
    const value = inherited(objects, page, key);
    if (value !== undefined && value !== page.get(key)) page.set(key, cloneValue(value));
  }
  return page;
}

/** Four numbers that name any two opposite corners, put in order. */
export function rectangleOf(objects: ObjectStore, value: PdfValue | undefined): Rectangle | undefined {
  const [x1, y1, x2, y2] = objects.numbers(value) ?? [];
  if (x1 === undefined || y1 === undefined || x2 === undefined || y2 === undefined) return undefined;
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

/** A page of a document. Pages come from `document.pages`. */
export class PdfPage {
  readonly document: PdfDocument;
  readonly ref: PdfRef;
  readonly dict: PdfDict;

  /** @internal */
  constructor(document: PdfDocument, ref: PdfRef, entries: PdfDict) {
    this.document = document;
    this.ref = ref;
    this.dict = entries;
  }

  /** Its place in the document, or -1 after it was removed. */
  get index(): number {
    return this.document.pages.indexOf(this);
  }

  /** The sheet. */
  get mediaBox(): Rectangle {
    return this.#box("MediaBox") ?? LETTER;
  }

  set mediaBox(box: Rectangle) {
    this.#setBox("MediaBox", box);
  }

  /** The part that is shown and printed; by default, the media box. */
  get cropBox(): Rectangle {
    return this.#box("CropBox", this.mediaBox) ?? this.mediaBox;
  }

  set cropBox(box: Rectangle) {
    this.#setBox("CropBox", box);
  }

  /** This and the next two are the crop box by default (14.11.2). */
  get bleedBox(): Rectangle {
    return this.#box("BleedBox", this.mediaBox) ?? this.cropBox;
  }

  set bleedBox(box: Rectangle) {
    this.#setBox("BleedBox", box);
  }

  get trimBox(): Rectangle {
    return this.#box("TrimBox", this.mediaBox) ?? this.cropBox;
  }

  set trimBox(box: Rectangle) {
    this.#setBox("TrimBox", box);
  }

  get artBox(): Rectangle {
    return this.#box("ArtBox", this.mediaBox) ?? this.cropBox;
  }

  set artBox(box: Rectangle) {
    this.#setBox("ArtBox", box);
  }

  /** Degrees clockwise: 0, 90, 180 or 270. Any multiple of 90 may be set. */
  get rotation(): number {
    const degrees = this.document.objects.number(this.#inherited("Rotate")) ?? 0;
    return degrees % 90 === 0 ? ((degrees % 360) + 360) % 360 : 0;
  }

  set rotation(degrees: number) {
    if (typeof degrees !== "number" || degrees % 90 !== 0) {
      throw new PlatenError("invalid-value", `a page cannot be turned by ${degrees} degrees.`, {
        remedy: "Give a multiple of 90.",
      });
    }
    this.dict.set("Rotate", ((degrees % 360) + 360) % 360);
  }

  /** In points, as the page is seen: cropped and turned. */
  get width(): number {
    return this.#side(this.rotation % 180 === 0 ? 0 : 1);
  }

  get height(): number {
    return this.#side(this.rotation % 180 === 0 ? 1 : 0);
  }

  /** From visible coordinates (points from the bottom left corner of the page as it is seen) to the page's own. */
  get matrix(): readonly [number, number, number, number, number, number] {
    const [left, bottom, right, top] = this.cropBox;
    const { rotation } = this;
    const scale = 1 / this.#unit;
    if (rotation === 90) return [0, scale, -scale, 0, right, bottom];
    if (rotation === 180) return [-scale, 0, 0, -scale, right, top];
    return rotation === 270 ? [0, -scale, scale, 0, left, top] : [scale, 0, 0, scale, left, bottom];
  }

  /** Its own or inherited, and perhaps shared with other pages. Use `ownResources` to add to them. */
  get resources(): PdfDict {
    const { objects } = this.document;
    return objects.dict(this.#inherited("Resources")) ?? objects.ensureDict(this.dict, "Resources");
  }

  /** The operators of all its content streams, decoded. Setting them replaces those streams. */
  get contents(): Uint8Array {
    const { objects } = this.document;
    const parts = objects.items(this.dict.get("Contents")).flatMap((item) => objects.stream(item) ?? []);
    if (parts.length === 1) return objects.decode(parts[0]!);
    let length = 0;
    const decode = (part: PdfStream): Uint8Array[] => {
      const data = objects.decode(part);
      length += data.length;
      if (length <= objects.limits.decodedBytes) return [data, fromLatin1("\n")];
      throw limitExceeded("decodedBytes", `a page's contents are more than ${objects.limits.decodedBytes} bytes.`);
    };
    return concatBytes(parts.flatMap(decode));
  }

  set contents(operators: Uint8Array) {
    this.dict.set("Contents", this.document.objects.add(new PdfStream(dict(), operators)));
  }

  /** Turns the page further, clockwise. */
  rotate(degrees: number): void {
    this.rotation += degrees;
  }

  /** Resources that no other page shares, down to the dictionaries of fonts, images and so on. */
  ownResources(): PdfDict {
    const { objects } = this.document;
    const shared = this.resources;
    const own = shared === this.dict.get("Resources") ? shared : cloneValue(shared);
    for (const [kind, value] of own) {
      const entries = objects.dict(value);
      if (entries && entries !== value) own.set(kind, cloneValue(entries));
    }
    this.dict.set("Resources", own);
    return own;
  }

  /** Adds a content stream, which paints over the earlier ones and starts in the state that they leave. */
  appendContent(operators: Uint8Array | (() => Uint8Array)): PdfRef {
    return this.#addContent(operators, (others, ref) => [...others, ref]);
  }

  /** Adds a content stream that the others paint over. */
  prependContent(operators: Uint8Array | (() => Uint8Array)): PdfRef {
    return this.#addContent(operators, (others, ref) => [ref, ...others]);
  }

  /** Lists an annotation dictionary of your own. `getAnnotations` makes those of the usual kinds. */
  addAnnotation(annotation: PdfRef): void {
    const { objects } = this.document;
    // An array that is an object of its own may serve several pages.
    const shared = objects.array(this.dict.get("Annots"));
    if (shared && shared !== this.dict.get("Annots")) this.dict.set("Annots", [...shared]);
    objects.ensureArray(this.dict, "Annots").push(annotation);
  }

  get #unit(): number {
    const unit = this.document.objects.number(this.dict.get("UserUnit")) ?? 1;
    return unit > 0 ? unit : 1;
  }

  #side(axis: 0 | 1): number {
    const box = this.cropBox;
    return (box[axis + 2]! - box[axis]) * this.#unit;
  }

  #inherited(key: string): PdfValue | undefined {
    return INHERITED.includes(key) ? inherited(this.document.objects, this.dict, key) : this.dict.get(key);
  }

  /** The part of a box that lies `within` another, unless that is empty. */
  #box(key: string, within?: Rectangle): Rectangle | undefined {
    const box = rectangleOf(this.document.objects, this.#inherited(key));
    if (!box) return undefined;
    const [left, bottom, right, top] = within ?? box;
    const part = [
      Math.max(box[0], left),
      Math.max(box[1], bottom),
      Math.min(box[2], right),
      Math.min(box[3], top),
    ] as const;
    return part[0] < part[2] && part[1] < part[3] ? part : undefined;
  }

  #setBox(key: string, box: Rectangle): void {
    if (
      !Array.isArray(box) ||
      box.length !== 4 ||
      !box.every(Number.isFinite) ||
      box[0] >= box[2] ||
      box[1] >= box[3]
    ) {
      throw new PlatenError("invalid-value", `[${box}] cannot be a page's ${key}.`, {
        remedy: "Give [left, bottom, right, top], with some width and height.",
      });
    }
    this.dict.set(key, [...box]);
  }

  #addContent(
    operators: PdfStream["content"],
    order: (others: readonly PdfValue[], ref: PdfRef) => PdfValue[],
  ): PdfRef {
    const { objects } = this.document;
    const ref = objects.add(new PdfStream(dict(), operators));
    const entry = this.dict.get("Contents");
    // A stream that was written out already is no longer in the store, and still counts.
    const others = objects.array(entry) ?? (entry && (objects.stream(entry) || !this.document.file) ? [entry] : []);
    this.dict.set("Contents", others.length > 0 ? order(others, ref) : ref);
    return ref;
  }
}
