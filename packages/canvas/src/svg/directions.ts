// Orders text of both directions (UAX #9) across the spans of a `text` element.
import { hasRightToLeft, loadBidi, resolveLevels, visualOrder } from "@platen/fonts";
import type { Character } from "./characters.ts";

interface Placed {
  readonly x: number;
  readonly width: number;
  /** The embedding level. Odd levels run from right to left. */
  readonly level: number;
}

/** The embedding level of each character. One with a position of its own starts a new line. */
export async function levelsOf(characters: readonly Character[]): Promise<number[]> {
  const lines = characters.map(({ text, x, y }) => ((x ?? y) === undefined ? text : `\n${text}`));
  const whole = lines.join("");
  if (!hasRightToLeft(whole)) return characters.map(() => 0);
  await loadBidi();
  const { levels } = resolveLevels(whole, characters[0]!.spans[0]!.style.get("direction") === "rtl" ? "rtl" : "auto");
  let end = 0;
  return lines.map(({ length }) => {
    end += length;
    return levels[end - 1]!;
  });
}

/** Takes pieces that were placed in the order of the text, and places them in the order that they are seen. */
export function reordered<Piece extends Placed>(chunk: readonly Piece[]): readonly Piece[] {
  if (chunk.every(({ level }) => level === 0)) return chunk;
  let x = chunk[0]!.x;
  return visualOrder(chunk.map(({ level }) => level)).map((index) => {
    const [before, piece] = [chunk[index - 1], chunk[index]!];
    const gap = before ? piece.x - before.x - before.width : 0;
    const placed = { ...piece, x: piece.level % 2 === 0 ? x + gap : x };
    x += gap + piece.width;
    return placed;
  });
}
