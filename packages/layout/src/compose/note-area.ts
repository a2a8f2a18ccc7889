import {
  type Box,
  EPSILON,
  type Fragment,
  group,
  type Misfit,
  notesOf,
  type Pending,
  type Placed,
  type Region,
} from "../box.ts";
import { type FlowResult, flow } from "../flow/flow.ts";
import { type FlowCursor, Frame } from "../flow/frame.ts";
import { itemsOf } from "../loading/feed.ts";

/** The notes that an earlier page had no room for. The first may be partly placed. */
export interface CarriedNotes {
  readonly notes: readonly Box[];
  readonly inner?: FlowCursor["inner"];
}

export const NO_NOTES: CarriedNotes = { notes: [] };

/** A frame with its content, and why that ends where it does. */
export interface Filling {
  readonly frame: Frame;
  readonly result: Exclude<FlowResult, Pending | Misfit>;
}

/** What all note areas of a document share. */
export interface NoteSetting {
  /** Stands over the notes, with its margins. */
  rule(width: number): Fragment;
  /** A repeated cell may refer to a note a second time. */
  readonly placed: WeakSet<Box>;
}

interface Trial extends Filling {
  readonly notes: readonly Box[];
}

/** How closely the break that suits the notes is found, in points. */
const PRECISION = 1;
/** Notes are not put in a band between holes that has less than this share of the frame's height. */
const LEAST_SHARE = 0.2;

/** The foot of one frame, where the notes of its text go. */
export class NoteArea {
  readonly #carried: CarriedNotes;
  readonly #setting: NoteSetting;
  /** The notes that were measured last, and their height: most additions to a page bring no new one. */
  #measured: { readonly notes: readonly Box[]; readonly height: number } = { notes: [], height: 0 };
  readonly #found = new WeakMap<Fragment, readonly Box[]>();

  constructor(carried: CarriedNotes, setting: NoteSetting) {
    this.#carried = carried;
    this.#setting = setting;
  }

  /** The room that the notes of `frame` take from its foot, if none is split. */
  heightFor(frame: Frame): number {
    const { region } = frame;
    const height = this.#heightOf(this.#notesOf(frame), region);
    return height === 0 ? 0 : height + region.height - roomIn(frame, region).bottom;
  }

