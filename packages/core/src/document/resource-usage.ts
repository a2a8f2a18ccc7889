import type { ObjectStore } from "../objects/object-store.ts";
import { visitValue } from "../objects/structure.ts";
import { PdfDict, PdfName, PdfStream, type PdfValue } from "../objects/values.ts";
import { readOperations } from "../syntax/operations.ts";
import type { PdfPage } from "./page.ts";

const KINDS: readonly string[] = ["Font", "XObject", "ExtGState", "ColorSpace", "Pattern", "Shading", "Properties"];
/** They apply without being named (ISO 32000-2, 8.6.5.6). */
const DEFAULT_SPACES: ReadonlySet<string> = new Set(["DefaultGray", "DefaultRGB", "DefaultCMYK"]);

/** Where names are looked up: viewers try the resources of a form, then those of whatever shows it. */
type Scope = readonly PdfDict[];

/** Finds the resources that pages draw with, through forms, patterns, masks, Type 3 fonts and appearances. */
export class ResourceUsage {
  /** The forms, patterns and fonts that were met and have resources of their own. */
  readonly owners: Set<PdfDict> = new Set();
  /** The streams of operators that were met, but for those of pages. */
  readonly programs: Set<PdfStream> = new Set();
  readonly #objects: ObjectStore;
  /** By table of fonts, images and so on. */
  readonly #used = new Map<PdfDict, Set<string>>();
  readonly #names = new Map<PdfStream, ReadonlySet<string>>();
  /** For each object, the resources that it was met under. */
  readonly #met = new Map<PdfDict, Set<PdfDict>>();
  readonly #waiting: [PdfValue | undefined, Scope][] = [];
  readonly #onUse: ((resource: PdfValue) => void) | undefined;

  /** `onUse` hears of each entry of a table that is drawn with. */
  constructor(objects: ObjectStore, pages: Iterable<PdfPage>, onUse?: (resource: PdfValue) => void) {
    this.#objects = objects;
    this.#onUse = onUse;
    for (const page of pages) this.add(page);
  }

  add(page: PdfPage): void {
    const objects = this.#objects;
    const scope = [page.resources];
    this.#use(this.#namesIn(page.contents), scope);
    for (const item of objects.items(page.dict.get("Annots"))) this.#addAnnotation(objects.dict(item), scope);
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) this.#follow(...next);
  }

  /** A copy of a table that holds only what is used. */
  trimTable(table: PdfDict): PdfDict {
    const used = this.#used.get(table);
    return new PdfDict([...table].filter(([key]) => used?.has(key) || DEFAULT_SPACES.has(key)));
  }

  /** A copy of a resource dictionary that holds only what is used. `store` may make a table an object of its own. */
  trim(resources: PdfDict, store: (table: PdfDict, entry: PdfValue) => PdfValue = (table): PdfValue => table): PdfDict {
    const trimmed = new PdfDict(resources).assign({ ProcSet: undefined });
    for (const kind of KINDS) {
      const table = this.#objects.dict(resources.get(kind));
      const kept = table && this.trimTable(table);
      trimmed.assign({ [kind]: kept?.size ? store(kept, resources.get(kind)!) : undefined });
    }
    return trimmed;
  }

  #addAnnotation(annotation: PdfDict | undefined, scope: Scope): void {
    const objects = this.#objects;
    // A viewer that rebuilds an appearance looks for its font in the old one, and on the page.
    const font = /\/([^\s/]+)\s+\S+\s+Tf/.exec(objects.text(annotation?.get("DA")) ?? "")?.slice(1) ?? [];
    this.#use(font, scope);
    for (const appearance of objects.dict(annotation?.get("AP"))?.values() ?? []) {
      for (const state of objects.dict(appearance)?.values() ?? [appearance]) {
        const own = objects.dict(objects.stream(state)?.dict.get("Resources"));
        if (own) this.#use(font, [own]);
        this.#waiting.push([state, scope]);
      }
    }
  }

  /** Any operand that is a name counts, which errs on the safe side. */
  #namesIn(content: Uint8Array): Set<string> {
    const names = new Set<string>();
    const add = (part: PdfValue): unknown => part instanceof PdfName && names.add(part.value);
    for (const { operands } of readOperations(content, this.#objects.limits.depth)) {
      for (const operand of operands) {
        if (operand instanceof PdfStream) visitValue(operand, add);
        else add(operand);
      }
    }
    return names;
  }

  #use(names: Iterable<string>, scope: Scope): void {
    for (const kind of KINDS) {
      const tables = scope.flatMap((resources) => this.#objects.dict(resources.get(kind)) ?? []);
      for (const name of tables.length > 0 ? names : []) {
        const table = tables.find((candidate) => candidate.has(name));
        if (!table) continue;
        this.#used.set(table, (this.#used.get(table) ?? new Set<string>()).add(name));
        this.#onUse?.(table.get(name)!);
        if (kind !== "Properties") this.#waiting.push([table.get(name), scope]);
      }
    }
  }

  #follow(item: PdfValue | undefined, outer: Scope): void {
    const objects = this.#objects;
    const value = objects.resolve(item);
    const entries = value instanceof PdfStream ? value.dict : value;
    if (!(entries instanceof PdfDict)) return;
    const met = this.#met.get(entries) ?? new Set();
    if (met.has(outer[0]!)) return;
    this.#met.set(entries, met.add(outer[0]!));

    const own = objects.dict(entries.get("Resources"));
    const scope = own ? [own, ...outer] : outer;
    if (own) this.owners.add(entries);
    const spaces = objects.items(entries.get("ColorSpace") ?? objects.dict(entries.get("Group"))?.get("CS"));
    this.#use(
      spaces.flatMap((part) => objects.name(part) ?? []),
      scope,
    );
    if (value instanceof PdfStream && objects.name(entries.get("Subtype")) !== "Image" && !entries.has("ShadingType")) {
      this.programs.add(value);
      if (!this.#names.has(value)) this.#names.set(value, this.#namesIn(objects.decode(value)));
      this.#use(this.#names.get(value)!, scope);
    }
    const inner = [
      objects.dict(entries.get("SMask"))?.get("G"),
      objects.items(entries.get("Font"))[0],
      entries.get("Shading"),
      ...(objects.dict(entries.get("CharProcs"))?.values() ?? []),
    ];
    for (const part of inner) if (part !== undefined) this.#waiting.push([part, scope]);
  }
}
