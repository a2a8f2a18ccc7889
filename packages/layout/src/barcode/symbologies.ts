import type { BarcodeKind } from "./barcode-options.ts";

/** Digits printed between the guard bars: from which to which, and their middle in modules from the first bar. */
type DigitGroup = readonly [from: number, to: number, middle: number];

export interface Symbology {
  readonly title: string;
  /** Its name in BWIPP. */
  readonly encoder: string;
  /** In modules. */
  readonly quietZone: number;
  /** The width of a module, in points, when no size is given. */
  readonly module: number;
  /** For a one-dimensional code, the height of its bars in modules. */
  readonly barHeight?: number;
  /** For a one-dimensional code, what it can hold. */
  readonly holds?: readonly [pattern: RegExp, expects: string];
  readonly groups?: readonly DigitGroup[];
}

/** The nominal size of retail codes: 0.33 mm. */
const RETAIL_MODULE = 0.935;

function retail(
  title: string,
  encoder: string,
  digits: number,
  barHeight: number,
  groups: readonly DigitGroup[],
): Symbology {
  const expects = `a string of ${digits - 1} digits, or ${digits} with the check digit`;
  const holds = [new RegExp(`^\\d{${digits - 1},${digits}}$`), expects] as const;
  return { title, encoder, quietZone: 11, module: RETAIL_MODULE, barHeight, holds, groups };
}

function linear(title: string, encoder: string, pattern: RegExp, expects: string): Symbology {
  return { title, encoder, quietZone: 10, module: 1, barHeight: 38, holds: [pattern, expects] };
}

export const SYMBOLOGIES: Readonly<Record<BarcodeKind, Symbology>> = {
  qr: { title: "QR code", encoder: "qrcode", quietZone: 4, module: 2 },
  sepa: { title: "SEPA payment QR code", encoder: "qrcode", quietZone: 4, module: 2 },
  "data-matrix": { title: "Data Matrix", encoder: "datamatrix", quietZone: 2, module: 2 },
  aztec: { title: "Aztec code", encoder: "azteccode", quietZone: 2, module: 2 },
  pdf417: { title: "PDF417", encoder: "pdf417", quietZone: 2, module: 1 },
  code128: linear("Code 128", "code128", /^[^\u0100-\uffff]+$/, "Latin-1 text, or use a QR code"),
  "gs1-128": linear(
    "GS1-128",
    "gs1-128",
    /^\(\d+\)[ -~]+$/,
    'application identifiers in brackets, such as "(01)09521234543213"',
  ),
  code39: linear("Code 39", "code39", /^[A-Z\d .$/+%-]+$/, "capitals, digits, spaces and - . $ / + %"),
  itf: linear("ITF", "interleaved2of5", /^(?:\d\d)+$/, "an even number of digits"),
  ean13: retail("EAN-13", "ean13", 13, 69, [
    [0, 1, -5],
    [1, 7, 24.5],
    [7, 13, 70.5],
  ]),
  ean8: retail("EAN-8", "ean8", 8, 55, [
    [0, 4, 17.5],
    [4, 8, 49.5],
  ]),
  "upc-a": retail("UPC-A", "upca", 12, 69, [
    [0, 1, -5],
    [1, 6, 28],
    [6, 11, 67],
    [11, 12, 100],
  ]),
};