  /**
   * Takes back as much of a frame's content as its notes need. The break goes to the latest place at which all of
   * them are whole, or just past the next reference if that note can at least begin on this page.
   */
  makeRoom(full: Filling, refill: (frame: Frame, from: FlowCursor) => FlowResult): Filling | Pending {
    const { frame } = full;
    const { region, settled } = frame;
    const first = frame.placed[settled];
    const whole = { ...full, notes: this.#notesOf(frame) };
    if (!first || this.#holdsAll(whole, region)) return full;
    const nothingMore: Filling = {
      frame: frame.copy(region, settled),
      result: { kind: "partial", next: first.cursor },
    };
    let least: Trial = whole;
    // Keeps give way only if nothing at all can be placed while they hold.
    for (const fresh of region.fresh ? [false, true] : [false]) {
      const found = this.#search(whole, (height) => {
        const shorter = frame.copy({ ...region, height, fresh, force: false }, settled);
        return { frame: shorter, result: refill(shorter, first.cursor) };
      });
      if ("kind" in found) return found;
      const [fitting] = found;
      [, least] = found;
      if (least.notes.length > (fitting?.notes.length ?? -1) && this.#beginsAll(least, region)) break;
      if (fitting) return { frame: fitting.frame.copy(region), result: fitting.result };
      if (!region.fresh || settled > 0 || this.#carried.notes.length > 0) return nothingMore;
    }
    return { frame: least.frame.copy(region), result: least.result };
  }

  /** The notes that fit under the content of a finished frame, and the rest. */
  close(
    frame: Frame,
    force: boolean = false,
  ): { readonly placed?: Placed; readonly rest: CarriedNotes; readonly misfit?: Misfit } {
    const notes = this.#notesOf(frame);
    for (const note of notes) this.#setting.placed.add(note);
    if (notes.length === 0) return { rest: NO_NOTES };
    const { region, blank } = frame;
    const { height, bottom } = roomIn(frame, region);
    const { result, fragment } = this.#fit(notes, { ...region, height, fresh: blank, force });
    if (result.kind === "none" || result.kind === "pending") {
      const rest = { notes, inner: this.#carried.inner };
      return blank && region.fresh && result.kind === "none" ? { rest, misfit: result } : { rest };
    }
    const placed = { fragment, x: 0, y: Math.max(0, bottom - fragment.height) };
    return { placed, rest: { notes: notes.slice(result.next.index), inner: result.next.inner } };
  }

  /** Bisects for the longest content whose notes are all whole, and the shortest whose notes are not. */
  #search(
    whole: Trial,
    fill: (height: number) => { frame: Frame; result: FlowResult },
  ): [Trial | undefined, Trial] | Pending {
    const { region } = whole.frame;
    let fitting: Trial | undefined;
    let failing = whole;
    let low = 0;
    let high = whole.frame.state.extent;
    // With room for all the notes of the full frame, those of a shorter one fit too: so that is tried first.
    const safe = region.height - this.#heightOf(whole.notes, region);
    for (let height = safe > 0 ? safe : high / 2; high - low > PRECISION; height = (low + high) / 2) {
      const { frame, result } = fill(height);
      if (result.kind === "pending") return result;
      const trial =
        result.kind === "none" || frame.placed.length === frame.settled
          ? undefined
          : { frame, result, notes: this.#notesOf(frame) };
      if (!trial || this.#holdsAll(trial, region)) [low, fitting] = [height, trial ?? fitting];
      else [high, failing] = [Math.min(height, frame.state.extent), trial];
    }
    return [fitting, failing];
  }

  #holdsAll({ frame, notes }: Trial, region: Region): boolean {
    return notes.length === 0 || this.#heightOf(notes, region) <= roomIn(frame, region).height + EPSILON;
  }

  #beginsAll({ frame, notes }: Trial, region: Region): boolean {
    const { result } = this.#fit(notes, {
      ...region,
      height: roomIn(frame, region).height,
      fresh: false,
      force: false,
    });
    return (
      result.kind === "complete" ||
      (result.kind === "partial" && result.next.index === notes.length - 1 && result.next.inner !== undefined)
    );
  }

  #notesOf(frame: Frame): Box[] {
    const own = frame.placed.flatMap((placement) => {
      if (!this.#found.has(placement.fragment)) this.#found.set(placement.fragment, notesOf([placement]));
      return this.#found.get(placement.fragment)!;
    });
    return [...new Set([...this.#carried.notes, ...own.filter((note) => !this.#setting.placed.has(note))])];
  }

  /** More than the frame's height if they do not fit in it. Notes beyond that are not looked at. */
  #heightOf(notes: readonly Box[], region: Region): number {
    const known = this.#measured;
    if (notes.length === known.notes.length && notes.at(-1) === known.notes.at(-1)) return known.height;
    if (notes.length === 0) return 0;
    const { result, fragment } = this.#fit(notes, { ...region, fresh: false, force: false });
    this.#measured = { notes, height: result.kind === "complete" ? fragment.height : region.height + 1 };
    return this.#measured.height;
  }

  #fit(notes: readonly Box[], region: Region): { result: FlowResult; fragment: Fragment } {
    const rule = this.#setting.rule(region.width);
    const frame = new Frame({
      ...region,
      height: region.height - rule.height,
      fullHeight: region.fullHeight - rule.height,
      shape: undefined,
    });
    const result = flow(frame, itemsOf(notes), { index: 0, inner: this.#carried.inner });
    const body = group(region.width, frame.state.extent, frame.placed);
    const parts = [
      { fragment: rule, x: 0, y: 0 },
      { fragment: body, x: 0, y: rule.height },
    ];
    return { result, fragment: group(region.width, rule.height + body.height, parts) };
  }
}

/** Below the content, and clear of holes and of the boxes that text passes round. */
function roomIn({ state }: Frame, { width, height }: Region): { readonly height: number; readonly bottom: number } {
  const [top, bottom] = state.shape?.lowestBand(width, height, LEAST_SHARE * height) ?? [0, height];
  return { height: bottom - Math.max(top, state.extent), bottom };
}
