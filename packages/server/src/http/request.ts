// From a request to a job.
import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { type DataFormat, toPortable } from "@platen/template";
import type { FastifyRequest } from "fastify";
import type { Job } from "../jobs/job.ts";
import { SETTING_KEYS } from "../jobs/settings.ts";
import { contentDisposition } from "./content-disposition.ts";
import { Refusal } from "./problem.ts";

export const MEDIA_TYPES: ReadonlyMap<string, DataFormat> = new Map([
  ["application/json", "json"],
  ["application/yaml", "yaml"],
  ["application/x-ndjson", "jsonl"],
  ["text/csv", "csv"],
  ["text/tab-separated-values", "tsv"],
  ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"],
]);

export const LONGEST_FILE_NAME = 200;

const flag = s.optional(s.mapped(s.oneOf("", "true", "false"), (value) => value !== "false"));

export const QUERY_KEYS = {
  filename: s.optional(
    s.schema(`a name of up to ${LONGEST_FILE_NAME} characters`, s.isString, (name) =>
      name.length <= LONGEST_FILE_NAME ? name : undefined,
    ),
  ),
  download: flag,
  lenient: flag,
  decimal: SETTING_KEYS.decimal,
  dateOrder: SETTING_KEYS.dateOrder,
};

const querySchema = s.record(QUERY_KEYS);

export interface Ordered {
  readonly job: Job;
  readonly disposition: string;
}

export function readRequest(request: FastifyRequest, template: string | undefined): Ordered {
  const { filename, download, ...settings } = readQuery(request.query);
  const name = `${(filename || template || "document").replace(/\.pdf$/i, "")}.pdf`;
  const disposition = contentDisposition(name, download ? "attachment" : "inline");
  const bytes = (request.body as Uint8Array | undefined) ?? new Uint8Array();
  if (template === undefined) {
    const format = formatOf(request, ["application/json"]);
    return { disposition, job: { definition: { bytes, format }, settings } };
  }
  const data =
    bytes.length > 0 ? { bytes, format: formatOf(request, [...MEDIA_TYPES.keys()]) } : { value: toPortable({}) };
  return { disposition, job: { template: { name: template }, data, settings } };
}

function readQuery(query: unknown): s.Parsed<typeof QUERY_KEYS> {
  try {
    return querySchema.parse({ ...(query as object) }, "query");
  } catch (error) {
    if (!(error instanceof PlatenError)) throw error;
    throw new Refusal(400, error.code, error.reason, error.remedy ?? "", error.path);
  }
}

function formatOf({ headers }: FastifyRequest, allowed: readonly string[]): DataFormat {
  const type = (headers["content-type"] ?? "").replace(/;.*/, "").trim().toLowerCase();
  if (allowed.includes(type)) return MEDIA_TYPES.get(type)!;
  const remedy = `Set Content-Type to ${allowed.join(" or ")}.`;
  throw new Refusal(415, "unsupported-media-type", "the type of the body cannot be used here.", remedy);
}
