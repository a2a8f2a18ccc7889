import { PlatenError } from "../error.ts";
import type { PdfStream } from "../objects/values.ts";
import { suggest } from "../suggest.ts";
import { encodeAscii85, encodeAsciiHex } from "./ascii.ts";
import { type Filter, setFilters } from "./decode.ts";
import { deflate } from "./flate.ts";
import { encodeLzw } from "./lzw.ts";
import { applyPredictor } from "./predictor.ts";
import { encodeRunLength } from "./run-length.ts";

type Encoder = (data: Uint8Array, filter: Filter) => Uint8Array;

const asGiven: Encoder = (data) => data;

const ENCODERS: ReadonlyMap<string, Encoder> = new Map<string, Encoder>([
  ["FlateDecode", (data, { parameters }): Uint8Array => deflate(applyPredictor(data, parameters))],
  [
    "LZWDecode",
    (data, { parameters }): Uint8Array =>
      encodeLzw(applyPredictor(data, parameters), parameters?.get("EarlyChange") === 0 ? 0 : 1),
  ],
  ["ASCII85Decode", encodeAscii85],
  ["ASCIIHexDecode", encodeAsciiHex],
  ["RunLengthDecode", encodeRunLength],
  ["DCTDecode", asGiven],
  ["JPXDecode", asGiven],
  ["CCITTFaxDecode", asGiven],
  ["JBIG2Decode", asGiven],
]);

/**
 * Gives a stream new data, encoded by `filters`, which are listed in the order a reader undoes them. Data for an
 * image codec must be encoded already. With no filters, the data is compressed when the document is saved.
 */
export function setStreamData(stream: PdfStream, data: Uint8Array, filters: readonly (string | Filter)[] = []): void {
  const chain = filters.map((filter) => (typeof filter === "string" ? { name: filter } : filter));
  stream.data = chain.reduceRight((encoded, filter) => {
    const encode = ENCODERS.get(filter.name);
    if (encode) return encode(encoded, filter);
    throw new PlatenError("invalid-value", `"${filter.name}" is not a filter.`, {
      remedy: suggest(filter.name, ENCODERS.keys()),
    });
  }, data);
  setFilters(stream.dict, chain).delete("Length");
}
