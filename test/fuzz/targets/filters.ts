import { PdfDict, PdfStream } from "platen";
import { decodeStream, formatValue, listImages, optimize, setStreamData } from "platen/edit";
import { asBytes, asText, handmade, stream } from "../../support/handmade.ts";
import { open } from "../harness/pdf-uses.ts";
import { mutateBytes } from "../mutations/bytes.ts";
import { tokenMutator } from "../mutations/tokens.ts";

const parameters = (entries) => new PdfDict(Object.entries(entries));
const predicted = (name, Predictor, BitsPerComponent) => ({
  name,
  parameters: parameters({ Predictor, Colors: 3, BitsPerComponent, Columns: 8, EarlyChange: 0 }),
});
const FILTERS = [
  ...["FlateDecode", "LZWDecode", "ASCII85Decode", "ASCIIHexDecode", "RunLengthDecode"],
  ...[predicted("FlateDecode", 15, 8), predicted("FlateDecode", 2, 4), predicted("LZWDecode", 2, 16)],
];
/** Any bytes are fax data of some kind. */
const fax = (K) => ({
  name: "CCITTFaxDecode",
  parameters: parameters({ K, Columns: 8, Rows: 8, EncodedByteAlign: K > 0 }),
});
const PIXELS = Uint8Array.from({ length: 192 }, (_, at) => (at < 60 ? 0 : at * 37));

export function prepare() {
  const mutateEntries = tokenMutator([FILTERS.map((filter) => `/${filter.name ?? filter}`).join("[ ]")], 20);
  return {
    make(random) {
      const isFax = random.chance(0.3);
      const image = new PdfStream(new PdfDict(), PIXELS);
      const filters = random.several(3, () => random.pick(FILTERS));
      if (!isFax) setStreamData(image, PIXELS, filters);
      else
        setStreamData(image, mutateBytes(asBytes("\x26\xa0\xbf\xcc\x9b\x35\x14\x00\x10\x01"), random), [
          fax(random.below(3) - 1),
        ]);
      const colors = isFax ? "/ImageMask true" : "/BitsPerComponent 8 /ColorSpace /DeviceRGB";
      const entries = `/Width 8 /Height 8 ${colors} ${formatValue(image.dict).trim().slice(2, -2).replace(/\s+/g, " ")}`;
      const data = asText(random.chance(0.7) ? mutateBytes(image.data, random) : image.data);
      return handmade({
        3: "<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Resources << /XObject << /I 5 0 R >> >> >>",
        4: stream("/I Do"),
        5: stream(data, `/Subtype /Image ${random.chance(0.6) ? mutateEntries(random, entries, 3) : entries}`),
      });
    },
    async use(bytes, random) {
      const doc = await open(bytes);
      for (const value of Array.from(doc.objects.refs(), (ref) => doc.objects.get(ref))) {
        if (value instanceof PdfStream) decodeStream(doc.objects, value);
      }
      for (const image of await listImages(doc)) await image.extract();
      if (random.chance(0.2)) await optimize(doc);
    },
  };
}
