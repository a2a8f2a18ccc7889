import {
  concatBytes,
  type Inspector,
  PdfDict,
  type PdfDocument,
  PdfRef,
  PdfStream,
  type PdfValue,
  setStreamData,
} from "@platen/core";
import type { ImportedPage } from "@platen/layout";
import type { Profile } from "../archive/output-intent.ts";
import { writeClaims } from "../claims.ts";
import { Findings, WHOLE_DOCUMENT } from "../findings.ts";
import type { Demands } from "../standard.ts";
import { StructureAudit } from "../structure/structure-audit.ts";
import { checkAction, checkAnnotation, dropFieldScripts, orderTabs } from "./annotations.ts";
import { checkCatalog, checkSetup, checkSize } from "./catalog.ts";
import { ColorAudit } from "./colors.ts";
import { checkContent, withoutMarks } from "./content.ts";
import { FileAudit } from "./files.ts";
import { checkFont } from "./fonts.ts";
import { ForeignAudit } from "./foreign.ts";
import { amendedStream, checkGraphicsState, checkPage } from "./graphics.ts";
import type { Inspection } from "./inspection.ts";
import { Places } from "./places.ts";
import { checkValue } from "./syntax.ts";

const NEW_LINE = Uint8Array.of(0x0a);

/**
 * Sees every object on its way into the file, so it judges what is written and not what was meant. It mends what can
 * be mended without loss, and notes the rest.
 */
export class Auditor implements Inspector {
  readonly places: Places;
  readonly structure: StructureAudit | undefined;
  readonly #document: PdfDocument;
  readonly #demands: Demands;
  readonly #findings = new Findings();
  readonly #colors: ColorAudit | undefined;
  readonly #files = new FileAudit();
  readonly #foreign = new ForeignAudit();
  /** The node that last showed a page of each file, and so the one that its copies are for. */
  readonly #importers = new WeakMap<PdfDocument, string>();
  readonly #copyPaths = new WeakMap<object, string>();

  constructor(document: PdfDocument, demands: Demands, intent: Profile | undefined) {
    this.#document = document;
    this.#demands = demands;
    this.places = new Places(document);
    this.#colors = demands.archival && intent ? new ColorAudit(document, intent) : undefined;
    this.structure = demands.tagged ? new StructureAudit(document, demands, this.places, this.#findings) : undefined;
  }

  imported({ path, source, kind }: ImportedPage): void {
    this.#importers.set(source.document, path);
    if (kind === "page") this.#foreign.checkTags(source.document, this.#at(path));
  }

  copied(copy: PdfValue, source: PdfDocument): void {
    const path = this.#importers.get(source) ?? this.places.current ?? WHOLE_DOCUMENT;
    if (typeof copy === "object" && copy) this.#copyPaths.set(copy, path);
    this.#foreign.checkCopy(copy, source, this.#at(path));
  }

  inspect(ref: PdfRef, value: PdfValue): PdfValue {
    // Pages from a newer file raise the version. The header is written after the first object is inspected.
    this.#document.version = this.#demands.version;
    const known = this.places.take(ref);
    const entries = value instanceof PdfStream ? value.dict : value instanceof PdfDict ? value : undefined;
    const isPage = entries?.nameOf("Type") === "Page";
    const own = isPage ? this.#pagePath(ref) : known;
    const inspection = this.#at((typeof value === "object" && value && this.#copyPaths.get(value)) || own);
    if (entries && isAnnotation(entries)) this.structure?.adopt(ref, entries);
    if (isPage) this.#checkPage(entries, inspection);
    const amended = value instanceof PdfStream ? this.#stream(value, inspection) : value;
    return this.#visit(amended, inspection);
  }

  prepare(): void {
    const document = this.#document;
    this.structure?.finish();
    checkSetup(document, document.catalog.has("StructTreeRoot"), this.#at);
    checkCatalog(document, this.#at(WHOLE_DOCUMENT));
    this.#files.prepare(document, this.#at("standards"));
    const files = document.objects.dict(document.catalog.get("Names"))?.get("EmbeddedFiles");
    for (const value of [files, ...document.objects.items(document.catalog.get("AF"))]) {
      this.places.note(value ?? null, "attachments");
    }
    writeClaims(document, this.#demands);
    if (this.#demands.part === 4) document.trailer.delete("Info");
  }

  async conclude(): Promise<void> {
    const { archival, accessible } = this.#demands;
    await this.#files.conclude();
    this.#colors?.conclude(archival, this.#findings);
    checkSize(this.#document, this.#at(WHOLE_DOCUMENT));
    this.#findings.throwAny([archival, accessible].filter(Boolean).join(" and "));
  }

  readonly #at = (path: string): Inspection => ({
    demands: this.#demands,
    objects: this.#document.objects,
    path,
    refuse: (standard, reason, remedy) => this.#findings.add(standard, path, reason, remedy),
  });

  /** It is nearly always the last page, which needs no search. */
  #pagePath(ref: PdfRef): string {
    const { pages } = this.#document;
    return `page ${pages.leaves.get(pages.length - 1)?.ref.id === ref.id ? pages.length : pages.indexOf(ref) + 1}`;
  }

  /** Containers come before what they hold, and are amended in place. */
  #visit(given: PdfValue, inspection: Inspection): PdfValue {
    if (given instanceof PdfRef) {
      const isWaiting = inspection.path !== WHOLE_DOCUMENT && inspection.objects.has(given);
      if (isWaiting) this.places.note(given, inspection.path);
      return given;
    }
    const value = this.#colors ? this.#colors.amended(given, inspection) : given;
    if (value instanceof PdfStream) this.#visit(value.dict, inspection);
    else if (value instanceof PdfDict) {
      this.#checkDict(value, inspection);
      for (const [key, item] of value) {
        const amended = this.#visit(item, inspection);
        if (amended !== item) value.set(key, amended);
      }
    } else if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) value[index] = this.#visit(item, inspection);
    } else checkValue(value, inspection);
    return value;
  }

