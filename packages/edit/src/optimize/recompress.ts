import {
  applyPredictor,
  decodeStream,
  deflate,
  deflateBest,
  dict,
  type Filter,
  type ObjectStore,
  type PdfDict,
  type PdfStream,
  PlatenError,
  setFilters,
} from "@platen/core";

/** Data, and the filters that a reader undoes on it. */
export interface Encoding {
  readonly data: Uint8Array;
  readonly filters: readonly Filter[];
}

/** About what naming one more filter costs. */
const FILTER_BYTES = 20;
/** Flate goes around an image codec only where it saves this share, since readers then have two steps to take. */
const WORTHWHILE = 0.01;
const CODECS: ReadonlySet<string> = new Set(["DCTDecode", "JPXDecode", "CCITTFaxDecode", "JBIG2Decode"]);
/** PNG's Sub, Up and Paeth. */
const PREDICTORS = [11, 12, 14] as const;
const SAMPLE_BYTES = 2 ** 18;

/** A stream without its general filters; `undefined` if writing that back could lose something. */
export function unpacked(objects: ObjectStore, stream: PdfStream): Encoding | undefined {
  const names = objects.items(stream.dict.get("Filter")).map((filter) => objects.name(filter));
  if (stream.dict.has("F") || names.includes("Crypt")) return undefined;
  try {
    const { data, remaining, damaged } = decodeStream(objects, stream);
    return damaged || remaining.some(({ name }) => !CODECS.has(name)) ? undefined : { data, filters: remaining };
  } catch (error) {
    if (error instanceof PlatenError && (error.code === "limit-exceeded" || error.code === "invalid-pdf"))
      return undefined;
    throw error;
  }
}

/** Gives the stream the smallest encoding of `plain`, unless the one that it has is smaller. Returns whether it did. */
export async function recompress(objects: ObjectStore, stream: PdfStream, plain: Encoding): Promise<boolean> {
  const best = await smallest(
    plain,
    plain.filters.length === 0 ? predictorFor(objects, stream.dict, plain.data) : undefined,
  );
  const present = stream.data.length + objects.items(stream.dict.get("Filter")).length * FILTER_BYTES;
  if (costOf(best) >= present) return false;
  store(stream, best);
  return true;
}

export function store(stream: PdfStream, { data, filters }: Encoding): void {
  stream.data = data;
  setFilters(stream.dict, filters).delete("Length");
}

async function smallest(plain: Encoding, parameters: PdfDict | undefined): Promise<Encoding> {
  const packed = {
    data: await deflateBest(applyPredictor(plain.data, parameters)),
    filters: [{ name: "FlateDecode", parameters }, ...plain.filters],
  };
  const margin = plain.filters.length > 0 ? plain.data.length * WORTHWHILE : 0;
  return costOf(packed) + margin < costOf(plain) ? packed : plain;
}

function costOf({ data, filters }: Encoding): number {
  return filters.reduce((sum, { parameters }) => sum + FILTER_BYTES * (parameters ? 4 : 1), data.length);
}

/** For an image, the predictor that does best on a band from its middle, if any beats none. */
function predictorFor(objects: ObjectStore, entries: PdfDict, data: Uint8Array): PdfDict | undefined {
  const [width = 0, height = 0] = ["Width", "Height"].map((key) => objects.number(entries.get(key)));
  const colors = data.length / (width * height);
  const is8Bit = objects.number(entries.get("BitsPerComponent")) === 8;
  if (!is8Bit || !Number.isInteger(width) || ![1, 3, 4].includes(colors) || data.length < 1024) return undefined;
  const rowBytes = width * colors;
  const rows = Math.min(height, Math.ceil(SAMPLE_BYTES / rowBytes));
  const first = Math.floor((height - rows) / 2);
  const sample = data.subarray(first * rowBytes, (first + rows) * rowBytes);
  const choices = PREDICTORS.map((Predictor) => dict({ Predictor, Colors: colors, Columns: width }));
  const sized = [undefined, ...choices].map((choice) => ({
    choice,
    size: deflate(applyPredictor(sample, choice)).length,
  }));
  return sized.reduce((best, next) => (next.size < best.size ? next : best)).choice;
}
