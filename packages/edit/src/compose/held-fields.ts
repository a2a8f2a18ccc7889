import type { PdfDict, PdfRef } from "@platen/core";
import type { Builder } from "@platen/layout";
import { fieldNodeNames } from "../forms/create/node-names.ts";
import { type Listener, reportRenames } from "../merge/excerpt.ts";
import type { NameSpace } from "../merge/names.ts";
import { headOf, renameFields, topNames } from "../merge/rename-fields.ts";

interface Held {
  readonly fields: ReadonlyMap<PdfRef, PdfDict>;
  readonly listener: Listener;
}

/**
 * The fields of inserted pages. A field node keeps its name even if it comes after them, so they are kept out of the
 * document, which would write them with their pages, until all nodes are known.
 */
export class HeldFields {
  readonly #builder: Builder;
  readonly #held: Held[] = [];

  constructor(builder: Builder) {
    this.#builder = builder;
  }

  hold(refs: readonly PdfRef[], listener: Listener): void {
    if (refs.length === 0) return;
    const { objects } = this.#builder.document;
    this.#held.push({ fields: new Map(refs.map((ref) => [ref, objects.dict(ref)!])), listener });
    for (const ref of refs) objects.delete(ref);
  }

  /** `names` are those that the held fields have. */
  release(names: NameSpace): void {
    const { objects } = this.#builder.document;
    const clashes = names.admit(Array.from(fieldNodeNames(this.#builder).keys(), headOf));
    for (const { fields, listener } of this.#held) {
      for (const [ref, field] of fields) objects.set(ref, field);
      const own = new Set(topNames(objects, fields.values()));
      const renames = new Map([...clashes].filter(([name]) => own.has(name)));
      renameFields(objects, [...fields.values()], renames);
      reportRenames(listener, "field", renames, "a field node");
    }
  }
}
