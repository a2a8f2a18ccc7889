// Parsers for the values of flags. Commander reports what they refuse.
import type { Paper } from "@platen/edit";
import { InvalidArgumentError } from "commander";

export function numberValue(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number.");
}

/** Points, or a number with a unit, which is left for the library to read. */
export function lengthValue(text: string): number | string {
  if (/^(\d+\.?\d*|\.\d+) ?(pt|px|mm|cm|in|pc)$/i.test(text)) return text;
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give points, or a length such as 10mm.");
}

/** A name such as `A4`, or `WIDTHxHEIGHT`. A unit at the end holds for both, as in `100x150mm`. */
export function paperValue(text: string): Paper {
  const [, width, ownUnit, height, unit = ""] = /^([\d.]+)([a-z]{2})?x([\d.]+)([a-z]{2})?$/i.exec(text) ?? [];
  return width === undefined ? text : [lengthValue(width + (ownUnit ?? unit)), lengthValue(height + unit)];
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function portValue(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a number from 0 to 65535.");
}
