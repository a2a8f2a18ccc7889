import { located, type OpenOptions, PdfDocument, type PdfInput } from "@platen/core";

/** An open document, or the bytes or path of a file. */
export type PdfSource = PdfDocument | PdfInput;

export function isPdfSource(value: unknown): value is PdfSource {
  const isBytes = ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
  return isBytes || value instanceof PdfDocument || value instanceof URL || typeof value === "string";
}

/** Opens each source once, and closes those that it opened. */
export class Inputs {
  readonly #opened = new Map<PdfSource, PdfDocument>();
  readonly #options: OpenOptions;

  constructor(options: OpenOptions) {
    this.#options = options;
  }

  async open(source: PdfSource, password: string | undefined, path: string): Promise<PdfDocument> {
    if (source instanceof PdfDocument) return source;
    try {
      const document = this.#opened.get(source) ?? (await PdfDocument.open(source, { ...this.#options, password }));
      this.#opened.set(source, document);
      return document;
    } catch (error) {
      throw located(error, path);
    }
  }

  close(): void {
    for (const document of this.#opened.values()) document.close();
  }
}
