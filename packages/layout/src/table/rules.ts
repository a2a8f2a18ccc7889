import { EPSILON } from "../box.ts";
import { sameBorder, setPen } from "../paint/decoration.ts";
import type { Painter } from "../paint/painter.ts";
import type { Border } from "../style/box-style.ts";
import type { Sides } from "../style/length.ts";

/** Stretches of line by the position of their grid line: from, to, from, to and so on. */
type Lines = Map<number, number[]>;

interface Pen {
  readonly border: Border;
  readonly across: Lines;
  readonly down: Lines;
  uses: number;
}

/** The collapsed borders of a table fragment. Edges that meet in a line are joined, and a shared one is drawn once. */
export class Rules {
  readonly #width: number;
  readonly #height: number;
  readonly #pens: Pen[] = [];

  constructor(width: number, height: number) {
    this.#width = width;
    this.#height = height;
  }

  addCell(border: Sides<Border | undefined>, left: number, right: number, top: number, bottom: number): void {
    if (border[0]) extend(this.#penFor(border[0]).across, top, left, right);
    if (border[1]) extend(this.#penFor(border[1]).down, right, top, bottom);
    if (border[2]) extend(this.#penFor(border[2]).across, bottom, left, right);
    if (border[3]) extend(this.#penFor(border[3]).down, left, top, bottom);
  }

  /** Where two borders share an edge, the wider is on top; between equals, the rarer, which was set on purpose. */
  paint(painter: Painter, x: number, y: number): void {
    for (const { border, across, down } of this.#pens.sort(
      (a, b) => a.border.width - b.border.width || b.uses - a.uses,
    )) {
      const canvas = setPen(painter.decoration(), border);
      // Rules are centred on their grid line, but the outer ones move in so that they stay inside the table.
      const inside = (at: number, size: number): number =>
        Math.max(border.width / 2, Math.min(at, size - border.width / 2));
      for (const [at, from, to] of stretches(across)) {
        const level = painter.flip(y + inside(at, this.#height));
        canvas.line(x + from, level, x + to, level);
      }
      // Upright rules reach half a width further, which closes the corners.
      const reach = (at: number, by: number): number => painter.flip(y + Math.max(0, Math.min(at + by, this.#height)));
      for (const [at, from, to] of stretches(down)) {
        const left = x + inside(at, this.#width);
        canvas.line(left, reach(from, -border.width / 2), left, reach(to, border.width / 2));
      }
      canvas.stroke();
    }
  }

  #penFor(border: Border): Pen {
    const pens = this.#pens;
    let index = 0;
    while (index < pens.length && !sameBorder(pens[index]!.border, border)) index++;
    if (index === pens.length) pens.push({ border, across: new Map(), down: new Map(), uses: 0 });
    pens[index]!.uses++;
    return pens[index]!;
  }
}

function extend(lines: Lines, at: number, from: number, to: number): void {
  const key = Math.round(at * 1000);
  const line = lines.get(key);
  if (!line) lines.set(key, [from, to]);
  else if (line[line.length - 1] === from) line[line.length - 1] = to;
  else line.push(from, to);
}

function* stretches(lines: Lines): Generator<[at: number, from: number, to: number]> {
  for (const [key, ends] of lines) {
    if (ends.length === 2) {
      yield [key / 1000, ends[0]!, ends[1]!];
      continue;
    }
    const starts = Array.from({ length: ends.length / 2 }, (_, index) => 2 * index).sort((a, b) => ends[a]! - ends[b]!);
    let [from, to] = [ends[starts[0]!]!, ends[starts[0]!]!];
    for (const index of starts) {
      if (ends[index]! > to + EPSILON) {
        yield [key / 1000, from, to];
        from = ends[index]!;
      }
      to = Math.max(to, ends[index + 1]!);
    }
    yield [key / 1000, from, to];
  }
}
