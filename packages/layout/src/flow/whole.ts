// Fitting for content that is never split.
import { PlatenError } from "@platen/core";
import type { Box, Fragment, Region } from "../box.ts";

/** A region with no end. Percentages of height refer to `fullHeight`. */
function endless(width: number, fullHeight: number): Region {
  return { width, height: Infinity, fullHeight, fresh: true, force: false };
}

/** All of a box that `Builder.whole` has loaded. */
export function fitWhole(box: Box, width: number, fullHeight: number, path: string): Fragment {
  const fit = box.fit(box.start, endless(width, fullHeight));
  if (fit.kind === "complete") return fit.fragment;
  if (fit.kind === "none") {
    throw new PlatenError("does-not-fit", "there is no room for this.", {
      path: fit.path ?? path,
      needs: fit.needs,
      available: { width },
      remedy: "Give the box around it a width.",
    });
  }
  throw holdsBreak(path);
}

export function holdsBreak(path: string): PlatenError {
  return new PlatenError("invalid-value", "this cannot be split, so it cannot hold a page break.", {
    path,
    remedy: "Remove the break.",
  });
}

/** How much of `available` to offer a box that should take no more than it needs. */
export function snugWidth(box: Box, available: number): number {
  return typeof box.width === "object" ? available : Math.min(available, box.widths().natural);
}
