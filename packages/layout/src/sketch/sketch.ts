import type { Canvas } from "@platen/canvas";
import type { Fragment } from "../box.ts";
import { drawFigure, type Meaning } from "../paint/figure.ts";
import type { Painter } from "../paint/painter.ts";

/** From the top left of a figure. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Pin {
  /** Which point of the text is pinned, as shares of its width and height. By default, its top left. */
  readonly at?: readonly [across: number, down: number];
  /** Degrees, anticlockwise about that point. */
  readonly turn?: number;
  readonly scale?: number;
}

/** Collects the shapes and text of a figure, in coordinates from its top left with y downwards. Text lies on top. */
export class Sketch {
  readonly #shapes: ((canvas: Canvas) => void)[] = [];
  readonly #texts: ((painter: Painter, left: number, top: number) => void)[] = [];

  shape(draw: (canvas: Canvas) => void): void {
    this.#shapes.push(draw);
  }

  text(fragment: Fragment, x: number, y: number, { at: [across, down] = [0, 0], turn = 0, scale = 1 }: Pin = {}): void {
    const [offsetX, offsetY] = [across * fragment.width, down * fragment.height];
    this.#texts.push((painter, left, top) => {
      if (turn === 0 && scale === 1) return fragment.draw(painter, left + x - offsetX, top + y - offsetY);
      painter.scoped(
        (canvas) =>
          canvas
            .translate(left + x, painter.flip(top + y))
            .rotate(turn)
            .scale(scale),
        () => fragment.draw(painter, -offsetX, painter.flip(0) - offsetY),
      );
    });
  }

  toFragment(width: number, height: number, meaning: Meaning): Fragment {
    const draw = (painter: Painter, x: number, y: number): void => {
      const top = painter.flip(y);
      drawFigure(painter, meaning, [x, top - height, x + width, top], () => {
        painter.content().scoped((canvas) => {
          canvas.transform([1, 0, 0, -1, x, top]);
          for (const shape of this.#shapes) shape(canvas);
        });
        for (const text of this.#texts) text(painter, x, y);
      });
    };
    return { width, height, rigid: true, draw };
  }
}
