// The operators that set the graphics state (ISO 32000-2, 8.4.4, 8.6.8 and 9.3). Each makes a new state.
import { type Matrix, multiply } from "@platen/canvas";
import { type ObjectStore, type Operation, PdfDict, type PdfValue, type Rectangle } from "@platen/core";
import { CMYK, GRAY, hexColor, RGB, readSpace, type StoredSpace } from "./color/color-spaces.ts";
import { matrixOf } from "./geometry.ts";
import type { ContentColor, ContentState } from "./visitor.ts";

type Changes = { -readonly [Key in keyof ContentState]?: ContentState[Key] };
type NumberKey = { [Key in keyof ContentState]: ContentState[Key] extends number ? Key : never }[keyof ContentState];

const NUMBER_OPERATORS: ReadonlyMap<string, NumberKey> = new Map([
  ["w", "lineWidth"],
  ["J", "lineCap"],
  ["j", "lineJoin"],
  ["M", "miterLimit"],
  ["Tc", "characterSpacing"],
  ["Tw", "wordSpacing"],
  ["TL", "leading"],
  ["Ts", "rise"],
  ["Tr", "textMode"],
]);

const NUMBER_ENTRIES: ReadonlyMap<string, NumberKey> = new Map([
  ["LW", "lineWidth"],
  ["LC", "lineCap"],
  ["LJ", "lineJoin"],
  ["ML", "miterLimit"],
  ["ca", "fillOpacity"],
  ["CA", "strokeOpacity"],
]);

const DEVICE_OPERATORS: ReadonlyMap<string, StoredSpace> = new Map(Object.entries({ g: GRAY, rg: RGB, k: CMYK }));
/** Stands in for a font that the resources lack. Readers show such text in Helvetica. */
export const MISSING_FONT: PdfDict = new PdfDict();

/** `hex` is worked out when it is asked for, which for most colours is never. */
class StateColor implements ContentColor {
  readonly space: string;
  readonly components: readonly number[];
  readonly pattern: ContentColor["pattern"];
  readonly #stored: StoredSpace;
  #hex: string | undefined;

  constructor(space: StoredSpace, components?: readonly number[], pattern?: ContentColor["pattern"]) {
    this.space = space.name;
    this.components = components ?? space.initial ?? Array(space.channels).fill(0);
    this.pattern = pattern;
    this.#stored = space;
  }

  get hex(): string | undefined {
    this.#hex ??= this.space === "Pattern" ? undefined : hexColor(this.#stored.toRgb(this.components));
    return this.#hex;
  }

  with(components: readonly number[], pattern: ContentColor["pattern"]): StateColor {
    return new StateColor(this.#stored, components, pattern);
  }
}

export function initialState(matrix: Matrix, clip: Rectangle): ContentState {
  return {
    matrix,
    clip,
    fill: new StateColor(GRAY),
    stroke: new StateColor(GRAY),
    fillOpacity: 1,
    strokeOpacity: 1,
    blendMode: "Normal",
    softMask: undefined,
    lineWidth: 1,
    lineCap: 0,
    lineJoin: 0,
    miterLimit: 10,
    dash: [],
    dashPhase: 0,
    font: undefined,
    fontSize: 0,
    characterSpacing: 0,
    wordSpacing: 0,
    horizontalScale: 1,
    leading: 0,
    rise: 0,
    textMode: 0,
  };
}

/** The entry that a name stands for in one kind of resources. */
export function resourceOf(
  objects: ObjectStore,
  resources: PdfDict,
  kind: string,
  key: PdfValue | undefined,
): PdfValue | undefined {
  const found = objects.name(key);
  return found === undefined ? undefined : objects.dict(resources.get(kind))?.get(found);
}

/** The last `count` operands, if they are numbers. Readers ignore any before them. */
export function numbersOf(operands: readonly PdfValue[], count: number): number[] | undefined {
  const last = operands.slice(-count);
  return last.length === count && last.every((operand) => typeof operand === "number") ? last : undefined;
}

/** What an operator changes; `undefined` if it is of another kind, or its operands are wrong. */
export function changesOf(
  objects: ObjectStore,
  resources: PdfDict,
  state: ContentState,
  { operator, operands }: Operation,
): Changes | undefined {
  const last = operands.at(-1);
  const key = NUMBER_OPERATORS.get(operator);
  if (key) return typeof last === "number" ? { [key]: last } : undefined;
  switch (operator) {
    case "cm":
      return { matrix: multiply(matrixOf(objects, operands.slice(-6)), state.matrix) };
    case "Tf": {
      const font = objects.dict(resourceOf(objects, resources, "Font", operands.at(-2))) ?? MISSING_FONT;
      return { font, fontSize: objects.number(last) ?? state.fontSize };
    }
    case "Tz":
      return { horizontalScale: (objects.number(last) ?? 100) / 100 };
    case "d":
      return dashOf(objects, operands);
    case "gs":
      return parametersOf(objects, objects.dict(resourceOf(objects, resources, "ExtGState", last)));
    default: {
      const lower = operator.toLowerCase();
      const which = lower === operator ? "fill" : "stroke";
      const color = colorOf(objects, resources, state[which] as StateColor, lower, operands);
      return color && { [which]: color };
    }
  }
}

function colorOf(
  objects: ObjectStore,
  resources: PdfDict,
  current: StateColor,
  operator: string,
  operands: readonly PdfValue[],
): StateColor | undefined {
  const device = DEVICE_OPERATORS.get(operator);
  if (device) return new StateColor(device, numbersOf(operands, device.channels));
  if (operator === "cs") return new StateColor(readSpace(objects, operands.at(-1), resources));
  if (operator !== "sc" && operator !== "scn") return undefined;
  const pattern = resourceOf(objects, resources, "Pattern", operands.at(-1));
  const components = operands.filter((operand) => typeof operand === "number");
  return current.with(components, objects.stream(pattern) ?? objects.dict(pattern));
}

function dashOf(objects: ObjectStore, [lengths, phase]: readonly PdfValue[]): Changes {
  return { dash: objects.numbers(lengths) ?? [], dashPhase: objects.number(phase) ?? 0 };
}

function parametersOf(objects: ObjectStore, entries: PdfDict | undefined): Changes {
  const changes: Changes = {};
  for (const [entry, value] of entries ?? []) {
    const [key, number, items] = [NUMBER_ENTRIES.get(entry), objects.number(value), objects.items(value)];
    if (key && number !== undefined) changes[key] = number;
    else if (entry === "D") Object.assign(changes, dashOf(objects, items));
    else if (entry === "BM") changes.blendMode = objects.name(items[0]) ?? "Normal";
    else if (entry === "SMask") changes.softMask = objects.dict(value);
    else if (entry === "Font") {
      changes.font = objects.dict(items[0]) ?? MISSING_FONT;
      changes.fontSize = objects.number(items[1]) ?? 0;
    }
  }
  return changes;
}
