/** A Bézier curve with handles this long, as a share of the radius, is closest to a quarter circle. */
const KAPPA = 0.5522847498;

/** Radii of the top left, top right, bottom right and bottom left corners. */
export type CornerRadii = readonly [number, number, number, number];

/** Path construction (ISO 32000-2, 8.5.2) and the shapes made from it. */
export abstract class PathBuilder {
  #x = 0;
  #y = 0;
  #startX = 0;
  #startY = 0;

  /** @internal */
  protected abstract segment(operator: string, operands: readonly number[]): void;

  moveTo(x: number, y: number): this {
    this.#startX = x;
    this.#startY = y;
    return this.#to(x, y, "m", [x, y]);
  }

  lineTo(x: number, y: number): this {
    return this.#to(x, y, "l", [x, y]);
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.#to(x, y, "c", [x1, y1, x2, y2, x, y]);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): this {
    const near = (end: number, control: number): number => (end + 2 * control) / 3;
    return this.curveTo(near(this.#x, controlX), near(this.#y, controlY), near(x, controlX), near(y, controlY), x, y);
  }

  closePath(): this {
    return this.#to(this.#startX, this.#startY, "h", []);
  }

  line(x1: number, y1: number, x2: number, y2: number): this {
    return this.moveTo(x1, y1).lineTo(x2, y2);
  }

  polyline(points: readonly (readonly [number, number])[]): this {
    for (const [index, [x, y]] of points.entries()) index === 0 ? this.moveTo(x, y) : this.lineTo(x, y);
    return this;
  }

  polygon(points: readonly (readonly [number, number])[]): this {
    return this.polyline(points).closePath();
  }

  /** `x` and `y` are the bottom left corner. */
  rectangle(x: number, y: number, width: number, height: number, radius: number | CornerRadii = 0): this {
    const radii = typeof radius === "number" ? [radius, radius, radius, radius] : radius;
    if (radii.every((value) => value <= 0)) {
      this.#startX = x;
      this.#startY = y;
      return this.#to(x, y, "re", [x, y, width, height]);
    }
    const [topLeft = 0, topRight = 0, bottomRight = 0, bottomLeft = 0] = radii.map((value) =>
      Math.max(0, Math.min(value, width / 2, height / 2)),
    );
    const [right, top] = [x + width, y + height];
    this.moveTo(x + bottomLeft, y).lineTo(right - bottomRight, y);
    this.#corner(right, y, right, y + bottomRight).lineTo(right, top - topRight);
    this.#corner(right, top, right - topRight, top).lineTo(x + topLeft, top);
    this.#corner(x, top, x, top - topLeft).lineTo(x, y + bottomLeft);
    return this.#corner(x, y, x + bottomLeft, y).closePath();
  }

  circle(x: number, y: number, radius: number): this {
    return this.ellipse(x, y, radius, radius);
  }

  ellipse(x: number, y: number, radiusX: number, radiusY: number): this {
    return this.arc(x, y, [radiusX, radiusY], 0, 360).closePath();
  }

  /** Angles are degrees, anticlockwise from the x axis. With `connect`, a line leads to the arc's start. */
  arc(
    x: number,
    y: number,
    radius: number | readonly [number, number],
    from: number,
    to: number,
    connect: boolean = false,
  ): this {
    const [radiusX, radiusY] = typeof radius === "number" ? [radius, radius] : radius;
    const sweep = Math.max(-360, Math.min(360, to - from));
    const count = Math.ceil(Math.abs(sweep) / 90);
    const step = (sweep * Math.PI) / 180 / count;
    const handle = (4 / 3) * Math.tan(step / 4);
    const point = (angle: number, along: number): [number, number] => [
      x + radiusX * (Math.cos(angle) - along * Math.sin(angle)),
      y + radiusY * (Math.sin(angle) + along * Math.cos(angle)),
    ];
    let angle = (from * Math.PI) / 180;
    if (connect) this.lineTo(...point(angle, 0));
    else this.moveTo(...point(angle, 0));
    for (let index = 0; index < count; index++, angle += step) {
      this.curveTo(...point(angle, handle), ...point(angle + step, -handle), ...point(angle + step, 0));
    }
    return this;
  }

  /** A quarter ellipse from the current point to `x`, `y`, inside the corner given. */
  #corner(cornerX: number, cornerY: number, x: number, y: number): this {
    if (x === this.#x && y === this.#y) return this;
    const near = (end: number, corner: number): number => end + (corner - end) * KAPPA;
    return this.curveTo(near(this.#x, cornerX), near(this.#y, cornerY), near(x, cornerX), near(y, cornerY), x, y);
  }

  #to(x: number, y: number, operator: string, operands: readonly number[]): this {
    this.segment(operator, operands);
    this.#x = x;
    this.#y = y;
    return this;
  }
}
