// Which optional content shows when a file is opened (ISO 32000-2, 8.11).
import type { ObjectStore, PdfDict, PdfDocument, PdfValue } from "@platen/core";

export class LayerVisibility {
  readonly #objects: ObjectStore;
  readonly #states = new Map<PdfDict | PdfValue[] | undefined, boolean>();
  readonly #usual: boolean;

  constructor({ objects, catalog }: PdfDocument) {
    const configuration = objects.dict(objects.dict(catalog.get("OCProperties"))?.get("D"));
    this.#objects = objects;
    this.#usual = objects.name(configuration?.get("BaseState")) !== "OFF";
    for (const key of ["ON", "OFF"]) {
      for (const group of objects.items(configuration?.get(key))) this.#states.set(objects.dict(group), key === "ON");
    }
  }

  /** Takes a group, a membership dictionary, or nothing. */
  shows(value: PdfValue | undefined): boolean {
    const objects = this.#objects;
    const entries = objects.dict(value);
    if (!entries) return true;
    if (objects.name(entries.get("Type")) !== "OCMD") return this.#holds(entries, 0);
    if (objects.array(entries.get("VE"))) return this.#holds(entries.get("VE"), 0);
    const groups = objects.items(entries.get("OCGs")).flatMap((group) => objects.dict(group) ?? []);
    const policy = objects.name(entries.get("P")) ?? "AnyOn";
    const fits = (group: PdfDict): boolean => this.#holds(group, 0) === policy.endsWith("On");
    return groups.length === 0 || (policy.startsWith("All") ? groups.every(fits) : groups.some(fits));
  }

  /** A group's state, or the value of a visibility expression. Each is worked out once, which also ends cycles. */
  #holds(value: PdfValue | undefined, depth: number): boolean {
    const expression = this.#objects.array(value);
    const known = this.#states.get(expression ?? this.#objects.dict(value));
    if (known !== undefined || !expression || depth > this.#objects.limits.depth) return known ?? this.#usual;
    this.#states.set(expression, true);
    const operator = this.#objects.name(expression[0]);
    const terms = expression.slice(1).map((term) => this.#holds(term, depth + 1));
    const result = operator === "Not" ? !terms[0] : operator === "And" ? !terms.includes(false) : terms.includes(true);
    this.#states.set(expression, result);
    return result;
  }
}
