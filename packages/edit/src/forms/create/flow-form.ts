import { type PdfPage, PdfRef, type PdfValue, PlatenError, type Rectangle } from "@platen/core";
import type { Builder, DocumentHooks, Painter } from "@platen/layout";
import { claimsOf } from "../claims.ts";
import { readFields } from "../field-tree.ts";
import { tagWidget } from "./add-fields.ts";
import { assembleFields, type PlacedWidget } from "./assemble-fields.ts";
import { labelOf, widgetAt } from "./entries.ts";

const forms = new WeakMap<Builder, FlowForm>();

/** The fields of a document that is being laid out. Pages leave as they fill up; the widgets wait for the end. */
export class FlowForm implements DocumentHooks {
  readonly #builder: Builder;
  readonly #placed = new Map<number, PlacedWidget>();

  static of(builder: Builder): FlowForm {
    if (!forms.has(builder)) forms.set(builder, new FlowForm(builder));
    return forms.get(builder)!;
  }

  private constructor(builder: Builder) {
    this.#builder = builder;
    // First, so that the hooks that check the finished document see its fields.
    builder.hooks.unshift(this);
  }

  /** `area` is in the coordinates of the painter's canvas. */
  place(painter: Painter, area: Rectangle, source: Pick<PlacedWidget, "node" | "style" | "path">): void {
    const { page, document } = painter;
    const { node, path } = source;
    if (!page) {
      throw new PlatenError("invalid-value", "this field is in content that is drawn once for all pages.", {
        path,
        remedy: "Put the field beside the stamp rather than in it.",
      });
    }
    const ref = document.objects.reserve();
    const { matrix, parent } = painter.annotate(ref, { role: "Form", alt: labelOf(node) });
    const dict = widgetAt(page.ref, area, matrix).assign({ StructParent: parent });
    this.#placed.set(ref.id, { ...source, ref, dict });
  }

  page({ dict, document }: PdfPage): void {
    const annotations = document.objects.items(dict.get("Annots"));
    const widgetOf = (item: PdfValue): PlacedWidget | undefined =>
      item instanceof PdfRef ? this.#placed.get(item.id) : undefined;
    const indexed = annotations.map(widgetOf).find((widget) => widget?.node.tabIndex !== undefined);
    if (!indexed) return;
    if (claimsOf(this.#builder).accessible) {
      throw new PlatenError("nonconforming", "PDF/UA has fields visited in the order in which they are read.", {
        path: `${indexed.path}.tabIndex`,
        remedy: "Remove `tabIndex`, and put the fields in that order.",
      });
    }
    const rankOf = (item: PdfValue): number => widgetOf(item)?.node.tabIndex ?? Number.MAX_VALUE;
    // Without `Tabs`, viewers follow the order of the array.
    dict.assign({ Annots: annotations.toSorted((a, b) => rankOf(a) - rankOf(b)), Tabs: undefined });
  }

  async end(): Promise<void> {
    const { document } = this.#builder;
    const placed = [...this.#placed.values()];
    await assembleFields(this.#builder, placed, document.streamed ? new Map() : readFields(document));
    if (document.streamed) return;
    // What is drawn on existing pages has no tags of its own.
    for (const { ref, dict } of placed.filter((widget) => !widget.dict.has("StructParent"))) {
      tagWidget(document.pages.at(document.pages.indexOf(dict.get("P") as PdfRef))!, ref);
    }
  }
}
