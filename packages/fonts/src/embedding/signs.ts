// Readers turn codes back into text one code at a time. They reverse right-to-left text character by character, and
// some take any code that holds a mark to have no width. So a cluster is drawn by one code, whatever its glyphs,
// and the characters that this code cannot stand for get blank codes beside it.
import { once } from "@platen/core";
import type { GlyphRun, Sign } from "../font.ts";
import { hasRightToLeft } from "../shaping/bidi.ts";

/** They steer line breaking and direction, and have done their work by the time text is drawn. */
const SPENT = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
const MARK = once(() => /^[\p{Mn}\p{Cf}]/u);
/** Up to the first mark, without the joiners at its end. */
const HEAD = once(() => /^\P{Mn}*[^\p{Mn}\p{Cf}]/u);
/** A mapping holds at most 512 bytes (ISO 32000-2, 9.10.3). */
const TAIL_PARTS = /.{1,100}/gsu;
/** Not 0, so that readers which sort characters by position have no ties to break. */
const BLANK_ADVANCE = 1;

/** What the characters of a cluster extract as. */
export function extractedText(cluster: string): string {
  return cluster.length === 1 ? cluster : cluster.replace(SPENT, "") || cluster;
}

export function isMark({ text }: Sign): boolean {
  return text.charCodeAt(0) >= 0x300 && MARK().test(text);
}

/**
 * The codes for the cluster whose glyphs are those from `first` up to `next`, from left to right. The cluster takes
 * `lead` on its left and `trail` on its right for its own.
 */
export function signsOf(run: GlyphRun, first: number, next: number, lead: number = 0, trail: number = 0): Sign[] {
  const text = extractedText(run.text.slice(run.clusters[first], run.clusters[next]));
  let width = lead + trail;
  for (let index = first; index < next; index++) width += run.advances[index]!;
  if (text.length === 1) return [{ glyphs: placed(run, first, next, lead), advance: Math.max(0, width), text }];

  const reversed = run.rtl && hasRightToLeft(text);
  const texts = reversed ? [...text].reverse() : headAndTail(text);
  const wide = texts.map((part, index) => (reversed ? !MARK().test(part) : index === 0));
  const drawing = reversed ? texts.length - 1 : 0;
  wide[drawing] = true;
  const share = Math.floor((width - BLANK_ADVANCE * texts.length) / wide.filter(Boolean).length);
  let x = 0;
  return texts.map((part, index): Sign => {
    const advance = BLANK_ADVANCE + (wide[index] ? Math.max(0, share) : 0);
    x += advance;
    return { glyphs: index === drawing ? placed(run, first, next, lead + advance - x) : [], advance, text: part };
  });
}

function headAndTail(text: string): string[] {
  const head = HEAD().exec(text)?.[0].match(TAIL_PARTS)?.[0] ?? "";
  const tail = text.slice(head.length).match(TAIL_PARTS) ?? [];
  return head ? [head, ...tail] : tail;
}

function placed({ glyphs, advances, offsets, rtl }: GlyphRun, first: number, next: number, left: number): number[] {
  const places: number[] = [];
  let x = left;
  for (let count = 0; count < next - first; count++) {
    const index = rtl ? next - 1 - count : first + count;
    places.push(glyphs[index]!, x + (offsets?.[2 * index] ?? 0), offsets?.[2 * index + 1] ?? 0);
    x += advances[index]!;
  }
  return places;
}
