import type { Size } from "@platen/core";
import {
  type Bounds,
  type Box,
  type Edge,
  EPSILON,
  type Fit,
  NO_EDGE,
  type Placed,
  type Position,
  type Widths,
} from "../box.ts";
import { fitWhole, snugWidth } from "../flow/whole.ts";
import type { NodeContext } from "../node-type.ts";
import type { Painter } from "../paint/painter.ts";
import { resolve, withFontSize } from "../style/length.ts";

/** The distance that text keeps from a box with `wrapFlow`, in ems. */
const GAP = 0.6;

/**
 * A box that takes no room in the flow. It is laid out when it is drawn, because only then is the size of the page
 * or box that it is placed in known.
 */
export class AbsoluteBox implements Box<0> {
  readonly start = 0;
  readonly before: Edge;
  readonly position: Position;
  readonly #inner: Box;
  readonly #context: NodeContext;

  constructor(inner: Box, context: NodeContext) {
    const { box, text } = context.style;
    const gap = GAP * text.fontSize;
    const maskOn = (page: Size, staticX: number, staticY: number): Bounds => {
      const { x, y, fragment } = this.#layOut(page, staticX, staticY);
      return { x: x - gap, y: y - gap, width: fragment.width + 2 * gap, height: fragment.height + 2 * gap };
    };
    this.before = { ...NO_EDGE, rule: box.before.rule };
    this.position = box.declared.wrapFlow === "both" ? { kind: "absolute", maskOn } : { kind: "absolute" };
    this.#inner = inner;
    this.#context = context;
  }

  widths(): Widths {
    return { least: 0, natural: 0 };
  }

  fit(): Fit<0> {
    return { kind: "complete", fragment: { width: 0, height: 0, draw: (painter, x, y) => this.#draw(painter, x, y) } };
  }

  #draw(painter: Painter, staticX: number, staticY: number): void {
    const { container, bounds } = painter;
    const { x, y, fragment } = this.#layOut(container, staticX - container.x, staticY - container.y);
    const { path, style, builder } = this.#context;
    const top = container.y + y;
    // A box with a height of its own may bleed off the page on purpose. One that has grown there would lose text.
    const grown = style.box.height === undefined && style.box.declared.bottom === undefined;
    if (grown && painter.page && top + fragment.height > bounds.height + EPSILON) {
      const remedy = "An absolute box is never split: move it up, shorten it, or give it a height.";
      builder.diagnostics.misfit(path, "height", fragment.height, bounds.height - top, remedy);
    }
    const area = { x: container.x + x, y: top, width: fragment.width, height: fragment.height };
    painter.containing(area, () => fragment.draw(painter, area.x, area.y));
  }

  /** Along an axis with no offset, the box stays where the flow would have put it. */
  #layOut(container: Size, staticX: number, staticY: number): Placed {
    const { path, style } = this.#context;
    const [top, right, bottom, left] = (["top", "right", "bottom", "left"] as const).map((side, index) => {
      const offset = style.box.declared[side];
      const whole = index % 2 ? container.width : container.height;
      return offset === undefined ? undefined : resolve(withFontSize(offset, style.text.fontSize), whole);
    });
    const room = container.width - (left ?? (right === undefined ? staticX : 0)) - (right ?? 0);
    const sized = this.#inner.width !== undefined;
    const between = !sized && left !== undefined && right !== undefined;
    const width = between
      ? room
      : snugWidth(this.#inner, typeof this.#inner.width === "number" ? Infinity : sized ? container.width : room);
    let fragment = fitWhole(this.#inner, width, container.height, path);
    if (top !== undefined && bottom !== undefined) {
      fragment = fragment.stretch?.(Math.max(fragment.height, container.height - top - bottom)) ?? fragment;
    }
    return {
      fragment,
      x: left ?? (right === undefined ? staticX : container.width - right - fragment.width),
      y: top ?? (bottom === undefined ? staticY : container.height - bottom - fragment.height),
    };
  }
}
