import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";

/** The levels of heading that are numbered unless they say otherwise. */
export interface HeadingLevels {
  readonly from: number;
  readonly to: number;
}

/** Numbers headings, figures, tables and footnotes in the order in which they are built. */
export class Counters {
  /** Set while content is built that is no part of the running text, such as a header. Its headings get no number. */
  aside: boolean = false;
  readonly #levels: HeadingLevels | undefined;
  readonly #counts = new Map<string, number>();
  #headings: number[] = [];

  constructor(levels: HeadingLevels | undefined) {
    this.#levels = levels;
  }

  next(kind: "figure" | "table" | "footnote"): number {
    const number = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, number);
    return number;
  }

  /** Such as `"2.1"`, or `undefined` for a heading with no number. Levels above the first numbered one are left out. */
  heading(level: number, numbered: boolean | undefined): string | undefined {
    const levels = this.#levels;
    if (this.aside || !(numbered ?? (levels && level >= levels.from && level <= levels.to))) return undefined;
    this.#headings = Array.from({ length: level }, (_, index) => this.#headings[index] ?? 0);
    this.#headings[level - 1]!++;
    return this.#headings.slice(this.#headings.findIndex(Boolean)).join(".");
  }

  /** Builds versions of one thing. Only one will be shown, so their footnotes are counted from the same number. */
  versions<Version>(
    versions: readonly Version[],
    build: (version: Version) => Eventually<unknown>,
  ): Eventually<unknown> {
    const count = (): number => this.#counts.get("footnote") ?? 0;
    const start = count();
    const ends = inOrder(versions, (version) => {
      this.#counts.set("footnote", start);
      return andThen(build(version), count);
    });
    return andThen(ends, (counts) => this.#counts.set("footnote", Math.max(start, ...counts)));
  }

  restart(): void {
    this.#counts.clear();
    this.#headings = [];
  }
}
