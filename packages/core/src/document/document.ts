import { concatBytes } from "../bytes.ts";
import type { Encryption, Security } from "../encryption/security.ts";
import { PlatenError } from "../error.ts";
import { type DocumentInfo, documentInfo, type XmpLink } from "../metadata/info.ts";
import { newXmpStream } from "../metadata/new-xmp.ts";
import { ObjectStore } from "../objects/object-store.ts";
import { dict, name, type PdfDict, PdfRef, type PdfValue } from "../objects/values.ts";
import type { PdfInput } from "../reading/byte-source.ts";
import type { OpenOptions } from "../reading/open.ts";
import type { PdfFile } from "../reading/pdf-file.ts";
import type { Inspector } from "../saving/inspector.ts";
import type { SaveOptions } from "../saving/save.ts";
import { StreamingWriter } from "../saving/streaming-writer.ts";
import type { SaveTarget } from "../saving/targets.ts";
import type { ByteBuffer } from "../syntax/byte-buffer.ts";
import type { ByteSink, WriteOptions } from "../syntax/file-writer.ts";
import { type Leaf, PageTree } from "./page-tree.ts";
import { statedVersion } from "./version.ts";

/** A document on its way out, page by page. */
export interface DocumentOutput {
  /** Hands what has been released to the sink, and waits for it. */
  drain(): Promise<void>;
  /** Writes the rest. The document cannot be saved again. */
  finish(): Promise<void>;
}

/** What reading a file yields. */
export interface OpenedFile {
  readonly file: PdfFile;
  readonly objects: ObjectStore;
  readonly trailer: PdfDict;
  readonly leaves: Leaf[];
  readonly linkXmp: (document: PdfDocument) => void;
}

/** A PDF as objects. A new one has no pages. */
export class PdfDocument {
  /** The PDF version. A save raises it where object streams or encryption need that. */
  version: string = "1.7";
  /** All indirect objects. */
  readonly objects: ObjectStore;
  readonly catalog: PdfDict;
  readonly trailer: PdfDict;
  /** The title, author and so on. Setting one changes the XMP too. */
  readonly info: DocumentInfo = documentInfo(this);
  /** The pages, to iterate, add, move and remove. */
  readonly pages: PageTree;
  /** @internal */
  readonly file: PdfFile | undefined;
  /** @internal What the document is encrypted with when it is written. */
  security: Security | undefined;
  /** @internal Keeps stored XMP in step with `info`. Without it, XMP is made from `info` at each save. */
  xmpLink: XmpLink | undefined;
  /** @internal Checks a streamed document against the standards that it claims. */
  inspector: Inspector | undefined;
  readonly #beforeSave: (() => void)[] = [];
  #writer: StreamingWriter | undefined;
  #lastSave: Promise<unknown> = Promise.resolve();

  /** Opens a file from its bytes, which must not change afterwards, or from a path, which is read until `close`. */
  static async open(input: PdfInput, options: OpenOptions = {}): Promise<PdfDocument> {
    const { openFile } = await import("../reading/open.ts");
    return new PdfDocument(await openFile(input, options));
  }

  constructor();
  /** @internal */
  constructor(opened: OpenedFile);
  constructor(opened?: OpenedFile) {
    if (opened !== undefined && !opened?.file) {
      throw new PlatenError("invalid-value", "`new PdfDocument()` makes an empty document, and takes nothing.", {
        remedy: "Open a file with `await PdfDocument.open(file)`, or lay one out with `await render(definition)`.",
      });
    }
    this.objects = opened?.objects ?? new ObjectStore();
    this.trailer = opened?.trailer ?? newTrailer(this.objects);
    this.catalog = this.objects.dict(this.trailer.get("Root"))!;
    this.pages = new PageTree(this, opened?.leaves ?? []);
    if (!opened) return;
    this.file = opened.file;
    this.security = opened.file.security;
    this.version = statedVersion(opened.file.version, this.objects, this.catalog);
    opened.linkXmp(this);
  }

  /** The natural language of the text, as a BCP 47 tag. */
  get lang(): string | undefined {
    return this.objects.text(this.catalog.get("Lang"));
  }

