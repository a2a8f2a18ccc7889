import { latin1 } from "../bytes.ts";
import type { PdfDocument } from "../document/document.ts";
import { inherited } from "../document/page.ts";
import { readNameTree, readNumberTree, writeNameTree, writeNumberTree } from "../document/trees.ts";
import { name, PdfDict, PdfName, PdfRef, PdfStream, type PdfValue, textOf } from "../objects/values.ts";
import { formatValue } from "../syntax/readable.ts";
import { COLOR_SPACES } from "./graphics-types.ts";
import { defaultOf, type Field, refine, typeOf } from "./schema.ts";
import { describeType, matchType, type SingleType, type ValueType } from "./value-type.ts";

/** Something in a document that its declarations do not allow. */
export interface Finding {
  readonly path: string;
  readonly reason: string;
  /** Mends it without changing what the document means, where that can be done. */
  readonly correct?: (() => void) | undefined;
}

/** A value where it stands. */
interface Slot {
  readonly value: PdfValue;
  readonly path: string;
  readonly replace?: ((value: PdfValue) => void) | undefined;
}

/** Compares all that can be reached from the trailer with its declaration. */
export class Inspector {
  readonly findings: Finding[] = [];
  /** The latest version that something needs, and what does. */
  needs: { readonly version: string; readonly path: string } = { version: "1.0", path: "trailer" };
  readonly #document: PdfDocument;
  /** A list of work rather than recursion, as an outline or a chain of actions can be of any length. */
  readonly #waiting: (() => void)[] = [];
  readonly #seen = new Map<object, Set<unknown>>();

  constructor(document: PdfDocument) {
    this.#document = document;
    this.#value(typeOf("Trailer"), { value: document.trailer, path: "trailer" });
    for (const task of this.#waiting) task();
  }

  #need(version: string | undefined, path: string): void {
    if (version !== undefined && version > this.needs.version) this.needs = { version, path };
  }

