// A structured clone keeps only the message of an error, so errors cross between threads as plain data.
import { type ErrorCode, type ErrorDetails, PlatenError } from "@platen/core";

class TemplateFault extends PlatenError {}

export interface WireError extends Omit<ErrorDetails, "issues" | "cause"> {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly issues?: readonly WireError[];
  /** The template did not compile, so no data could have helped. */
  readonly inTemplate?: true;
}

export function toWire(error: PlatenError): WireError {
  const { code, reason, path, remedy, needs, available, issues } = error;
  return {
    code,
    reason,
    path,
    remedy,
    ...(needs && { needs, available }),
    ...(issues && { issues: issues.map(toWire) }),
    ...(error instanceof TemplateFault && { inTemplate: true }),
  };
}

export function fromWire({ code, reason, issues, inTemplate, ...details }: WireError): PlatenError {
  const Kind = inTemplate ? TemplateFault : PlatenError;
  return new Kind(code, reason, { ...details, ...(issues && { issues: issues.map(fromWire) }) });
}
