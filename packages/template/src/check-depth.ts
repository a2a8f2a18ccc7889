import { type AllLimits, nestedTooDeeply } from "@platen/core";

export function checkDepth(depth: number, limits: AllLimits, path?: () => string): void {
  if (depth > limits.depth) throw nestedTooDeeply("this", limits.depth, path?.());
}
