import type { Size } from "@platen/core";
import { type Box, EPSILON, type Fit, type Fragment, type Region, type Widths } from "../box.ts";
import { fitWhole, snugWidth } from "../flow/whole.ts";
import type { NodeContext } from "../node-type.ts";
import type { Painter } from "../paint/painter.ts";
import { alignShare } from "../style/text-style.ts";
import { Wrapper } from "./wrapper.ts";

/** The room that a box is measured in before its page is known. */
const USUAL_ROOM: Size = { width: 700, height: 700 };
const NARROWINGS = 4;

/** A box turned about its middle. It takes the upright rectangle that it then covers, and is never split. */
export class RotatedBox extends Wrapper {
  override readonly width = undefined;
  readonly position: Box["position"];
  readonly clear: Box["clear"];
  readonly #degrees: number;
  readonly #cos: number;
  readonly #sin: number;
  readonly #context: NodeContext;
  #widths: Widths | undefined;

  constructor(inner: Box, degrees: number, context: NodeContext) {
    super(inner);
    this.position = inner.position;
    this.clear = inner.clear;
    this.#degrees = degrees % 360;
    this.#cos = Math.abs(Math.cos((this.#degrees * Math.PI) / 180));
    this.#sin = Math.abs(Math.sin((this.#degrees * Math.PI) / 180));
    this.#context = context;
  }

  override widths(): Widths {
    if (this.#widths) return this.#widths;
    const { width } = this.#cover(this.#layOut(USUAL_ROOM));
    this.#widths = { least: width, natural: width };
    return this.#widths;
  }

  override fit(_cursor: unknown, region: Region): Fit {
    const { path, style, builder } = this.#context;
    const content = this.#layOut({
      width: region.width,
      height: region.fresh ? Math.min(region.height, region.fullHeight) : region.fullHeight,
    });
    const { width, height } = this.#cover(content);
    if (width > region.width + EPSILON) {
      builder.diagnostics.misfit(path, "width", width, region.width, "Make it smaller, or turn it less.");
    }
    if (height > region.height + EPSILON && !region.force) return { kind: "none", needs: { width, height }, path };
    const left = Math.max(0, region.width - width) * alignShare(style.text);
    const draw = (painter: Painter, x: number, y: number): void => {
      const [middleX, middleY] = [x + left + width / 2, y + height / 2];
      const area = {
        x: middleX - content.width / 2,
        y: middleY - content.height / 2,
        width: content.width,
        height: content.height,
      };
      const flipped = painter.flip(middleY);
      painter.scoped(
        (canvas) => canvas.translate(middleX, flipped).rotate(-this.#degrees).translate(-middleX, -flipped),
        () => painter.containing(area, () => content.draw(painter, area.x, area.y)),
      );
    };
    const fragment = { width: left + width, height, draw, notes: () => content.notes?.() ?? [] };
    return { kind: "complete", fragment, after: style.box.after };
  }

  /** Its lines are as long as the room allows in their direction. As they wrap the box gets thicker, which takes more. */
  #layOut(room: Size): Fragment {
    const { inner } = this;
    const longest = (thickness: number): number =>
      Math.min(
        (room.width - thickness * this.#sin + EPSILON) / this.#cos,
        (room.height - thickness * this.#cos + EPSILON) / this.#sin,
      ) - EPSILON;
    const fitAt = (length: number): Fragment =>
      fitWhole(inner, snugWidth(inner, length), room.height, this.#context.path);
    if (typeof inner.width === "number") return fitAt(Infinity);
    let fragment = fitAt(longest(0));
    for (let turn = 0; turn < NARROWINGS && inner.width === undefined; turn++) {
      const length = longest(fragment.height);
      if (length >= fragment.width - EPSILON || length < inner.widths().least) break;
      fragment = fitAt(length);
    }
    return fragment;
  }

  #cover({ width, height }: Size): Size {
    return { width: width * this.#cos + height * this.#sin, height: width * this.#sin + height * this.#cos };
  }
}
