import { BoundedCache } from "../bounded-cache.ts";
import type { Security } from "../encryption/security.ts";
import { located } from "../error.ts";
import type { AllLimits } from "../limits.ts";
import { type ObjectSource, ObjectStore } from "../objects/object-store.ts";
import { PdfDict, PdfRef, PdfStream, type PdfValue } from "../objects/values.ts";
import type { SkimmedDict } from "../syntax/skim.ts";
import { XrefTable } from "../syntax/xref-table.ts";
import type { FileReader, IndirectObject } from "./file-reader.ts";
import { PackedObjects } from "./packed-objects.ts";
import { type Scan, scanFile } from "./scan.ts";
import { AT_OFFSET, PACKED, type RowVisitor } from "./xref-rows.ts";
import { readSections, type Section } from "./xref-sections.ts";

/** Decoded object streams are kept up to about this many bytes. A full save comes back to each several times. */
const PACKED_CACHE_BYTES = 2 ** 25;
/** How many objects may wait for one another, as a stream does for its length. */
const LONGEST_CHAIN = 32;

/** The objects of a file, each parsed when it is asked for. */
export class PdfFile implements ObjectSource {
  readonly reader: FileReader;
  /** Where the header starts. Offsets that are written in the file count from there. */
  readonly base: number;
  /** As the header gives it. */
  readonly version: string;
  /** Its offsets count from the first byte of the file. */
  xref: XrefTable = new XrefTable();
  trailer: PdfDict = new PdfDict();
  /** Newest first. There are none if they could not be read. */
  sections: readonly Omit<Section, "rows">[] = [];
  /** Present if objects had to be searched for, in which case the file's own cross-reference cannot be built on. */
  scan: Scan | undefined;
  security: Security | undefined;
  size: number = 1;
  /** Set when optimising found no smaller way to write it. While nothing changes, a plain save then gives its bytes. */
  isSmallest: boolean = false;
  #packed = newCache();
  #objects: ObjectStore | undefined;
  /** The objects being read, innermost last. */
  readonly #reading: number[] = [];

  constructor(reader: FileReader, base: number, version: string) {
    this.reader = reader;
    this.base = base;
    this.version = version;
  }

  get limits(): AllLimits {
    return this.reader.limits;
  }

  /** The objects as the file has them, whatever is done to the document. */
  get objects(): ObjectStore {
    this.#objects ??= new ObjectStore(this);
    return this.#objects;
  }

  report(reason: string, offset?: number): void {
    this.reader.report(reason, offset);
  }

  /** Reads the file's own cross-reference, and throws if that is damaged. */
  readXref(): void {
    const sections = readSections(this.reader, this.base);
    this.sections = sections.map(({ rows: _, ...section }) => section);
    const trailer = new PdfDict(sections[0]!.trailer);
    // Some updates leave out what has not changed.
    for (const key of ["Root", "Encrypt", "ID"]) {
      trailer.assign({ [key]: sections.find((section) => section.trailer.has(key))?.trailer.get(key) });
    }
    this.adopt(tableOf(sections, this.base), trailer);
  }

  /** Starts afresh with another cross-reference. */
  adopt(xref: XrefTable, trailer: PdfDict): void {
    const stated = trailer.get("Size");
    const plausible = Number.isInteger(stated) && (stated as number) < 2 * xref.size + 1000;
    this.xref = xref;
    this.trailer = trailer;
    this.size = Math.max(xref.size, plausible ? (stated as number) : 0);
    this.reader.size = this.size;
    this.forget();
  }

  /** Drops what was read, which new knowledge of the file has made stale. */
  forget(): void {
    this.#packed = newCache();
    this.#objects = undefined;
  }

  refOf(id: number): PdfRef | undefined {
    const { xref } = this;
    return xref.has(id) ? new PdfRef(id, xref.isPacked(id) ? 0 : xref.detailOf(id)) : undefined;
  }

  /** Where an object is in the file; for a packed one, where its stream is. */
  offsetOf(id: number): number | undefined {
    const holder = this.xref.isPacked(id) ? this.xref.placeOf(id) : id;
    return this.xref.has(holder) ? this.xref.placeOf(holder) : undefined;
  }

  read(id: number): PdfValue | undefined {
    if (!this.xref.has(id)) return undefined;
    if (this.#reading.includes(id) || this.#reading.length > LONGEST_CHAIN) {
      this.report(`object ${id} refers to itself, and is taken as null`, this.offsetOf(id));
      return undefined;
    }
    this.#reading.push(id);
    try {
      const value = this.xref.isPacked(id) ? this.#readPacked(id) : this.#readPlain(id);
      return value instanceof PdfRef ? this.read(value.id) : value;
    } catch (error) {
      throw located(error, this.reader.place(this.offsetOf(id)) ?? `object ${id}`);
    } finally {
      this.#reading.pop();
    }
  }

