import type { Color, ShapedRun, SvgEnvironment, SvgFont } from "@platen/canvas";
import { type AllLimits, PlatenError } from "@platen/core";
import { type FontStack, missingGlyph, standInFor } from "@platen/fonts";
import type { Diagnostics } from "../diagnostics.ts";

/** What an SVG is shown in: a document, or a call of `loadImage`. */
export interface SvgHost {
  readonly color: Color;
  readonly limits: AllLimits;
  readonly diagnostics: Diagnostics;
  /** Where the image is asked for, and its file's name if it has one. */
  readonly path: string;
  readonly file: string | undefined;
  /** Whether the caller has supplied this family. The standard fonts do not count: they would not be embedded. */
  supplies(family: string): boolean;
  /** These families, and then those of the text around the image. */
  stackFor(families: readonly string[], weight: number, italic: boolean): FontStack;
}

/** Names that ask for whatever the usual font is. */
const ANY_FONT = /^(?:(?:ui-)?sans(?:-serif)?|system-ui|-apple-system|inherit)$/i;
const FIXED_PITCH = /mono|courier|consolas|menlo/i;

export function svgEnvironment(host: SvgHost): SvgEnvironment {
  const { color, limits, diagnostics, path, file } = host;
  const warn = ({ code, reason, remedy }: PlatenError): void =>
    diagnostics.warn(new PlatenError(code, file ? `"${file}": ${reason}` : reason, { path, remedy }));
  const stacks = new Map<string, FontStack>();
  const stackFor = ({ families, weight, italic }: SvgFont): FontStack => {
    const key = `${weight} ${italic} ${families}`;
    if (!stacks.has(key)) stacks.set(key, host.stackFor(availableOf(families, host, warn), weight, italic));
    return stacks.get(key)!;
  };
  return { color, limits, warn, shape: (text, font) => shape(text, font, stackFor(font), host) };
}

function availableOf(families: readonly string[], host: SvgHost, warn: SvgEnvironment["warn"]): string[] {
  const available = families.flatMap((family) =>
    host.supplies(family) ? family : FIXED_PITCH.test(family) ? "monospace" : [],
  );
  if (families.length > 0 && available.length === 0 && !families.some((family) => ANY_FONT.test(family))) {
    const reason = `the SVG's text in ${families.join(", ")} is set in another font.`;
    warn(new PlatenError("unknown-font", reason, { remedy: `Add "${families[0]}" to \`fonts\`.` }));
  }
  return available;
}

async function shape(
  text: string,
  wanted: SvgFont,
  stack: FontStack,
  { diagnostics, path }: SvgHost,
): Promise<ShapedRun[]> {
  const { size, letterSpacing, wordSpacing, italic } = wanted;
  const parts = await stack.shape(text, { features: letterSpacing === 0 ? "" : "-liga,-clig" });
  return parts.map((part) => {
    const font = part.font ?? stack.last.font!;
    const style = { font, size, letterSpacing, wordSpacing, slanted: italic && !font.italic };
    if (part.font) return { run: part.run, style };
    const remedy =
      "Add a font that has it to `fonts` and name it in the SVG or in `fontFamily`, or pass `lenient: true`.";
    diagnostics.fault(missingGlyph(part.text, stack.names, remedy, path));
    return { run: standInFor(part.text, font), style };
  });
}
