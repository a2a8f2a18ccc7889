import { decodeBase64 } from "@platen/core";
import { type Family, family } from "./family.ts";
import { parseFont } from "./files/parse-font.ts";
import type { Font } from "./font.ts";
import { preloadShaper } from "./shaping/harfbuzz.ts";

async function bundled(load: () => Promise<{ default: string }>): Promise<Font> {
  preloadShaper();
  return parseFont(decodeBase64((await load()).default));
}

async function standard(name: string): Promise<Font> {
  const { StandardFont } = await import("./standard-font.ts");
  return new StandardFont(name);
}

/** Source Sans 3. Its figures are tabular by default, so columns of amounts line up. */
export const DEFAULT_FAMILY: Family = family(
  "sans-serif",
  {
    regular: () => import("base64:source-sans/TTF/SourceSans3-Regular.ttf"),
    bold: () => import("base64:source-sans/TTF/SourceSans3-Bold.ttf"),
    italic: () => import("base64:source-sans/TTF/SourceSans3-It.ttf"),
    boldItalic: () => import("base64:source-sans/TTF/SourceSans3-BoldIt.ttf"),
  },
  bundled,
);

const MONOSPACE: Family = family(
  "monospace",
  {
    regular: () => import("base64:source-code-pro/TTF/SourceCodePro-Regular.ttf"),
    bold: () => import("base64:source-code-pro/TTF/SourceCodePro-Bold.ttf"),
  },
  bundled,
);

/** The family under its short name, and each face as a family of its own under its PostScript name. */
function standardFamilies(name: string, regular: string, slant: string): Family[] {
  const styled = { bold: `${name}-Bold`, italic: `${name}-${slant}`, boldItalic: `${name}-Bold${slant}` };
  const whole = family(name, { regular, ...styled }, standard);
  const singles = Object.values(styled).map((face, index) => ({ name: face, faces: [whole.faces[index + 1]!] }));
  return [whole, { ...whole, name: regular }, ...singles];
}

/** The families that need no entry in `fonts`, by name. */
export const BUILT_IN_FAMILIES: ReadonlyMap<string, Family> = new Map(
  [
    DEFAULT_FAMILY,
    MONOSPACE,
    ...standardFamilies("Helvetica", "Helvetica", "Oblique"),
    ...standardFamilies("Times", "Times-Roman", "Italic"),
    ...standardFamilies("Courier", "Courier", "Oblique"),
    family("Symbol", { regular: "Symbol" }, standard),
    family("ZapfDingbats", { regular: "ZapfDingbats" }, standard),
  ].map((entry) => [entry.name, entry]),
);
