import {
  ObjectCopier,
  PdfDict,
  type PdfDocument,
  PdfPage,
  PdfRef,
  PdfStream,
  type PdfValue,
  PlatenError,
  ResourceUsage,
} from "@platen/core";
import type { Rename } from "./names.ts";

/** Hears of what could not stay as it was. */
export interface Listener {
  /** Names the input in messages. */
  readonly path: string;
  onWarning?: ((warning: PlatenError) => void) | undefined;
  onRename?: ((rename: Rename) => void) | undefined;
}

/** How many renames a warning spells out. Users fill fields by name, so those are all listed. */
const LISTED = 10;

/**
 * Some pages of one document on their way into another. Annotations, fields and tags refer to each other, so each that
 * is to come along is first claimed, which gives it its reference, and stored once all are claimed.
 */
export class Excerpt {
  readonly source: PdfDocument;
  readonly target: PdfDocument;
  /** In the source, each once. */
  readonly pages: readonly PdfPage[];
  /** Whether no page is left behind. */
  readonly whole: boolean;
  readonly copier: ObjectCopier;
  readonly #listener: Listener;
  readonly #claims = new Map<PdfDict, PdfRef>();
  readonly #usage: ResourceUsage | undefined;

  /** With the `copier` of an earlier excerpt of the same pages, the two share their fonts, images and content. */
  constructor(
    source: PdfDocument,
    pages: readonly PdfPage[],
    target: PdfDocument,
    listener: Listener,
    copier?: ObjectCopier,
  ) {
    this.source = source;
    this.target = target;
    this.pages = [...new Map(pages.map((page) => [page.ref.id, page])).values()];
    this.whole = this.pages.length === source.pages.length && source.pages.removed.length === 0;
    this.copier = copier ?? new ObjectCopier(source, target, this.whole ? undefined : (value) => this.#narrowed(value));
    this.#listener = listener;
    this.#usage = this.whole ? undefined : new ResourceUsage(source.objects, this.pages);
    for (const { ref } of this.pages) this.claim(ref);
  }

  /** `item` is a dictionary of the source, or a reference to one. */
  claim(item: PdfValue): PdfRef {
    const original = this.source.objects.dict(item)!;
    const ref = this.#claims.get(original) ?? this.target.objects.reserve();
    this.#claims.set(original, ref);
    if (item instanceof PdfRef) this.copier.map(item, ref);
    return ref;
  }

  /** `undefined` unless it has been claimed. */
  refOf(item: PdfValue | undefined): PdfRef | undefined {
    return this.#claims.get(this.source.objects.dict(item)!);
  }

  /** The references of those items that have been claimed. */
  refsOf(list: PdfValue | undefined): PdfRef[] {
    return this.source.objects.items(list).flatMap((item) => this.refOf(item) ?? []);
  }

  /** Copies `entries`, which speak of the source's objects, as the value of a claimed dictionary. */
  store(original: PdfDict, entries: PdfDict): PdfDict {
    const copy = this.copier.copy(entries);
    this.target.objects.set(this.#claims.get(original)!, copy);
    return copy;
  }

  storePage(page: PdfPage, entries: PdfDict): PdfPage {
    if (this.#usage) entries.set("Resources", this.#usage.trim(page.resources));
    return this.copier.copyPage(new PdfPage(this.source, page.ref, entries));
  }

  warn(code: PlatenError["code"], reason: string, remedy?: string): void {
    this.#listener.onWarning?.(new PlatenError(code, reason, { path: this.#listener.path, remedy }));
  }

  reportRenames(kind: Rename["kind"], renames: ReadonlyMap<string, string>): void {
    reportRenames(this.#listener, kind, renames, "an earlier input");
  }

  /** Sees each object that nobody claimed, and keeps out what belongs to the pages that stay behind. */
  #narrowed(value: PdfValue): PdfValue | undefined {
    const entries = value instanceof PdfStream ? value.dict : value;
    if (!(entries instanceof PdfDict)) return value;
    if (isAnnotation(entries) || isField(entries) || isElement(entries)) return undefined;
    if (!this.#usage!.owners.has(entries)) return value;
    const resources = this.#usage!.trim(this.source.objects.dict(entries.get("Resources"))!);
    const narrowed = new PdfDict(entries).set("Resources", resources);
    return value instanceof PdfStream ? new PdfStream(narrowed, value.content) : narrowed;
  }
}

/** `rival` is what has the old names. */
export function reportRenames(
  { path, onRename, onWarning }: Listener,
  kind: Rename["kind"],
  renames: ReadonlyMap<string, string>,
  rival: string,
): void {
  if (renames.size === 0) return;
  for (const [from, to] of renames) onRename?.({ kind, from, to });
  const listed = [...renames].slice(0, kind === "field" ? Infinity : LISTED);
  const more = renames.size > listed.length ? `, and ${renames.size - listed.length} more` : "";
  const what = renames.size === 1 ? `1 ${kind} was` : `${renames.size} ${kind}${kind === "class" ? "es" : "s"} were`;
  const changes = listed.map(([from, to]) => `"${from}" to "${to}"`).join(", ");
  const reason = `${what} renamed, because ${rival} has the same name: ${changes}${more}.`;
  onWarning?.(new PlatenError("renamed", reason, { path }));
}

function isAnnotation(entries: PdfDict): boolean {
  return entries.has("Subtype") && entries.has("Rect");
}

function isField(entries: PdfDict): boolean {
  return entries.has("FT") || (entries.has("T") && (entries.has("Kids") || entries.has("Parent")));
}

function isElement(entries: PdfDict): boolean {
  return entries.has("S") && entries.has("P") && (entries.has("K") || entries.nameOf("Type") === "StructElem");
}
