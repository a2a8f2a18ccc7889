import { ByteBuffer, type PdfDict, PdfName, type PdfValue, PlatenError, serialize, writeName } from "@platen/core";
import { type GraphicsState, initialState } from "./graphics-state.ts";
import { type Matrix, magnification, multiply } from "./matrix.ts";

type Scope = "state" | "mark" | "mark in text";

/**
 * Writes operators, and keeps `q`, `BT` and `BDC` properly nested (ISO 32000-2, 14.6). A text object stays
 * open until something that cannot stand in it arrives, so neighbouring lines and cells share one.
 */
export class ContentStream {
  readonly out: ByteBuffer = new ByteBuffer(4096);
  state: GraphicsState;
  /** The origin of the current line, while a text object is open; `NaN` after a text matrix was set. */
  lineX: number = 0;
  lineY: number = 0;
  #inText = false;
  #zoom = 1;
  readonly #saved: GraphicsState[] = [];
  readonly #scopes: Scope[] = [];

  constructor(inheritsState: boolean) {
    this.state = initialState(inheritsState);
  }

  /** How many saved states and marked sequences are open. */
  get depth(): number {
    return this.#scopes.length;
  }

  /** How much larger than its coordinates what is drawn now will be on the page. */
  get scale(): number {
    return this.#zoom * magnification(this.state.matrix);
  }

  /** Says that the stream will be shown this many times larger, so that coordinates keep enough decimal places. */
  magnify(zoom: number): void {
    this.#zoom = zoom;
    this.#updateDecimals();
  }

  transform(matrix: Matrix): void {
    this.graphics("cm", matrix, magnification(matrix) < 0.1 ? 8 : 6);
    this.state.matrix = multiply(matrix, this.state.matrix);
    this.#updateDecimals();
  }

  /** An operator that may stand both inside and outside a text object. */
  operator(operator: string, operands: readonly number[] = [], decimals: number = this.state.decimals): void {
    for (const operand of operands) this.out.number(operand, decimals).byte(0x20);
    this.out.ascii(operator).byte(0x0a);
  }

  /** An operator that may not stand in a text object. */
  graphics(operator: string, operands?: readonly number[], decimals?: number): void {
    this.endText();
    this.operator(operator, operands, decimals);
  }

  /** An operator with operands of any kind. */
  values(operator: string, ...operands: readonly PdfValue[]): void {
    for (const operand of operands) serialize(operand, this.out);
    this.out.byte(0x20).ascii(operator).byte(0x0a);
  }

  beginText(): void {
    if (this.#inText) return;
    this.out.ascii("BT\n");
    this.#inText = true;
    this.lineX = 0;
    this.lineY = 0;
  }

  endText(): void {
    if (!this.#inText) return;
    if (this.#scopes.at(-1) === "mark in text") throw unbalanced("a sequence marked for text holds graphics.");
    this.out.ascii("ET\n");
    this.#inText = false;
  }

  save(): void {
    this.graphics("q");
    this.#scopes.push("state");
    this.#saved.push(this.state);
    this.state = { ...this.state };
  }

  restore(): void {
    if (this.#scopes.at(-1) !== "state") throw unbalanced("`restore` has no `save` to match.");
    this.graphics("Q");
    this.#scopes.pop();
    this.state = this.#saved.pop()!;
  }

  /** `properties` may be a marked-content identifier or a resource's name. A sequence `inText` holds only text, inside the text object. */
  beginMark(tag: string, properties: PdfDict | PdfName | number | undefined, inText: boolean): void {
    if (inText) this.beginText();
    else this.endText();
    writeName(tag, this.out);
    if (typeof properties === "number") this.out.ascii("<</MCID ").number(properties).ascii(">>");
    else if (properties) serialize(properties, this.out);
    this.out.ascii(properties === undefined ? " BMC\n" : properties instanceof PdfName ? " BDC\n" : "BDC\n");
    this.#scopes.push(inText ? "mark in text" : "mark");
  }

  endMark(): void {
    const scope = this.#scopes.at(-1);
    if (scope === undefined || scope === "state") throw unbalanced("`endMarkedContent` has no beginning to match.");
    if (scope === "mark") this.endText();
    this.out.ascii("EMC\n");
    this.#scopes.pop();
  }

  /** Closes whatever was opened since the stream had this depth. */
  unwind(depth: number): void {
    while (this.depth > depth) {
      if (this.#scopes.at(-1) === "state") this.restore();
      else this.endMark();
    }
  }

  /** The operators so far, with what is open closed. The stream itself can go on. */
  snapshot(): Uint8Array {
    const marksInText = this.#scopes.filter((scope) => scope === "mark in text").map(() => "EMC\n");
    const outer = this.#scopes.flatMap((scope) =>
      scope === "mark in text" ? [] : scope === "state" ? "Q\n" : "EMC\n",
    );
    const closing = [...marksInText, this.#inText ? "ET\n" : "", ...outer.reverse()].join("");
    return new ByteBuffer(this.out.length + closing.length).bytes(this.out.view()).ascii(closing).view();
  }

  finish(): Uint8Array {
    this.unwind(0);
    this.endText();
    return this.out.take();
  }

  #updateDecimals(): void {
    this.state.decimals = Math.min(8, 2 + Math.max(0, Math.ceil(Math.log10(this.scale))));
  }
}

function unbalanced(reason: string): PlatenError {
  return new PlatenError("invalid-state", reason, { remedy: "Close saved states and marked content innermost first." });
}
