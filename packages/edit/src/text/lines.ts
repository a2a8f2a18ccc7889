// From letters to lines. Distances are shares of the font size.
import type { Letter } from "./letter.ts";

/** Letters that were drawn one after the other along a baseline, with no room for others between them. */
interface Piece {
  readonly letters: Letter[];
  /** The letter whose baseline and size stand for the piece: its largest. */
  main: Letter;
  readonly start: number;
  end: number;
  /** Pieces of one line lead, through this, to the one that was drawn first. */
  leader: number;
}

/** How far a superscript may be raised. */
const SHIFT = 0.5;
/** How far kerning may move a letter back over the one before. */
const OVERLAP = 0.45;
/** Enough for a letter that is drawn later, such as a page number or a value between brackets. */
const ROOM = 0.2;
/** Wider than a space, and narrower than the gutter between two columns. */
const NEAR = 0.7;
/** Bounds the search for neighbours on a page that is nothing but single letters in one row. */
const MOST_NEIGHBOURS = 400;

/**
 * Each line is a list of stretches from left to right. Text belongs to one line if it shares a baseline, and either
 * touches or was drawn in one go: so the cells of a table's row do, and the lines of two columns do not.
 */
export function linesOf(letters: readonly Letter[]): Letter[][][] {
  const pieces = piecesOf(letters);
  joinSuccessors(pieces);
  joinNeighbours(pieces);
  const lines = new Map<number, Piece[]>();
  for (const [index, piece] of pieces.entries()) {
    const leader = leaderOf(pieces, index);
    if (!lines.get(leader)?.push(piece)) lines.set(leader, [piece]);
  }
  return Array.from(lines.values(), stretchesOf).filter((line) => line.flat().some(({ text }) => text.trim()));
}

function piecesOf(letters: readonly Letter[]): Piece[] {
  const pieces: Piece[] = [];
  for (const letter of letters) {
    const piece = pieces.at(-1);
    if (!piece || !continues(piece, letter)) {
      pieces.push({ letters: [letter], main: letter, start: letter.start, end: letter.end, leader: pieces.length });
      continue;
    }
    piece.letters.push(letter);
    piece.end = Math.max(piece.end, letter.end);
    if (letter.style.size > piece.main.style.size) piece.main = letter;
  }
  return pieces;
}

function continues({ letters, main }: Piece, letter: Letter): boolean {
  const last = letters.at(-1)!;
  const size = Math.max(last.style.size, letter.style.size);
  const gap = letter.start - last.end;
  const goesOn = last.text === " " ? letter.text !== " " : gap > -OVERLAP * size;
  return sharesBaseline(main, letter, SHIFT) && gap < ROOM * size && goesOn && letter.start >= last.start - 0.05 * size;
}

function sharesBaseline(a: Letter, b: Letter, slack: number): boolean {
  const [small, large] = [Math.min(a.style.size, b.style.size), Math.max(a.style.size, b.style.size)];
  // A drop capital or a watermark is not to gather all the lines that it stands beside.
  return a.style.angle === b.style.angle && Math.abs(a.baseline - b.baseline) < slack * Math.min(large, 1.7 * small);
}

function joinSuccessors(pieces: Piece[]): void {
  let anchor = 0;
  for (const [index, { main }] of pieces.entries()) {
    // Measured from one piece of the line, so that labels along a slope do not chain up.
    const joins = sharesBaseline(pieces[anchor]!.main, main, SHIFT);
    if (joins) join(pieces, anchor, index);
    if (!joins || main.style.size > pieces[anchor]!.main.style.size) anchor = index;
  }
}

function joinNeighbours(pieces: Piece[]): void {
  const mainOf = (index: number): Letter => pieces[index]!.main;
  const sorted = [...pieces.keys()].sort(
    (a, b) => mainOf(a).style.angle - mainOf(b).style.angle || mainOf(a).baseline - mainOf(b).baseline,
  );
  for (const [place, index] of sorted.entries()) {
    const piece = pieces[index]!;
    for (let next = place + 1; next < Math.min(sorted.length, place + MOST_NEIGHBOURS); next++) {
      const other = pieces[sorted[next]!]!;
      if (!sharesBaseline(piece.main, other.main, SHIFT / 2)) break;
      const gap = Math.max(other.start - piece.end, piece.start - other.end);
      const size = Math.min(piece.main.style.size, other.main.style.size);
      if (gap < NEAR * size && gap > -NEAR * size) join(pieces, index, sorted[next]!);
    }
  }
}

function leaderOf(pieces: Piece[], index: number): number {
  let at = index;
  while (pieces[at]!.leader !== at) at = pieces[at]!.leader = pieces[pieces[at]!.leader]!.leader;
  return at;
}

function join(pieces: Piece[], a: number, b: number): void {
  const leaders = [leaderOf(pieces, a), leaderOf(pieces, b)];
  pieces[Math.max(...leaders)]!.leader = Math.min(...leaders);
}

/** Pieces that overlap stay apart, so that text printed over other text does not mix with it. */
function stretchesOf(pieces: Piece[]): Letter[][] {
  const stretches: Letter[][] = [];
  let end = Infinity;
  for (const piece of pieces.sort((a, b) => a.start - b.start)) {
    if (piece.start < end - OVERLAP * piece.main.style.size) stretches.push([]);
    for (const letter of piece.letters) stretches.at(-1)!.push(letter);
    end = piece.end;
  }
  return stretches;
}
