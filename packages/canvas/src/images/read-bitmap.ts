import { type AllLimits, ContentCache, latin1, loadFlate, markConstant, PlatenError } from "@platen/core";
import { type Bitmap, brokenImage } from "./bitmap.ts";
import { readJpeg } from "./jpeg.ts";
import { type Pixels, readPixels } from "./pixels.ts";
import { readPng } from "./png.ts";

/** How files begin that people mistake for one of the formats that are read. */
const OTHER_FORMATS: readonly (readonly [start: RegExp, what: string])[] = [
  [/^(?:II\*\0|MM\0\*)/, "a TIFF image"],
  [/^BM/, "a BMP image"],
  [/^.{4}ftypavi[fs]/s, "an AVIF image"],
  [/^.{4}ftyp(?:hei|mif1)/s, "a HEIC image"],
  [/^%!PS/, "PostScript"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer to a file that was not fetched"],
];

/** A logo is in every document of a batch, so small images stay unpacked. */
const MOST_KEPT = 8;
const LARGEST_KEPT_FILE = 2 ** 18;
const MOST_KEPT_PIXELS = 2 ** 20;

const kept = new ContentCache<Bitmap>(MOST_KEPT, ({ columns, rows }) => columns * rows <= MOST_KEPT_PIXELS);

/** The format is told by the content, never by a file name. */
export async function readBitmap(source: Uint8Array | Pixels, limits: AllLimits): Promise<Bitmap> {
  if (!(source instanceof Uint8Array)) return readPixels(source);
  await loadFlate();
  try {
    return await (source.length <= LARGEST_KEPT_FILE ? readKept(source, limits) : readFile(source, limits));
  } catch (error) {
    // Headers are read through a `DataView`, which throws this when one ends too soon.
    throw error instanceof RangeError ? brokenImage("the image file is cut off or damaged.", error) : error;
  }
}

function readKept(bytes: Uint8Array, limits: AllLimits): Promise<Bitmap> {
  return kept.get(bytes, String(limits.imagePixels), async (file) => {
    const bitmap = await readFile(file, limits);
    for (const part of [bitmap.data, bitmap.alpha]) if (part) markConstant(part);
    return bitmap;
  });
}

async function readFile(bytes: Uint8Array, limits: AllLimits): Promise<Bitmap> {
  const start = latin1(bytes.subarray(0, 32));
  if (start.startsWith("\x89PNG\r\n\x1a\n")) return readPng(bytes, limits);
  if (start.startsWith("\xff\xd8\xff")) return readJpeg(bytes);
  if (/^RIFF.{4}WEBP/s.test(start)) return (await import("./webp.ts")).readWebp(bytes, limits);
  if (/^GIF8[79]a/.test(start)) return (await import("./gif.ts")).readGif(bytes, limits);
  if (/^(?:.{4}jP {2}|\xff\x4f\xff\x51)/s.test(start)) return (await import("./jpeg-2000.ts")).readJpeg2000(bytes);
  if (bytes.length === 0) throw brokenImage("the image file is empty.");
  if (start.startsWith("%PDF")) {
    throw new PlatenError("invalid-image", "this is a PDF, not an image.", {
      remedy: 'Show one of its pages with `{ type: "pdfPage", src }`, or with `pageAsForm` on a canvas.',
    });
  }
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  throw brokenImage(
    other
      ? `this is ${other}, which cannot be used as an image.`
      : "this is not a PNG, JPEG, JPEG 2000, WebP or GIF image.",
  );
}
