// Runs one content stream (ISO 32000-2, 8.2). Like a viewer, it passes over operators that make no sense.
import { IDENTITY, intersection, type Matrix, multiply, transformBounds } from "@platen/canvas";
import {
  bytesOf,
  limitExceeded,
  nestedTooDeeply,
  type ObjectStore,
  type Operation,
  type PdfDict,
  type PdfDocument,
  PdfRef,
  PdfStream,
  type PdfValue,
  type Rectangle,
  readOperations,
  rectangleOf,
} from "@platen/core";
import { CurrentPath, PAINT_OPERATORS, PATH_OPERATORS } from "./current-path.ts";
import { readFont, type StoredFont } from "./fonts/stored-font.ts";
import { matrixOf } from "./geometry.ts";
import { spelledOut } from "./inline-image.ts";
import type { LayerVisibility } from "./layers.ts";
import { changesOf, MISSING_FONT, numbersOf, resourceOf } from "./state.ts";
import { TextCursor } from "./text-cursor.ts";
import type { ContentContext, ContentState, ContentVisitor } from "./visitor.ts";

/** What the content streams of one page share. */
export interface PageRun {
  readonly document: PdfDocument;
  readonly visitor: ContentVisitor;
  /** Left out where all layers count. */
  readonly layers: LayerVisibility | undefined;
  /** Those visited so far. Left out where none is to be. */
  readonly patterns: Set<object> | undefined;
  /** Work so far, in bytes of content. */
  spent: number;
  flushed: boolean;
}

/** Forms that call forms multiply their content, so work is counted against the limit on decoded bytes. */
const COST = { operation: 48, glyph: 256, stream: 2048 } as const;

/** Only a font or a form that has to be loaded makes an operator wait. */
type Waiting = Promise<void> | undefined;

export class Interpreter {
  readonly #run: PageRun;
  readonly #objects: ObjectStore;
  readonly #outer: ContentContext;
  readonly #saved: ContentState[] = [];
  /** For each open mark, what held before it. */
  readonly #marked: { readonly marks: ContentContext["marks"]; readonly hidden: boolean }[] = [];
  readonly #path = new CurrentPath();
  readonly #cursor = new TextCursor();
  #state: ContentState;
  #marks: ContentContext["marks"];
  #hidden = false;

  constructor(run: PageRun, context: ContentContext) {
    this.#run = run;
    this.#objects = run.document.objects;
    this.#outer = context;
    this.#state = context.state;
    this.#marks = context.marks;
  }

  async execute(content: Uint8Array): Promise<void> {
    const { visitor } = this.#run;
    this.#spend(COST.stream + content.length);
    for (const operation of readOperations(content, this.#objects.limits.depth)) {
      this.#spend(COST.operation);
      if (!this.#hidden) visitor.operation?.(operation, this.#context);
      const waiting = this.#step(operation);
      if (waiting) await waiting;
    }
  }

  /** Runs a form or a pattern's cell in `state`. One that calls itself is drawn once. */
  async enter(form: PdfStream, state: ContentState = this.#state): Promise<void> {
    const objects = this.#objects;
    const { forms, resources } = this.#outer;
    if (forms.includes(form) || this.#run.visitor.form?.(form, this.#context) === false) return;
    if (forms.length >= objects.limits.depth) throw nestedTooDeeply("a form", forms.length);
    // Starts on an empty call stack, however deep the forms are.
    await undefined;
    const matrix = multiply(matrixOf(objects, form.dict.get("Matrix")), state.matrix);
    const box = rectangleOf(objects, form.dict.get("BBox"));
    const clip = box ? intersection(state.clip, transformBounds(matrix, box)) : state.clip;
    await new Interpreter(this.#run, {
      ...this.#context,
      state: { ...state, matrix, clip },
      resources: objects.dict(form.dict.get("Resources")) ?? resources,
      forms: [...forms, form],
    }).execute(objects.decode(form));
  }

  get #context(): ContentContext {
    return { ...this.#outer, state: this.#state, marks: this.#marks };
  }

  #step(operation: Operation): Waiting {
    const { operator, operands } = operation;
    switch (operator) {
      case "Tj":
      case "TJ":
        return this.#show(operands.at(-1));
      case "'":
      case '"':
        return this.#showOnNextLine(operands);
      case "Do":
        return this.#paintObject(this.#objects.stream(this.#resource("XObject", operands.at(-1))));
      case "scn":
      case "SCN":
        this.#change(operation);
        return this.#visitPattern(this.#state[operator === "scn" ? "fill" : "stroke"].pattern);
      default:
        this.#stepAtOnce(operation);
        return undefined;
    }
  }

  #stepAtOnce(operation: Operation): void {
    const { operator, operands } = operation;
    if (PATH_OPERATORS.has(operator)) this.#path.add(operation, this.#state.matrix);
    else if (PAINT_OPERATORS.has(operator)) this.#paintPath(operator);
    else if (operator === "q") this.#saved.push(this.#state);
    else if (operator === "Q") this.#state = this.#saved.pop() ?? this.#state;
    else if (operator === "BT") this.#cursor.set(IDENTITY);
    else if (operator === "Tm") this.#cursor.set((numbersOf(operands, 6) as Matrix | undefined) ?? IDENTITY);
    else if (operator === "Td" || operator === "TD") this.#moveText(operands, operator === "TD");
    else if (operator === "T*") this.#cursor.nextLine(0, -this.#state.leading);
    else if (operator === "BMC" || operator === "BDC") this.#beginMark(operands);
    else if (operator === "EMC") this.#endMark();
    else if (operator === "BI") this.#paintImage(spelledOut(operands[0] as PdfStream), true);
    else if (operator === "sh") this.#shade(this.#resource("Shading", operands.at(-1)));
    else this.#change(operation);
  }

