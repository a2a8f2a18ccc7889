import { dict, type PdfDict, type PdfDocument, type PdfRef, PlatenError, type Rectangle } from "@platen/core";
import { useSpace } from "../color/use-space.ts";
import { IDENTITY, invert, type Matrix, multiply, type Point, transformBounds } from "../matrix.ts";
import { shared } from "../resources.ts";
import { ColorRamp, type GradientStop } from "./color-ramp.ts";
import { Pattern } from "./pattern.ts";

interface GradientOptions {
  readonly stops: readonly GradientStop[];
  /** What lies beyond the ends. By default, `pad`: the colours of the ends. */
  readonly spread?: "pad" | "repeat" | "reflect" | "none";
  /** Transforms the gradient, for example a circle into an ellipse. */
  readonly matrix?: Matrix;
}

/** The line that a gradient runs along, and its colours. */
export interface LinearGradientOptions extends GradientOptions {
  readonly from: Point;
  readonly to: Point;
}

/** The circles that a gradient runs between, and its colours. */
export interface RadialGradientOptions extends GradientOptions {
  readonly center: Point;
  readonly radius: number;
  /** The circle where the first stop lies. By default, a point at the centre. */
  readonly focus?: Point;
  readonly focusRadius?: number;
}

/** Colours that change along the line from one point to another, for `fillColor`, `strokeColor` or `shade`. */
export function linearGradient({ from, to, ...options }: LinearGradientOptions): Gradient {
  return new Gradient([from, to], ColorRamp.of(options.stops), options);
}

/** Colours that change from a focus out to a circle, for `fillColor`, `strokeColor` or `shade`. */
export function radialGradient(options: RadialGradientOptions): Gradient {
  const { center, radius, focus = center, focusRadius = 0 } = options;
  if (!(radius >= 0 && focusRadius >= 0)) {
    throw new PlatenError("invalid-value", "a gradient's radius is missing or negative.", {
      remedy: "Give 0 or more.",
    });
  }
  return new Gradient(
    [
      [...focus, focusRadius],
      [...center, radius],
    ],
    ColorRamp.of(options.stops),
    options,
  );
}

/** Where offsets 0 and 1 lie: two points, or two circles as x, y and radius. */
type Ends = readonly [start: readonly number[], end: readonly number[]];

/** Finer stripes than this many across a shape cannot be told apart. */
const MOST_REPEATS = 1000;
const LEAST_SPAN = 0.01;

/** An axial or radial shading (ISO 32000-2, 8.7.4.5.3 and 8.7.4.5.4). */
export class Gradient extends Pattern {
  readonly kind: "gradient" = "gradient";
  /** @internal */
  readonly coverage: Gradient | undefined;
  /** @internal */
  readonly matrix: Matrix;
  readonly #ends: Ends;
  readonly #ramp: ColorRamp;
  readonly #spread: NonNullable<GradientOptions["spread"]>;

  /** @internal */
  constructor(ends: Ends, ramp: ColorRamp, { spread = "pad", matrix = IDENTITY }: Omit<GradientOptions, "stops">) {
    super();
    this.#ends = ends;
    this.#ramp = ramp;
    this.#spread = spread;
    this.matrix = matrix;
    const coverage = ramp.coverage();
    this.coverage = coverage && new Gradient(ends, coverage, { spread, matrix });
  }

  /** @internal */
  embed(document: PdfDocument, matrix: Matrix, area: Rectangle): PdfRef {
    const shading = this.shading(document, area);
    const placement = multiply(this.matrix, matrix);
    return shared(document, `gradient ${shading.id} ${placement}`, () =>
      document.objects.add(dict({ PatternType: 2, Shading: shading, Matrix: [...placement] })),
    );
  }

  /** @internal The shading dictionary, with enough repeats to cover `area`. It leaves `matrix` to the caller. */
  shading(document: PdfDocument, area: Rectangle): PdfRef {
    const [start, end] = this.#ends;
    const [first, last] = this.#repeatsOver(area);
    const at = (offset: number): number[] => start.map((value, axis) => value + offset * (end[axis]! - value));
    const { space, origin } = this.#ramp.stops[0]!.color;
    const colorSpace = useSpace(document, space, origin);
    const key = `shading ${start} ${end} ${this.#spread} ${first} ${last} ${this.#ramp.key}`;
    return shared(document, key, () => {
      const ramp = shared(document, `ramp ${this.#ramp.key}`, () => document.objects.add(this.#ramp.toFunction()));
      const once = first === 0 && last === 1;
      const entries = {
        ShadingType: start.length === 2 ? 2 : 3,
        ColorSpace: colorSpace,
        Coords: [...at(first), ...at(last)],
        Function: once ? ramp : repeated(ramp, first, last, this.#spread === "reflect"),
        Extend: this.#spread === "none" ? undefined : [true, true],
      };
      return document.objects.add(dict(entries));
    });
  }

  /** The offsets, in lengths of the gradient, between which the area lies. No more, as readers take few samples. */
  #repeatsOver(area: Rectangle): [first: number, last: number] {
    const inverse = invert(this.matrix);
    if (!inverse || this.#spread === "pad" || this.#spread === "none") return [0, 1];
    const [left, bottom, right, top] = transformBounds(inverse, area);
    const [[x = 0, y = 0, inner], [endX = 0, endY = 0, outer = 0]] = this.#ends;
    const corners = [left - x, right - x].flatMap((across) => [
      [across, bottom - y] as const,
      [across, top - y] as const,
    ]);
    const length = Math.hypot(endX - x, endY - y);
    const limit = (offset: number): number =>
      Math.max(-MOST_REPEATS, Math.min(MOST_REPEATS, Math.round(1000 * offset) / 1000 || 0));
    if (inner === undefined) {
      const offsets = corners.map(([across, up]) => (across * (endX - x) + up * (endY - y)) / length ** 2);
      const first = limit(Math.min(...offsets));
      return [first, Math.max(first + LEAST_SPAN, limit(Math.max(...offsets)))];
    }
    if (outer <= inner) return [0, 1];
    // Circles go inwards until their radius is 0, and outwards until their slowest side has passed every corner.
    const farthest = Math.max(...corners.map((corner) => Math.hypot(...corner)));
    const growth = Math.max(outer - inner - length, (outer - inner) / 50);
    return [limit(Math.min(0, -inner / (outer - inner) + 0.001)), limit(Math.max(1, farthest / growth))];
  }
}

/** Stitches the ramp once for each unit from `first` to `last`. The units at the ends may be parts. */
function repeated(ramp: PdfRef, first: number, last: number, reflect: boolean): PdfDict {
  const units = Array.from({ length: Math.ceil(last) - Math.floor(first) }, (_, index) => Math.floor(first) + index);
  const encode = units.flatMap((unit) => {
    const part = [Math.max(0, first - unit), Math.min(1, last - unit)];
    return reflect && unit % 2 !== 0 ? part.map((offset) => 1 - offset) : part;
  });
  const bounds = units.slice(1).map((unit) => (unit - first) / (last - first));
  return dict({ FunctionType: 3, Domain: [0, 1], Functions: units.map(() => ramp), Bounds: bounds, Encode: encode });
}
