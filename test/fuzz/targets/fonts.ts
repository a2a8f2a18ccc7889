import { readFileSync } from "node:fs";
import { FONTS, fromRoot, png } from "../../support/fixtures.ts";
import { join, longs, packFont, SQUARE, sourceSans, squareFont, tablesOf, words } from "../../support/fonts.ts";
import { show } from "../harness/show.ts";
import { mutateBytes } from "../mutations/bytes.ts";

const PICTURE = png(2, 2);
const CPAL = join(words(0, 2, 1, 2), longs(14), words(0), [0, 0, 255, 255], [255, 0, 0, 255]);
const GRADIENT = join([4, 0, 0, 16], words(0, 0, 400, 0, 0, 1000), [2], words(2, 0, 0, 0x4000, 0x4000, 1, 0x2000));
const PAINT = join([14, 0, 0, 8], words(9, 0), [10, 0, 0, 6], words(SQUARE.a), GRADIENT);
const BITMAP_ENDS = [0, 1, 2, 3, 4, 5, 6].map((glyph) => 32 + (glyph > SQUARE.face ? 8 + PICTURE.length : 0));

const COLOR_TABLES = [
  { CPAL, COLR: join(words(0, 1), longs(14, 20), words(2, SQUARE.face, 0, 2, SQUARE.a, 0, SQUARE.b, 1)) },
  { CPAL, COLR: join(words(1, 0, 0, 0, 0, 0, 0), longs(34, 0, 0, 0, 0, 1), words(SQUARE.face), longs(10), PAINT) },
  { sbix: join(words(1, 1), longs(1, 12), words(64, 72), longs(...BITMAP_ENDS), words(0, 0), "png ", PICTURE) },
];

const packed = (format: string) =>
  readFileSync(fromRoot(`node_modules/@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-latin-400-normal.${format}`));

/** Most of a real font is glyphs that the text does not use, so one table is damaged, near its start. */
function mutateTable(tables, random): Buffer {
  const tag = random.pick(Object.keys(tables));
  if (random.chance(0.1)) return packFont({ ...tables, [tag]: undefined });
  const length = Math.min(tables[tag].length, 32 * random.few(512));
  const rest = random.chance(0.1) ? [] : tables[tag].subarray(length);
  return packFont({ ...tables, [tag]: join(mutateBytes(tables[tag].subarray(0, length), random, 12), rest) });
}

export function prepare() {
  const plain = squareFont({});
  const collection = join("ttcf", longs(0x10000, 1, 0), plain);
  const small = [plain, collection, ...COLOR_TABLES.map(squareFont), packed("woff"), packed("woff2")];
  const real = [FONTS.trueType, FONTS.cff, sourceSans("VF/SourceSans3VF-Upright.ttf")].map(tablesOf);
  return {
    make(random) {
      if (random.chance(0.4)) return mutateTable(random.pick(real), random);
      if (random.chance(0.3)) return mutateBytes(random.pick(small), random);
      const colors = Object.entries(random.pick(COLOR_TABLES));
      return squareFont(Object.fromEntries(colors.map(([tag, table]) => [tag, mutateBytes(table, random, 3)])));
    },
    use: (font, random) =>
      show(
        {
          fonts: { Damaged: font },
          styles: { base: { fontFamily: "Damaged", fontWeight: random.pick([400, 700]), textDecoration: "underline" } },
          content: "ab AV fi Ä x\u0323\u0301 😀",
        },
        { lenient: true },
      ),
  };
}
