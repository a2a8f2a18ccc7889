// From a request to a job.
import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { DATA_KEYS, toPortable } from "@platen/template";
import type { FastifyRequest } from "fastify";
import type { Job } from "../jobs/job.ts";
import { SETTING_KEYS } from "../jobs/settings.ts";
import { encodingOf, formatOf, MEDIA_TYPES } from "./body.ts";
import { contentDisposition } from "./content-disposition.ts";
import { Refusal } from "./problem.ts";

export const LONGEST_FILE_NAME = 200;

const flag = s.optional(s.mapped(s.oneOf("true", "false", "1", "0", ""), (value) => !["false", "0"].includes(value)));
const count = s.schema("a number from 0", s.isString, (text) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined));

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
  encoding: DATA_KEYS.encoding,
  delimiter: DATA_KEYS.delimiter,
  sheet: s.optional(s.string),
  headerRow: s.optional(count),
};

const querySchema = s.record(QUERY_KEYS);

export interface Ordered {
  readonly job: Job;
  readonly disposition: string;
}

export function readRequest(request: FastifyRequest, template: string | undefined): Ordered {
  const { filename, download, encoding, delimiter, sheet, headerRow, ...settings } = readQuery(request.query);
  const { headers } = request;
  const name = `${(filename || template || "document").replace(/\.pdf$/i, "")}.pdf`;
  const disposition = contentDisposition(name, download ? "attachment" : "inline");
  const bytes = (request.body as Uint8Array | undefined) ?? new Uint8Array();
  if (template === undefined) {
    const reading = { format: formatOf(headers, ["application/json"]) };
    return { disposition, job: { definition: { bytes, reading }, settings } };
  }
  const order = { template: { name: template }, settings };
  if (bytes.length === 0) return { disposition, job: { ...order, data: { value: toPortable({}) } } };
  const format = formatOf(headers, [...MEDIA_TYPES.keys()]);
  const reading = { format, encoding: encoding ?? encodingOf(headers), delimiter, sheet, headerRow };
  return { disposition, job: { ...order, data: { bytes, reading } } };
}

function readQuery(query: unknown): s.Parsed<typeof QUERY_KEYS> {
  try {
    return querySchema.parse({ ...(query as object) }, "query");
  } catch (error) {
    if (!(error instanceof PlatenError)) throw error;
    throw new Refusal(400, error.code, error.reason, error.remedy ?? "", error.path);
  }
}
