import { graphemesOf } from "@platen/fonts";
import type { Hyphens } from "./breaking/hyphens.ts";
import { advanceOf, firstAbove, type Item, itemAt, type Piece, startOf, wholePiece, widthOf } from "./items.ts";

const SPACE = 0x20;
const NEWLINE = 0x0a;

/** A paragraph's items as one endless line, which can be measured and cut at any UTF-16 offset. */
export class MeasuredText {
  readonly text: string;
  readonly items: readonly Item[];
  readonly hyphens: Hyphens | undefined;
  /** For each place in the text, how far it is from the start. */
  readonly positions: Float64Array;

  constructor(text: string, items: readonly Item[], hyphens: Hyphens | undefined) {
    this.text = text;
    this.items = items;
    this.hyphens = hyphens;
    const positions = new Float64Array(text.length + 1);
    for (const item of items) addAdvances(item, positions);
    for (let at = 1; at < positions.length; at++) positions[at]! += positions[at - 1]!;
    this.positions = positions;
    for (const at of hyphens?.keys() ?? []) {
      const [start] = this.#clusterAround(at);
      if (start < at) positions[at] = positions[start]! + widthOf(this.#reshaped(start, at));
    }
  }

  /** The width of the text between two places, without the spaces at its end. */
  measure(start: number, end: number): number {
    return this.positions[this.trim(start, end)]! - this.positions[start]!;
  }

  /** What a line that ends here gains. */
  hyphenWidth(end: number): number {
    const hyphen = this.hyphens?.get(end);
    return hyphen ? widthOf(hyphen) : 0;
  }

  trim(start: number, end: number): number {
    let at = end > start && this.text.charCodeAt(end - 1) === NEWLINE ? end - 1 : end;
    while (at > start && this.text.charCodeAt(at - 1) === SPACE) at--;
    return at;
  }

  startsCluster(at: number): boolean {
    return this.#clusterAround(at)[0] === at;
  }

  /** The places between characters, after `start` and before `limit`. */
  *clusterEnds(start: number, limit: number): Generator<number, undefined> {
    for (const { index, segment } of graphemesOf(this.text, start)) {
      const at = index + segment.length;
      if (at >= limit) return;
      if (this.startsCluster(at)) yield at;
    }
  }

  /** The pieces from `start` up to `drawnEnd`. Those after `end` hang, and have no width. */
  cut(start: number, end: number, drawnEnd: number): Piece[] {
    const pieces: Piece[] = [];
    if (!this.hyphens) return this.#cutClusters(start, end, drawnEnd, pieces);
    // A hyphen may fall inside a ligature, whose two parts are then shaped anew.
    const [before, after] = this.#clusterAround(start);
    const from = before < start && this.hyphens.has(start) ? Math.min(after, end) : start;
    const to = this.hyphens.has(end) ? Math.max(from, this.#clusterAround(end)[0]) : end;
    const addPart = (a: number, b: number): void => {
      if (a < b) pieces.push(wholePiece(this.#reshaped(a, b), this.positions[b]! - this.positions[a]!));
    };
    addPart(start, from);
    this.#cutClusters(from, to, to < end ? to : drawnEnd, pieces);
    addPart(to, end);
    return pieces;
  }

  #cutClusters(start: number, end: number, drawnEnd: number, pieces: Piece[]): Piece[] {
    const { items, positions } = this;
    for (let index = Math.max(0, firstAbove(items, start, startOf) - 1); index < items.length; index++) {
      const item = items[index]!;
      if (item.start >= drawnEnd) break;
      const { clusters, text } = item.run;
      const from = firstAbove(clusters, start - item.start - 1, Number);
      const to = firstAbove(clusters, drawnEnd - item.start - 1, Number);
      const width = positions[Math.min(end, item.start + text.length)]! - positions[Math.max(start, item.start)]!;
      if (from < to) pieces.push({ item, from, to, width: item.start < end ? width : 0 });
    }
    return pieces;
  }

  /** Where the cluster that holds the character at `at` starts and ends. A character with no glyph is one by itself. */
  #clusterAround(at: number): [start: number, end: number] {
    const item = itemAt(this.items, at);
    if (!item || at >= item.start + item.run.text.length) return [at, at + 1];
    const { clusters, text } = item.run;
    const next = firstAbove(clusters, at - item.start, Number);
    return next === 0 ? [at, at + 1] : [item.start + clusters[next - 1]!, item.start + (clusters[next] ?? text.length)];
  }

  #reshaped(start: number, end: number): Item {
    const { text } = this;
    const item = itemAt(this.items, start)!;
    const { font, shaping } = item.setting;
    const context = [text.slice(Math.max(0, start - 2), start), text.slice(end, end + 2)] as const;
    const options = item.run.rtl ? { ...shaping, rtl: true, context } : shaping;
    return { ...item, start, run: font.shape(text.slice(start, end), options) };
  }
}

/** Adds each glyph's advance to the place after the start of its cluster. */
function addAdvances(item: Item, positions: Float64Array): void {
  const {
    start,
    run: { clusters, advances },
    setting: { size, letterSpacing, wordSpacing, horizontalScale },
  } = item;
  const plain = letterSpacing === 0 && wordSpacing === 0 && horizontalScale === 1;
  for (let index = 0; index < clusters.length; index++) {
    positions[start + clusters[index]! + 1]! += plain ? (advances[index]! * size) / 1000 : advanceOf(item, index);
  }
}
