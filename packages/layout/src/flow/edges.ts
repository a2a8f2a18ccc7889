import { type Edge, NO_EDGE } from "../box.ts";
import { type Length, resolve } from "../style/length.ts";
import type { BreakRule } from "../style/style.ts";

/** The rule between two boxes: a forced break beats a keep, and a keep beats no opinion. */
export function ruleBetween(above: BreakRule, below: BreakRule): BreakRule {
  if (isForced(below)) return below;
  return above === "auto" ? below : above;
}

export function isForced(rule: BreakRule): boolean {
  return rule !== "auto" && rule !== "avoid";
}

/** Margins that touch collapse as in CSS: the largest positive one plus the most negative one. */
export function collapse(a: number, b: number): number {
  return Math.max(a, b, 0) + Math.min(a, b, 0);
}

/** The edge of a container together with that of the child at the same end. `open` is false if padding parts them. */
export function joinEdges(own: Edge, child: Edge = NO_EDGE, open: boolean = true): Edge {
  const rule = ruleBetween(own.rule, child.rule);
  if (!open || child === NO_EDGE) return rule === own.rule ? own : { ...own, rule };
  return { margin: joinMargins(own.margin, child.margin), space: Math.max(own.space, child.space), rule };
}

/** The width that a percentage refers to is not known yet, so mixed units are compared at a usual one. */
function joinMargins(a: Length, b: Length): Length {
  if (typeof a === "number" && typeof b === "number") return collapse(a, b);
  return resolve(a, 500) >= resolve(b, 500) ? a : b;
}
