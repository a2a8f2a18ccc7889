import type { Fragment } from "../box.ts";
import type { Builder } from "../builder.ts";
import { fitWhole, snugWidth } from "../flow/whole.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import type { TextStyle } from "../style/text-style.ts";

/** A box that stands in a line like a letter. */
export interface Embedded {
  readonly fragment: Fragment;
  readonly width: number;
  /** From its top to the baseline of the line. */
  readonly above: number;
}

/** An inline box is laid out before its line is known, so it wraps at this size, and its percentages refer to it. */
const ROOM = 400;
/** The middle of small letters and the top of tall ones, as shares of the font size. */
const MIDDLE = 0.28;
const TOP = 0.8;

export function embed(
  node: Readonly<Record<string, unknown>>,
  path: string,
  around: TextStyle,
  builder: Builder,
): Eventually<Embedded> {
  const built = builder.whole(() => builder.node(node, path, { ...around, textIndent: 0, textAlign: "start" }));
  return andThen(built, (box) => {
    const room = snugWidth(box!, typeof box!.width === "number" ? Infinity : ROOM);
    const fragment = fitWhole(box!, room, ROOM, path);
    const { height, baseline = height } = fragment;
    const { verticalAlign = "baseline" } = builder.styles.declared(node.style, `${path}.style`);
    const size = around.fontSize;
    const aligned: Readonly<Record<string, number>> = {
      top: TOP * size,
      middle: height / 2 + MIDDLE * size,
      bottom: height - (1 - TOP) * size,
    };
    const width = typeof box!.width === "object" ? fragment.width : room;
    return { fragment, width, above: aligned[verticalAlign] ?? baseline };
  });
}
