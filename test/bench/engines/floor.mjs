// Not a library: only the steps that no engine can skip (shape each distinct word, break lines, subset,
// deflate), written plainly, with no styles, checks or tags. It shows what those steps cost.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import * as fontkit from "fontkit";
import * as hb from "harfbuzzjs";
import { FONT, PAGE, TABLE } from "../workloads.mjs";

const shaping = new hb.Buffer();
const fonts = [FONT.regular, FONT.bold].map((path) => {
  const bytes = readFileSync(path);
  return {
    file: fontkit.create(bytes),
    shaper: new hb.Font(new hb.Face(new hb.Blob(bytes))),
    words: new Map(),
    used: new Set(),
  };
});

function shape(font, text) {
  let word = font.words.get(text);
  if (!word) {
    shaping.reset();
    shaping.addText(text);
    shaping.guessSegmentProperties();
    hb.shape(font.shaper, shaping);
    word = { hex: "", width: 0, glyphs: shaping.getGlyphInfos().map((glyph) => glyph.codepoint) };
    for (const glyph of word.glyphs) word.hex += glyph.toString(16).padStart(4, "0");
    for (const { xAdvance } of shaping.getGlyphPositions()) word.width += xAdvance / font.file.unitsPerEm;
    font.words.set(text, word);
  }
  for (const glyph of word.glyphs) font.used.add(glyph);
  return word;
}

function wrap(font, text, ems) {
  const space = shape(font, " ");
  const lines = [{ hex: "", width: 0 }];
  for (const part of text.split(" ")) {
    const word = shape(font, part);
    if (lines.at(-1).width + word.width > ems) lines.push({ hex: "", width: 0 });
    lines.at(-1).hex += word.hex + space.hex;
    lines.at(-1).width += word.width + space.width;
  }
  return lines;
}

/** Returns the compressed streams of the document, not a whole file. */
export function render({ title, paragraphs, rows }) {
  const streams = [];
  let content = "";
  let y = PAGE.margin;
  const show = (line, x, top) => (content += `1 0 0 1 ${Math.round(x)} ${Math.round(top)} Tm<${line.hex}>Tj\n`);
  const advance = (height) => {
    y += height;
    if (y < PAGE.height - PAGE.margin) return;
    streams.push(deflateSync(Buffer.from(content, "latin1")));
    [content, y] = ["", PAGE.margin + height];
  };
  show(wrap(fonts[1], `${title} ${TABLE.header.join(" ")}`, 99)[0], PAGE.margin, y);
  for (const text of paragraphs) {
    for (const line of wrap(fonts[0], text, (PAGE.width - 2 * PAGE.margin) / 10)) {
      advance(12);
      show(line, PAGE.margin, y);
    }
    y += 6;
  }
  for (const row of rows) {
    const cells = row.map((text, column) => wrap(fonts[0], text, (TABLE.widths[column] - 6) / TABLE.fontSize));
    advance(cells[2].length * 11 + 6);
    for (const [column, lines] of cells.entries()) {
      for (const [index, line] of lines.entries()) show(line, column * 80 - line.width, y + index * 11);
    }
    content += `48 ${y} m 547 ${y} l S\n`;
  }
  advance(Infinity);
  for (const font of fonts) {
    const subset = font.file.createSubset();
    for (const glyph of font.used) subset.includeGlyph(glyph);
    font.used.clear();
    streams.push(deflateSync(subset.encode()));
  }
  return Buffer.concat(streams);
}
