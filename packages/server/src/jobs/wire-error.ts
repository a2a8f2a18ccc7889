// A structured clone keeps only the message of an error, so errors cross between threads as plain data.
import { type ErrorCode, type ErrorDetails, PlatenError } from "@platen/core";

export interface WireError extends Omit<ErrorDetails, "issues" | "cause"> {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly issues?: readonly WireError[];
}

export function toWire({ code, reason, path, remedy, needs, available, issues }: PlatenError): WireError {
  return {
    code,
    reason,
    path,
    remedy,
    ...(needs && { needs, available }),
    ...(issues && { issues: issues.map(toWire) }),
  };
}

export function fromWire({ code, reason, issues, ...details }: WireError): PlatenError {
  return new PlatenError(code, reason, { ...details, ...(issues && { issues: issues.map(fromWire) }) });
}
