import { type Box, EPSILON, type Fit, group, type Region, type Widths, within } from "../box.ts";
import { fitWhole } from "../flow/whole.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import type { NodeContext } from "../node-type.ts";
import type { TextStyle } from "../style/text-style.ts";
import { plainText } from "../text/plain-text.ts";
import { shapeSpans } from "../text/shape-spans.ts";
import { TextBox } from "../text/text-box.ts";
import { Wrapper } from "./wrapper.ts";

/** The column that markers stand in, and the space between them and the text, which is part of it. */
export interface Gutter {
  readonly width: number;
  readonly gap: number;
  readonly onRight: boolean;
}

export function markerBox(
  text: string,
  style: TextStyle,
  { path, builder }: Omit<NodeContext, "style">,
): Eventually<Box> {
  const paragraph = shapeSpans([{ text: plainText(text, path), style, path }], style, builder);
  return andThen(paragraph, (shaped) => new TextBox(shaped, { tag: { role: "Lbl" } }, path, builder.diagnostics));
}

/** An item of a list, or a footnote: indented content, with a marker on the baseline of its first line. */
export class MarkedBox extends Wrapper {
  override readonly width = undefined;
  readonly #marker: Box | undefined;
  readonly #gap: number;
  readonly #indent: number;
  readonly #onRight: boolean;

  /** A marker that is wider than the gutter pushes its own item in. */
  constructor(marker: Box | undefined, body: Box, { width, gap, onRight }: Gutter) {
    super(body);
    this.#marker = marker;
    this.#gap = gap;
    this.#onRight = onRight;
    this.#indent = marker ? Math.max(width, marker.widths().natural + gap) : width;
  }

  override widths(): Widths {
    const { least, natural } = this.inner.widths();
    return { least: least + this.#indent, natural: natural + this.#indent };
  }

  override fit(cursor: unknown, region: Region): Fit {
    const fit = this.inner.fit(cursor, within(region, region.width - this.#indent, 0));
    if (fit.kind === "pending" || fit.kind === "none") return fit;
    const body = { fragment: fit.fragment, x: this.#onRight ? 0 : this.#indent, y: 0 };
    if (!this.#marker || cursor !== this.start)
      return { ...fit, fragment: group(region.width, fit.fragment.height, [body]) };
    const label = fitWhole(this.#marker, this.#indent - this.#gap, region.fullHeight, "");
    if (label.height > region.height + EPSILON && !region.force) return { kind: "none", needs: label };
    const y = Math.max(0, Math.min((fit.fragment.baseline ?? 0) - label.baseline!, region.height - label.height));
    const height = Math.max(fit.fragment.height, y + label.height);
    const x = this.#onRight ? region.width - this.#indent + this.#gap : 0;
    return { ...fit, fragment: group(region.width, height, [{ fragment: label, x, y }, body]) };
  }
}