  #checkDict(entries: PdfDict, inspection: Inspection): void {
    // Most objects are tags, which have been checked as they were made.
    if (entries.has("S") && entries.has("P")) return;
    const type = entries.nameOf("Type");
    if (type === "Font") this.#checkFont(entries, inspection);
    else if (isAnnotation(entries)) checkAnnotation(entries, this.structure?.roleAround(entries), inspection);
    else if (entries.has("EF")) this.#files.check(entries, inspection);
    else if (entries.has("S")) checkAction(entries, inspection);
    else checkGraphicsState(entries, this.#colors, inspection);
    if (entries.has("T") || entries.nameOf("Subtype") === "Widget") dropFieldScripts(entries, inspection);
    this.structure?.amend(entries, inspection);
  }

  #checkFont(font: PdfDict, inspection: Inspection): void {
    const { objects } = inspection;
    checkFont(font, inspection);
    for (const glyph of objects.dict(font.get("CharProcs"))?.values() ?? []) {
      const stream = objects.stream(glyph);
      if (stream) checkContent(objects.decode(stream), font, this.#colors, inspection);
    }
  }

  #checkPage(page: PdfDict, inspection: Inspection): void {
    const { objects, demands, refuse } = inspection;
    checkPage(page, inspection);
    const streams = objects.items(page.get("Contents")).flatMap((item) => objects.stream(item) ?? []);
    const content = concatBytes(streams.flatMap((stream) => [objects.decode(stream), NEW_LINE]));
    const { untagged, marks } = checkContent(content, page, this.#colors, inspection);
    if (!demands.tagged || !this.#document.catalog.has("StructTreeRoot")) return;
    orderTabs(page);
    const orphaned =
      !page.has("StructParents") && marks.some(({ operands }) => objects.name(operands[0]) !== "Artifact");
    if (!untagged && !orphaned) return;
    const remedy = "Draw it in a node, or as decoration on `composer.canvas`.";
    refuse(demands.tagged, "needs all content to be tagged or an artifact, and some on this page is neither.", remedy);
  }

  #stream(given: PdfStream, inspection: Inspection): PdfStream {
    const stream = amendedStream(given, inspection);
    // Forms, tiling patterns and appearances have a box. So may a shading.
    if (!stream.dict.has("BBox") || stream.dict.has("ShadingType")) return stream;
    const content = inspection.objects.decode(stream);
    const { marks } = checkContent(content, stream.dict, this.#colors, inspection);
    if (marks.length > 0 && this.#demands.tagged && !stream.dict.has("StructParents")) {
      setStreamData(stream, withoutMarks(content, marks));
    }
    return stream;
  }
}

function isAnnotation(entries: PdfDict): boolean {
  return entries.has("Rect") && entries.nameOf("Subtype") !== undefined;
}
