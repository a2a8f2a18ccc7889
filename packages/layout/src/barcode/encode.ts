import { latin1, PlatenError } from "@platen/core";
import bwip from "bwip-js/generic";
import { isNumber, isString, wrongValue } from "../definition/schema.ts";
import type { BarcodeKind } from "./barcode-options.ts";
import { sepaPayload } from "./sepa.ts";
import { SYMBOLOGIES, type Symbology } from "./symbologies.ts";

/** A dark rectangle, in modules. A bar of a one-dimensional code has no height of its own, and may be a `guard`. */
interface Mark {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly guard?: boolean;
}

export interface Encoded {
  /** In modules, without the quiet zone. */
  readonly columns: number;
  readonly rows: number;
  readonly marks: readonly Mark[];
  /** What it holds, for people. */
  readonly text: string;
}

type Settings = Readonly<Record<string, string | boolean>>;
/** The widths of bars and spaces in turn, with the base of each bar; or rows of dark and light modules. */
type Raw = { sbs: number[]; bbs: number[] } | { pixs: number[]; pixx: number; pixy: number };

/** Tells a scanner that the bytes are UTF-8. Without it, they would be Latin-1. */
const UTF8_MARK = "^ECI000026";

export function encode(kind: BarcodeKind, value: unknown, level: string, path: string): Encoded {
  const symbology = SYMBOLOGIES[kind];
  const run = (data: string, text: string, settings: Settings = {}): Encoded => ({
    ...marksOf(runEncoder(symbology, data, kind === "qr" ? { eclevel: level, ...settings } : settings, path)),
    text,
  });
  if (kind === "sepa") {
    const { payload, summary } = sepaPayload(value, path);
    return run(latin1(payload), summary, { eclevel: "M", fixedeclevel: true });
  }
  if (value instanceof Uint8Array && value.length > 0 && !symbology.holds) return run(latin1(value), "");
  const text = checkedText(value, symbology, path);
  if (symbology.groups) return run(text, text, { includetext: true });
  if (symbology.holds || /^[^\u0080-\uffff]*$/.test(text)) return run(text, text);
  return run(UTF8_MARK + latin1(new TextEncoder().encode(text)).replaceAll("^", "^^"), text, { parsefnc: true });
}

/** A retail code cannot be a number: one that has lost a leading zero would get a new check digit, and be another product. */
function checkedText(value: unknown, { holds, groups }: Symbology, path: string): string {
  const [pattern, expects] = holds ?? [/./s, "a text or bytes, not empty"];
  const given = isString(value)
    ? value
    : isNumber(value) && Number.isSafeInteger(value) && !groups
      ? String(value)
      : "";
  const text = groups ? given.replace(/[\s-]/g, "") : given;
  if (!pattern.test(text)) throw wrongValue(value, path, expects);
  if (!groups) return text;
  const body = text.slice(0, groups.at(-1)![1] - 1);
  const sum = [...body].reverse().reduce((total, digit, index) => total + Number(digit) * (index % 2 === 0 ? 3 : 1), 0);
  const whole = `${body}${(10 - (sum % 10)) % 10}`;
  if (whole.startsWith(text)) return whole;
  throw wrongValue(value, path, expects, `Its check digit would be ${whole.at(-1)}: look for a mistyped digit.`);
}

function runEncoder({ encoder, title }: Symbology, data: string, settings: Settings, path: string): Raw {
  try {
    return bwip.raw(encoder, data, { ...settings, binarytext: true } as object)[0]!;
  } catch (cause) {
    const reason = String((cause as Error).message ?? cause).replace(/^bwipp\.\S+ /, "");
    throw new PlatenError("invalid-value", `this ${title} cannot be made: ${reason}.`, {
      path,
      remedy: "Correct or shorten the value, or choose another `kind`.",
      cause,
    });
  }
}

function marksOf(raw: Raw): Omit<Encoded, "text"> {
  const marks: Mark[] = [];
  if ("sbs" in raw) {
    let x = 0;
    for (const [index, width] of raw.sbs.entries()) {
      if (index % 2 === 0) marks.push({ x, y: 0, width, height: 0, guard: raw.bbs[index / 2]! < 0 });
      x += width;
    }
    return { columns: marks.at(-1)!.x + marks.at(-1)!.width, rows: 0, marks };
  }
  const { pixs: dark, pixx: columns, pixy: rows } = raw;
  const height = rows / (dark.length / columns);
  for (let at = 0, end = 1; at < dark.length; at = end++) {
    if (!dark[at]) continue;
    while (dark[end] && end % columns !== 0) end++;
    marks.push({ x: at % columns, y: Math.floor(at / columns) * height, width: end - at, height });
  }
  return { columns, rows, marks };
}
