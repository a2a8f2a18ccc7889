import { isElement, type SvgElement } from "./xml.ts";

/** Other containers draw nothing where they stand, or only a part of what they hold. */
const DRAWS_ALL: ReadonlySet<string> = new Set(["svg", "g", "a"]);

/**
 * How many elements `root` stands for once each `use` is replaced by what it shows. This takes one pass over the file,
 * where drawing would take seconds to get to the limit. What lies more than `depth` levels down is not counted.
 */
export function expandedCount(root: SvgElement, ids: ReadonlyMap<string, SvgElement>, depth: number): number {
  const counts = new Map<SvgElement, number>();

  function count(element: SvgElement, levelsLeft: number): number {
    if (levelsLeft === 0 || counts.has(element)) return counts.get(element) ?? 0;
    // An element that is used inside itself is left out there.
    counts.set(element, 0);
    const total = shownBy(element).reduce((sum, inner) => sum + count(inner, levelsLeft - 1), 1);
    counts.set(element, total);
    return total;
  }

  function shownBy({ name, attributes, children }: SvgElement): SvgElement[] {
    if (attributes.get("display") === "none") return [];
    if (DRAWS_ALL.has(name)) return children.filter(isElement);
    const target = name === "use" ? ids.get(attributes.get("href")?.slice(1) ?? "") : undefined;
    if (!target) return [];
    return target.name === "symbol" ? target.children.filter(isElement) : [target];
  }

  return count(root, depth);
}
