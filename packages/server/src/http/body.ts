// What the headers say of a request's body.
import type { IncomingHttpHeaders } from "node:http";
import type { DataFormat } from "@platen/template";
import { Refusal } from "./problem.ts";

export const MEDIA_TYPES: ReadonlyMap<string, DataFormat> = new Map([
  ["application/json", "json"],
  ["application/yaml", "yaml"],
  ["application/x-ndjson", "jsonl"],
  ["text/csv", "csv"],
  ["text/tab-separated-values", "tsv"],
  ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"],
]);

/** Other names that clients have for those. Windows gives a CSV file the type of the program that opens it. */
const OTHER_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^application\/.+\+json$/, "application/json"],
  [/^(application|text)\/(x-)?yaml$/, "application/yaml"],
  [/^application\/(x-)?(ndjson|jsonl|jsonlines)$/, "application/x-ndjson"],
  [/^application\/(csv|vnd\.ms-excel)$/, "text/csv"],
];

export function formatOf(headers: IncomingHttpHeaders, allowed: readonly string[]): DataFormat {
  if (!/^(identity)?$/i.test(headers["content-encoding"] ?? "")) {
    throw unsupported("the body is compressed.", "Send it as it is, without Content-Encoding.");
  }
  const given = (headers["content-type"] ?? "").replace(/;.*/, "").trim().toLowerCase();
  const type = OTHER_NAMES.find(([pattern]) => pattern.test(given))?.[1] ?? given;
  if (allowed.includes(type)) return MEDIA_TYPES.get(type)!;
  throw unsupported("the type of the body cannot be used here.", `Set Content-Type to ${allowed.join(" or ")}.`);
}

/** Many clients say UTF-8 or ASCII whatever they send, so then the content tells, as it does for a file. */
export function encodingOf(headers: IncomingHttpHeaders): string | undefined {
  const [, charset] = /;\s*charset="?([^";\s]+)/i.exec(headers["content-type"] ?? "") ?? [];
  if (charset === undefined || /^(utf-?8|(us-)?ascii|binary)$/i.test(charset)) return undefined;
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    throw unsupported("the charset of the body is not known.", "Send UTF-8, or name one such as windows-1250.");
  }
}

function unsupported(detail: string, remedy: string): Refusal {
  return new Refusal(415, "unsupported-media-type", detail, remedy);
}
