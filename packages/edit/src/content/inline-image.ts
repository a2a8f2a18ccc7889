import { PdfDict, PdfStream } from "@platen/core";

/** ISO 32000-2, table 91. */
const KEYS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    BPC: "BitsPerComponent",
    CS: "ColorSpace",
    D: "Decode",
    DP: "DecodeParms",
    F: "Filter",
    H: "Height",
    I: "Interpolate",
    IM: "ImageMask",
    L: "Length",
    W: "Width",
  }),
);

/** An inline image with the keys that an image XObject has. */
export function spelledOut(image: PdfStream): PdfStream {
  return new PdfStream(
    new PdfDict(Array.from(image.dict, ([key, value]) => [KEYS.get(key) ?? key, value])),
    image.data,
  );
}
