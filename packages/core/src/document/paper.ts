import { PlatenError } from "../error.ts";
import { suggest } from "../suggest.ts";

type Index = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10;

/** The US sizes, in inches. */
const US = {
  Letter: [8.5, 11],
  Legal: [8.5, 14],
  Tabloid: [11, 17],
  Ledger: [17, 11],
  Executive: [7.25, 10.5],
  Statement: [5.5, 8.5],
  Folio: [8.5, 13],
  GovernmentLetter: [8, 10.5],
  JuniorLegal: [5, 8],
} as const;

/** The ISO and US paper sizes. */
export type PaperName = `${"A" | "B" | "C"}${Index}` | "2A0" | "4A0" | keyof typeof US;

/** Size 0 of each ISO 216 and ISO 269 series, in millimetres. Each next size halves the long side, rounding down. */
const ISO = { A: [841, 1189], B: [1000, 1414], C: [917, 1297] } as const;

function allSizes(): Map<string, [number, number]> {
  const points = (millimetres: number): number => Math.round((millimetres * 7200) / 25.4) / 100;
  const sizes = new Map<string, [number, number]>();
  for (const [paper, [width, height]] of Object.entries(US)) sizes.set(paper, [width * 72, height * 72]);
  for (const [series, first] of Object.entries(ISO)) {
    let [short, long]: readonly [number, number] = first;
    for (let index = 0; index <= 10; index++) {
      sizes.set(`${series}${index}`, [points(short), points(long)]);
      [short, long] = [Math.floor(long / 2), short];
    }
  }
  return sizes.set("2A0", [points(1189), points(1682)]).set("4A0", [points(1682), points(2378)]);
}

const SIZES: ReadonlyMap<string, readonly [number, number]> = allSizes();

/** Width and height in points. The name may be in any case. */
export function paperSize(paper: string): readonly [width: number, height: number] {
  for (const [known, size] of SIZES) if (known.toLowerCase() === paper.toLowerCase()) return size;
  throw new PlatenError("invalid-value", `"${paper}" is not a paper size.`, {
    remedy: `${suggest(paper, SIZES.keys())} Any size can be given as [width, height].`,
  });
}

/** Of the largest page that every reader shows (ISO 32000-1, annex C). */
export const LARGEST_SIDE = 14_400;
