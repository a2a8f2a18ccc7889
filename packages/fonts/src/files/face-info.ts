import { latin1, viewOf } from "@platen/core";
import type { Tables } from "./sfnt.ts";

interface Axis {
  readonly least: number;
  readonly initial: number;
  readonly most: number;
}

/** What a face says of itself. */
export interface FaceInfo {
  readonly postScriptName: string;
  readonly fullName: string;
  /** The family with all its weights and widths first, then the group of four that older programs show. */
  readonly families: readonly string[];
  readonly weight: number;
  readonly italic: boolean;
  /** From 1 to 9. Normal is 5. */
  readonly width: number;
  /** By tag. Only a variable font has any. */
  readonly axes: ReadonlyMap<string, Axis>;
}

const NAME = { family: 1, full: 4, postScript: 6, typographicFamily: 16 } as const;
const MACINTOSH = 1;
const AMERICAN_ENGLISH = 0x409;
const ITALIC_OR_OBLIQUE = 0x201;

/** Throws a `RangeError` where a table ends too soon. */
export function faceInfo(tables: Tables): FaceInfo {
  const names = readNames(tables.get("name")?.read());
  const os2 = tables.get("OS/2");
  const style = os2 && os2.length >= 64 ? viewOf(os2.read()) : undefined;
  const macStyle = tables.get("head")?.read()[45] ?? 0;
  const fullName = names.get(NAME.full) ?? names.get(NAME.family) ?? "";
  const weight = style?.getUint16(4) || (macStyle & 1 ? 700 : 400);
  return {
    postScriptName: (names.get(NAME.postScript) ?? fullName).replace(/[^!-~]/g, "").slice(0, 63) || "Unnamed",
    fullName,
    families: [...new Set([NAME.typographicFamily, NAME.family].flatMap((id) => names.get(id) ?? []))],
    // Some old fonts count weights from 1 to 9.
    weight: weight < 10 ? weight * 100 : weight,
    italic: ((style?.getUint16(62) ?? 0) & ITALIC_OR_OBLIQUE) !== 0 || (macStyle & 2) !== 0,
    width: style?.getUint16(6) || 5,
    axes: readAxes(tables.get("fvar")?.read()),
  };
}

export function weightsOf({ weight, axes }: FaceInfo): [lightest: number, heaviest: number] {
  const { least = weight, most = weight } = axes.get("wght") ?? {};
  return [least, most];
}

/** By name identifier, in English where the font has it. */
function readNames(table: Uint8Array | undefined): Map<number, string> {
  const names = new Map<number, string>();
  if (!table || table.length < 6) return names;
  const view = viewOf(table);
  const wanted: readonly number[] = Object.values(NAME);
  const end = Math.min(table.length, 6 + 12 * view.getUint16(2));
  for (let at = 6; at + 12 <= end; at += 12) {
    const id = view.getUint16(at + 6);
    if (!wanted.includes(id) || (names.has(id) && view.getUint16(at + 4) !== AMERICAN_ENGLISH)) continue;
    const start = view.getUint16(4) + view.getUint16(at + 10);
    const bytes = table.subarray(start, start + view.getUint16(at + 8));
    const text = view.getUint16(at) === MACINTOSH ? latin1(bytes) : fromUtf16(bytes);
    if (text) names.set(id, text);
  }
  return names;
}

/** A `TextDecoder` for this encoding is slow to set up. */
function fromUtf16(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at + 1 < bytes.length; at += 2) text += String.fromCharCode((bytes[at]! << 8) | bytes[at + 1]!);
  return text;
}

function readAxes(table: Uint8Array | undefined): Map<string, Axis> {
  const axes = new Map<string, Axis>();
  if (!table) return axes;
  const view = viewOf(table);
  const fixed = (at: number): number => view.getInt32(at) / 65536;
  for (let index = 0; index < view.getUint16(8); index++) {
    const at = view.getUint16(4) + index * view.getUint16(10);
    axes.set(latin1(table.subarray(at, at + 4)), {
      least: fixed(at + 4),
      initial: fixed(at + 8),
      most: fixed(at + 12),
    });
  }
  return axes;
}
