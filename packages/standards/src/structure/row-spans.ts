import { PdfDict, type PdfDocument, type PdfRef } from "@platen/core";

interface Span {
  readonly ref: PdfRef;
  readonly attributes: PdfDict;
  /** How many rows it has yet to reach, and how many of those that it has reached are in the structure. */
  left: number;
  rows: number;
}

/**
 * The cells of one row group that span rows. A row that they cover entirely has no cells, and validators count such
 * a table as irregular. So that row is left out, and each span is written once its true length is known.
 */
export class RowSpans {
  readonly #document: PdfDocument;
  #spans: Span[] = [];

  constructor(document: PdfDocument) {
    this.#document = document;
  }

  /** Gives the reference that stands for the cell's attributes. */
  add(attributes: PdfDict, length: number): PdfRef {
    const ref = this.#document.objects.reserve();
    this.#spans.push({ ref, attributes, left: length, rows: 0 });
    return ref;
  }

  endRow(isKept: boolean): void {
    for (const span of this.#spans) {
      span.left--;
      if (isKept) span.rows++;
    }
    this.#write(({ left }) => left === 0);
  }

  end(): void {
    this.#write(() => true);
  }

  #write(isDone: (span: Span) => boolean): void {
    for (const { ref, attributes, rows } of this.#spans.filter(isDone)) {
      this.#document.release(ref, new PdfDict(attributes).assign({ RowSpan: rows > 1 ? rows : undefined }));
    }
    this.#spans = this.#spans.filter((span) => !isDone(span));
  }
}
