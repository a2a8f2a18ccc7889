// Fields in the flow.
import type { Size } from "@platen/core";
import {
  type Box,
  type ComputedStyle,
  EPSILON,
  type Eventually,
  type Fit,
  lengths,
  type NodeContext,
  type NodeType,
  nodeType,
  type Painter,
  type Region,
  type Widths,
} from "@platen/layout";
import { PADDING } from "../appearance/arrange.ts";
import { LINE_HEIGHT } from "../appearance/lettering.ts";
import type { FieldNodeTypes } from "../definition.ts";
import { checkCombination, FIELD_KEYS, type ParsedNode, type WidgetNode, type WidgetType } from "./field-keys.ts";
import { FlowForm } from "./flow-form.ts";
import { BARE, frameStyle, STYLE_NAMES } from "./frame-style.ts";
import { fieldNodeNames } from "./node-names.ts";
import { radioGroup } from "./radio-group.ts";

/** Sizes are in ems. */
const TOGGLE_SIZE = 1.1;
const TOGGLE_GAP = 0.5;
const LINE_FIELD_HEIGHT = 1.9;
const USUAL_WIDTH = 14;
const LEAST_WIDTH = 3;
const COMB_CELL = 1.6;
const MOST_LIST_ROWS = 6;

export const FIELD_TYPES: Readonly<Record<keyof FieldNodeTypes, NodeType>> = {
  textField: widgetType("textField"),
  checkBox: widgetType("checkBox"),
  radioButton: widgetType("radioButton"),
  radioGroup,
  comboBox: widgetType("comboBox"),
  listBox: widgetType("listBox"),
  pushButton: widgetType("pushButton"),
  signatureField: widgetType("signatureField"),
};

function widgetType(type: WidgetType): NodeType {
  return nodeType({
    keys: FIELD_KEYS[type],
    styles: () => STYLE_NAMES[type],
    declared: () => BARE,
    ...(type === "pushButton" && { hug: () => 0 }),
    build: (node, context) => build(node as WidgetNode & { style: unknown }, context),
  });
}

async function build(node: WidgetNode & { style: unknown }, context: NodeContext): Promise<Box> {
  const { path, builder } = context;
  checkCombination(node, path);
  const style = frameStyle(node, context.style.text, path, builder);
  const form = FlowForm.of(builder);
  fieldNodeNames(builder).set(node.name, path);
  const place = (painter: Painter, x: number, y: number, { width, height }: Size): void =>
    form.place(painter, [x, painter.flip(y + height), x + width, painter.flip(y)], { node, style, path });
  if (node.type === "checkBox" || node.type === "radioButton") return toggleBox(node, context, place);
  const natural = (await naturalWidth(node, context)) ?? USUAL_WIDTH * style.text.fontSize;
  const fills = node.type !== "pushButton" && !(node.type === "textField" && node.comb);
  return new WidgetBox({ width: natural, height: naturalHeight(node, style) }, fills, context.style, place);
}

type Place = (painter: Painter, x: number, y: number, size: Size) => void;

/** The box stands before the first line of its text, as a list's marker does. */
async function toggleBox(
  node: ParsedNode<"checkBox" | "radioButton">,
  context: NodeContext,
  place: Place,
): Promise<Box> {
  const { path, style, builder } = context;
  const { fontSize } = style.text;
  const side = TOGGLE_SIZE * fontSize;
  if (node.text === undefined) return new WidgetBox({ width: side, height: side }, false, style, place);
  const indent = side + TOGGLE_GAP * fontSize;
  const caption = { type: "text", text: node.text, style: { margin: 0, textIndent: 0, textAlign: "start" } };
  const text = (await builder.node(caption, path, style.text))!;
  return {
    start: text.start,
    widths(): Widths {
      const { least, natural } = text.widths();
      return { least: least + indent, natural: natural + indent };
    },
    fit(cursor, region): Fit {
      const fit = text.fit(cursor, { ...region, width: region.width - indent, shape: undefined });
      if (fit.kind !== "complete" && fit.kind !== "partial") return fit;
      const { height, baseline = side } = fit.fragment;
      const draw = (painter: Painter, x: number, y: number): void => {
        if (cursor === text.start)
          place(painter, x, y + baseline - baselineIn(side, fontSize), { width: side, height: side });
        fit.fragment.draw(painter, x + indent, y);
      };
      return {
        ...fit,
        fragment: { width: region.width, height, baseline, draw, notes: () => fit.fragment.notes?.() ?? [] },
      };
    },
  };
}

function naturalWidth(node: WidgetNode, { path, style, builder }: NodeContext): Eventually<number | undefined> {
  const { fontSize } = style.text;
  if (node.type === "textField" && node.comb) return COMB_CELL * fontSize * node.maxLength!;
  if (node.type !== "pushButton") return undefined;
  return Promise.resolve(builder.node(node.text, path, style.text)).then(
    (box) => box!.widths().natural + 2.4 * fontSize,
  );
}

function naturalHeight(node: WidgetNode, { text: { fontSize }, box }: ComputedStyle): number {
  const border = 2 * (box.border.find(Boolean)?.width ?? 0);
  if (node.type === "listBox") return Math.min(node.options.length, MOST_LIST_ROWS) * LINE_HEIGHT * fontSize + border;
  const tall = node.type === "signatureField" || (node.type === "textField" && node.multiline);
  return tall ? 4 * LINE_HEIGHT * fontSize + 2 * PADDING + border : LINE_FIELD_HEIGHT * fontSize;
}

/** Of text whose capitals are centred in a box of this height. */
function baselineIn(height: number, fontSize: number): number {
  return height / 2 + 0.34 * fontSize;
}

/** Room for one widget. A size that the style gives arrives as the region's. */
class WidgetBox implements Box<0> {
  readonly start = 0;
  readonly #natural: Size;
  readonly #fills: boolean;
  readonly #style: ComputedStyle;
  readonly #place: Place;

  /** With `fills`, it takes all the width that it is offered. */
  constructor(natural: Size, fills: boolean, style: ComputedStyle, place: Place) {
    this.#natural = natural;
    this.#fills = fills;
    this.#style = style;
    this.#place = place;
  }

  widths(): Widths {
    const { width } = this.#natural;
    return { least: this.#fills ? LEAST_WIDTH * this.#style.text.fontSize : width, natural: width };
  }

  fit(_cursor: 0, region: Region): Fit<0> {
    const { box, text } = this.#style;
    const width = this.#fills || box.width !== undefined ? region.width : Math.min(region.width, this.#natural.width);
    const least = lengths.resolve(box.minHeight ?? 0, region.fullHeight);
    const height = box.height === undefined ? Math.max(least, this.#natural.height) : region.height;
    if (height > region.height + EPSILON && !region.force) return { kind: "none", needs: { width, height } };
    const draw = (painter: Painter, x: number, y: number): void => this.#place(painter, x, y, { width, height });
    const baseline = baselineIn(Math.min(height, LINE_FIELD_HEIGHT * text.fontSize), text.fontSize);
    return { kind: "complete", fragment: { width, height, baseline, rigid: true, draw } };
  }
}