  #value(declared: ValueType, slot: Slot, field?: Field): void {
    const { objects } = this.#document;
    const value = objects.resolve(slot.value) ?? null;
    if (value === null) return;
    const type = matchType(objects, declared, value);
    if (!type) {
      const better = this.#converted(declared, slot.value, value);
      const correct = better === undefined || !slot.replace ? undefined : (): void => slot.replace!(better);
      this.findings.push({
        path: slot.path,
        reason: `it is ${describe(value)}, and must be ${describeType(declared)}`,
        correct,
      });
      return;
    }
    if (field && type.kind !== "array") this.#rules(field, value, slot);
    if (typeof value !== "object" || (type.kind === "primitive" && type.name !== "colorSpace")) return;
    const role = type.kind === "declared" ? refine(objects, type.name, dictOf(value)) : type.kind;
    const roles = this.#seen.get(value) ?? new Set();
    if (roles.has(role)) return;
    this.#seen.set(value, roles.add(role));
    const path = slot.value instanceof PdfRef ? `object ${slot.value.id}` : slot.path;
    this.#waiting.push(() => this.#inside(type, { ...slot, value, path }, field));
  }

  #rules({ values, later, indirect, multipleOf }: Field, value: PdfValue, { value: entry, path, replace }: Slot): void {
    const plain = value instanceof PdfName ? value.value : value;
    if (later && Object.hasOwn(later, String(plain))) this.#need(later[String(plain)], path);
    if (values && !values.includes(plain as string)) {
      const reason = `it is ${describe(value)}, and must be ${values.length > 1 ? "one of " : ""}${values.join(", ")}`;
      const respelled = values.find((allowed) => String(allowed).toLowerCase() === String(plain).toLowerCase());
      this.findings.push({
        path,
        reason,
        correct: typeof respelled === "string" ? (): void => replace?.(name(respelled)) : undefined,
      });
    }
    if (multipleOf && Number(value) % multipleOf !== 0) {
      this.findings.push({ path, reason: `it is ${value}, and must be a multiple of ${multipleOf}` });
    }
    if (indirect && !(entry instanceof PdfRef)) {
      this.findings.push({
        path,
        reason: "it must be an indirect object",
        correct: () => replace?.(this.#document.objects.add(value)),
      });
    }
  }

  /** The same thing, written as the type that is wanted. */
  #converted(type: ValueType, entry: PdfValue, value: PdfValue): PdfValue | undefined {
    const text = textOf(value) ?? (typeof value === "boolean" ? (value ? "True" : "False") : undefined);
    const word = value instanceof PdfName ? value.text : undefined;
    const candidates = [
      text === undefined ? undefined : name(text),
      word,
      /^(true|false)$/i.test(word ?? text ?? "") ? (word ?? text)!.toLowerCase() === "true" : undefined,
      typeof value === "number" && Math.abs(value - Math.round(value)) < 0.01 ? Math.round(value) : undefined,
    ];
    const { objects } = this.#document;
    if (type.kind === "array" && matchType(objects, type.item, value)) return [entry];
    // A colour space or a stream cannot be made from a word.
    const fits = (candidate: PdfValue | undefined): boolean =>
      type.kind === "primitive" && candidate !== undefined && matchType(objects, type, candidate) !== undefined;
    return candidates.find(fits);
  }

  #inside(type: SingleType, slot: Slot, field: Field | undefined): void {
    const { value, path } = slot;
    if (type.kind === "declared") this.#fields(type.name, value, path);
    else if (type.kind === "primitive") this.#colorSpace(value, path);
    else if (type.kind === "array") {
      for (const index of (value as PdfValue[]).keys())
        this.#value(type.item, itemSlot(value as PdfValue[], index, path), field);
    } else if (type.kind === "map") {
      for (const key of dictOf(value).keys()) this.#value(type.item, entrySlot(dictOf(value), key, path));
    } else this.#tree(type.kind, type.item, slot);
  }

  #fields(type: string, value: PdfValue, path: string): void {
    const { objects } = this.#document;
    const entries = dictOf(value);
    const schema = refine(objects, type, entries);
    this.#need(schema.since, path);
    if (schema.stream && !(value instanceof PdfStream))
      this.findings.push({ path, reason: `a ${schema.name} must be a stream` });
    for (const [key, field] of schema.fields) {
      if (entries.has(key) && (objects.resolve(entries.get(key)) ?? null) !== null) {
        const slot = entrySlot(entries, key, path);
        this.#need(field.since, slot.path);
        this.#value(field.type, slot, field);
      } else if (field.required && !(field.inherited && inherited(objects, entries, key) !== undefined)) {
        const fallback = defaultOf(field);
        const correct = fallback === undefined ? undefined : (): unknown => entries.set(key, fallback);
        this.findings.push({
          path: `${path}/${key}`,
          reason: `it is missing, and ${schema.name} requires it`,
          correct,
        });
      }
    }
  }

  #colorSpace(value: PdfValue, path: string): void {
    if (!Array.isArray(value)) return;
    const family = this.#document.objects.name(value[0]) ?? "";
    const [version, ...operands] = COLOR_SPACES.get(family) ?? [];
    this.#need(version, path);
    if (!version) this.findings.push({ path, reason: `"${family}" is not a family of colour spaces` });
    else if (value.length <= operands.length)
      this.findings.push({ path, reason: `${family} needs ${operands.length} operands` });
    else
      for (const [index, operand] of operands.entries()) this.#value(typeOf(operand), itemSlot(value, index + 1, path));
  }

  #tree(kind: "names" | "numbers", item: ValueType, { value, path, replace }: Slot): void {
    const { objects } = this.#document;
    const names = kind === "names" ? [...readNameTree(objects, value)] : [];
    const numbers = kind === "numbers" ? [...readNumberTree(objects, value)] : [];
    const keys = [...names.map(([key]) => latin1(key.bytes)), ...numbers.map(([key]) => key)];
    if (keys.some((key, index) => index > 0 && key < keys[index - 1]!)) {
      const correct = (): void =>
        replace?.(kind === "names" ? writeNameTree(objects, names) : writeNumberTree(objects, numbers));
      this.findings.push({ path, reason: "the keys of the tree are out of order", correct });
    }
    for (const [key, entry] of [...names, ...numbers])
      this.#value(item, { value: entry, path: `${path}[${describe(key)}]` });
  }
}

function dictOf(value: PdfValue): PdfDict {
  return value instanceof PdfStream ? value.dict : (value as PdfDict);
}

function entrySlot(entries: PdfDict, key: string, path: string): Slot {
  return { value: entries.get(key)!, path: `${path}/${key}`, replace: (value) => entries.set(key, value) };
}

function itemSlot(items: PdfValue[], index: number, path: string): Slot {
  return { value: items[index]!, path: `${path}[${index}]`, replace: (value) => items.splice(index, 1, value) };
}

function describe(value: PdfValue): string {
  if (value instanceof PdfDict) return "a dictionary";
  if (value instanceof PdfStream) return "a stream";
  if (Array.isArray(value)) return `an array of ${value.length}`;
  const text = textOf(value);
  return text === undefined ? formatValue(value) : JSON.stringify(text.slice(0, 40));
}
