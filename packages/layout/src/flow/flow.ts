import { type Box, EPSILON, grown, type Misfit, NO_EDGE, type Pending } from "../box.ts";
import type { Items } from "../loading/feed.ts";
import type { BreakRule } from "../style/style.ts";
import { isForced, ruleBetween } from "./edges.ts";
import { findSpot, fitBox } from "./find-spot.ts";
import type { FlowCursor, Frame } from "./frame.ts";

/** Why the loop stopped. With the same frame, it can be taken up again at `next` after `complete` and `pending`. */
export type FlowResult =
  | { readonly kind: "complete"; readonly next: FlowCursor }
  | { readonly kind: "partial"; readonly next: FlowCursor; readonly forced?: BreakRule | undefined }
  | (Pending & { readonly next: FlowCursor })
  | Misfit;

/**
 * Puts boxes into a frame until they or the room run out. The composer and every container use this one loop.
 * It ends because each turn moves to the next box, and `partial` is returned only with something placed.
 */
export function flow(frame: Frame, boxes: Items<Box>, start: FlowCursor): FlowResult {
  for (let cursor = start; ; ) {
    const ready = boxes.wait(cursor.index);
    if (ready) return { kind: "pending", ready, next: cursor };
    const box = boxes.at(cursor.index);
    if (!box) return { kind: "complete", next: cursor };

    if (!frame.empty) {
      const rule = ruleBetween(frame.state.after.rule, (!cursor.inner && box.before?.rule) || "auto");
      if (isForced(rule)) return { kind: "partial", next: { index: cursor.index, keepsMargin: true }, forced: rule };
      if (rule === "auto" && !frame.blank) frame.checkpoint = { count: frame.placed.length, cursor };
    }

    const spot = findSpot(frame, box, cursor);
    const { fit } = spot;
    if (fit.kind === "pending") return { ...fit, next: cursor };
    if (fit.kind === "none") return breakEarlier(frame, cursor, grown(fit, spot.y));
    if (fit.kind === "partial") {
      frame.place(box, cursor, spot, fit.fragment, NO_EDGE);
      return { kind: "partial", next: { index: cursor.index, inner: { cursor: fit.next } }, forced: fit.forced };
    }
    frame.place(box, cursor, spot, fit.fragment, fit.after ?? box.after ?? NO_EDGE);
    cursor = { index: cursor.index + 1, keepsMargin: cursor.keepsMargin && !frame.state.started };
  }
}

/** The box at `cursor` does not fit, so the break goes to the latest place that the keeps allow. */
function breakEarlier(frame: Frame, cursor: FlowCursor, misfit: Misfit): FlowResult {
  const { placed, checkpoint } = frame;
  // A box that is kept with the next may still split, and send only its end along.
  for (let index = placed.length - 1; index >= (checkpoint?.count ?? frame.settled); index--) {
    const { box, cursor: from, region, fragment, x, y } = placed[index]!;
    if (box.position) continue;
    const shorter = { ...region, height: fragment.height - 2 * EPSILON, fresh: false, force: false };
    const fit = fitBox(box, from, shorter);
    if (fit.kind !== "partial") continue;
    placed.length = index;
    frame.place(box, from, { region: shorter, x, y }, fit.fragment, NO_EDGE);
    return { kind: "partial", next: { index: from.index, inner: { cursor: fit.next } } };
  }
  if (checkpoint) {
    placed.length = checkpoint.count;
    return { kind: "partial", next: checkpoint.cursor };
  }
  return frame.blank || !frame.region.fresh ? misfit : { kind: "partial", next: cursor };
}

/** Lets go of the boxes before `cursor`, and of what the box at it has placed. */
export function releaseBefore(boxes: Items<Box> & { release(index: number): void }, cursor: FlowCursor): void {
  boxes.release(cursor.index);
  if (cursor.inner) boxes.at(cursor.index)?.release?.(cursor.inner.cursor);
}
