// Readers find words and lines by the places of codes, so those are chosen with care. The picture is the same either way.
import type { GlyphRun, Sign } from "../font.ts";
import { hasRightToLeft } from "../shaping/bidi.ts";
import { isMark, signsOf } from "./signs.ts";

/** What is added after each cluster and after each space. Like all measures here, it is in glyph space. */
export interface Spacing {
  readonly letter: number;
  readonly word: number;
}

interface PlacedSign {
  readonly sign: Sign;
  /** From the left end of the text. */
  readonly at: number;
}

export interface PlacedSigns {
  /** In the order to write them in. */
  readonly signs: readonly PlacedSign[];
  /** Marks at the left end of right-to-left text. They come last, each set apart as marked content. */
  readonly stray: readonly PlacedSign[];
}

/** Readers take a gap of a tenth of the font size for a space. Letter spacing from here on goes into the widths. */
export const WIDE_SPACING = 90;
/** After a space, a gap that poppler takes for one and pdf.js does not, with room to round. */
const NARROW_GAP = 40;
/** pdf.js cuts a line at a gap much wider than this, and would give the parts of a right-to-left one backwards. */
const WIDE_GAP = 500;
/** Room that goes into a width is rounded down to this, so that few codes are needed. */
const STEP = 50;

/** The characters that word spacing and justification widen. */
export function isWordSeparator(unit: number): boolean {
  return unit === 0x20 || unit === 0xa0;
}

/**
 * The codes for the glyphs from `from` up to `to`. In right-to-left text a word's last mark is its first code, and
 * pdf.js finds gaps and new lines only at codes that are not marks. So such a mark is moved up to the space before it.
 */
export function placeSigns(run: GlyphRun, from: number, to: number, spacing: Spacing): PlacedSigns {
  const clusters = visualClusters(run, from, to);
  const reversed =
    run.rtl && hasRightToLeft(run.text.slice(run.clusters[from], run.clusters[to]).replace(/\p{Cf}/gu, ""));
  const trail = spacing.letter >= WIDE_SPACING ? roundedDown(spacing.letter) : 0;
  const isSpaceAt = (index: number): boolean => isWordSeparator(run.text.charCodeAt(run.clusters[index]!));
  const placed: PlacedSign[][] = [];
  const stray: PlacedSign[] = [];
  let [place, lead, gap] = [0, 0, 0];
  let started = !reversed;
  for (const [index, { first, next, width }] of clusters.entries()) {
    const isSpace = isSpaceAt(first);
    const room = width + spacing.letter + (isSpace ? spacing.word : 0);
    let signs = signsOf(run, first, next, lead, trail);
    let at = place - lead;
    gap = isSpace ? gap + room : 0;
    const following = reversed && started && isSpace && signs.length === 1 ? clusters[index + 1] : undefined;
    lead = following && !isSpaceAt(following.first) ? leadOf(run, following, gap) : 0;
    if (lead > 0) signs = [{ ...signs[0]!, advance: NARROW_GAP }];
    const own: PlacedSign[] = [];
    for (const sign of signs) {
      if (!started && isMark(sign)) stray.unshift({ sign, at });
      else own.push({ sign, at });
      started ||= !isSpace && !isMark(sign);
      at += sign.advance;
    }
    placed.push(own);
    place += room;
  }
  // Punctuation with no letter beside it is not turned round by readers, so it is written in the order of the text.
  return { signs: (run.rtl && !reversed ? placed.reverse() : placed).flat(), stray };
}

/** How much of the gap before it a right-to-left word takes into its own width. */
function leadOf(run: GlyphRun, { first, next }: Cluster, gap: number): number {
  const kept = isMark(signsOf(run, first, next)[0]!) ? NARROW_GAP : WIDE_GAP;
  return Math.max(0, roundedDown(gap - kept));
}

function roundedDown(room: number): number {
  return Math.floor(room / STEP) * STEP;
}

interface Cluster {
  /** Its glyphs are those from `first` up to `next`. */
  readonly first: number;
  readonly next: number;
  readonly width: number;
}

/** From left to right. */
function visualClusters({ clusters, advances, rtl }: GlyphRun, from: number, to: number): Cluster[] {
  const found: Cluster[] = [];
  for (let first = from, next = from; first < to; first = next) {
    let width = 0;
    while (clusters[next] === clusters[first]) width += advances[next++]!;
    found.push({ first, next, width });
  }
  return rtl ? found.reverse() : found;
}
