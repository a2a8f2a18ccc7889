import { isElement, type SvgElement } from "./xml.ts";

/** Other containers draw nothing where they stand, or only a part of what they hold. */
const DRAWS_ALL: ReadonlySet<string> = new Set(["svg", "g", "a", "text", "tspan", "textPath"]);

/** This many characters of text, or of a path or other properties, cost as much to draw again as one element. */
const CHARACTERS = { text: 10, properties: 500 } as const;

/** How many elements this one counts as, without those in it. An image is read once, however often it is drawn. */
export function weightOf(
  { name, children }: SvgElement,
  properties: Iterable<readonly [name: string, value: string, ...unknown[]]>,
): number {
  let [written, text] = [0, 0];
  for (const [key, value] of properties) if (!key.endsWith("href")) written += key.length + value.length;
  if (/^(?:text|tspan|textPath|a)$/.test(name))
    for (const child of children) if (!isElement(child)) text += child.length;
  return 1 + Math.floor(written / CHARACTERS.properties + text / CHARACTERS.text);
}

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
    const own = weightOf(element, element.attributes);
    const total = shownBy(element).reduce((sum, inner) => sum + count(inner, levelsLeft - 1), own);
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
