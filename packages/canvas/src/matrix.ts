/** `[a, b, c, d, e, f]` maps x and y to `a x + c y + e` and `b x + d y + f` (ISO 32000-2, 8.3.3). */
export type Matrix = readonly [number, number, number, number, number, number];

/** A place, in points. */
export type Point = readonly [x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The matrix that applies `first`, then `second`. */
export function multiply(first: Matrix, second: Matrix): Matrix {
  const [a, b, c, d] = second;
  return [
    first[0] * a + first[1] * c,
    first[0] * b + first[1] * d,
    first[2] * a + first[3] * c,
    first[2] * b + first[3] * d,
    ...applyMatrix(second, first[4], first[5]),
  ];
}

export function applyMatrix([a, b, c, d, e, f]: Matrix, x: number, y: number): [x: number, y: number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** The upright bounds of a rectangle after `matrix`. */
export function transformBounds(
  matrix: Matrix,
  [left, bottom, right, top]: readonly [number, number, number, number],
): [left: number, bottom: number, right: number, top: number] {
  const corners = [left, right].flatMap((x) => [applyMatrix(matrix, x, bottom), applyMatrix(matrix, x, top)]);
  const xs = corners.map(([x]) => x);
  const ys = corners.map(([, y]) => y);
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** `undefined` if the matrix flattens the plane to a line or a point. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const determinant = a * d - b * c;
  if (!Number.isFinite(1 / determinant) || !Number.isFinite(determinant + e + f)) return undefined;
  const [p, q, r, s] = [d / determinant, -b / determinant, -c / determinant, a / determinant];
  return [p, q, r, s, -(e * p + f * r), -(e * q + f * s)];
}

/** Degrees, from the x axis towards the y axis. */
export function rotation(degrees: number): Matrix {
  const angle = (degrees * Math.PI) / 180;
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
}

export function skewing(xDegrees: number, yDegrees: number): Matrix {
  return [1, Math.tan((yDegrees * Math.PI) / 180), Math.tan((xDegrees * Math.PI) / 180), 1, 0, 0];
}

/** About how much a matrix magnifies. */
export function magnification([a, b, c, d]: Matrix): number {
  return Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
}
