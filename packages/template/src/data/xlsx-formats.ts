// A worksheet holds dates, percentages and codes with leading zeros as numbers. Only their format tells them apart.
import { Decimal } from "../values/decimal.ts";
import { DAY, fromSerial } from "../values/written-date.ts";
import type { Workbook } from "./workbook.ts";

/** Gives the text of a number that is more than a number. */
export type NumberReader = ((number: number) => string | undefined) | undefined;

/** Stand-ins for the formats that have a number and no code (ECMA-376 part 1, 18.8.30). */
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [9, 10, "0%"],
  [14, 17, "d"],
  [18, 21, "h"],
  [22, 22, "d h"],
  [27, 31, "d"],
  [32, 33, "h"],
  [34, 36, "d"],
  [45, 47, "h"],
  [50, 58, "d"],
];
const DAYS_TO_1904 = 1462;
/** 31 December 9999. */
const LAST_SERIAL = 2_958_465;

/** One for each style of cell. */
export function numberReaders(book: Workbook, path: string | undefined, from1904: boolean): NumberReader[] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = "";
  book.read(path, {
    open(name, { numFmtId, formatCode = "" }): void {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) section = name;
      if (name === "numFmt" && section === "numFmts") codes.set(Number(numFmtId), formatCode);
      if (name === "xf" && section === "cellXfs") ids.push(Number(numFmtId));
    },
  });
  const codeOf = (id: number): string =>
    codes.get(id) ?? BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "";
  return ids.map((id) => readerFor(codeOf(id).slice(0, 255), from1904));
}

function readerFor(code: string, from1904: boolean): NumberReader {
  const [bare = ""] = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "").split(";");
  if (/^0{2,}$/.test(bare)) {
    return (number) =>
      Number.isSafeInteger(number) && number >= 0 ? String(number).padStart(bare.length, "0") : undefined;
  }
  if (bare.includes("%")) return (number) => `${new Decimal(number).times(100).toFixed()}%`;
  const isTime = /[hs]/i.test(bare);
  if (isTime && !/[dy]/i.test(bare)) return (number) => (number < 0 ? undefined : clockOf(number, bare.includes("[")));
  if (!/[dmy]/i.test(bare)) return undefined;
  // Excel counts a 29 February 1900, which never was.
  const shift = (number: number): number => (from1904 ? DAYS_TO_1904 : number < 60 ? 1 : 0);
  return (number) => (number >= 0 && number < LAST_SERIAL ? String(fromSerial(number + shift(number))) : undefined);
}

function clockOf(days: number, isElapsed: boolean): string {
  const seconds = Math.round(((isElapsed ? days : days % 1) * DAY) / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(0, parts[2] === 0 ? 2 : 3)
    .map((part) => String(part).padStart(2, "0"))
    .join(":");
}
