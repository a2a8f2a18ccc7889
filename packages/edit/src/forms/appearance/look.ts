// How a widget says that it should look: `MK`, `BS`, `DA` and `Q` (ISO 32000-2, 12.5.6.19, 12.5.4 and 12.7.4.3).
import { BLACK, type Color, type DeviceSpace } from "@platen/canvas";
import { bytesOf, PdfName, type PdfValue, readOperations, rectangleOf, type Size } from "@platen/core";
import type { Field, Widget } from "../field.ts";
import { acroFormOf } from "../field-tree.ts";

export const ALIGNMENTS = ["left", "center", "right"] as const;

/** The size is that of the widget as its text runs, whichever way it is turned. */
export interface Look extends Size {
  /** Counter-clockwise: 0, 90, 180 or 270. */
  readonly rotation: number;
  readonly background: Color | undefined;
  readonly border: Border;
  readonly caption: string | undefined;
  /** The name of a resource of the form. */
  readonly font: string | undefined;
  /** 0 asks for the largest that fits. */
  readonly fontSize: number;
  readonly color: Color;
  readonly align: (typeof ALIGNMENTS)[number];
}

interface Border {
  /** Without one, the border takes its room and is not drawn. */
  readonly color: Color | undefined;
  readonly width: number;
  /** `S`, `D`, `B`, `I` or `U`. */
  readonly style: string;
  readonly dash: readonly number[];
}

const SPACES: Readonly<Record<number, DeviceSpace>> = { 1: "gray", 3: "rgb", 4: "cmyk" };

export function lookOf(field: Field, widget: Widget): Look {
  const { objects } = field.document;
  const entry = (key: string): PdfValue | undefined =>
    field.entryAt(widget, key) ?? acroFormOf(field.document)?.get(key);
  const traits = objects.dict(widget.dict.get("MK"));
  const [left, bottom, right, top] = rectangleOf(objects, widget.dict.get("Rect")) ?? [0, 0, 0, 0];
  const rotation = (((Math.round((objects.number(traits?.get("R")) ?? 0) / 90) % 4) + 4) % 4) * 90;
  const [width, height] = rotation % 180 === 0 ? [right - left, top - bottom] : [top - bottom, right - left];
  return {
    width,
    height,
    rotation,
    background: colorOf(objects.numbers(traits?.get("BG"))),
    border: { ...borderOf(field, widget), color: colorOf(objects.numbers(traits?.get("BC"))) },
    caption: objects.text(traits?.get("CA")),
    align: ALIGNMENTS[objects.number(entry("Q")) ?? 0] ?? "left",
    ...parseDefaultAppearance(bytesOf(objects.resolve(entry("DA")))),
  };
}

function borderOf({ document: { objects } }: Field, { dict }: Widget): Omit<Border, "color"> {
  const entries = objects.dict(dict.get("BS"));
  const [, , oldWidth, oldDash] = objects.items(dict.get("Border"));
  const dash = objects.numbers(entries?.get("D") ?? oldDash);
  return {
    width: Math.max(0, objects.number(entries ? entries.get("W") : oldWidth) ?? 1),
    style: objects.name(entries?.get("S")) ?? (!entries && dash ? "D" : "S"),
    dash: dash?.length && dash.every((length) => length > 0) ? dash : [3],
  };
}

function parseDefaultAppearance(operators: Uint8Array | undefined): Pick<Look, "font" | "fontSize" | "color"> {
  let [font, fontSize, color]: [string | undefined, number, Color] = [undefined, 0, BLACK];
  for (const { operator, operands } of readOperations(operators ?? new Uint8Array())) {
    const numbers = operands.filter((operand) => typeof operand === "number");
    if (["g", "rg", "k"].includes(operator)) color = colorOf(numbers) ?? color;
    if (operator !== "Tf") continue;
    font = operands.findLast((operand) => operand instanceof PdfName)?.value;
    fontSize = Math.abs(numbers.at(-1) ?? 0);
  }
  return { font, fontSize, color };
}

function colorOf(numbers: readonly number[] | undefined): Color | undefined {
  const space = SPACES[numbers?.length ?? 0];
  return space && { space, components: numbers!.map((number) => Math.min(1, Math.max(0, number))), alpha: 1 };
}
