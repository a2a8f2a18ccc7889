// Check boxes and radio buttons. Their marks are paths, so that they need no font.
import type { Canvas } from "@platen/canvas";
import { dict, PdfDict } from "@platen/core";
import type { FieldMark } from "../definition.ts";
import { type Field, OFF, type Widget } from "../field.ts";
import { framed, insetOf } from "./frame.ts";
import { lookOf } from "./look.ts";

/** A widget names its mark by the character that stands for it in ZapfDingbats. */
export const MARK_CAPTIONS: Readonly<Record<FieldMark, string>> = {
  check: "4",
  circle: "l",
  cross: "8",
  diamond: "u",
  square: "n",
  star: "H",
};

/** Each draws within a square from -1 to 1. */
const SHAPES: Readonly<Record<FieldMark, (canvas: Canvas) => unknown>> = {
  check: (canvas) => canvas.moveTo(-0.6, -0.02).lineTo(-0.18, -0.48).lineTo(0.62, 0.5).stroke(),
  circle: (canvas) => canvas.circle(0, 0, 0.56).fill(),
  cross: (canvas) => canvas.line(-0.55, -0.55, 0.55, 0.55).line(-0.55, 0.55, 0.55, -0.55).stroke(),
  diamond: (canvas) => canvas.polygon(corners(4, 0.75, 0.75)).fill(),
  square: (canvas) => canvas.rectangle(-0.55, -0.55, 1.1, 1.1).fill(),
  star: (canvas) => canvas.polygon(corners(10, 0.85, 0.34)).fill(),
};

/** Gives a widget its two appearances, of which `state` names the one that is on. */
export function drawToggle(field: Field, widget: Widget, state: string): void {
  const look = lookOf(field, widget);
  const radio = field.type === "radioGroup";
  const named = (Object.keys(MARK_CAPTIONS) as FieldMark[]).find((known) => MARK_CAPTIONS[known] === look.caption);
  const mark = named ?? (radio ? "circle" : "check");
  const round = radio && mark === "circle";
  const reach = Math.max(0.5, Math.min(look.width, look.height) / 2 - insetOf(look));
  const drawMark = (canvas: Canvas): void => {
    canvas.translate(look.width / 2, look.height / 2).scale(reach);
    SHAPES[mark](
      canvas.fillColor(look.color).strokeColor(look.color).lineWidth(0.3).lineCap("round").lineJoin("round"),
    );
  };
  const states = new PdfDict()
    .set(
      state,
      framed(field.document, look, (canvas) => canvas.scoped(drawMark), round),
    )
    .set(
      OFF,
      framed(field.document, look, () => undefined, round),
    );
  widget.dict.set("AP", dict({ N: states }));
}

/** Points around the origin, from the top, at two distances in turn. */
function corners(count: number, outer: number, inner: number): [number, number][] {
  return Array.from({ length: count }, (_, index) => {
    const [angle, radius] = [(2 * Math.PI * index) / count, index % 2 === 0 ? outer : inner];
    return [radius * Math.sin(angle), radius * Math.cos(angle)];
  });
}
