import { type Box, type Fit, type Fragment, group, type Pending, type Region, type Widths, within } from "../box.ts";
import type { BoxStyle } from "../style/box-style.ts";
import { Wrapper } from "./wrapper.ts";

const SMALLEST_SCALE = 0.02;
const PRECISION = 0.004;
/** A column that holds such a box need not be wider than this. */
const LEAST_WIDTH = 12;

/** Scales content down until its widest word or row fits, and all of it if the box cannot be split. */
export class ShrinkBox extends Wrapper {
  readonly #style: Pick<BoxStyle, "height" | "maxHeight" | "keepTogether">;

  constructor(inner: Box, style: Pick<BoxStyle, "height" | "maxHeight" | "keepTogether">) {
    super(inner);
    this.#style = style;
  }

  override widths(): Widths {
    const { least, natural } = this.inner.widths();
    return { least: Math.min(least, LEAST_WIDTH), natural };
  }

  override fit(cursor: unknown, region: Region): Fit {
    const { height, maxHeight, keepTogether } = this.#style;
    const limited = (height ?? maxHeight) !== undefined || (keepTogether && region.fresh);
    const widest = Math.max(SMALLEST_SCALE, Math.min(1, region.width / (this.inner.widths().least || 1)));
    if (!limited) return this.#fitAt(widest, cursor, region);
    // Only a whole fit counts then, so nothing inside has to give way, or to shrink in its turn.
    const room = { ...region, fresh: false };
    const largest = this.#fitAt(widest, cursor, { ...room, trial: true });
    if (largest.kind === "pending") return largest;
    // A box around this one is looking for its own scale. A search here too would multiply the trials at each level.
    if (region.trial) return largest.kind === "complete" ? largest : filling(region);
    const scale = largest.kind === "complete" ? widest : this.#search(widest, cursor, { ...room, trial: true });
    if (typeof scale === "object") return scale;
    const fit = this.#fitAt(scale, cursor, room);
    return fit.kind === "complete" ? fit : this.#fitAt(widest, cursor, region);
  }

  /** The largest scale at which all fits, or else the smallest there is. */
  #search(widest: number, cursor: unknown, region: Region): number | Pending {
    let low = SMALLEST_SCALE;
    for (let high = widest; high - low > PRECISION; ) {
      const scale = (low + high) / 2;
      const fit = this.#fitAt(scale, cursor, region);
      if (fit.kind === "pending") return fit;
      if (fit.kind === "complete") low = scale;
      else high = scale;
    }
    return low;
  }

  #fitAt(scale: number, cursor: unknown, region: Region): Fit {
    const larger = { height: region.height / scale, fullHeight: region.fullHeight / scale, clips: false };
    const fit = this.inner.fit(cursor, { ...within(region, region.width / scale, 0), ...larger });
    if (fit.kind === "pending" || fit.kind === "none" || scale === 1) return fit;
    return { ...fit, fragment: scaled(fit.fragment, scale) };
  }
}

function filling({ width, height }: Region): Fit {
  return { kind: "complete", fragment: group(width, height, []) };
}

export function scaled(fragment: Fragment, scale: number): Fragment {
  const { width, height, baseline } = fragment;
  return {
    width: width * scale,
    height: height * scale,
    baseline: baseline === undefined ? undefined : baseline * scale,
    notes: () => fragment.notes?.() ?? [],
    draw: (painter, x, y) =>
      painter.scoped(
        (canvas) => canvas.transform([scale, 0, 0, scale, x * (1 - scale), painter.flip(y) * (1 - scale)]),
        () => painter.containing({ x, y, width, height }, () => fragment.draw(painter, x, y)),
      ),
  };
}
