import { checkDocument, name, type PdfDocument, type PdfValue, type PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import type { FormFonts } from "./appearance/form-fonts.ts";
import type { FieldPlace, FormFieldNode, RadioGroupNode } from "./definition.ts";
import { describe, type FieldValue, type FormField, plainValue } from "./describe.ts";
import type { Field } from "./field.ts";
import { type FormValues, fieldNamed, parseValues } from "./field-input.ts";
import { readFields } from "./field-tree.ts";
import { readValue } from "./field-value.ts";
import { FORM_OPTION_KEYS, type FormOptions } from "./form-options.ts";
import { fieldsUnder } from "./scripts/calculate.ts";
import { flattenFields, removeFields } from "./take-out.ts";
import { transaction } from "./transaction.ts";
import { refuseDynamicXfa, updateValues } from "./update.ts";

/** The full names of fields, or of groups of them. */
export type FieldNames = string | readonly string[];

type OnPage<Node> = Node extends RadioGroupNode
  ? never
  : Omit<Node, "id" | "lang" | "underlay" | "overlay" | "tabIndex"> & { readonly place: FieldPlace };

/** A field node with a place on a page. The `text` of a check box or radio button is only its label there. */
export type PlacedField = OnPage<FormFieldNode>;

const TAB_ORDERS = { rows: "R", columns: "C", structure: "S" } as const;

const OPTIONS = s.record(FORM_OPTION_KEYS);
const NAMES = s.either(
  s.mapped(s.string, (one) => [one]),
  s.array(s.string),
);

const forms = new WeakMap<PdfDocument, PdfForm>();

/** The form of a document, which may have no fields yet. It is the same at each call, and keeps earlier `options`. */
export function getForm(document: PdfDocument, options?: FormOptions): PdfForm {
  checkDocument(document);
  if (!forms.has(document)) forms.set(document, new PdfForm(document));
  return forms.get(document)!.configure(options);
}

/** Each change is made whole or not at all, and after those that were asked for before it. */
export class PdfForm {
  readonly #document: PdfDocument;
  #options: FormOptions = {};
  #fonts: Promise<FormFonts> | undefined;
  /** Those of the change under way. They are passed on once it has succeeded. */
  #warnings: PlatenError[] = [];

  /** @internal */
  constructor(document: PdfDocument) {
    this.#document = document;
  }

  /** In the form's own order. */
  get fields(): FormField[] {
    return this.#named().map(describe);
  }

  /** The field with this full name. */
  get(fieldName: string): FormField | undefined {
    const field = fieldName ? readFields(this.#document).get(fieldName) : undefined;
    return field && describe(field);
  }

  /** What each field holds, as `fill` takes it. Buttons and signatures are left out. */
  values(): Record<string, FieldValue> {
    const fields = this.#named().filter(holdsValue);
    return Object.fromEntries(fields.map((field) => [field.name, plainValue(field, readValue(field))]));
  }

  /** Sets values, recalculates, and draws what has changed. `options` are kept, as those of `getForm` are. */
  async fill(values: FormValues, options?: FormOptions): Promise<void> {
    this.configure(options);
    return this.#change((fields, fonts) => updateValues(fields, parseValues(values, fields), fonts));
  }

  /** Returns fields to their default values; without `names`, all of them. */
  reset(names?: FieldNames): Promise<void> {
    return this.#change((fields, fonts) => {
      const chosen = choose(fields, names).filter(holdsValue);
      return updateValues(fields, new Map(chosen.map((field) => [field, readValue(field, "DV")])), fonts);
    });
  }

  /** Makes fields a part of their pages; without `names`, all of them. Signed fields stay as they are. */
  flatten(names?: FieldNames): Promise<void> {
    return this.#change((fields, fonts) => flattenFields(choose(fields, names), fonts));
  }

  /** Removes fields, with all that shows them. */
  remove(names: FieldNames): Promise<void> {
    return this.#change(async (fields) => {
      const chosen = choose(fields, NAMES.parse(names, "names"));
      removeFields(this.#document, chosen, (warning) => this.#warnings.push(warning));
    });
  }

  /** Puts new fields on existing pages. */
  add(fields: PlacedField | readonly PlacedField[]): Promise<void> {
    return this.#change(async (_, fonts) => {
      const { addFields } = await import("./create/add-fields.ts");
      await addFields(this.#document, fields, fonts);
    });
  }

  /** Sets the order in which the Tab key visits the fields of each page. Fields that a list leaves out come last. */
  setTabOrder(order: keyof typeof TAB_ORDERS | readonly string[]): Promise<void> {
    return this.#change(async (fields) => {
      const { objects, pages } = this.#document;
      const parsed = s.either(s.oneOf("rows", "columns", "structure"), s.array(s.string)).parse(order, "order");
      const widgets = typeof parsed === "string" ? [] : choose(fields, parsed).flatMap((field) => field.widgets);
      const ranks = new Map<unknown, number>(widgets.map(({ dict }, index) => [dict, index]));
      const rankOf = (item: PdfValue): number => ranks.get(objects.dict(item)) ?? ranks.size;
      for (const { dict } of pages) {
        const annotations = objects.items(dict.get("Annots"));
        if (typeof parsed === "string") dict.set("Tabs", name(TAB_ORDERS[parsed]));
        else if (annotations.some((item) => rankOf(item) < ranks.size)) {
          // Without `Tabs`, viewers follow the order of the array.
          dict.assign({ Annots: annotations.toSorted((a, b) => rankOf(a) - rankOf(b)), Tabs: undefined });
        }
      }
    });
  }

  /** @internal */
  configure(options: FormOptions | undefined): this {
    if (options === undefined) return this;
    OPTIONS.parse(options, "options");
    const old = this.#options;
    const next = { ...old, ...options, fonts: { ...old.fonts, ...options.fonts } };
    // Fonts that are loaded again are embedded again, so the same options must not lead to that.
    const differs = (a: object, b: object, except: readonly string[]): boolean =>
      Object.entries(b).some(([key, value]) => !except.includes(key) && value !== (a as Record<string, unknown>)[key]);
    if (differs(old, next, ["fonts", "onWarning"]) || differs(old.fonts ?? {}, next.fonts, [])) this.#fonts = undefined;
    this.#options = next;
    return this;
  }

  #named(): Field[] {
    return [...readFields(this.#document).values()].filter((field) => field.name);
  }

  async #change(work: (fields: Map<string, Field>, fonts: FormFonts) => Promise<void>): Promise<void> {
    const document = this.#document;
    const { onWarning = document.file?.reader.options.onWarning } = this.#options;
    const warnings = await transaction(document, async () => {
      this.#warnings = [];
      const fields = readFields(document);
      refuseDynamicXfa(document, fields);
      await work(fields, await this.#loadFonts());
      return this.#warnings;
    });
    for (const warning of warnings) onWarning?.(warning);
  }

  async #loadFonts(): Promise<FormFonts> {
    const { FormFonts } = await import("./appearance/form-fonts.ts");
    const onWarning = (warning: PlatenError): void => void this.#warnings.push(warning);
    this.#fonts ??= FormFonts.open(this.#document, { ...this.#options, onWarning });
    return this.#fonts.catch((error: unknown) => {
      this.#fonts = undefined;
      throw error;
    });
  }
}

function holdsValue({ type }: Field): boolean {
  return type !== "pushButton" && type !== "signatureField";
}

function choose(fields: ReadonlyMap<string, Field>, names: FieldNames | undefined): Field[] {
  if (names === undefined) return [...fields.values()];
  const chosen = NAMES.parse(names, "names").flatMap((wanted) => {
    const found = fieldsUnder(fields, wanted);
    return found.length > 0 ? found : [fieldNamed(fields, wanted)];
  });
  return [...new Set(chosen)];
}
