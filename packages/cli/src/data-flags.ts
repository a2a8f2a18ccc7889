// How commands take data files, so that they all do it alike.

import { existsSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { s } from "@platen/layout";
import { PlatenError } from "@platen/platen";
import type { BindOptions, DataFormat, DataOptions } from "@platen/template";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { LimitFlags } from "./limit-flag.ts";
import { collect } from "./option-values.ts";

export interface DataFlags extends LimitFlags {
  readonly data?: readonly string[];
  readonly dataFormat?: DataFormat;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly sheet?: string;
  readonly headerRow?: number;
  readonly decimal?: "." | ",";
  readonly dateOrder?: BindOptions["dateOrder"];
}

const FORMATS: readonly DataFormat[] = ["json", "jsonl", "yaml", "csv", "tsv", "xlsx"];
const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({ point: ".", dot: ".", comma: ",", semicolon: ";", tab: "\t", "\\t": "\t" }),
);

export function addDataOptions(command: Command): Command {
  return command
    .option(
      "-d, --data <[name=]file>",
      "JSON, JSON Lines, YAML, CSV, TSV or XLSX, or - for standard input; may be repeated",
      collect,
    )
    .addOption(new Option("--data-format <format>", "where content and extension do not tell").choices(FORMATS))
    .option("--decimal <point|comma>", "settles numbers such as 1,234", decimalSign)
    .addOption(new Option("--date-order <order>", "settles dates such as 03/04/2026").choices(["dmy", "mdy", "ymd"]))
    .option("--encoding <name>", "of text that is neither Unicode nor Windows-1252")
    .option("--delimiter <character>", "between the cells of a CSV file", (text: string) => SIGNS.get(text) ?? text)
    .option("--sheet <name|number>", "of a workbook (default: the first that holds a table)")
    .option("--header-row <number>", "the row that names the columns, or 0 for none", Number);
}

function decimalSign(text: string): string {
  const sign = SIGNS.get(text) ?? text;
  if (sign === "." || sign === ",") return sign;
  throw new InvalidArgumentError("Give point or comma.");
}

export function bindOptionsOf({ decimal, dateOrder }: DataFlags): BindOptions {
  return { decimal, dateOrder };
}

/** The files that `--data` names. A file that really has a name such as `a=b.csv` wins. */
export function dataFilesOf({ data = [] }: DataFlags): { readonly name: string | undefined; readonly file: string }[] {
  return data.map((argument) => {
    const [, name, file = argument] =
      (existsSync(argument) ? null : /^([\p{L}_][\p{L}\p{N}_]*)=(.+)$/u.exec(argument)) ?? [];
    return { name, file };
  });
}

/** One file of data, or standard input for `-`. */
export async function readDataFile(file: string, flags: DataFlags, options: DataOptions = {}): Promise<unknown> {
  const { readData } = await import("@platen/template");
  const { dataFormat: format, encoding, delimiter, sheet, headerRow, limit: limits } = flags;
  const settings = { format, encoding, delimiter, sheet, headerRow, limits, ...options };
  if (file !== "-") return readData(file, settings);
  return readData(await buffer(process.stdin), { ...settings, name: "standard input" });
}

/** All the data as one object. A list binds as `rows` unless it is given a name, and later files replace keys. */
export async function readAllData(flags: DataFlags, options: DataOptions = {}): Promise<Record<string, unknown>> {
  let all: Record<string, unknown> = {};
  let listFile: string | undefined;
  for (const { name, file } of dataFilesOf(flags)) {
    const value = await readDataFile(file, flags, options);
    if (name !== undefined) all = { ...all, [name]: value };
    else if (s.isRecord(value)) all = { ...all, ...value };
    else if (s.isSequence(value) && listFile === undefined) [all, listFile] = [{ ...all, rows: value }, file];
    else {
      const reason = listFile ? `${listFile} binds as rows already.` : "this holds neither an object nor a list.";
      throw new PlatenError("invalid-data", reason, { path: file, remedy: `Give it a name: --data name=${file}.` });
    }
  }
  return all;
}
