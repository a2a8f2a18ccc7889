import type { ObjectStore } from "@platen/core";
import type { Demands } from "../standard.ts";

/** What a check needs to judge one object. */
export interface Inspection {
  readonly demands: Demands;
  /** Holds what has not been written yet. An object is inspected before those that only it leads to. */
  readonly objects: ObjectStore;
  /** The node or page that the object came from. */
  readonly path: string;
  /** Notes a fault there, if `standard` is set. `reason` goes on from its name. */
  refuse(standard: string | undefined, reason: string, remedy: string): void;
}

export const FROM_ELSEWHERE = "Remove it. If it comes from another file, export that as PDF/A first.";

/** Refuses each of `keys` that is present. */
export function forbid(
  entries: ReadonlyMap<string, unknown>,
  keys: Readonly<Record<string, string>>,
  standard: string | undefined,
  { refuse }: Inspection,
): void {
  for (const key in keys) if (entries.has(key)) refuse(standard, `does not allow ${keys[key]}.`, FROM_ELSEWHERE);
}

export const PRIVATE_USE = /\p{Co}/u;
