import { type AllLimits, overflowAsLimit, PlatenError } from "@platen/core";
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { checkDepth } from "../check-depth.ts";
import { describePlace, numberOrText, openingsIn, placesIn, type Tree, toValue } from "./tree.ts";

/** Reads JSON, with comments and trailing commas if it has them. */
export function parseJson(text: string, file: string, limits: AllLimits, firstLine: number = 1): Tree {
  const placeAt = placesIn(text, file, firstLine);

  function convert(node: Node, depth: number): Tree {
    const { type, offset, length, children = [] } = node;
    const place = placeAt(offset);
    checkDepth(depth, limits, () => describePlace(place));
    if (type === "array") return { kind: "list", place, items: children.map((child) => convert(child, depth + 1)) };
    if (type === "object") {
      const entries = children.map(({ children: pair }) => [pair![0]!.value, convert(pair![1]!, depth + 1)] as const);
      return { kind: "mapping", place, entries: new Map(entries) };
    }
    const written = text.slice(offset, offset + length);
    if (type === "number") return { kind: "scalar", place, value: numberOrText(written) };
    return { kind: "scalar", place, value: node.value, openings: openingsIn(written, offset, placeAt) };
  }

  const errors: ParseError[] = [];
  const root = withinStack(file, () => parseTree(text, errors, { allowTrailingComma: true }));
  const [first] = errors;
  if (!first) return convert(root!, 0);
  const fault = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw new PlatenError("invalid-json", text.trim() ? `this is not valid JSON: ${fault}.` : "the file is empty.", {
    path: describePlace(placeAt(first.offset)),
    remedy: remedyFor(text.slice(first.offset, first.offset + 9)),
  });
}

/** `found` starts at the fault. */
function remedyFor(found: string): string {
  if (found.startsWith("```")) return "Remove the lines with ``` around it.";
  const [word] = /^(?:NaN|-?Infinity|None|undefined)/.exec(found) ?? [];
  if (word) return `JSON has no ${word}. Write null for a value that is missing.`;
  return 'JSON looks like { "name": ["Text", 12.5] }, with straight double quotes.';
}

/** A number, and not digits in a string, that may be too long for a double. */
const LONG_NUMBER = /[:,[]\s*-?(?:[\d.]{16}|[\d.]+e[-+]?\d{3})/i;

/** The value alone, which the built-in parser finds much faster where it loses nothing. */
export function parseJsonValue(text: string, file: string, limits: AllLimits, firstLine: number = 1): unknown {
  try {
    if (!LONG_NUMBER.test(text)) return JSON.parse(text);
  } catch {
    // The tolerant parser reads it, or knows where the fault is.
  }
  return toValue(parseJson(text, file, limits, firstLine));
}

function withinStack<Result>(file: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    throw overflowAsLimit(error, file);
  }
}
