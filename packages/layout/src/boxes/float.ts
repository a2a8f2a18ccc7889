import { type Box, type Edge, type Fit, group, NO_EDGE, type Position, type Region, within } from "../box.ts";
import { sum } from "../flow/tracks.ts";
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
  readonly #shares: readonly Length[];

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
    const sides = [box.marginLeft, box.marginRight, box.padding[1], box.padding[3]];
    this.#shares = sides.filter((length) => typeof length === "object");
  }

  override fit(cursor: unknown, region: Region): Fit {
    const [above, right, below] = this.#margins.map((margin) => resolve(margin, region.width)) as [
      number,
      number,
      number,
    ];
    // The natural width leaves out margins and padding that are percentages.
    const shares = sum(this.#shares.map((share) => resolve(share, region.width)));
    const width = Math.min(region.width, snugWidth(this.inner, region.width) + shares);
    let y = cursor === this.start ? above : 0;
    let fit = this.inner.fit(cursor, within(region, width, y));
    if (fit.kind === "none" && y > 0 && region.fresh) [y, fit] = [0, this.inner.fit(cursor, within(region, width, 0))];
    if (fit.kind === "pending" || fit.kind === "none") return fit;
    const { fragment } = fit;
    const height = Math.min(y + fragment.height + below, Math.max(region.height, y + fragment.height));
    return { ...fit, fragment: group(fragment.width + right, height, [{ fragment, x: 0, y }]) };
  }
}
