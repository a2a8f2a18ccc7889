const MOST_LISTED = 16;

/** The remedy for a name that is not known: the nearest valid one, or else the choice. */
export function suggest(wrong: string, valid: Iterable<string>): string {
  const names = [...valid];
  const best = nearest(wrong, names);
  if (best !== undefined) return `Did you mean "${best}"?`;
  if (names.length === 0) return "None is defined.";
  const more = names.length > MOST_LISTED ? `, and ${names.length - MOST_LISTED} more` : "";
  return `Use one of: ${names.slice(0, MOST_LISTED).join(", ")}${more}.`;
}

export function nearest(wrong: string, names: readonly string[]): string | undefined {
  const typed = fold(wrong.slice(0, 100));
  let best: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const name of names) {
    const distance = editDistance(typed, fold(name));
    if (distance < least) [best, least] = [name, distance];
  }
  return best ?? names.find((name) => typed.length > 3 && fold(name).includes(typed));
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}

/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, replaced, swapped ? older[j - 2]! + 1 : Infinity);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}
