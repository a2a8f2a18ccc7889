import type { Point } from "@platen/canvas";
import type { Rect } from "../sketch/sketch.ts";
import type { ValueScale } from "./value-scale.ts";

interface GridSetup {
  readonly horizontal: boolean;
  readonly count: number;
  /** Each label has a band of its own, as bars need. Otherwise the first and last are at the ends. */
  readonly banded: boolean;
}

/** Where labels and values lie in the plotting area. Only this knows which way round the axes are. */
export class Grid {
  readonly area: Rect;
  readonly scale: ValueScale;
  readonly horizontal: boolean;
  readonly count: number;
  /** From one label to the next. */
  readonly step: number;
  readonly #start: number;

  constructor(area: Rect, scale: ValueScale, { horizontal, count, banded }: GridSetup) {
    this.area = area;
    this.scale = scale;
    this.horizontal = horizontal;
    this.count = count;
    this.step = (horizontal ? area.height : area.width) / Math.max(1, banded ? count : count - 1);
    this.#start = (horizontal ? area.y : area.x) + (banded ? this.step / 2 : 0);
  }

  /** `offset` moves it along the axis of the labels. */
  point(index: number, value: number, offset: number = 0): Point {
    const { area, scale } = this;
    const along = this.#start + index * this.step + offset;
    const share = (value - scale.min) / (scale.max - scale.min);
    return this.horizontal ? [area.x + share * area.width, along] : [along, area.y + (1 - share) * area.height];
  }

  /** The nearest value that is on the scale. */
  clamp(value: number): number {
    return Math.max(this.scale.min, Math.min(this.scale.max, value));
  }

  /** The ends of the line across the whole area at a value. */
  lineAt(value: number): [Point, Point] {
    const { x, y, width, height } = this.area;
    const [across, down] = this.point(0, value);
    return this.horizontal
      ? [
          [across, y],
          [across, y + height],
        ]
      : [
          [x, down],
          [x + width, down],
        ];
  }
}
