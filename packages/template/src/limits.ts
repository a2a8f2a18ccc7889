import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";

export interface TemplateLimits {
  /** How deep values, partials and markup may nest. The default is 200. */
  readonly depth?: number;
  /** How many turns of loops and filters one document may take. The default is 20 million. */
  readonly steps?: number;
  /** How long a text made by expressions may be, in characters. The default is 32 million. */
  readonly textLength?: number;
  /** How large a part of a workbook may be once it is unpacked. The default is 512 MiB. */
  readonly workbookBytes?: number;
}

export type Limits = Required<TemplateLimits>;

const DEFAULTS: Limits = { depth: 200, steps: 20_000_000, textLength: 32_000_000, workbookBytes: 512 * 2 ** 20 };

const bound = s.optional(s.integer(1));

export const limitsSchema: s.Schema<unknown> = s.optional(
  s.record({ depth: bound, steps: bound, textLength: bound, workbookBytes: bound } satisfies s.KeysOf<TemplateLimits>),
);

export function limitsOf(given: TemplateLimits = {}): Limits {
  return { ...DEFAULTS, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}

export function exceeded(limit: keyof Limits, reason: string, path?: string): PlatenError {
  return new PlatenError("limit-exceeded", reason, { path, remedy: `If that is meant, raise \`limits.${limit}\`.` });
}

export function checkDepth(depth: number, limits: Limits, path?: () => string): void {
  if (depth > limits.depth) throw exceeded("depth", `this is nested more than ${limits.depth} levels deep.`, path?.());
}