  set lang(tag: string | undefined) {
    if (typeof (tag ?? "") !== "string") {
      throw new PlatenError("invalid-value", `${String(tag)} is not a language tag.`, {
        path: "lang",
        remedy: 'Give one such as "en-GB", or `undefined` to remove it.',
      });
    }
    this.catalog.assign({ Lang: tag ?? undefined });
    this.xmpLink?.write("language", tag ?? undefined);
  }

  /** How the file is encrypted, and what it permits; `undefined` if it is not. */
  get encryption(): Encryption | undefined {
    return this.security?.summary;
  }

  /** The damage that has been met and overcome so far. Objects are read when they are used, so the list can grow. */
  get repairs(): readonly PlatenError[] {
    return this.file?.reader.repairs ?? [];
  }

  /** @internal Whether pages leave memory as they are done. */
  get streamed(): boolean {
    return this.#writer !== undefined;
  }

  /** @internal Registers work for every save that must wait for all content, such as subsetting a font. */
  beforeSave(task: () => void): void {
    this.#beforeSave.push(task);
  }

  /** @internal Does that work now, so that what has been drawn can be read back or copied. */
  flush(): void {
    for (const task of this.#beforeSave) task();
    if (this.xmpLink) return;
    const known = this.catalog.get("Metadata");
    const ref = known instanceof PdfRef ? known : this.objects.reserve();
    this.objects.set(ref, newXmpStream(this.info, this.lang));
    this.catalog.set("Metadata", ref);
  }

  /** @internal Stores an object that will not change again. A streamed document writes it out instead. */
  release(ref: PdfRef, value: PdfValue): void {
    if (this.#writer) this.#writer.release(ref, value);
    else this.objects.set(ref, value);
  }

  /**
   * @internal Like `release`, for an object that writes its own syntax and refers only to objects that are released
   * by themselves. It is false where the writer has to see the object, which then goes through `release`.
   */
  releaseDirectly(ref: PdfRef, write: (out: ByteBuffer) => boolean): boolean {
    return this.#writer?.pack(ref, write) ?? false;
  }

  /** @internal Starts writing before the document is complete: released objects go to `sink` and leave memory. */
  stream(sink: ByteSink, options?: WriteOptions): DocumentOutput {
    this.#checkNotStreamed();
    const writer = new StreamingWriter(this, sink, options);
    this.#writer = writer;
    const finish = (): Promise<void> => {
      this.flush();
      return writer.finish();
    };
    return { drain: () => writer.drain(), finish };
  }

  /** The bytes of the file. Saving leaves the document as it is, so it can be changed and saved again. */
  async save(options: SaveOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    if (typeof options === "string") {
      const remedy = "Write to a file with `saveTo(path)`.";
      throw new PlatenError("invalid-value", "`save` gives the bytes, and takes no path.", { path: "options", remedy });
    }
    const chunks: Uint8Array[] = [];
    await this.#write((chunk) => void chunks.push(chunk), options, true);
    return concatBytes(chunks);
  }

  /** Saves piece by piece. A path gets the whole file or stays as it was, and may be the document's own. */
  saveTo(target: SaveTarget, options: SaveOptions = {}): Promise<void> {
    return this.#write(target, options, false);
  }

  async #write(target: SaveTarget, options: SaveOptions, lend: boolean): Promise<void> {
    this.#checkNotStreamed();
    // A save changes objects while it runs, so saves take turns.
    const saving = this.#lastSave.then(async () => {
      const { saveDocument } = await import("../saving/save.ts");
      await saveDocument(this, target, options, lend);
    });
    this.#lastSave = saving.catch(() => undefined);
    await saving;
  }

  /** Releases the file that the document was opened from. What has not been read yet is then out of reach. */
  close(): void {
    this.file?.reader.source.close();
  }

  #checkNotStreamed(): void {
    if (!this.#writer) return;
    throw new PlatenError("invalid-state", "this document is being streamed, so its pages are not in memory.", {
      remedy: "Get its bytes from the composer's `end`.",
    });
  }
}

function newTrailer(objects: ObjectStore): PdfDict {
  const catalog = dict({ Type: name("Catalog") });
  const trailer = dict({ Root: objects.add(catalog), Info: objects.add(dict({ Producer: "Platen" })) });
  catalog.set("Pages", objects.add(dict({ Type: name("Pages"), Kids: [], Count: 0 })));
  return trailer;
}
