import {
  type Box,
  type Fit,
  type Fragment,
  group,
  grown,
  type Pending,
  type Region,
  redrawn,
  type Widths,
  within,
} from "../box.ts";
import { Wrapper } from "../boxes/wrapper.ts";
import type { CaptionPart } from "../definition/nodes.ts";
import { fitWhole } from "../flow/whole.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import { isPending, onDemand } from "../loading/on-demand.ts";
import type { NodeContext } from "../node-type.ts";
import type { Painter } from "../paint/painter.ts";
import { captionBox, numberer, withNumber, withoutFootnotes } from "../references/caption.ts";
import { type Length, resolve } from "../style/length.ts";
import type { TableFragment } from "./table-fragment.ts";

/** More parts than this are never on one page. */
const PARTS_KEPT = 200;

interface CaptionKeys {
  readonly id: string | undefined;
  readonly caption: unknown;
  readonly continued: unknown;
}

/** The caption of one part of a table. */
export type Captions = (part: number, continues: boolean) => Box | Pending;

/** Builds the captions that are known beforehand. That happens before the rows, so their footnotes come first. */
export function captionsOf({ id, caption, continued }: CaptionKeys, context: NodeContext): Eventually<Captions> {
  const numberOf = numberer("table", id, context);
  const build = (text: unknown): Eventually<Box> =>
    captionBox(withNumber(text, numberOf, context), context, { marginTop: 0 });
  if (typeof caption !== "function") {
    const built = inOrder([caption, [withoutFootnotes(caption, context), continued]], build);
    return andThen(
      built,
      ([first, later]): Captions =>
        (part) =>
          part === 1 ? first! : later!,
    );
  }
  const number = numberOf();
  const known = new Map<string, Box | Pending>();
  const captions: Captions = (part, continues) => {
    known.delete(`${part - PARTS_KEPT} ${continues}`);
    return onDemand(known, `${part} ${continues}`, () =>
      build(caption({ number, part, continues } satisfies CaptionPart)),
    );
  };
  const first = context.builder.counters.versions([false, true], (continues) => {
    const box = captions(1, continues);
    return isPending(box) ? box.ready : undefined;
  });
  return andThen(first, () => captions);
}

interface CaptionCursor {
  readonly part: number;
  readonly table: unknown;
}

/** A table with a caption over each of its parts. Like a header, it gives way where it leaves no room. */
export class CaptionedTable extends Wrapper {
  override readonly start: CaptionCursor;
  readonly #captions: Captions;
  readonly #path: string;
  readonly #margin: Length;
  readonly #mirrored: boolean;

  constructor(table: Box, captions: Captions, { path, style, builder }: NodeContext) {
    super(table);
    this.start = { part: 1, table: table.start };
    this.#captions = captions;
    this.#mirrored = style.box.mirrored;
    this.#path = `${path}.caption`;
    this.#margin = builder.styles.compute(["caption"], undefined, path, style.text).box.after.margin;
  }

  override widths(): Widths {
    const { least, natural } = this.inner.widths();
    return { least: Math.max(least, (this.#captions(1, false) as Box).widths().least), natural };
  }

  override fit({ part, table }: CaptionCursor, region: Region): Fit {
    const [ending, continuing] = [this.#captions(part, false), this.#captions(part, true)];
    if (isPending(ending)) return ending;
    if (isPending(continuing)) return continuing;
    const reserved = Math.max(...[ending, continuing].map((box) => this.#layOut(box, region, 0).height));
    const fit = this.inner.fit(table, { ...within(region, region.width, reserved), force: region.force && part === 1 });
    if (fit.kind === "pending") return fit;
    if (fit.kind === "none")
      return region.fresh ? this.#apart(continuing, { part, table }, region) : grown(fit, reserved);
    const body = fit.fragment as TableFragment;
    const caption = this.#layOut(fit.kind === "partial" ? continuing : ending, region, body.width);
    const inset = this.#mirrored ? caption.width - body.width : 0;
    const draw = (painter: Painter, x: number, y: number): void => {
      if (part === 1) body.inside(painter, () => caption.draw(painter, x, y));
      else painter.artifact(() => caption.draw(painter, x, y));
      body.draw(painter, x + inset, y + caption.height);
    };
    const parts = [
      { fragment: caption, x: 0, y: 0 },
      { fragment: body, x: inset, y: caption.height },
    ];
    const fragment = redrawn(group(caption.width, caption.height + body.height, parts), draw);
    return fit.kind === "partial"
      ? { ...fit, fragment, next: { part: part + 1, table: fit.next } }
      : { ...fit, fragment };
  }

  override release({ table }: CaptionCursor): void {
    this.inner.release?.(table);
  }

  /** There is room for the caption or for rows, but not for both. */
  #apart(caption: Box, { part, table }: CaptionCursor, region: Region): Fit {
    if (part > 1) {
      const fit = this.inner.fit(table, region);
      return fit.kind === "partial" ? { ...fit, next: { part: part + 1, table: fit.next } } : fit;
    }
    const fragment = fitWhole(caption, region.width, region.fullHeight, this.#path);
    if (fragment.height > region.height) return { kind: "none", needs: fragment, path: this.#path };
    return { kind: "partial", fragment, next: { part: 2, table } };
  }

  /** The caption with its margin. It is as wide as the table, or wider if that keeps it from wrapping. */
  #layOut(caption: Box, region: Region, tableWidth: number): Fragment {
    const width = Math.max(tableWidth, Math.min(caption.widths().natural, region.width));
    const fragment = fitWhole(caption, width, region.fullHeight, this.#path);
    return group(width, fragment.height + resolve(this.#margin, width), [{ fragment, x: 0, y: 0 }]);
  }
}
