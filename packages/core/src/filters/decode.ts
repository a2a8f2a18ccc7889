// Filters, ISO 32000-2, 7.4.
import { limitExceeded } from "../limits.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { name, PdfDict, type PdfStream } from "../objects/values.ts";
import { decodeAscii85, decodeAsciiHex } from "./ascii.ts";
import { decodeLzw } from "./lzw.ts";
import { undoPredictor } from "./predictor.ts";
import { decodeRunLength } from "./run-length.ts";
import { salvageFlate } from "./salvage.ts";

/** One step in the encoding of a stream (ISO 32000-2, 7.4). */
export interface Filter {
  /** In full, such as `FlateDecode`. */
  readonly name: string;
  readonly parameters?: PdfDict | undefined;
}

/** The data of a stream, as far as it could be decoded. */
export interface DecodedStream {
  readonly data: Uint8Array;
  /** The filters that are still on `data`: an image codec or one that is unknown, and any after it. */
  readonly remaining: readonly Filter[];
  /** Whether `data` is only what could be saved. */
  readonly damaged: boolean;
}

export const DAMAGED_FLATE = "Flate data is damaged";

/** Meant for inline images, and found on other streams too. */
const ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ["AHx", "ASCIIHexDecode"],
  ["A85", "ASCII85Decode"],
  ["LZW", "LZWDecode"],
  ["Fl", "FlateDecode"],
  ["RL", "RunLengthDecode"],
  ["CCF", "CCITTFaxDecode"],
  ["DCT", "DCTDecode"],
]);

/** The filters of a stream or an inline image, in the order they are undone. */
export function filtersOf(objects: ObjectStore, entries: PdfDict): Filter[] {
  const parameters = objects.items(entries.get("DecodeParms") ?? entries.get("DP"));
  return objects.items(entries.get("Filter") ?? entries.get("F")).flatMap((item, index) => {
    const written = objects.name(item);
    if (written === undefined) return [];
    const given = objects.dict(parameters[index]);
    // Numbers are made direct. The globals of JBIG2 are a stream, and stay a reference.
    const direct = given && new PdfDict(Array.from(given, ([key, value]) => [key, objects.number(value) ?? value]));
    return [{ name: ABBREVIATIONS.get(written) ?? written, parameters: direct }];
  });
}

/** Makes a stream's dictionary name these filters. */
export function setFilters(entries: PdfDict, filters: readonly Filter[]): PdfDict {
  const names = filters.map((filter) => name(filter.name));
  const parameters = filters.map((filter) => filter.parameters ?? null);
  return entries.assign({
    Filter: names.length > 1 ? names : names[0],
    DecodeParms: parameters.some(Boolean) ? (names.length > 1 ? parameters : parameters[0]) : undefined,
    DP: undefined,
    DL: undefined,
  });
}

/** Undoes a stream's filters, up to the first image codec. Damaged data gives as much as can be had. */
export function decodeStream(objects: ObjectStore, stream: PdfStream): DecodedStream {
  const filters = filtersOf(objects, stream.dict);
  const { decodedBytes } = objects.limits;
  let { data } = stream;
  let damaged = false;
  const onDamage = (saved: number): void => {
    damaged = true;
    objects.source?.report(`${DAMAGED_FLATE}; ${saved} bytes were saved`, stream.offset);
  };
  for (const [index, filter] of filters.entries()) {
    try {
      const decoded = undoFilter(filter, data, decodedBytes, onDamage);
      if (!decoded) return { data, remaining: filters.slice(index), damaged };
      data = decoded;
      if (data.length <= decodedBytes) continue;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    throw limitExceeded(
      "decodedBytes",
      `a stream decodes to more than ${decodedBytes} bytes.`,
      stream.offset === undefined ? undefined : `byte ${stream.offset}`,
    );
  }
  return { data, remaining: [], damaged };
}

function undoFilter(
  filter: Filter,
  data: Uint8Array,
  maxLength: number,
  onDamage: (saved: number) => void,
): Uint8Array | undefined {
  const { parameters } = filter;
  switch (filter.name) {
    case "FlateDecode": {
      const inflated = salvageFlate(data, maxLength);
      if (!inflated.intact) onDamage(inflated.data.length);
      return undoPredictor(inflated.data, parameters);
    }
    case "LZWDecode": {
      const expanded = decodeLzw(data, parameters?.get("EarlyChange") === 0 ? 0 : 1, maxLength);
      return expanded.length > maxLength ? expanded : undoPredictor(expanded, parameters);
    }
    case "ASCII85Decode":
      return decodeAscii85(data);
    case "ASCIIHexDecode":
      return decodeAsciiHex(data);
    case "RunLengthDecode":
      return decodeRunLength(data, maxLength);
    // A stream is decrypted as it is read.
    case "Crypt":
      return data;
    default:
      return undefined;
  }
}
