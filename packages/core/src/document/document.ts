import { concatBytes } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import { ObjectStore } from "../objects/object-store.ts";
import { dict, name, type PdfDict, type PdfRef, type PdfValue, textOf } from "../objects/values.ts";
import { type ByteSink, PdfWriter, type WriteOptions } from "../syntax/writer.ts";
import { type DocumentInfo, documentInfo } from "./info.ts";
import { PageTree } from "./page-tree.ts";
import { xmpStream } from "./xmp.ts";

/** A document on its way out, page by page. */
export interface DocumentOutput {
  /** Hands what has been released to the sink, and waits for it. */
  drain(): Promise<void>;
  /** Writes the rest. The document cannot be saved again. */
  finish(): Promise<void>;
}

/** A PDF as objects. A new one has no pages. */
export class PdfDocument {
  /** The PDF version in the file's header. */
  version: string = "1.7";
  readonly objects: ObjectStore = new ObjectStore();
  readonly catalog: PdfDict = dict({ Type: name("Catalog") });
  readonly trailer: PdfDict;
  readonly info: DocumentInfo;
  readonly pages: PageTree;
  readonly #beforeSave: (() => void)[] = [];
  #writer: PdfWriter | undefined;

  constructor() {
    const info = dict({ Producer: "Platen" });
    this.trailer = dict({ Root: this.objects.add(this.catalog), Info: this.objects.add(info) });
    this.info = documentInfo(info);
    this.pages = new PageTree(this);
  }

  /** The natural language of the text, as a BCP 47 tag. */
  get language(): string | undefined {
    return textOf(this.objects.resolve(this.catalog.get("Lang")));
  }

  set language(tag: string | undefined) {
    this.catalog.assign({ Lang: tag });
  }

  /** Registers work that must wait until all content exists, such as subsetting a font. It runs at every save. */
  beforeSave(task: () => void): void {
    this.#beforeSave.push(task);
  }

  /** Stores an object that will not change again. While the document is streamed, it is written out instead. */
  release(ref: PdfRef, value: PdfValue): void {
    if (this.#writer) this.#writer.release(ref, value);
    else this.objects.set(ref, value);
  }

  /** Starts writing before the document is complete: released objects go to `sink` and leave memory. */
  stream(sink: ByteSink, options?: WriteOptions): DocumentOutput {
    const writer = this.#newWriter(sink, options);
    this.#writer = writer;
    return { drain: () => writer.drain(), finish: () => this.#finish(writer) };
  }

  async save(options?: WriteOptions): Promise<Uint8Array<ArrayBuffer>> {
    const chunks: Uint8Array[] = [];
    await this.#finish(this.#newWriter((chunk) => void chunks.push(chunk), options));
    return concatBytes(chunks);
  }

  #newWriter(sink: ByteSink, options: WriteOptions | undefined): PdfWriter {
    if (!this.#writer) return new PdfWriter(this, sink, options);
    throw new PlatenError("invalid-state", "this document is being streamed, so its pages are not in memory.", {
      remedy: "Get its bytes from the composer's `end`.",
    });
  }

  #finish(writer: PdfWriter): Promise<void> {
    for (const task of this.#beforeSave) task();
    this.catalog.set("Metadata", this.objects.add(xmpStream(this.info, this.language)));
    return writer.finish();
  }
}
