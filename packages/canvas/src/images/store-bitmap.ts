import {
  ByteBuffer,
  type DictEntries,
  dict,
  name,
  type PdfDocument,
  type PdfRef,
  PdfStream,
  PdfString,
  type PdfValue,
  serialize,
} from "@platen/core";
import { useSpace } from "../color/use-space.ts";
import { graphicsUsage } from "../graphics-usage.ts";
import { plainGray } from "./adjust.ts";
import { type Bitmap, componentsOf } from "./bitmap.ts";

/** What the image dictionary holds besides the pixels. */
export interface Presentation {
  readonly stencil?: boolean | undefined;
  readonly mask?: Bitmap | undefined;
  readonly softMask?: Bitmap | undefined;
  readonly interpolate?: boolean | undefined;
  /** As PDF names it. */
  readonly intent?: string | undefined;
}

/** The most data that ISO 32000-2, 8.9.7, advises for an inline image. */
const LONGEST_INLINE = 4096;

/** Adds an image XObject (8.9.5). */
export function storeBitmap(document: PdfDocument, bitmap: Bitmap, presentation: Presentation = {}): PdfRef {
  const { mask, softMask = bitmap.alpha && plainGray(bitmap, bitmap.alpha), interpolate } = presentation;
  const store = (data: Uint8Array, entries: DictEntries): PdfRef =>
    document.objects.add(new PdfStream(dict({ Type: name("XObject"), Subtype: name("Image"), ...entries }), data));
  return store(bitmap.data, {
    ...describe(document, bitmap, presentation),
    Mask: mask ? storeBitmap(document, mask, { stencil: true }) : bitmap.colorKey && [...bitmap.colorKey],
    SMask:
      softMask &&
      store(softMask.data, { ...describe(document, softMask, { interpolate }), ColorSpace: name("DeviceGray") }),
  });
}

/** The data is hexadecimal, so that no reader can take a part of it for the end of the image. */
export function inlineBitmap(
  document: PdfDocument,
  bitmap: Bitmap,
  presentation: Presentation,
): Uint8Array | undefined {
  const { data, alpha, colorKey, profile, encoding } = bitmap;
  const plain = !(alpha ?? colorKey ?? profile ?? presentation.mask ?? presentation.softMask);
  if (!plain || encoding.startsWith("jpx") || data.length > LONGEST_INLINE) return undefined;
  const { Filter, DecodeParms, ...rest } = describe(document, bitmap, presentation);
  const filters = {
    Filter: [name("ASCIIHexDecode"), ...(Filter ? [Filter] : [])],
    DecodeParms: DecodeParms && [null, DecodeParms],
  };
  const out = new ByteBuffer().ascii("BI");
  for (const [key, value] of dict({ ...rest, ...filters })) for (const part of [name(key), value]) serialize(part, out);
  out.ascii(" ID ");
  for (const byte of data) out.ascii(byte.toString(16).padStart(2, "0"));
  return out.ascii(">\nEI\n").take();
}

function describe(document: PdfDocument, bitmap: Bitmap, { stencil, interpolate, intent }: Presentation): DictEntries {
  return {
    Width: bitmap.columns,
    Height: bitmap.rows,
    ...(stencil ? { ImageMask: true } : { ColorSpace: colorSpaceOf(document, bitmap) }),
    BitsPerComponent: bitmap.depth,
    Decode: bitmap.decode && [...bitmap.decode],
    Interpolate: (interpolate && graphicsUsage(document).allowsInterpolation) || undefined,
    Intent: intent === undefined ? undefined : name(intent),
    ...filterOf(bitmap),
  };
}

function colorSpaceOf(document: PdfDocument, { profile, space, palette }: Bitmap): PdfValue {
  const base = useSpace(document, profile ?? space);
  return palette ? [name("Indexed"), base, palette.length / 3 - 1, new PdfString(palette)] : base;
}

function filterOf(bitmap: Bitmap): DictEntries {
  switch (bitmap.encoding) {
    case "raw":
      return {};
    case "png": {
      const rows = { Colors: componentsOf(bitmap), BitsPerComponent: bitmap.depth, Columns: bitmap.columns };
      return { Filter: name("FlateDecode"), DecodeParms: dict({ Predictor: 15, ...rows }) };
    }
    case "jpeg":
      return { Filter: name("DCTDecode") };
    case "jpeg-rgb":
      return { Filter: name("DCTDecode"), DecodeParms: dict({ ColorTransform: 0 }) };
    default: {
      // The file describes its own colours, palettes and profiles included, and the dictionary would overrule it.
      const own = { ColorSpace: undefined, BitsPerComponent: undefined };
      return { Filter: name("JPXDecode"), ...own, SMaskInData: bitmap.encoding === "jpx-alpha" ? 1 : undefined };
    }
  }
}
