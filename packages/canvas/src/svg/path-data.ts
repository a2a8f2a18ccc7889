import { type SVGCommand, SVGPathData, SVGPathDataParser } from "svg-pathdata";
import type { Point } from "../matrix.ts";
import { Outline } from "./outline.ts";
import { bounded } from "./values.ts";

/** As SVG prescribes, a path with a mistake is drawn up to that mistake. */
export function parsePath(data: string, onMistake: () => void): Outline {
  const commands: SVGCommand[] = [];
  try {
    const parser = new SVGPathDataParser();
    parser.finish(parser.parse(data, commands));
  } catch {
    onMistake();
  }
  const outline = new Outline();
  if (commands[0]?.type !== SVGPathData.MOVE_TO) return outline;
  let last: Handle | undefined;
  for (const command of commands) last = follow(outline, command, last);
  return outline;
}

/** The last control point of a curve, which a smooth curve of the same degree mirrors. */
interface Handle {
  readonly point: Point;
  readonly cubic: boolean;
}

function follow(outline: Outline, command: SVGCommand, last: Handle | undefined): Handle | undefined {
  if (command.type === SVGPathData.CLOSE_PATH) return void outline.closePath();
  const [fromX, fromY] = outline.end;
  const [originX, originY] = command.relative ? outline.end : [0, 0];
  const place = (x: number, y: number): Point => [bounded(originX + x), bounded(originY + y)];
  const end = place("x" in command ? command.x : fromX - originX, "y" in command ? command.y : fromY - originY);
  if (command.type === SVGPathData.MOVE_TO) return void outline.moveTo(...end);
  if (command.type === SVGPathData.ARC) {
    const { rX, rY, xRot, lArcFlag, sweepFlag } = command;
    return void outline.arcTo(bounded(rX), bounded(rY), bounded(xRot), lArcFlag === 1, sweepFlag === 1, ...end);
  }
  const cubic = "x2" in command;
  const mirrored: Point = last?.cubic === cubic ? [2 * fromX - last.point[0], 2 * fromY - last.point[1]] : outline.end;
  const first = "x1" in command ? place(command.x1, command.y1) : mirrored;
  if ("x2" in command) {
    const second = place(command.x2, command.y2);
    outline.curveTo(...first, ...second, ...end);
    return { point: second, cubic };
  }
  if (command.type !== SVGPathData.QUAD_TO && command.type !== SVGPathData.SMOOTH_QUAD_TO)
    return void outline.lineTo(...end);
  const near = ([x, y]: Point): Point => [(x + 2 * first[0]) / 3, (y + 2 * first[1]) / 3];
  outline.curveTo(...near(outline.end), ...near(end), ...end);
  return { point: first, cubic };
}
