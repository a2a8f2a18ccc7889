import type { Box, Fragment } from "../box.ts";
import { outlineBox } from "../paint/box-outline.ts";
import { type Area, outline, paintBackground, paintBorders } from "../paint/decoration.ts";
import type { Painter } from "../paint/painter.ts";
import type { BoxStyle } from "../style/box-style.ts";
import type { Sides } from "../style/length.ts";
import type { Layer } from "./layer.ts";

export interface Layers {
  readonly underlay?: Layer | undefined;
  readonly overlay?: Layer | undefined;
}

interface Geometry {
  /** From the left of the region to the border. */
  readonly left: number;
  readonly width: number;
  readonly height: number;
  readonly insets: Sides<number>;
  /** Set on the first fragment of a node that has one. */
  readonly id: string | undefined;
  readonly first: boolean;
  readonly layers: Layers;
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

  get baseline(): number | undefined {
    const { baseline } = this.#content;
    return baseline === undefined ? undefined : this.#contentTop + baseline;
  }

  get #contentTop(): number {
    const { height, insets } = this.#geometry;
    return insets[0] + (height - insets[0] - insets[2] - this.#content.height) * this.#style.verticalShare;
  }

  notes(): readonly Box[] {
    return this.#content.notes?.() ?? [];
  }

  stretch(height: number): Fragment {
    const fixed = this.#style.height !== undefined || this.#content.rigid;
    return fixed ? this : new StyledFragment(this.#content, this.#style, { ...this.#geometry, height });
  }

  draw(painter: Painter, x: number, y: number): void {
    const style = this.#style;
    const content = this.#content;
    const {
      left,
      width,
      height,
      insets,
      id,
      first,
      layers: { underlay, overlay },
    } = this.#geometry;
    const area: Area = { left: x + left, bottom: painter.flip(y + height), width, height };
    const bounds = { x: area.left, y, width, height };
    if (id !== undefined) painter.anchor(id, area.left, y);
    if (style.background ?? style.gradient) paintBackground(painter.decoration(), style, area);
    if (underlay) painter.artifact(() => underlay(painter, bounds));
    const drawContent = (): void =>
      painter.containing(style.declared.position === "relative" ? bounds : painter.container, () =>
        content.draw(painter, area.left + insets[3], y + this.#contentTop),
      );
    if (style.radius && content.rigid) painter.scoped((canvas) => outline(canvas, style, area).clip(), drawContent);
    else drawContent();
    if (style.border.some(Boolean)) paintBorders(painter.decoration(), style, area);
    if (painter.outlinesBoxes) outlineBox(painter, bounds, insets);
    if (overlay && first) overlay(painter, bounds);
    else if (overlay) painter.artifact(() => overlay(painter, bounds));
  }
}
