// Gives the pieces of a line their final places.
import { missingGlyph, visualOrder } from "@platen/fonts";
import type { PageRecord } from "../references/page-ledger.ts";
import type { References } from "../references/references.ts";
import { alignShare, type Stop, type TextStyle } from "../style/text-style.ts";
import { type Gaps, gapsOf } from "./breaking/justification.ts";
import { advanceOf, type Piece, wholePiece } from "./items.ts";
import type { Line, Paragraph } from "./paragraph.ts";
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
  /** Set if the line is justified: for each piece, what can be widened. */
  readonly gaps: readonly Gaps[] | undefined;
  /** Set if the line has tabs: the style with the stops. */
  readonly tabs: TextStyle | undefined;
  readonly startsRight: boolean;
  /** Whether the pieces may stand in another order than the text's. */
  readonly reorders: boolean;
}

export interface SetLine {
  readonly pieces: readonly (Piece & { readonly leader?: Stop["leader"] })[];
  /** For each piece. */
  readonly lefts: readonly number[];
  readonly widths: readonly number[];
  readonly baseline: number;
  readonly gaps: readonly Gaps[] | undefined;
  /** Added to each space, and to each gap between letters. */
  readonly stretch: number;
  readonly spread: number;
  /** Below 1 if the line had to be narrowed. */
  readonly squeeze: number;
}

/** In ems. Readers take a wider gap between letters for a space, so a line's real spaces get the rest. */
const MOST_SPREAD = 0.08;

export function alignmentOf(paragraph: Paragraph, line: Line): Alignment {
  const { style, tabbed, bidirectional: reorders } = paragraph;
  const startsRight = paragraph.startsRight(line.start);
  if (tabbed && line.pieces.some(({ item }) => item.tab)) {
    return { share: startsRight ? 1 : 0, gaps: undefined, tabs: style, startsRight, reorders };
  }
  const gaps = style.textAlign === "justify" && !line.last ? gapsOf(line.pieces, line.end) : undefined;
  return { share: alignShare(style, startsRight), gaps, tabs: undefined, startsRight, reorders };
}

export function setLine(given: readonly Piece[], slot: Slot, alignment: Alignment): SetLine {
  const { share, gaps, tabs, startsRight, reorders } = alignment;
  const pieces = tabs ? expandTabs(given, slot, tabs, startsRight) : given;
  let width = 0;
  for (const piece of pieces) width += piece.width;
  const free = slot.width - width;
  // A number with more digits than were reserved is narrowed into the line, rather than run over its neighbours.
  const squeeze = free < -0.01 && pieces.some(hasField) ? slot.width / width : 1;
  const { stretch, spread } = gaps && squeeze === 1 ? justify(gaps, free, pieces) : NATURAL;
  const order = reorders ? visualOrder(pieces.map(({ item }) => item.level)) : undefined;
  const widths = new Array<number>(pieces.length);
  const lefts = new Array<number>(pieces.length);
  let x = slot.left + (stretch === 0 && spread === 0 ? Math.max(0, free) * share : 0);
  for (let place = 0; place < pieces.length; place++) {
    const index = order ? order[place]! : place;
    const added = gaps ? gaps[index]!.spaces * stretch + gaps[index]!.letters * spread : 0;
    lefts[index] = x;
    widths[index] = pieces[index]!.width * squeeze + added;
    x += widths[index]!;
  }
  return { pieces, lefts, widths, baseline: slot.baseline, gaps, stretch, spread, squeeze };
}

const NATURAL = { stretch: 0, spread: 0 };

function justify(gaps: readonly Gaps[], free: number, pieces: readonly Piece[]): Pick<SetLine, "stretch" | "spread"> {
  const spaces = gaps.reduce((count, piece) => count + piece.spaces, 0);
  const letters = gaps.reduce((count, piece) => count + piece.letters, 0);
  if (spaces === 0) return { stretch: 0, spread: letters === 0 ? 0 : free / letters };
  const spread = letters === 0 || free < 0 ? 0 : Math.min(free / letters, MOST_SPREAD * pieces[0]!.item.setting.size);
  return { stretch: (free - spread * letters) / spaces, spread };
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
  const item = { ...piece.item, run: setting.font.shape(value, setting.shaping) };
  if (item.run.glyphs.includes(0)) {
    throw missingGlyph(value, [setting.font.name], "Give the field a `fontFamily` that has the prefix.", span.path);
  }
  return reserved ? wholePiece(item, piece.width) : wholePiece(item);
}

const hasField = (piece: Piece): boolean => piece.item.span.field !== undefined;

function expandTabs(
  pieces: readonly Piece[],
  { indent, width }: Slot,
  style: TextStyle,
  rtl: boolean,
): SetLine["pieces"] {
  const groups: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.item.tab) groups.push([]);
    else groups.at(-1)!.push(piece);
  }
  const tabs = advanceTabs(
    groups.map(segmentFrom),
    style.tabStops,
    { offset: indent, width: width + indent, rtl },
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
