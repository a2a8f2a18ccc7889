import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { PlatenError } from "@platen/platen";

/** Reads a JSON file, or standard input for `-`, in the encodings that editors and PowerShell save. */
export async function readJson(file: string): Promise<unknown> {
  const name = file === "-" ? "standard input" : file;
  const text = decode(await readInput(file), name);
  try {
    return JSON.parse(text);
  } catch {
    return parseTolerantly(text, name);
  }
}

async function readInput(file: string): Promise<Uint8Array> {
  try {
    return await (file === "-" ? buffer(process.stdin) : readFile(file));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === "ENOENT")
      throw new PlatenError("file-not-found", "there is no such file.", { path: file, remedy: "Check the name." });
    throw new PlatenError("file-access", `cannot read this (${message.split(",")[0]}).`, {
      path: file,
      remedy: "Name a readable file.",
      cause,
    });
  }
}

function decode(bytes: Uint8Array, name: string): string {
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte-order mark.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    throw new PlatenError("invalid-json", "this is not UTF-8 text, and its code page cannot be told.", {
      path: placeOf(name, text, text.indexOf("\ufffd")),
      remedy: "Save the file as UTF-8.",
    });
  }
}

/** Allows comments and trailing commas, and unlike `JSON.parse` always knows where a fault is. */
async function parseTolerantly(text: string, name: string): Promise<unknown> {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const errors: import("jsonc-parser").ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return value;
  const fault = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw new PlatenError(
    "invalid-json",
    text.trim() === "" ? "the file is empty." : `this is not valid JSON: ${fault}.`,
    {
      path: placeOf(name, text, first.offset),
      remedy: 'A definition looks like { "content": ["Hello"] }, with straight double quotes.',
    },
  );
}

function placeOf(name: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `${name}:${lines.length}:${lines.at(-1)!.length + 1}`;
}
