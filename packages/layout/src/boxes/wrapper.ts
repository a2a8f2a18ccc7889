import type { Tag } from "@platen/canvas";
import { type Box, type Edge, type Fit, type Region, redrawn, type Widths } from "../box.ts";
import type { Length } from "../style/length.ts";

/** A box that is like the one it holds, but for what a subclass changes. */
export class Wrapper implements Box {
  readonly start: unknown;
  readonly before: Edge | undefined;
  readonly after: Edge | undefined;
  readonly width: Length | undefined;
  protected readonly inner: Box;

  constructor(inner: Box) {
    this.start = inner.start;
    this.before = inner.before;
    this.after = inner.after;
    this.width = inner.width;
    this.inner = inner;
  }

  widths(): Widths {
    return this.inner.widths();
  }

  fit(cursor: unknown, region: Region): Fit {
    return this.inner.fit(cursor, region);
  }

  release(cursor: unknown): void {
    this.inner.release?.(cursor);
  }
}

/** Makes a box one element of the structure, however many pages it takes. */
export class TaggedBox extends Wrapper {
  readonly wraps: boolean | undefined;
  readonly #tag: Tag;
  readonly #owner: object;

  /** `owner` stands for the element, if that was opened before the box existed. */
  constructor(inner: Box, tag: Tag, owner?: object) {
    super(inner);
    this.wraps = inner.wraps;
    this.#tag = tag;
    this.#owner = owner ?? this;
  }

  override fit(cursor: unknown, region: Region): Fit {
    const fit = this.inner.fit(cursor, region);
    if (fit.kind === "pending" || fit.kind === "none") return fit;
    const fragment = redrawn(fit.fragment, (painter, x, y) => {
      painter.enter(this.#owner, this.#tag);
      fit.fragment.draw(painter, x, y);
      painter.leave(this.#owner, fit.kind === "complete");
    });
    return { ...fit, fragment };
  }
}
