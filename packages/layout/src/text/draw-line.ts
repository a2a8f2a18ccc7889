import type { Rectangle } from "@platen/core";
import type { Painter } from "../paint/painter.ts";
import type { Scope } from "./inline.ts";
import { firstAbove, type Piece } from "./items.ts";
import { paintPiece } from "./paint-piece.ts";
import type { Line, Paragraph } from "./paragraph.ts";
import { type Alignment, alignmentOf, fillFields, type SetLine, type Slot, setLine } from "./set-line.ts";

/** Draws a line, a scope at a time. If it holds a number that is not known yet, it is drawn at the end instead. */
export function drawLine(painter: Painter, paragraph: Paragraph, line: Line, slot: Slot): void {
  const { pieces } = line;
  const alignment = alignmentOf(paragraph, line);
  const filled = fillFields(pieces, painter.references, painter.record);
  const set = filled ? setLine(filled, slot, alignment) : setLater(pieces, slot, alignment, painter);
  for (let from = 0, to = 0; from < pieces.length; from = to) {
    const { scope, embedded } = pieces[from]!.item.span;
    to++;
    while (!embedded && pieces[to] && pieces[to]!.item.span.scope === scope && !pieces[to]!.item.span.embedded) to++;
    if (scope) painter.enter(scope, scope.tag);
    if (embedded) {
      const { lefts } = typeof set === "function" ? setLine(pieces, slot, alignment) : set;
      embedded.fragment.draw(painter, lefts[from]!, painter.flip(slot.baseline) - embedded.above);
    } else if (typeof set === "function") drawLater(painter, set, from, to, slot, line.height);
    else for (let index = from; index < to; index++) paintPiece(painter, set, index);
    if (!scope) continue;
    if (scope.link) painter.link(scope.link, describe(scope), areaOf(set, from, to, line));
    painter.leave(scope, pieces[to] ? pieces[to]!.item.span.scope !== scope : !continues(scope, paragraph, line));
  }
}

// These three are functions of their own so that their closures, which live to the end, hold nothing of the page.

function setLater(
  pieces: readonly Piece[],
  slot: Slot,
  alignment: Alignment,
  { references, record }: Painter,
): () => SetLine {
  return () => setLine(fillFields(pieces, references, record)!, slot, alignment);
}

function drawLater(painter: Painter, set: () => SetLine, from: number, to: number, slot: Slot, height: number): void {
  const room = 2 * height;
  const bounds = [slot.left - room, slot.baseline - room, slot.left + slot.width + room, slot.baseline + room].map(
    Math.round,
  );
  painter.late(bounds as unknown as Rectangle, (surface) => {
    const line = set();
    for (let index = from; index < to; index++) paintPiece(surface, line, index);
  });
}

function areaOf(
  line: SetLine | (() => SetLine),
  from: number,
  to: number,
  { above, height }: Line,
): Rectangle | (() => Rectangle) {
  const area = ({ lefts, widths, baseline }: SetLine): Rectangle => [
    Math.min(...lefts.slice(from, to)),
    baseline + above - height,
    Math.max(...lefts.map((left, index) => left + widths[index]!).slice(from, to)),
    baseline + above,
  ];
  return typeof line === "function" ? () => area(line()) : area(line);
}

function describe({ text, link }: Scope): string {
  return link?.alt?.trim() || text.trim() || (link && ("uri" in link ? link.uri : link.destination)) || "";
}

/** Whether more of `scope` is drawn after this line. */
function continues(scope: Scope, { items }: Paragraph, { next }: Line): boolean {
  return items[firstAbove(items, next, ({ start, run }) => start + run.text.length)]?.span.scope === scope;
}
