// Filters are not drawn. But SVG 1.1 has no alpha masks, so exporters make one with a filter that turns all white.
import type { Scope } from "./scope.ts";
import { parseNumbers, parseUrl } from "./values.ts";
import { isElement } from "./xml.ts";

const WHITENING = "0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0";

export function isFiltered({ style }: Scope): boolean {
  return (style.get("filter") ?? "none") !== "none";
}

export function isWhitened({ style, file }: Scope): boolean {
  const filter = file.ids.get(parseUrl(style.get("filter"))?.target.slice(1) ?? "");
  const [step, ...others] = filter?.children.filter(isElement) ?? [];
  if (step?.name !== "feColorMatrix" || others.length > 0) return false;
  return parseNumbers(step.attributes.get("values")).join(" ") === WHITENING;
}

/** A second filter inside the first turns lightness into opacity, and the two together leave a plain mask. */
export function isAlphaMask(mask: Scope): boolean {
  if (mask.style.get("mask-type") === "alpha") return true;
  return mask.children().every((child) => isWhitened(child) && !child.children().some(isFiltered));
}
