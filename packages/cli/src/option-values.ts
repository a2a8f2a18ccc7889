// Parsers for the values of flags. Commander reports what they refuse.
import { InvalidArgumentError } from "commander";

export function numberValue(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number.");
}

/** A name such as `A4`, or `WIDTHxHEIGHT` in points. */
export function paperValue(text: string): string | readonly [number, number] {
  const [, width, height] = /^([\d.]+)x([\d.]+)$/i.exec(text) ?? [];
  return width === undefined ? text : [Number(width), Number(height)];
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function portValue(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a number from 0 to 65535.");
}
