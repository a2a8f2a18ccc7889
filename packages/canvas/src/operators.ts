import { PdfDict, PdfName, PdfString, type PdfValue, PlatenError } from "@platen/core";
import { chosen } from "./choice.ts";
import type { DeviceSpace } from "./color/color.ts";
import type { ContentStream } from "./content-stream.ts";
import { UNKNOWN_PEN } from "./graphics-state.ts";
import type { Matrix } from "./matrix.ts";

/** Where an operator stands, which decides what has to happen around it (ISO 32000-2, 8.2). */
export type OperatorKind = "path" | "painting" | "state" | "text" | "graphics" | "nesting";

/** Each operator with its operands: `n` a number, `/` a name, `s` a string, `a` an array, `d` a dictionary. */
const OPERANDS: Readonly<Record<OperatorKind, Readonly<Record<string, string>>>> = {
  path: { m: "nn", l: "nn", c: "n{6}", v: "nnnn", y: "nnnn", h: "", re: "nnnn", W: "", "W*": "" },
  painting: { S: "", s: "", f: "", F: "", "f*": "", B: "", "B*": "", b: "", "b*": "", n: "" },
  state: {
    ...{ w: "n", J: "n", j: "n", M: "n", d: "an", ri: "/", i: "n", gs: "/", d0: "nn", d1: "n{6}" },
    ...{ CS: "/", cs: "/", SC: "n+", sc: "n+", SCN: "n+|n*/", scn: "n+|n*/" },
    ...{ G: "n", g: "n", RG: "nnn", rg: "nnn", K: "nnnn", k: "nnnn" },
    ...{ Tc: "n", Tw: "n", Tz: "n", TL: "n", Tf: "/n", Tr: "n", Ts: "n", MP: "/", DP: "/[d/]", BX: "", EX: "" },
  },
  text: { Td: "nn", TD: "nn", Tm: "n{6}", "T*": "", Tj: "s", TJ: "a", "'": "s", '"': "nns" },
  graphics: { sh: "/", Do: "/" },
  nesting: { q: "", Q: "", cm: "n{6}", BT: "", ET: "", BMC: "/", BDC: "/[d/]", EMC: "" },
};

export const DEVICE_OPERATORS: ReadonlyMap<string, DeviceSpace> = new Map([
  ["g", "gray"],
  ["rg", "rgb"],
  ["k", "cmyk"],
]);

/** Throws unless this is an operator with the right operands. */
export function checkOperator(operator: string, operands: readonly PdfValue[]): OperatorKind {
  const kinds = Object.keys(OPERANDS) as OperatorKind[];
  const kind = kinds.find((candidate) => Object.hasOwn(OPERANDS[candidate], operator));
  const choices = kind ? OPERANDS[kind] : Object.assign({}, ...Object.values(OPERANDS));
  const expected = chosen<string, string>(choices, operator, "an operator that stands alone");
  if (kind && new RegExp(`^(?:${expected})$`).test(operands.map(letterOf).join(""))) return kind;
  throw new PlatenError("invalid-value", `these are not the operands of "${operator}".`, {
    remedy: "See annex A of ISO 32000. A name is a `PdfName`, and `canvas.resource` gives that of a resource.",
  });
}

function letterOf(operand: PdfValue): string {
  if (typeof operand === "number") return "n";
  if (operand instanceof PdfName) return "/";
  if (typeof operand === "string" || operand instanceof PdfString) return "s";
  return Array.isArray(operand) ? "a" : operand instanceof PdfDict ? "d" : "?";
}

/** Writes a checked operator that is not part of a path, and keeps what the stream knows of the state true. */
export function writeOperator(
  stream: ContentStream,
  kind: OperatorKind,
  operator: string,
  operands: readonly PdfValue[],
): void {
  if (kind === "nesting") {
    nest(stream, operator, operands);
    return;
  }
  if (kind === "text") {
    stream.beginText();
    stream.lineX = Number.NaN;
  }
  if (kind === "graphics") stream.endText();
  if (kind === "state") Object.assign(stream.state, UNKNOWN_PEN, { font: undefined });
  if (operator === "gs") Object.assign(stream.state, { fillAlpha: Number.NaN, masked: true });
  if (/^(?:g|rg|k|cs)$/.test(operator)) stream.state.fillPattern = undefined;
  if (/^(?:G|RG|K|CS)$/.test(operator)) stream.state.strokePattern = undefined;
  stream.values(operator, ...operands);
}

function nest(stream: ContentStream, operator: string, operands: readonly PdfValue[]): void {
  const [tag, properties] = operands as [PdfName, PdfDict | PdfName | undefined];
  if (operator === "q") stream.save();
  else if (operator === "Q") stream.restore();
  else if (operator === "cm") stream.transform(operands as Matrix);
  else if (operator === "BMC" || operator === "BDC") stream.beginMark(tag.value, properties, false);
  else if (operator === "EMC") stream.endMark();
  else stream.endText();
  if (operator === "BT") stream.beginText();
}
