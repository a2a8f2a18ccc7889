import {
  checkOptions,
  concatBytes,
  filtersOf,
  fromLatin1,
  located,
  type ObjectStore,
  type PdfDict,
  type PdfPage,
  type PdfStream,
  PlatenError,
  type Rectangle,
} from "@platen/core";
import { roundedRectangle } from "../../content/geometry.ts";
import { CONTENT_OPTION_TYPES, interpretContent, type ReadContentOptions } from "../../content/interpret.ts";
import { type Pages, pagesIn } from "../../content/source.ts";
import type { ContentContext, PaintedImage } from "../../content/visitor.ts";
import { type ExtractedFile, uint32 } from "../file.ts";
import { formatOf, type Samples, samplesOf } from "./samples.ts";

/** One place where an image is drawn. */
export interface ImagePlacement {
  readonly page: PdfPage;
  readonly rectangle: Rectangle;
  /** Pixels to the inch along the image's width and height. */
  readonly dpi: readonly [number, number];
}

/** The form in which an image is extracted. */
export interface ExtractImageOptions {
  /** Converts JPEG, JPEG 2000 and JBIG2 to PNG too, with their masks. That needs PDFium. */
  readonly png?: boolean | undefined;
}

/** An image that pages draw. */
export interface ListedImage {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly bitsPerComponent: number;
  /** The family, such as `DeviceRGB`. A stencil has none, and JPEG 2000 may keep its own inside. */
  readonly colorSpace: string | undefined;
  /** The last of its filters, such as `DCTDecode`. */
  readonly filter: string | undefined;
  readonly inline: boolean;
  /** It paints the current colour through its pixels. */
  readonly stencil: boolean;
  /** The image that says how opaque each pixel is. */
  readonly mask: ListedImage | undefined;
  /** Each place where it is drawn. */
  readonly placements: readonly ImagePlacement[];
  readonly stream: PdfStream;
  /** JPEG, JPEG 2000 and JBIG2 as they are stored, and all else as PNG. */
  extract(options?: ExtractImageOptions): Promise<ExtractedFile>;
}

/** The images that pages draw, each once, in the order they first appear. Those of bitmap fonts are not among them. */
export async function listImages(source: Pages, options: ReadContentOptions = {}): Promise<ListedImage[]> {
  checkOptions(options, "options", CONTENT_OPTION_TYPES);
  const found = new Map<PdfStream, { readonly listed: ListedImage; readonly placements: ImagePlacement[] }>();
  for (const page of pagesIn(source)) {
    const image = (painted: PaintedImage, { state, resources }: ContentContext): void => {
      const placements = found.get(painted.stream)?.placements ?? [];
      const listed = found.get(painted.stream)?.listed ?? describe(page, painted, resources, placements);
      const [a, b, c, d] = state.matrix;
      const density = (pixels: number, points: number): number => (points ? Math.round((72 * pixels) / points) : 0);
      const dpi = [density(listed.width, Math.hypot(a, b)), density(listed.height, Math.hypot(c, d))] as const;
      placements.push({ page, rectangle: roundedRectangle(painted.rectangle), dpi });
      found.set(painted.stream, { listed, placements });
    };
    await interpretContent(page, { image }, { ...options, patterns: true });
  }
  return Array.from(found.values(), ({ listed }) => listed);
}

function describe(
  page: PdfPage,
  { stream, inline }: Pick<PaintedImage, "stream" | "inline">,
  resources: PdfDict | undefined,
  placements: readonly ImagePlacement[],
): ListedImage {
  const { objects } = page.document;
  const { width, height, bits, space, stencil } = formatOf(objects, stream, resources);
  // A mask has no resources, and no mask of its own.
  const mask = resources && maskOf(objects, stream);
  return {
    width,
    height,
    bitsPerComponent: bits,
    colorSpace: stencil || !stream.dict.has("ColorSpace") ? undefined : space.name,
    filter: filtersOf(objects, stream.dict).at(-1)?.name,
    inline,
    stencil,
    mask: mask && describe(page, { stream: mask, inline: false }, undefined, placements),
    placements,
    stream,
    async extract(options: ExtractImageOptions = {}): Promise<ExtractedFile> {
      checkOptions(options, "options", { png: "boolean" });
      try {
        return await fileOf(page, stream, resources, options.png ?? false);
      } catch (error) {
        throw located(error, `page ${page.index + 1}`);
      }
    },
  };
}

function maskOf(objects: ObjectStore, { dict }: PdfStream): PdfStream | undefined {
  return objects.stream(dict.get("SMask")) ?? objects.stream(dict.get("Mask"));
}

async function fileOf(
  page: PdfPage,
  stream: PdfStream,
  resources: PdfDict | undefined,
  png: boolean,
): Promise<ExtractedFile> {
  const { objects } = page.document;
  const image = samplesOf(objects, stream, resources);
  if (image.codec && !png) return storedFile(objects, image);
  const maskStream = maskOf(objects, stream);
  const mask = maskStream && samplesOf(objects, maskStream);
  const kind = { extension: "png", mimeType: "image/png" };
  if (png && (image.codec || mask?.codec)) {
    const { rasterizeImage } = await import("../../raster/image.ts");
    const size = { width: Math.max(image.width, mask?.width ?? 0), height: Math.max(image.height, mask?.height ?? 0) };
    return { data: await rasterizeImage(page.document, stream, resources, size), ...kind };
  }
  const [{ pictureOf }, { pngFile }] = await Promise.all([import("./to-png.ts"), import("./png-file.ts")]);
  const transparency = mask?.codec ? undefined : (mask ?? objects.numbers(stream.dict.get("Mask")));
  return { data: pngFile(pictureOf(objects, image, transparency)), ...kind };
}

function storedFile(objects: ObjectStore, { data: stored, codec }: Samples): ExtractedFile {
  const data = new Uint8Array(stored);
  if (codec?.name === "DCTDecode") return { data, extension: "jpg", mimeType: "image/jpeg" };
  if (codec?.name === "JPXDecode") return { data, extension: data[0] === 0xff ? "j2k" : "jp2", mimeType: "image/jp2" };
  if (codec?.name !== "JBIG2Decode") {
    throw new PlatenError("unsupported", `the image has the unknown filter ${JSON.stringify(codec?.name)}.`, {
      remedy: "Its bytes are in `stream.data`.",
    });
  }
  // A PDF leaves out the header of the file, and the segments that end the page and the file (7.4.7).
  const globals = objects.stream(codec.parameters?.get("JBIG2Globals"));
  const header = [fromLatin1("\x97JB2\r\n\x1a\n\x01"), uint32(1), ...(globals ? [objects.decode(globals)] : [])];
  const ends = [uint32(0xfffe), Uint8Array.of(49, 0, 1), uint32(0), uint32(0xffff), Uint8Array.of(51, 0, 0), uint32(0)];
  return { data: concatBytes([...header, data, ...ends]), extension: "jb2", mimeType: "image/x-jbig2" };
}
