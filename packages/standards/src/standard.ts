import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";

const STANDARDS = [
  "pdf/a-2b",
  "pdf/a-2u",
  "pdf/a-2a",
  "pdf/a-3b",
  "pdf/a-3u",
  "pdf/a-3a",
  "pdf/a-4",
  "pdf/a-4f",
  "pdf/ua-1",
  "pdf/ua-2",
] as const;

/** The standards that a document can claim. */
export type Standard = (typeof STANDARDS)[number];

/** The standards that one file has to meet. Each name is as people write it, and is set if it makes that demand. */
export interface Demands {
  /** The part of PDF/A (ISO 19005), and its conformance level as a capital. */
  readonly part: number | undefined;
  readonly level: string | undefined;
  /** The part of PDF/UA (ISO 14289). */
  readonly uaPart: number | undefined;
  readonly archival: string | undefined;
  /** PDF/A-2 and -3, which keep the limits of PDF 1.7 and allow no scripts. */
  readonly limited: string | undefined;
  readonly accessible: string | undefined;
  readonly ua2: string | undefined;
  readonly tagged: string | undefined;
  /** Each glyph has to stand for text. */
  readonly unicode: string | undefined;
  readonly any: string;
  readonly version: "1.7" | "2.0";
}

const anyCase = s.oneOf(...STANDARDS);
const standard: s.Schema<Standard> = {
  ...anyCase,
  parse: (value, path) => anyCase.parse(s.isString(value) ? value.toLowerCase() : value, path),
};

export const standards: s.Schema<Standard[]> = s.array(standard);

/** `undefined` if nothing is demanded. */
export function demandsOf(chosen: readonly Standard[]): Demands | undefined {
  const [archival, accessible] = [only(chosen, "pdf/a-"), only(chosen, "pdf/ua-")];
  const any = archival ?? accessible;
  if (!any) return undefined;
  const [part, uaPart] = [archival, accessible].map((name) => (name ? Number(/\d/.exec(name)) : undefined));
  if (part && uaPart && (part === 4) !== (uaPart === 2)) {
    throw new PlatenError("invalid-value", `${archival} and ${accessible} need different versions of PDF.`, {
      path: "standards",
      remedy: 'Combine "pdf/ua-1" with PDF/A-2 or -3, and "pdf/ua-2" with PDF/A-4.',
    });
  }
  const level = archival?.at(-1)?.match(/[a-z]/)?.[0].toUpperCase();
  return {
    part,
    level,
    uaPart,
    archival,
    limited: part === 4 ? undefined : archival,
    accessible,
    ua2: uaPart === 2 ? accessible : undefined,
    tagged: accessible ?? (level === "A" ? archival : undefined),
    unicode: accessible ?? (level === "B" ? undefined : archival),
    any,
    version: part === 4 || uaPart === 2 ? "2.0" : "1.7",
  };
}

function only(chosen: readonly Standard[], family: string): string | undefined {
  const names = [...new Set(chosen)].filter((name) => name.startsWith(family));
  if (names.length <= 1) return names[0]?.replace(/^[^-]+/, (start) => start.toUpperCase());
  throw new PlatenError("invalid-value", `a file can claim only one of ${names.join(" and ")}.`, {
    path: "standards",
    remedy: "Keep one. Within a part of PDF/A, level a includes u, and u includes b.",
  });
}
