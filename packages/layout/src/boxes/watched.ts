import { type Box, type Fit, type Fragment, type Position, type Region, redrawn, stretchable } from "../box.ts";
import type { DocumentHooks } from "../extension.ts";
import { Wrapper } from "./wrapper.ts";

type Watch = NonNullable<DocumentHooks["drawing"]>;

/** Tells a hook when a node is being drawn. In all else it is the node's own box. */
export class WatchedBox extends Wrapper {
  readonly wraps: boolean | undefined;
  readonly position: Position | undefined;
  readonly clear: Box["clear"];
  readonly filler: boolean | undefined;
  readonly #path: string;
  readonly #watch: Watch;

  constructor(inner: Box, path: string, watch: Watch) {
    super(inner);
    this.wraps = inner.wraps;
    this.position = inner.position;
    this.clear = inner.clear;
    this.filler = inner.filler;
    this.#path = path;
    this.#watch = watch;
  }

  override fit(cursor: unknown, region: Region): Fit {
    const fit = this.inner.fit(cursor, region);
    return fit.kind === "pending" || fit.kind === "none" ? fit : { ...fit, fragment: this.#watched(fit.fragment) };
  }

  #watched(fragment: Fragment): Fragment {
    const watched = redrawn(fragment, (painter, x, y) =>
      this.#watch(this.#path, painter.page, () => fragment.draw(painter, x, y)),
    );
    return fragment.stretch ? stretchable(watched, (height) => this.#watched(fragment.stretch!(height))) : watched;
  }
}
