// Errors as problem details (RFC 9457).
import { STATUS_CODES } from "node:http";
import { sep } from "node:path";
import { type ErrorCode, PlatenError } from "@platen/core";
import { toWire, type WireError } from "../jobs/wire-error.ts";

export interface Problem {
  readonly type: "about:blank";
  readonly title: string;
  readonly status: number;
  readonly code: string;
  readonly detail: string;
  readonly path?: string | undefined;
  readonly remedy?: string | undefined;
}

/** A fault of the request itself, before any document. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(status: number, code: string, detail: string, remedy: string, path?: string) {
    super(detail);
    this.problem = { ...heading(status), code, detail, path, remedy };
  }
}

/** Any other code is a fault in the data or the definition, which is 422. */
const STATUSES: Partial<Record<ErrorCode, number>> = {
  "invalid-json": 400,
  "invalid-yaml": 400,
  "unknown-template": 404,
  overloaded: 503,
  unavailable: 503,
  timeout: 504,
};

export interface Circumstances {
  readonly maxBody: number;
  /** Clients are not told where this folder lies. */
  readonly templates: string | undefined;
}

export function problemOf(error: unknown, { maxBody, templates }: Circumstances): Problem {
  if (error instanceof Refusal) return error.problem;
  if (error instanceof PlatenError) {
    const { inTemplate, ...wire } = toWire(error);
    const isOurs = inTemplate || error.code === "invalid-template";
    return { ...heading(isOurs ? 500 : (STATUSES[error.code] ?? 422)), ...detailsOf(wire, templates) };
  }
  const { statusCode: status = 500 }: { statusCode?: number } = Object(error);
  if (status === 413) {
    const remedy = "Send less, or raise `maxBody`.";
    return { ...heading(status), code: "body-too-large", detail: `the body is over ${maxBody} bytes.`, remedy };
  }
  if (status < 500) return { ...heading(status), code: "bad-request", detail: "the request cannot be read." };
  return { ...heading(500), code: "internal", detail: "the server failed. Its log says where." };
}

function heading(status: number): Pick<Problem, "type" | "title" | "status"> {
  return { type: "about:blank", title: STATUS_CODES[status] ?? "Error", status };
}

type Details = Omit<Problem, "type" | "title" | "status"> & { readonly issues?: readonly Details[] | undefined };

function detailsOf({ reason, path, remedy, issues, ...rest }: WireError, folder: string | undefined): Details {
  const shorten = (text: string): string => (folder === undefined ? text : text.replaceAll(folder + sep, ""));
  return {
    ...rest,
    detail: shorten(reason),
    path: path && shorten(path),
    remedy: remedy && shorten(remedy),
    issues: issues?.map((issue) => detailsOf(issue, folder)),
  };
}
