// Where a justified line may be widened or narrowed, and by how much.
import { isLatin, isWordSeparator } from "@platen/fonts";
import { advanceOf, type Piece } from "../items.ts";
import type { MeasuredText } from "../measured-text.ts";

/** Chinese, Japanese, Thai, Lao and Khmer. They have too few spaces, so the gaps between all characters widen. */
const UNSPACED = /[\u0e00-\u0eff\u1780-\u17ff\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\uff00-\uff9f\ud840-\ud8bf]/;

/** In ems: what a space may gain and still look good, and what a gap between characters may. */
const SPACE_STRETCH = 1 / 6;
const GAP_STRETCH = 0.02;
/** What a space may lose, as a share of its width. */
const SPACE_SHRINK = 0.15;
/** So that a line without spaces is loose in proportion, rather than without bounds. In points. */
const LEAST_STRETCH = 1;

export interface Elasticity {
  stretch(start: number, end: number): number;
  shrink(start: number, end: number): number;
}

export function elasticityOf(measured: MeasuredText): Elasticity {
  const { text, items } = measured;
  const [stretches, shrinks] = [new Float64Array(text.length + 1), new Float64Array(text.length + 1)];
  // A late number may need the room that shrinking would take.
  const give = items.some(({ span }) => span.field) ? 0 : SPACE_SHRINK;
  for (const item of items) {
    const { start, run, setting } = item;
    const gap = isUnspaced(run.text) ? GAP_STRETCH : 0;
    for (const [index, cluster] of run.clusters.entries()) {
      const isSpace = isWordSeparator(run.text.charCodeAt(cluster));
      stretches[start + cluster + 1] = (isSpace ? SPACE_STRETCH : gap) * setting.size;
      if (isSpace) shrinks[start + cluster + 1] = Math.max(0, give * advanceOf(item, index));
    }
  }
  for (let at = 1; at <= text.length; at++) {
    stretches[at]! += stretches[at - 1]!;
    shrinks[at]! += shrinks[at - 1]!;
  }
  return {
    stretch: (start, end) => Math.max(LEAST_STRETCH, stretches[measured.trim(start, end)]! - stretches[start]!),
    shrink: (start, end) => shrinks[measured.trim(start, end)]! - shrinks[start]!,
  };
}

/** The places in one piece that justification can widen. */
export interface Gaps {
  readonly spaces: number;
  /** After each cluster, in a script without spaces. */
  readonly letters: number;
}

/** For each piece of a line whose visible text ends at `end`. Nothing is added after the last character. */
export function gapsOf(pieces: readonly Piece[], end: number): Gaps[] {
  const last = pieces.findLastIndex(({ width }) => width > 0);
  return pieces.map(({ item: { start, run }, from, to }, place) => {
    const { text, clusters } = run;
    let [spaces, count] = [0, 0];
    for (let index = from; index < to && start + clusters[index]! < end; index++) {
      if (clusters[index] === clusters[index - 1]) continue;
      count++;
      if (isWordSeparator(text.charCodeAt(clusters[index]!))) spaces++;
    }
    const spreads = count > 0 && isUnspaced(text.slice(clusters[from], clusters[to]));
    return { spaces, letters: spreads ? count - (place === last ? 1 : 0) : 0 };
  });
}

function isUnspaced(text: string): boolean {
  return !isLatin(text) && UNSPACED.test(text);
}
