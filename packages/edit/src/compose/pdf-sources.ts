import { BoundedCache, PdfDocument, PlatenError } from "@platen/core";
import { type Builder, loadAs, type Source, s, values } from "@platen/layout";

/** The value stays as it was given, so that the same bytes are known again. */
const pdfSource = s.schema(
  "a path, a data URL, bytes or an open document",
  (value): value is Source | PdfDocument => value instanceof PdfDocument || values.source.accepts(value),
  (value) => value,
);

export const SOURCE_KEYS = { src: pdfSource, password: s.optional(s.string) };

export const pageRange: s.Schema<string | number> = s.either(s.string, s.integer(1));

/** How many bytes of named files stay open for later nodes. */
const REMEMBERED = 2 ** 27;

interface Opened {
  readonly byName: BoundedCache<string, PdfDocument>;
  readonly byBytes: WeakMap<object, PdfDocument>;
}

const opened = new WeakMap<Builder, Opened>();

/** Each file is opened once for a document, so that what its pages share is stored once. */
export async function openSource(
  { src, password }: s.Parsed<typeof SOURCE_KEYS>,
  path: string,
  builder: Builder,
): Promise<PdfDocument> {
  if (src instanceof PdfDocument) return src;
  const { byName, byBytes } = opened.get(builder) ?? {
    byName: new BoundedCache<string, PdfDocument>(REMEMBERED, ({ file }) => file!.reader.source.length),
    byBytes: new WeakMap<object, PdfDocument>(),
  };
  opened.set(builder, { byName, byBytes });
  const source = values.source.parse(src, `${path}.src`);
  const known = typeof source === "string" ? byName.get(source) : byBytes.get(src as object);
  if (known) return known;
  try {
    const document = await loadAs(source, builder.options, (bytes) =>
      PdfDocument.open(bytes, {
        password,
        limits: builder.limits,
        onWarning: (warning) => builder.diagnostics.warn(warning.at(`${path}.src`)),
      }),
    );
    if (typeof source === "string") byName.set(source, document);
    else byBytes.set(src as object, document);
    return document;
  } catch (error) {
    throw error instanceof PlatenError ? error.at(`${path}.src`) : error;
  }
}
