// Text as a web page that keeps the layout. Nothing from the file becomes markup, a style or a script.
import { checkOptions, type PdfPage } from "@platen/core";
import type { FontStyle } from "../content/fonts/font-dictionary.ts";
import { contains, rounded } from "../content/geometry.ts";
import { type Pages, pagesIn } from "../content/source.ts";
import { linkAreas } from "../extract/links.ts";
import { extractLayout, type PageText, type TextLine, type TextWord } from "./extract-text.ts";
import { TEXT_OPTION_TYPES, type TextOptions } from "./read-page.ts";

const HEAD = `<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { margin: 0; background: #e8e8e8 }
section { margin: 12pt auto; background: #fff; box-shadow: 0 1pt 4pt #0004 }
svg { display: block }
a { text-decoration: underline }
</style>`;

const SAFE_ADDRESS = /^(?:https?:\/\/|mailto:|tel:)/i;
/** Text this light would vanish, as whatever was behind it is not drawn. */
const PALE = /^#(?:[d-f].){3}$/;

/** A whole HTML document, with each word in its place, size, style and colour, and with links. */
export async function extractHtml(source: Pages, options: TextOptions = {}): Promise<string> {
  checkOptions(options, "options", TEXT_OPTION_TYPES);
  const pages = pagesIn(source);
  const document = pages[0]?.document;
  const sections: string[] = [];
  for (const page of pages) sections.push(sectionOf(await extractLayout(page, options), addressesOf(page)));
  const language = document?.lang ? ` lang="${escaped(document.lang)}"` : "";
  const title = `<title>${escaped(document?.info.title || "Text")}</title>`;
  return `<!doctype html>\n<html${language}>\n<head>\n${HEAD}\n${title}\n</head>\n<body>\n${sections.join("")}</body>\n</html>\n`;
}

type AddressAt = (word: TextWord) => string | undefined;

function addressesOf(page: PdfPage): AddressAt {
  const links = linkAreas(page);
  return ({ rectangle: [left, bottom, right, top] }) => {
    const { target } = links.find(({ rectangle }) => contains(rectangle, (left + right) / 2, (bottom + top) / 2)) ?? {};
    if (typeof target !== "object" || "file" in target) return undefined;
    if ("uri" in target) return SAFE_ADDRESS.test(target.uri) ? target.uri : undefined;
    return `#page-${target.page.index + 1}`;
  };
}

/** SVG text sits on its baseline and can be given its width, so words stay in place whichever font stands in. */
function sectionOf({ page, width, height, blocks }: PageText, addressAt: AddressAt): string {
  const groups = blocks.map(
    ({ lines }) => `<g>\n${lines.map((line) => lineOf(line, height, addressAt)).join("")}</g>\n`,
  );
  const svg = `<svg viewBox="0 0 ${width} ${height}">\n${groups.join("")}</svg>`;
  return `<section id="page-${page}" style="width: ${width}pt">\n${svg}\n</section>\n`;
}

function lineOf({ words, angle }: TextLine, height: number, addressAt: AddressAt): string {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const base = styleOf(words[0]!);
  const spans = words.map((word) => {
    const [x, y] = [word.x * cos - (height - word.y) * sin, word.x * sin + (height - word.y) * cos];
    const own = styleOf(word) === base ? "" : ` style="${styleOf(word)}"`;
    const place = `x="${rounded(x)}" y="${rounded(y)}" textLength="${word.width}" lengthAdjust="spacingAndGlyphs"`;
    const span = `<tspan ${place}${own}>${escaped(word.text)}</tspan>`;
    const address = addressAt(word);
    return address ? `<a href="${escaped(address)}">${span}</a>` : span;
  });
  return `<text style="${base}"${angle === 0 ? "" : ` transform="rotate(${-angle})"`}>${spans.join(" ")}</text>\n`;
}

function styleOf({ font, size, color }: TextWord): string {
  const face = `${font.italic ? "italic " : ""}${font.bold ? "bold " : ""}${size}px ${familiesOf(font)}`;
  return `font: ${face}; fill: ${PALE.test(color) ? "#777" : color}`;
}

/** `TimesNewRomanPS-BoldMT` becomes `Times New Roman`. Only letters and digits get through. */
function familiesOf({ name, family }: FontStyle): string {
  const stem = /^[A-Za-z\d ]*/.exec(name)![0].replace(/(?:PS)?(?:MT)?$/, "");
  return stem ? `'${stem.replace(/(?<=[a-z])(?=[A-Z])/g, " ")}', ${family}` : family;
}

function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, " ").replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
