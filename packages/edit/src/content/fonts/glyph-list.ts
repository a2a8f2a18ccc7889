// From glyph names to text, by the Adobe Glyph List and its rules for names that it does not list.
import { decodeBase64, latin1 } from "@platen/core";

export type GlyphList = ReadonlyMap<string, string>;

/** Names in TeX's fonts that the list lacks, or gives to a private character. */
const TEX_NAMES: Readonly<Record<string, string>> = {
  angbracketleft: "⟨",
  angbracketright: "⟩",
  bardbl: "∥",
  braceex: "⎪",
  ceilingleft: "⌈",
  ceilingright: "⌉",
  circledot: "⊙",
  contintegral: "∮",
  dotlessj: "ȷ",
  epsilon1: "ϵ",
  floorleft: "⌊",
  floorright: "⌋",
  greatermuch: "≫",
  lessmuch: "≪",
  lscript: "ℓ",
  negationslash: "\u0338",
  owner: "∋",
  prime: "′",
  rho1: "ϱ",
  similarequal: "≃",
  square: "□",
  squaresolid: "■",
  star: "⋆",
  triangle: "△",
  vector: "\u20d7",
  visiblespace: "␣",
};

/** Ends the name of a small capital, an old-style figure, or a size of one of TeX's brackets and operators. */
const VARIANT = /(?:small|oldstyle|superior|inferior|sans|serif|[bB]igg?|text|display)$/;
const PRIVATE = /[\ue000-\uf8ff]/;

let loading: Promise<GlyphList> | undefined;

export function loadGlyphList(): Promise<GlyphList> {
  loading ??= import("base64:../packages/edit/data/glyph-list.txt").then(({ default: data }) => {
    const entries = latin1(decodeBase64(data)).matchAll(/(\w+)=(\w+)/g);
    const listed = Array.from(entries, ([, glyph, units]) => [glyph!, fromHexUnits(units!)] as const);
    return new Map([...listed, ...Object.entries(TEX_NAMES)]);
  });
  return loading;
}

/** `undefined` if the name says nothing of what the glyph means. */
export function textOfGlyph(list: GlyphList, glyph: string): string | undefined {
  const parts = glyph.split(".")[0]!.split("_");
  return parts.map((part) => textOfPart(list, part) ?? "").join("") || undefined;
}

function textOfPart(list: GlyphList, part: string): string | undefined {
  const listed = list.get(part);
  if (listed && !PRIVATE.test(listed)) return listed;
  if (/^uni(?:[\da-f]{4})+$/i.test(part)) return fromHexUnits(part.slice(3));
  if (/^u(?:10|[\dA-F])?[\dA-F]{4}$/.test(part)) return String.fromCodePoint(Number.parseInt(part.slice(1), 16));
  const plain = list.get(part.replace(VARIANT, ""));
  return (part.endsWith("small") ? plain?.toLowerCase() : plain) ?? listed;
}

function fromHexUnits(digits: string): string {
  return digits.replace(/.{4}/g, (unit) => String.fromCharCode(Number.parseInt(unit, 16)));
}
