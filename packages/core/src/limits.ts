import { PlatenError } from "./error.ts";

/** Bounds on what a file may make Platen do. */
export interface PdfLimits {
  /** How deep arrays, dictionaries and trees may nest. The default is 500. */
  readonly depth?: number;
  /** The most bytes that one stream may decode to. The default is 512 MiB. */
  readonly decodedBytes?: number;
  /** The highest object number. The default is 8,388,607, as in ISO 32000-1, annex C. */
  readonly objects?: number;
}

export const DEFAULT_LIMITS: Required<PdfLimits> = { depth: 500, decodedBytes: 2 ** 29, objects: 2 ** 23 - 1 };

export function limitExceeded(limit: keyof PdfLimits, reason: string, path?: string): PlatenError {
  return new PlatenError("limit-exceeded", reason, {
    path,
    remedy: `If you trust the file, raise \`limits.${limit}\` when you open it.`,
  });
}
