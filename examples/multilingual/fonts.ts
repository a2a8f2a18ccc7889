import { readFileSync } from "node:fs";
import type { Definition } from "platen";

const inPackage = (path: string): URL => new URL(`../../node_modules/${path}`, import.meta.url);

/** Noto Sans for one script, in two weights. */
function noto(script: string): URL[] {
  const name = `noto-sans-${script}`;
  return [400, 600].map((weight) => inPackage(`@fontsource/${name}/files/${name}-${script}-${weight}-normal.woff`));
}

/** The variable fonts for Chinese, Japanese and Korean come in about a hundred files. These have what `text` needs. */
export function notoFor(region: "sc" | "jp" | "kr", text: string): URL[] {
  const folder = `@fontsource-variable/noto-sans-${region}`;
  const ranges: Record<string, string> = JSON.parse(readFileSync(inPackage(`${folder}/unicode.json`), "utf8"));
  const pattern = (range: string): RegExp => new RegExp(`[${range.replace(/(?:U\+)?(\w+),?/g, "\\u{$1}")}]`, "u");
  return Object.entries(ranges)
    .filter(([slice, range]) => slice.startsWith("[") && pattern(range).test(text))
    .map(([slice]) => inPackage(`${folder}/files/noto-sans-${region}-${slice.slice(1, -1)}-wght-normal.woff2`));
}

/** A family for each language that the bundled one does not cover, under that language's tag. */
export function fontsFor(textIn: (lang: string) => string): NonNullable<Definition["fonts"]> {
  return {
    Body: inPackage("source-sans/VF/SourceSans3VF-Upright.ttf"),
    Emoji: inPackage("twemoji-colr-font/twemoji.woff2"),
    ar: noto("arabic"),
    he: noto("hebrew"),
    hi: noto("devanagari"),
    th: noto("thai"),
    "zh-Hans": notoFor("sc", textIn("zh-Hans")),
    ja: notoFor("jp", textIn("ja")),
    ko: notoFor("kr", textIn("ko")),
  };
}
