// The ways in which a job fails through no fault in its input.
import { PlatenError } from "@platen/core";

export function overloaded(): PlatenError {
  return new PlatenError("overloaded", "too many documents are waiting.", {
    remedy: "Try again shortly, or raise `workers` or `maxQueue`.",
  });
}

export function timedOut(milliseconds: number): PlatenError {
  return new PlatenError("timeout", `the document was not finished within ${milliseconds / 1000} s.`, {
    remedy: "Split it, or raise `timeout`.",
  });
}

export function outOfMemory(megabytes: number): PlatenError {
  return new PlatenError("limit-exceeded", `the document needs more than ${megabytes} MB of memory.`, {
    remedy: "Split it, or raise `memory`.",
  });
}

export function closed(): PlatenError {
  return new PlatenError("invalid-state", "the pool is closed.", { remedy: "Close it after the last render." });
}
