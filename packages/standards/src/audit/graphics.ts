// Streams, graphics states and pages (ISO 19005-2, 6.1.7 and 6.2).
import { RENDERING_INTENTS } from "@platen/canvas";
import { decodeStream, filtersOf, type PdfDict, PdfStream, setFilters } from "@platen/core";
import type { ColorAudit } from "./colors.ts";
import { FROM_ELSEWHERE, forbid, type Inspection } from "./inspection.ts";

const BOXES = ["MediaBox", "CropBox", "BleedBox", "TrimBox", "ArtBox"];
const [SHORTEST_SIDE, LONGEST_SIDE] = [3, 14_400];

/** Gives the stream to write. What changes nothing that is seen, or only how smooth it is, is dropped. */
export function amendedStream(stream: PdfStream, inspection: Inspection): PdfStream {
  const { objects, demands, refuse } = inspection;
  const { dict: entries } = stream;
  const subtype = entries.nameOf("Subtype");
  if (subtype === "Form") forbid(entries, { Ref: "a form that refers to another file" }, demands.any, inspection);
  if (!demands.archival) return stream;
  forbid(entries, { F: "a stream whose data is in another file", PS: "PostScript" }, demands.archival, inspection);
  if (subtype === "PS") refuse(demands.archival, "does not allow PostScript.", FROM_ELSEWHERE);
  if (subtype === "Image" || subtype === "Form") {
    entries.assign({ Interpolate: undefined, Alternates: undefined, OPI: undefined, Subtype2: undefined });
    dropUnknownIntent(entries, "Intent");
  }
  if (!filtersOf(objects, entries).some((filter) => filter.name === "LZWDecode")) return stream;
  const { data, remaining } = decodeStream(objects, stream);
  setFilters(entries, remaining);
  return new PdfStream(entries, data);
}

/** It may be any dictionary: a graphics state need not say what it is. */
export function checkGraphicsState(state: PdfDict, colors: ColorAudit | undefined, inspection: Inspection): void {
  const { objects, demands, refuse } = inspection;
  if (!demands.archival) return;
  if (objects.number(state.get("OPM")) === 1 && (state.get("OP") === true || state.get("op") === true)) {
    colors?.usesOverprintMode();
  }
  if (state.has("HT") || state.has("HTP") || state.has("HTO")) {
    state.assign({ HT: undefined, HTP: undefined, HTO: undefined });
  }
  if (state.has("RI")) dropUnknownIntent(state, "RI");
  for (const key of ["TR", "TR2"]) {
    if (!state.has(key) || state.has("G")) continue;
    if (/^(Identity|Default)$/.test(objects.name(state.get(key)) ?? "")) state.delete(key);
    else refuse(demands.archival, "does not allow transfer functions.", FROM_ELSEWHERE);
  }
}

export function checkPage(page: PdfDict, inspection: Inspection): void {
  const { objects, demands, refuse } = inspection;
  forbid(page, { AA: "actions on a page", PresSteps: "presentation steps" }, demands.archival, inspection);
  if (demands.archival) page.delete("OutputIntents");
  for (const key of BOXES) {
    const [left = 0, bottom = 0, right = SHORTEST_SIDE, top = SHORTEST_SIDE] = objects.numbers(page.get(key)) ?? [];
    const sides = [Math.abs(right - left), Math.abs(top - bottom)];
    if (sides.every((side) => side >= SHORTEST_SIDE && side <= LONGEST_SIDE)) continue;
    const reason = `allows pages of ${SHORTEST_SIDE} to ${LONGEST_SIDE} points a side, with their bleed.`;
    refuse(demands.limited, reason, "Change the page size, or use PDF/A-4.");
  }
}

function dropUnknownIntent(entries: PdfDict, key: string): void {
  const intent = entries.nameOf(key);
  if (intent && !Object.values<string>(RENDERING_INTENTS).includes(intent)) entries.delete(key);
}
