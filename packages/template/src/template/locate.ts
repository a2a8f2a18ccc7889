// Layout knows only paths into the definition. Binding again along one path finds its line in the template,
// and so costs nothing until something is wrong.
import { PlatenError } from "@platen/core";
import { originOf } from "../values/cell.ts";
import type { Binder, Site } from "./binder.ts";
import { ITEM, Wait } from "./turns.ts";

/** The error with its file and line. Lists are followed up to item `reach`. */
export function locate(error: PlatenError, rebind: () => Binder, reach: number): PlatenError {
  const { code, reason, path, issues } = error;
  const placed = path && !/:\d/.test(path) ? placeOf(path, rebind(), reach) : path;
  const inner = issues?.map((issue) => locate(issue, rebind, reach));
  const { remedy, cause, needs, available } = error;
  const details = { remedy, cause, ...(needs && { needs, available }), ...(inner && { issues: inner }) };
  return placed === path && !inner ? error : new PlatenError(code, reason, { path: placed, ...details });
}

function placeOf(path: string, binder: Binder, reach: number): string {
  let site: Site = binder.root;
  for (const [, index, key] of path.matchAll(/\[(\d+)\]|([^.[]+)/g)) {
    const next = attempt(() => follow(site, key ?? Number(index), binder, reach));
    if (!next) break;
    site = next;
  }
  if (site === binder.root) return path;
  const origin = originOf((site.scope.get("forloop") as { [ITEM]?: unknown } | undefined)?.[ITEM]);
  return `${site.part.place} (${path}${origin ? `, for ${origin.sheet.file}:${origin.line}` : ""})`;
}

function follow(from: Site, step: string | number, binder: Binder, reach: number): Site | undefined {
  const site = binder.resolve(from);
  if (!site) return undefined;
  const { part } = site;
  if (part.kind === "mapping") {
    // Layout counts a node that stands alone as the first of a list.
    if (step === 0) return site;
    const inner = part.entries.get(String(step));
    return inner && binder.resolve({ ...site, part: inner });
  }
  if (part.kind === "text" || part.kind === "constant" || typeof step === "string" || step > reach) return undefined;
  let index = 0;
  for (const item of binder.items(site, "data")) {
    if (item instanceof Wait) return undefined;
    if (index++ === step) return item;
  }
  return undefined;
}

/** A stream cannot be read again, so the search ends at its loop. */
function attempt(search: () => Site | undefined): Site | undefined {
  try {
    return search();
  } catch (error) {
    if (error instanceof PlatenError) return undefined;
    throw error;
  }
}
