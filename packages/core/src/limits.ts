import { PlatenError } from "./error.ts";
import { checkOptions } from "./options.ts";

/** Bounds on what input may make Platen do. Every `limits` option takes all of them. `Infinity` lifts one. */
export interface Limits {
  /** How deep nodes, markup, partials, data, SVG and PDF objects may nest. The default is 500, and the most 1,000. */
  readonly depth?: number | undefined;
  /** The bytes that one PDF stream, font, gzipped SVG or part of a workbook may unpack to. The default is 512 MiB. */
  readonly decodedBytes?: number | undefined;
  /** The pixels of an image that has to be unpacked. The default is 150 million. */
  readonly imagePixels?: number | undefined;
  /** The elements of an SVG, counting each use. The default is 500,000. */
  readonly svgElements?: number | undefined;
  /** The values that the aliases of a YAML file, or the footnote marks of Markdown, may repeat. The default is a million. */
  readonly aliasValues?: number | undefined;
  /** The partials that one document may insert. The default is 2 million. */
  readonly partials?: number | undefined;
  /** The items that the loops and filters of one document may go through. The default is 20 million. */
  readonly steps?: number | undefined;
  /** The characters of a text that expressions or XML entities make. The default is 32 million. */
  readonly textLength?: number | undefined;
  /** The columns that a cell may span. The default is 1,000. */
  readonly colSpan?: number | undefined;
  /** The rows that a cell may span. The default is a million. */
  readonly rowSpan?: number | undefined;
  /** How often nested boxes may lay out the same content to find what fits on a page. The default is 2,000. */
  readonly layoutAttempts?: number | undefined;
  /** The pages that layout may make. The default is a million. */
  readonly pages?: number | undefined;
  /** The highest object number in a PDF that is read. The default is 8,388,607, as in ISO 32000-1, annex C. */
  readonly objects?: number | undefined;
}

export type AllLimits = { readonly [Name in keyof Limits]-?: number };

export const DEFAULT_LIMITS: AllLimits = {
  depth: 500,
  decodedBytes: 2 ** 29,
  imagePixels: 150_000_000,
  svgElements: 500_000,
  aliasValues: 1_000_000,
  partials: 2_000_000,
  steps: 20_000_000,
  textLength: 32_000_000,
  colSpan: 1000,
  rowSpan: 1_000_000,
  layoutAttempts: 2000,
  pages: 1_000_000,
  objects: 2 ** 23 - 1,
};

/** Nested input is walked by recursion, and JavaScript's stack has room for about this many levels. */
const DEEPEST = 1000;
const TYPES = Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, "number"]));

/** Checks a `limits` option, and takes what it leaves out from `base`. */
export function limitsOf(given: Limits | undefined, base: AllLimits = DEFAULT_LIMITS): AllLimits {
  if (given === undefined || given === null) return base;
  checkOptions(given, "options.limits", TYPES);
  const own = Object.entries(given).filter(([, value]) => value !== undefined && value !== null);
  for (const [name, value] of own) {
    if (value >= 1 && Math.floor(value) === value) continue;
    throw new PlatenError("invalid-value", `${value} is not allowed here.`, {
      path: `options.limits.${name}`,
      remedy: "Give a whole number of at least 1, or Infinity.",
    });
  }
  const limits = { ...base, ...Object.fromEntries(own) };
  return { ...limits, depth: Math.min(limits.depth, DEEPEST) };
}

export function limitExceeded(limit: keyof Limits, reason: string, path?: string): PlatenError {
  return new PlatenError("limit-exceeded", reason, { path, remedy: `If that is meant, ${howToRaise(limit)}.` });
}

/** `subject` is what nests, such as "the SVG". */
export function nestedTooDeeply(subject: string, limit: number, path?: string): PlatenError {
  const otherwise = limit < DEEPEST ? howToRaise("depth") : "flatten it: `limits.depth` can go no higher";
  return new PlatenError("limit-exceeded", `${subject} is nested more than ${limit} levels deep.`, {
    path,
    remedy: `Check that it does not contain itself, or ${otherwise}.`,
  });
}

/**
 * Turns a stack overflow into a `PlatenError`, and leaves any other error as it is. What a level costs depends on what
 * nests, and how much stack is left on the caller, so `depth` alone cannot rule one out.
 */
export function overflowAsLimit(error: unknown, path?: string): unknown {
  const overflowed = error instanceof Error && /^(?:Maximum call stack|too much recursion)/.test(error.message);
  if (!overflowed) return error;
  return new PlatenError("limit-exceeded", "this is nested more deeply than the call stack allows.", {
    path,
    remedy: "Check that it does not contain itself, or flatten it: raising `limits.depth` cannot help.",
    cause: error,
  });
}

function howToRaise(limit: keyof Limits): string {
  return `raise \`limits.${limit}\` (for a command, --limit ${limit}=N)`;
}
