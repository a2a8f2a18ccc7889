import { type Box, type Edge, type Fit, group, NO_EDGE, type Position, type Region, within } from "../box.ts";
import { snugWidth } from "../flow/whole.ts";
import { type Length, resolve } from "../style/length.ts";
import type { ComputedStyle } from "../style/style-sheet.ts";
import { Wrapper } from "./wrapper.ts";

/** The distance that text keeps from a float with no margin on that side, in ems. */
const GAP_BESIDE = 1;
const GAP_BELOW = 0.5;

/** A box at the left or right of its frame, as wide as it needs, with its margins as part of it. */
export class FloatBox extends Wrapper {
  override readonly before: Edge;
  readonly position: Position;
  readonly clear: Box["clear"];
  readonly #margins: readonly [top: Length, right: Length, bottom: Length];

  constructor(inner: Box, side: "left" | "right", { box, text }: ComputedStyle) {
    super(inner);
    const { marginLeft, marginRight, marginBottom } = box.declared;
    this.before = { ...NO_EDGE, rule: inner.before?.rule ?? "auto" };
    this.position = {
      kind: side,
      gapBeside: (side === "left" ? marginRight : marginLeft) === undefined ? GAP_BESIDE * text.fontSize : 0,
      gapBelow: marginBottom === undefined ? GAP_BELOW * text.fontSize : 0,
    };
    this.clear = inner.clear;
    this.#margins = [box.before.margin, box.marginRight === "auto" ? 0 : box.marginRight, box.after.margin];
  }

  override fit(cursor: unknown, region: Region): Fit {
    const [above, right, below] = this.#margins.map((margin) => resolve(margin, region.width)) as [
      number,
      number,
      number,
    ];
    const y = cursor === this.start ? above : 0;
    const fit = this.inner.fit(cursor, within(region, snugWidth(this.inner, region.width), y));
    if (fit.kind === "pending" || fit.kind === "none") return fit;
    const { fragment } = fit;
    const height = Math.min(y + fragment.height + below, Math.max(region.height, y + fragment.height));
    return { ...fit, fragment: group(fragment.width + right, height, [{ fragment, x: 0, y }]) };
  }
}
