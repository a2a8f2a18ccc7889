import { viewOf } from "@platen/core";
import type { FontMetrics } from "../font.ts";
import { invalidFont, type Tables } from "./sfnt.ts";

/** The sizes of a face, in thousandths of the font size. */
export interface FaceMeasures {
  readonly glyphCount: number;
  /** Round all glyphs: left, bottom, right and top. */
  readonly bounds: readonly number[];
  readonly metrics: FontMetrics;
}

/** Where fields stand in their tables. */
const HEAD = { unitsPerEm: 18, bounds: [36, 38, 40, 42] } as const;
const HHEA = { ascent: 4, descent: 6 } as const;
const MAXP = { glyphCount: 4 } as const;
const OS2 = { version: 0, selection: 62, ascent: 68, descent: 70, xHeight: 86, capHeight: 88 } as const;
const POST = { underlinePosition: 8, underlineThickness: 10 } as const;
const USE_TYPOGRAPHIC_METRICS = 0x80;

/** Throws a `RangeError` where a table that every font needs ends too soon. */
export function faceMeasures(tables: Tables): FaceMeasures {
  const head = viewOf(tables.get("head")!.read());
  const unitsPerEm = head.getUint16(HEAD.unitsPerEm);
  if (unitsPerEm < 16 || unitsPerEm > 16384) throw invalidFont(`the font claims ${unitsPerEm} units to the em.`);
  const glyphCount = fieldsOf(tables, "maxp")(MAXP.glyphCount) & 0xffff;
  if (glyphCount === 0) throw invalidFont("the font has no glyphs.");
  const scale = 1000 / unitsPerEm;
  const bounds = HEAD.bounds.map((at) => Math.round(head.getInt16(at) * scale));
  return { glyphCount, bounds, metrics: metricsOf(tables, scale) };
}

function metricsOf(tables: Tables, scale: number): FontMetrics {
  const hhea = viewOf(tables.get("hhea")!.read());
  const os2 = fieldsOf(tables, "OS/2");
  const post = fieldsOf(tables, "post");
  const typographic = (os2(OS2.selection) & USE_TYPOGRAPHIC_METRICS) !== 0 && os2(OS2.ascent) !== 0;
  const ascent = Math.abs(typographic ? os2(OS2.ascent) : hhea.getInt16(HHEA.ascent)) * scale;
  const descent = Math.abs(typographic ? os2(OS2.descent) : hhea.getInt16(HHEA.descent)) * scale;
  const letterHeight = (at: number): number => (os2(OS2.version) >= 2 ? os2(at) * scale : 0);
  const thickness = post(POST.underlineThickness) * scale || 50;
  return {
    ascent,
    descent,
    capHeight: (tables.has("OS/2") ? letterHeight(OS2.capHeight) : ascent) || 700,
    underlinePosition: (post(POST.underlinePosition) * scale || -75) - thickness / 2,
    underlineThickness: thickness,
    strikePosition: (letterHeight(OS2.xHeight) || 500) * 0.55,
  };
}

/** Gives 0 for a field that is not there: fonts cut down for the web or taken from a PDF lack whole tables. */
function fieldsOf(tables: Tables, tag: string): (at: number) => number {
  const view = viewOf(tables.get(tag)?.read() ?? new Uint8Array());
  return (at) => (at + 2 <= view.byteLength ? view.getInt16(at) : 0);
}
