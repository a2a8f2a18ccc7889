// Gives the pieces of a line their final places.
import { isWordSeparator } from "@platen/canvas";
import { missingGlyph } from "@platen/fonts";
import type { PageRecord } from "../references/page-ledger.ts";
import type { References } from "../references/references.ts";
import { alignShare, type Stop, type TextStyle } from "../style/text-style.ts";
import { advanceOf, widthOf } from "./items.ts";
import type { Line, Paragraph, Piece } from "./paragraph.ts";
import { advanceTabs, leastTab, type Segment, segmentOf } from "./tabs.ts";

/** Where a line goes, in the canvas's coordinates. */
export interface Slot {
  readonly left: number;
  readonly baseline: number;
  readonly width: number;
  /** Tab stops are measured from before it. */
  readonly indent: number;
}

/** How a line sits in its slot. It holds no paragraph, because late lines keep it until the document ends. */
export interface Alignment {
  readonly share: number;
  /** The number of spaces that justification widens. */
  readonly spaces: number;
  /** Set if the line has tabs: the style with the stops. */
  readonly tabs: TextStyle | undefined;
}

export interface SetLine {
  readonly pieces: readonly (Piece & { readonly leader?: Stop["leader"] })[];
  /** Where each piece starts, and where the last one ends. */
  readonly edges: readonly number[];
  readonly baseline: number;
  /** Added to each space. */
  readonly stretch: number;
  /** Below 1 if the line had to be narrowed. */
  readonly squeeze: number;
}

export function alignmentOf({ style, text, tabbed }: Paragraph, line: Line): Alignment {
  if (tabbed && line.pieces.some(({ item }) => item.tab)) return { share: 0, spaces: 0, tabs: style };
  const justified = style.textAlign === "justify" && !line.last;
  return { share: alignShare(style), spaces: justified ? countSpaces(text, line.start, line.end) : 0, tabs: undefined };
}

export function setLine(given: readonly Piece[], slot: Slot, { share, spaces, tabs }: Alignment): SetLine {
  const pieces = tabs ? expandTabs(given, slot, tabs) : given;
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

/**
 * The pieces with their fields filled in, or `undefined` if one is not known yet. An inline box is drawn at once,
 * so in a line that has one, a number keeps the width that was reserved for it.
 */
export function fillFields(
  pieces: readonly Piece[],
  references: References,
  page: PageRecord | undefined,
): readonly Piece[] | undefined {
  if (!pieces.some(hasField)) return pieces;
  const reserved = pieces.some(({ item }) => item.span.embedded);
  const filled: Piece[] = [];
  for (const piece of pieces) {
    const { field } = piece.item.span;
    // In a very narrow box the placeholder itself wraps; the number then goes where it starts.
    const value = field && (piece.from === 0 ? references.valueOf(field, page) : "");
    if (field && value === undefined) return undefined;
    filled.push(value === undefined ? piece : withValue(piece, value, reserved));
  }
  return filled;
}

function withValue(piece: Piece, value: string, reserved: boolean): Piece {
  const { setting, span } = piece.item;
  const item = { ...piece.item, run: setting.font.shape(value) };
  if (item.run.glyphs.includes(0)) {
    throw missingGlyph(value, [setting.font.name], "Give the field a `fontFamily` that has the prefix.", span.path);
  }
  return { item, from: 0, to: item.run.glyphs.length, width: reserved ? piece.width : widthOf(item) };
}

const hasField = (piece: Piece): boolean => piece.item.span.field !== undefined;

function expandTabs(pieces: readonly Piece[], { indent, width }: Slot, style: TextStyle): SetLine["pieces"] {
  const groups: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.item.tab) groups.push([]);
    else groups.at(-1)!.push(piece);
  }
  const tabs = advanceTabs(
    groups.map(segmentFrom),
    style.tabStops,
    { offset: indent, width: width + indent },
    leastTab(style),
  );
  return pieces.map((piece) => (piece.item.tab ? { ...piece, ...tabs.shift() } : piece));
}

function segmentFrom(pieces: readonly Piece[]): Segment {
  let text = "";
  /** Each glyph's advance, and where its characters start in `text`. */
  const glyphs: [at: number, advance: number][] = [];
  for (const { item, from, to } of pieces) {
    const { clusters, text: all } = item.run;
    const start = clusters[from] ?? 0;
    for (let index = from; index < to; index++)
      glyphs.push([text.length + clusters[index]! - start, advanceOf(item, index)]);
    text += all.slice(start, clusters[to] ?? all.length);
  }
  const { whole } = segmentOf(text, (end) =>
    glyphs.reduce((sum, [at, advance]) => (at < end ? sum + advance : sum), 0),
  );
  return { whole, width: pieces.reduce((sum, piece) => sum + piece.width, 0) };
}

function countSpaces(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (isWordSeparator(text.charCodeAt(at))) count++;
  return count;
}
