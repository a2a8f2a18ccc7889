// Widths for the columns of a table and the children of a row.
import { EPSILON, type Widths } from "../box.ts";
import { type Schema, schema } from "../definition/schema.ts";
import type { NodeContext } from "../node-type.ts";
import { type DeclaredLength, isLengthInput, LONGEST, parseLength, resolve, withFontSize } from "../style/length.ts";

export type Track = DeclaredLength | { readonly fr: number } | "auto";

/** A flexible track is not squeezed below this, or below its least width if that is smaller. */
const NARROWEST = 36;

export const track: Schema<Track> = schema(
  'a width such as 60, "20mm", "25%", "1fr" or "auto"',
  isLengthInput,
  (value, path): Track | undefined => {
    if (value === "auto") return value;
    const share = typeof value === "string" && /^(\d+(?:\.\d+)?|\.\d+)\s*fr$/.exec(value.trim());
    if (share) return Number(share[1]) > 0 ? { fr: Math.min(Number(share[1]), LONGEST) } : undefined;
    const length = parseLength(value, path);
    return length !== undefined && resolve(withFontSize(length, 1), 1) >= 0 ? length : undefined;
  },
);

const shareOf = (value: Track): number => (typeof value === "object" && "fr" in value ? value.fr : 0);

export const isFlexible = (value: Track): boolean => value === "auto" || shareOf(value) > 0;

/** The tracks of one table or row, with the widths of what stands in them. */
export class Tracks {
  readonly #tracks: readonly Track[];
  readonly #content: readonly Widths[];
  readonly #fontSize: number;
  readonly #stretch: boolean;

  /** With `stretch`, `auto` tracks take the room that no `fr` track is there to take. */
  constructor(tracks: readonly Track[], content: readonly Widths[], fontSize: number, stretch: boolean) {
    this.#tracks = tracks;
    this.#content = content;
    this.#fontSize = fontSize;
    this.#stretch = stretch;
  }

  widths(): Widths {
    const total = (pick: keyof Widths): number =>
      sum(this.#tracks.map((value, index) => this.#fixed(value, 0) || this.#content[index]![pick]));
    return { least: total("least"), natural: total("natural") };
  }

  get count(): number {
    return this.#tracks.length;
  }

  /** The tracks at `indexes`, as a table of their own. */
  pick(indexes: readonly number[]): Tracks {
    const at = <Value>(values: readonly Value[]): Value[] => indexes.map((index) => values[index]!);
    return new Tracks(at(this.#tracks), at(this.#content), this.#fontSize, this.#stretch);
  }

  /** The room that a track should get in `available`, if its text is not to wrap much. */
  wanted(index: number, available: number): number {
    const { least, natural } = this.#content[index]!;
    return this.#fixed(this.#tracks[index]!, available) || Math.min(natural, Math.max(least, available / 3));
  }

  /** The widths with `gap` between them. If they do not fit that is an error, or in lenient mode they are squeezed. */
  sizesIn(width: number, gap: number, { builder, path }: NodeContext, remedy: string): number[] {
    const gaps = gap * Math.max(0, this.count - 1);
    const { sizes, needs } = this.#resolve(Math.max(0, width - gaps));
    if (needs + gaps > width + EPSILON) builder.diagnostics.misfit(path, "width", needs + gaps, width, remedy);
    return sizes;
  }

  /** `needs` is more than `available` if the tracks cannot be made to fit; `sizes` are then squeezed into it. */
  #resolve(available: number): { sizes: number[]; needs: number } {
    const tracks = this.#tracks;
    const sizes = tracks.map((value) => this.#fixed(value, available));
    const flexible = tracks.flatMap((value, index) => (isFlexible(value) ? [index] : []));
    const floors = tracks.map((value, index) =>
      isFlexible(value) ? Math.min(this.#content[index]!.least, NARROWEST) : 0,
    );
    const room = available - sum(sizes);
    const needs = sum(sizes) + sum(floors);
    if (needs > available)
      return { sizes: sizes.map((size, index) => ((size + floors[index]!) * available) / needs), needs };

    const wanted = byContent(
      flexible.map((index) => this.#content[index]!),
      room,
    );
    const shares = flexible.filter((index) => tracks[index] !== "auto");
    const growth = shares.length === 0 && this.#stretch ? room / sum(wanted) : 1;
    flexible.forEach((index, at) => {
      if (tracks[index] === "auto")
        sizes[index] = Number.isFinite(growth) ? wanted[at]! * growth : room / flexible.length;
    });
    this.#divide(shares, available - sum(sizes), floors, sizes);
    return { sizes, needs };
  }

  /** Splits `room` by `fr` shares. A track whose share is below its floor gets the floor, and the rest start again. */
  #divide(indexes: readonly number[], room: number, floors: readonly number[], sizes: number[]): void {
    const unit = room / sum(indexes.map((index) => shareOf(this.#tracks[index]!)));
    const tooNarrow = (index: number): boolean => shareOf(this.#tracks[index]!) * unit < floors[index]!;
    for (const index of indexes) sizes[index] = Math.max(floors[index]!, shareOf(this.#tracks[index]!) * unit);
    const taken = indexes.filter(tooNarrow).map((index) => floors[index]!);
    if (taken.length > 0)
      this.#divide(
        indexes.filter((index) => !tooNarrow(index)),
        room - sum(taken),
        floors,
        sizes,
      );
  }

  #fixed(value: Track, whole: number): number {
    return isFlexible(value) ? 0 : resolve(withFontSize(value as DeclaredLength, this.#fontSize), whole);
  }
}

/**
 * Natural widths if they fit. Otherwise the widest give way first: down to their least width, which wraps
 * lines, and only then further, which breaks words. A date is never wrapped to help a long description.
 */
function byContent(content: readonly Widths[], room: number): number[] {
  const wordsFit = sum(content.map(({ least }) => least)) <= room;
  const capped = (cap: number): number[] =>
    content.map(({ least, natural }) => (wordsFit ? Math.max(least, Math.min(natural, cap)) : Math.min(least, cap)));
  let [low, high] = [0, room];
  if (sum(capped(high)) <= room) return capped(high);
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (sum(capped(middle)) <= room) low = middle;
    else high = middle;
  }
  return capped(low);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
