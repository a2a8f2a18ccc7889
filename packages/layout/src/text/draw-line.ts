import { isWordSeparator } from "@platen/canvas";
import type { Rectangle } from "@platen/core";
import type { Painter } from "../paint/painter.ts";
import type { PageRecord, References } from "../paint/references.ts";
import { alignShare } from "../style/text-style.ts";
import type { Scope } from "./inline.ts";
import { widthOf } from "./items.ts";
import { paintPiece, type SetLine } from "./paint-piece.ts";
import type { Line, Paragraph, Piece } from "./paragraph.ts";

/** Where a line goes, in the canvas's coordinates. */
export interface Slot {
  readonly left: number;
  readonly baseline: number;
  readonly width: number;
}

/** How a line sits in its slot. It holds no paragraph, because late lines keep it until the document ends. */
interface Alignment {
  readonly share: number;
  /** The number of spaces that justification widens. */
  readonly spaces: number;
}

/** Draws a line, a scope at a time. If it holds a number that is not known yet, it is drawn at the end instead. */
export function drawLine(painter: Painter, paragraph: Paragraph, line: Line, slot: Slot): void {
  const justified = paragraph.style.textAlign === "justify" && !line.last;
  const alignment = {
    share: alignShare(paragraph.style),
    spaces: justified ? countSpaces(paragraph.text, line.start, line.end) : 0,
  };
  const filled = fillFields(line.pieces, painter.references, painter.record);
  const setLine = filled
    ? set(filled, slot, alignment)
    : setLater(line.pieces, slot, alignment, painter.references, painter.record);
  const { pieces } = line;
  for (let from = 0, to = 0; from < pieces.length; from = to) {
    const { scope } = pieces[from]!.item.span;
    while (to < pieces.length && pieces[to]!.item.span.scope === scope) to++;
    if (scope) painter.enter(scope, scope.tag);
    if (typeof setLine === "function") drawLater(painter, setLine, from, to, slot, line.height);
    else for (let index = from; index < to; index++) paintPiece(painter, setLine, index);
    if (!scope) continue;
    if (scope.link) painter.link(scope.link, describe(scope), areaOf(setLine, from, to, line));
    painter.leave(scope, to < pieces.length || !continues(scope, paragraph, pieces[to - 1]!));
  }
}

/** The pieces with their fields filled in, or `undefined` if one is not known yet. */
function fillFields(pieces: readonly Piece[], references: References, page: PageRecord): readonly Piece[] | undefined {
  if (!pieces.some(hasField)) return pieces;
  const filled: Piece[] = [];
  for (const piece of pieces) {
    const { field } = piece.item.span;
    // In a very narrow box the placeholder itself wraps; the number then goes where it starts.
    const value = field && (piece.from === 0 ? references.valueOf(field, page) : "");
    if (field && value === undefined) return undefined;
    const item = value === undefined ? piece.item : { ...piece.item, run: piece.item.setting.font.shape(value) };
    filled.push(value === undefined ? piece : { item, from: 0, to: item.run.glyphs.length, width: widthOf(item) });
  }
  return filled;
}

const hasField = (piece: Piece): boolean => piece.item.span.field !== undefined;

function set(pieces: readonly Piece[], slot: Slot, { share, spaces }: Alignment): SetLine {
  let width = 0;
  for (const piece of pieces) width += piece.width;
  const free = slot.width - width;
  // A number with more digits than were reserved is narrowed into the line, rather than run over its neighbours.
  const squeeze = free < -0.01 && pieces.some(hasField) ? slot.width / width : 1;
  const stretch = spaces > 0 && squeeze === 1 ? free / spaces : 0;
  const edges = [slot.left + (stretch === 0 ? Math.max(0, free) * share : 0)];
  let unspent = spaces;
  for (const { item, from, to, width: own } of pieces) {
    const { text, clusters } = item.run;
    const count =
      stretch === 0 ? 0 : Math.min(unspent, countSpaces(text, clusters[from] ?? 0, clusters[to] ?? text.length));
    unspent -= count;
    edges.push(edges[edges.length - 1]! + own * squeeze + count * stretch);
  }
  return { pieces, edges, baseline: slot.baseline, stretch, squeeze };
}

// These three are functions of their own so that their closures, which live to the end, hold nothing of the page.

function setLater(
  pieces: readonly Piece[],
  slot: Slot,
  alignment: Alignment,
  references: References,
  page: PageRecord,
): () => SetLine {
  return () => set(fillFields(pieces, references, page)!, slot, alignment);
}

function drawLater(
  painter: Painter,
  setLine: () => SetLine,
  from: number,
  to: number,
  slot: Slot,
  height: number,
): void {
  const room = 2 * height;
  const bounds = [slot.left - room, slot.baseline - room, slot.left + slot.width + room, slot.baseline + room].map(
    Math.round,
  );
  painter.late(bounds as unknown as Rectangle, (surface) => {
    const line = setLine();
    for (let index = from; index < to; index++) paintPiece(surface, line, index);
  });
}

function areaOf(
  line: SetLine | (() => SetLine),
  from: number,
  to: number,
  { above, height }: Line,
): Rectangle | (() => Rectangle) {
  const area = ({ edges, baseline }: SetLine): Rectangle => [
    edges[from]!,
    baseline + above - height,
    edges[to]!,
    baseline + above,
  ];
  return typeof line === "function" ? () => area(line()) : area(line);
}

function describe({ text, link }: Scope): string {
  return text.trim() || (link && ("uri" in link ? link.uri : link.destination)) || "";
}

/** Whether more of `scope` follows the last piece of a line. */
function continues(scope: Scope, { items }: Paragraph, { item, to }: Piece): boolean {
  if (/[^ ]/.test(item.run.text.slice(item.run.clusters[to] ?? item.run.text.length))) return true;
  return items[items.indexOf(item) + 1]?.span.scope === scope;
}

function countSpaces(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (isWordSeparator(text.charCodeAt(at))) count++;
  return count;
}