  #change(operation: Operation): void {
    if (operation.operator === "Tf") this.#completeFonts(operation.operands.at(-2));
    const changes = changesOf(this.#objects, this.#outer.resources, this.#state, operation);
    if (changes) this.#state = { ...this.#state, ...changes };
  }

  /** A font that was drawn with since the file was opened is written only when the document is flushed. */
  #completeFonts(key: PdfValue | undefined): void {
    const run = this.#run;
    const ref = this.#resource("Font", key);
    if (run.flushed || !(ref instanceof PdfRef) || ref.id < (this.#objects.source?.size ?? 0)) return;
    run.flushed = true;
    run.document.flush();
  }

  #moveText(operands: readonly PdfValue[], setsLeading: boolean): void {
    const [x = 0, y = 0] = numbersOf(operands, 2) ?? [];
    if (setsLeading) this.#state = { ...this.#state, leading: -y };
    this.#cursor.nextLine(x, y);
  }

  #showOnNextLine(operands: readonly PdfValue[]): Waiting {
    const [wordSpacing, characterSpacing = 0] = numbersOf(operands.slice(0, -1), 2) ?? [];
    if (wordSpacing !== undefined) this.#state = { ...this.#state, wordSpacing, characterSpacing };
    this.#cursor.nextLine(0, -this.#state.leading);
    return this.#show(operands.at(-1));
  }

  #show(operand: PdfValue | undefined): Waiting {
    const { visitor } = this.#run;
    if (!visitor.text || operand === undefined) return undefined;
    const showIn = (font: StoredFont): undefined => {
      const items = Array.isArray(operand) ? operand : [operand];
      for (const item of items) this.#spend(COST.glyph * (bytesOf(item)?.length ?? 0));
      const text = this.#cursor.show(items, font, this.#state);
      if (!this.#hidden && text.glyphs.length > 0) visitor.text!(text, this.#context);
    };
    const font = readFont(this.#objects, this.#state.font ?? MISSING_FONT);
    return font instanceof Promise ? font.then(showIn) : showIn(font);
  }

  #paintPath(operator: string): void {
    const path = this.#path.paint(operator);
    if (path && !this.#hidden) this.#run.visitor.path?.(path, this.#context);
    if (path?.clip) this.#state = { ...this.#state, clip: intersection(this.#state.clip, path.rectangle) };
  }

  #paintObject(object: PdfStream | undefined): Waiting {
    if (!object || this.#hidden || this.#run.layers?.shows(object.dict.get("OC")) === false) return undefined;
    const subtype = this.#objects.name(object.dict.get("Subtype"));
    if (subtype === "Image") this.#paintImage(object, false);
    return subtype === "Form" || subtype === undefined ? this.enter(object) : undefined;
  }

  #paintImage(stream: PdfStream, inline: boolean): void {
    const rectangle: Rectangle = transformBounds(this.#state.matrix, [0, 0, 1, 1]);
    if (!this.#hidden) this.#run.visitor.image?.({ stream, inline, rectangle }, this.#context);
  }

  #shade(entry: PdfValue | undefined): void {
    const shading = this.#objects.stream(entry)?.dict ?? this.#objects.dict(entry);
    if (shading && !this.#hidden) this.#run.visitor.shading?.(shading, this.#context);
  }

  /** A pattern's matrix starts from the coordinates that this content stream began with (8.7.2). */
  #visitPattern(pattern: PdfDict | PdfStream | undefined): Waiting {
    const { patterns } = this.#run;
    if (!(pattern instanceof PdfStream) || this.#hidden || !patterns || patterns.has(pattern)) return undefined;
    patterns.add(pattern);
    return this.enter(pattern, this.#outer.state);
  }

  #beginMark([key, given]: readonly PdfValue[]): void {
    const objects = this.#objects;
    const tag = objects.name(key) ?? "";
    const properties = objects.dict(given) ?? objects.dict(this.#resource("Properties", given));
    this.#marked.push({ marks: this.#marks, hidden: this.#hidden });
    // Some producers never close a mark, and each list is a copy of the one before.
    this.#marks = [...this.#marks.slice(-objects.limits.depth), { tag, properties }];
    this.#hidden ||= tag === "OC" && this.#run.layers?.shows(properties) === false;
    this.#spend(8 * this.#marks.length);
  }

  #endMark(): void {
    const before = this.#marked.pop();
    this.#marks = before?.marks ?? this.#marks;
    this.#hidden = before?.hidden ?? false;
  }

  #resource(kind: string, key: PdfValue | undefined): PdfValue | undefined {
    return resourceOf(this.#objects, this.#outer.resources, kind, key);
  }

  #spend(bytes: number): void {
    this.#run.spent += bytes;
    if (this.#run.spent <= this.#objects.limits.decodedBytes) return;
    throw limitExceeded("decodedBytes", "this page draws more than a page may, once its forms are expanded.");
  }
}
