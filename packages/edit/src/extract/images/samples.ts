// An image XObject as its dictionary describes it (ISO 32000-2, 8.9.5).
import {
  decodeStream,
  type Filter,
  limitExceeded,
  type ObjectStore,
  type PdfDict,
  type PdfStream,
  PlatenError,
} from "@platen/core";
import { GRAY, readSpace, type StoredSpace } from "../../content/color/color-spaces.ts";
import { decodeFax } from "./fax.ts";

export interface ImageFormat {
  readonly width: number;
  readonly height: number;
  readonly bits: number;
  readonly space: StoredSpace;
  /** It paints the current colour through its pixels. */
  readonly stencil: boolean;
  /** `undefined` where the samples mean what they usually do. */
  readonly decode: readonly number[] | undefined;
}

export interface Samples extends ImageFormat {
  readonly data: Uint8Array;
  readonly rowBytes: number;
  /** The codec that `data` is still in. */
  readonly codec: Filter | undefined;
}

export function formatOf(objects: ObjectStore, { dict }: PdfStream, resources?: PdfDict): ImageFormat {
  const stencil = objects.resolve(dict.get("ImageMask")) === true;
  const space = stencil ? GRAY : readSpace(objects, dict.get("ColorSpace"), resources);
  const bits = stencil ? 1 : (objects.number(dict.get("BitsPerComponent")) ?? 8);
  const stated = objects.numbers(dict.get("Decode"));
  const usual = space.name === "Indexed" ? [0, 2 ** bits - 1] : space.ranges;
  return {
    width: Math.floor(objects.number(dict.get("Width")) ?? 0),
    height: Math.floor(objects.number(dict.get("Height")) ?? 0),
    bits,
    space,
    stencil,
    decode: stated?.some((value, index) => value !== index % 2) ? stated : usual,
  };
}

export function samplesOf(objects: ObjectStore, stream: PdfStream, resources?: PdfDict): Samples {
  const format = formatOf(objects, stream, resources);
  const { width, height, bits, space } = format;
  if (width < 1 || height < 1 || space.channels < 1 || ![1, 2, 4, 8, 16].includes(bits)) {
    throw new PlatenError("invalid-image", `the image claims ${width} × ${height} pixels of ${bits} bits.`, {
      remedy: "The file is damaged here, and viewers do not show this image either.",
    });
  }
  const { data, remaining } = decodeStream(objects, stream);
  const [codec] = remaining;
  const rowBytes = Math.ceil((width * bits * space.channels) / 8);
  if (!codec) checkSize(objects, width, height, (bits * space.channels) / 8);
  if (!codec) return { ...format, data: completed(data, rowBytes * height), rowBytes, codec };
  if (codec.name !== "CCITTFaxDecode") return { ...format, data, rowBytes, codec };
  const entry = (key: string): unknown => objects.resolve(codec.parameters?.get(key));
  const columns = Math.max(1, Math.floor(Number(entry("Columns")) || 1728));
  checkSize(objects, Math.max(width, columns), height, 1 / 8);
  const [byteAligned, blackIsOne] = [entry("EncodedByteAlign") === true, entry("BlackIs1") === true];
  const pixels = decodeFax(data, { k: Number(entry("K")) || 0, columns, rows: height, byteAligned, blackIsOne });
  return { ...format, bits: 1, data: pixels, rowBytes: Math.ceil(columns / 8), codec: undefined };
}

/** Viewers fill up data that ends early with ones, which is mostly white. */
function completed(data: Uint8Array, length: number): Uint8Array {
  if (data.length >= length) return data;
  const whole = new Uint8Array(length).fill(0xff);
  whole.set(data);
  return whole;
}

export function checkSize(objects: ObjectStore, width: number, height: number, pixelBytes: number): void {
  if ((Math.ceil(width * pixelBytes) + 1) * height <= Math.min(objects.limits.decodedBytes, 2 ** 31 - 1)) return;
  throw limitExceeded("decodedBytes", `an image of ${width} × ${height} pixels is too large.`);
}