  /** A quick look at a packed dictionary. `undefined` says nothing: the object then has to be read. */
  skim(id: number): SkimmedDict | undefined {
    const { xref } = this;
    return xref.isPacked(id) ? this.unpack(xref.placeOf(id))?.skim(id, xref.detailOf(id)) : undefined;
  }

  /** The content of an object stream, or `undefined` if the object is none. */
  unpack(id: number): PackedObjects | undefined {
    const known = this.#packed.get(id);
    if (known) return known;
    const stream = this.xref.isPacked(id) ? undefined : this.read(id);
    if (!(stream instanceof PdfStream)) return undefined;
    const [count = 0, first = 0] = ["N", "First"].map((key) => this.objects.number(stream.dict.get(key)));
    return this.#packed.set(id, new PackedObjects(this.reader.parser(this.objects.decode(stream)), count, first));
  }

  #readPacked(id: number): PdfValue | undefined {
    const found = this.unpack(this.xref.placeOf(id))?.read(id, this.xref.detailOf(id));
    const fault = found ? found.fault : "it is missing from its object stream, and is taken as null";
    if (fault) this.report(`object ${id}: ${fault}`, this.offsetOf(id));
    return found?.value;
  }

  #readPlain(id: number): PdfValue | undefined {
    const object = this.#locate(id);
    if (!object) return undefined;
    const { ref, dataStart, fault } = object;
    if (fault) this.report(`object ${id}: ${fault}`, this.offsetOf(id));
    const { security } = this;
    const encryptRef = this.trailer.get("Encrypt");
    const clear = !security || (encryptRef instanceof PdfRef && encryptRef.id === id);
    const value = clear ? object.value : security.decryptStrings(object.value, ref);
    if (dataStart === undefined || !(value instanceof PdfDict)) return value;
    const stated = value.get("Length");
    const cipher = security?.cipherFor(value);
    // The data stays in the file until it is asked for.
    const stream = new PdfStream(value, () => {
      const expected = stated instanceof PdfRef ? this.read(stated.id) : stated;
      const length = this.reader.streamLength(dataStart, expected);
      if (length !== expected) this.report(`object ${id}: the stream's \`Length\` should be ${length}`, dataStart);
      const data = this.reader.source.read(dataStart, length);
      return cipher ? cipher.decrypt(data, ref) : data;
    });
    stream.offset = dataStart;
    return stream;
  }

  /** Once one object is not where it should be, the file is searched, and all that are elsewhere get their place. */
  #locate(id: number): IndirectObject | undefined {
    const offset = this.xref.placeOf(id);
    const object = this.reader.objectAt(offset);
    if (object?.ref.id === id) return object;
    if (this.scan) {
      this.report(`object ${id} is missing, and is taken as null`, offset);
      return undefined;
    }
    this.report(`object ${id} is not where the cross-reference says; the objects were searched for`, offset);
    this.scan = scanFile(this.reader);
    const right = new Set(
      this.scan.objects.flatMap(({ ref, offset }) => (this.offsetOf(ref.id) === offset ? [ref.id] : [])),
    );
    for (const found of this.scan.objects) {
      const { id: moved, generation } = found.ref;
      if (this.xref.has(moved) && !this.xref.isPacked(moved) && !right.has(moved)) {
        this.xref.setOffset(moved, found.offset, generation);
      }
    }
    return this.#locate(id);
  }
}

function tableOf(sections: readonly Section[], base: number): XrefTable {
  const xref = new XrefTable(sections.reduce((most, { rows }) => Math.max(most, rows.highest + 1), 1));
  const set: RowVisitor = (id, kind, place, detail) => {
    if (kind === PACKED) xref.setPacked(id, place, detail);
    else if (kind === AT_OFFSET) xref.setOffset(id, base + place, detail);
    else xref.setFree(id);
  };
  const add: RowVisitor = (id, kind, place, detail) => {
    if (!xref.lists(id)) set(id, kind, place, detail);
  };
  // The oldest section has most of the rows, and most work needs few of them.
  const { find, highest } = sections.at(-1)!.rows;
  for (const { rows } of find ? sections.slice(0, -1) : sections) rows.forEach(add);
  if (find) xref.defer(highest + 1, (id) => find(id, set));
  return xref;
}

function newCache(): BoundedCache<number, PackedObjects> {
  return new BoundedCache(PACKED_CACHE_BYTES, (packed) => packed.bytes.length + 1000);
}
