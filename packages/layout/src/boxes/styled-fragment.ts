import type { Fragment } from "../box.ts";
import { type Area, outline, paintBackground, paintBorders } from "../paint/decoration.ts";
import type { Painter } from "../paint/painter.ts";
import type { BoxStyle } from "../style/box-style.ts";
import type { Sides } from "../style/length.ts";

interface Geometry {
  /** From the left of the region to the border. */
  readonly left: number;
  readonly width: number;
  readonly height: number;
  readonly insets: Sides<number>;
  /** Set on the first fragment of a node that has one. */
  readonly id: string | undefined;
}

export class StyledFragment implements Fragment {
  readonly width: number;
  readonly height: number;
  readonly #content: Fragment;
  readonly #style: BoxStyle;
  readonly #geometry: Geometry;

  constructor(content: Fragment, style: BoxStyle, geometry: Geometry) {
    this.width = geometry.left + geometry.width;
    this.height = geometry.height;
    this.#content = content;
    this.#style = style;
    this.#geometry = geometry;
  }

  stretch(height: number): Fragment {
    const fixed = this.#style.height !== undefined || this.#content.rigid;
    return fixed ? this : new StyledFragment(this.#content, this.#style, { ...this.#geometry, height });
  }

  draw(painter: Painter, x: number, y: number): void {
    const style = this.#style;
    const content = this.#content;
    const { left, width, height, insets, id } = this.#geometry;
    const area: Area = { left: x + left, bottom: painter.flip(y + height), width, height };
    if (id !== undefined) painter.anchor(id, area.left, y);
    if (style.background) paintBackground(painter.decoration(), style, area);
    const free = height - insets[0] - insets[2] - content.height;
    const drawContent = (): void =>
      content.draw(painter, area.left + insets[3], y + insets[0] + free * style.verticalShare);
    if (style.radius && content.rigid) painter.scoped((canvas) => outline(canvas, style, area).clip(), drawContent);
    else drawContent();
    if (style.border.some(Boolean)) paintBorders(painter.decoration(), style, area);
  }
}
