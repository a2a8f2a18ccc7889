// Fields on pages that exist already.
import { type PdfDict, type PdfDocument, type PdfPage, type PdfRef, PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { AnnotationTags } from "../../annotations/tags.ts";
import type { FormFonts } from "../appearance/form-fonts.ts";
import type { FieldPlace } from "../definition.ts";
import { readFields } from "../field-tree.ts";
import { assembleFields, type PlacedWidget } from "./assemble-fields.ts";
import { widgetAt } from "./entries.ts";
import { checkCombination, FIELD_KEYS, fieldPlace, type WidgetNode, type WidgetType } from "./field-keys.ts";
import { STYLE_NAMES } from "./frame-style.ts";

const widgetType = s.oneOf(...(Object.keys(STYLE_NAMES) as WidgetType[]));

export async function addFields(document: PdfDocument, nodes: unknown, fonts: FormFonts): Promise<void> {
  const { builder } = fonts;
  const fields = readFields(document);
  const several = Array.isArray(nodes);
  const placed = (several ? nodes : [nodes]).map((value, index): PlacedWidget & { page: PdfPage } => {
    const path = several ? `fields[${index}]` : "field";
    const { place, style: input, ...node } = parseNode(value, path);
    const style = builder.styles.compute(STYLE_NAMES[node.type], input, `${path}.style`, builder.rootStyle);
    const page = pageAt(document, place, `${path}.place`);
    const ref = document.objects.reserve();
    page.addAnnotation(ref);
    return { node, style, path, ref, dict: widgetOn(page, place), page };
  });
  await assembleFields(builder, placed, fields, fonts);
  for (const { page, ref } of placed) tagWidget(page, ref);
}

function parseNode(value: unknown, path: string): WidgetNode & { place: FieldPlace; style: unknown } {
  if (!s.isRecord(value)) throw s.wrongValue(value, path, "a field node with a `place`");
  if (value.type === "radioGroup") {
    throw s.wrongValue(
      value.type,
      `${path}.type`,
      "",
      "Add a radioButton of one name for each option, each in its place.",
    );
  }
  const type = widgetType.parse(value.type, `${path}.type`);
  const { tabIndex: _, ...own } = FIELD_KEYS[type];
  const keys = { ...own, type: widgetType, place: fieldPlace, style: s.optional(s.unchecked("a style")) };
  const node = s.record(keys).parse(value, path) as ReturnType<typeof parseNode>;
  checkCombination(node, path);
  return node;
}

export function pageAt({ pages }: PdfDocument, { page, x, y, width, height }: FieldPlace, path: string): PdfPage {
  const found = page <= pages.length ? pages.at(page - 1) : undefined;
  if (!found) throw s.wrongValue(page, `${path}.page`, `a page from 1 to ${pages.length}`);
  if (x < found.width && y < found.height && x + width > 0 && y + height > 0) return found;
  throw new PlatenError(
    "does-not-fit",
    `this lies outside the page, which is ${found.width} by ${found.height} points.`,
    {
      path,
      remedy: "Measure in points from the bottom left corner.",
    },
  );
}

export function widgetOn(page: PdfPage, { x, y, width, height }: Omit<FieldPlace, "page">): PdfDict {
  return widgetAt(page.ref, [x, y, x + width, y + height], page.matrix);
}

/** In a tagged file, gives a widget an element at the end of the document. */
export function tagWidget(page: PdfPage, ref: PdfRef): void {
  const tags = AnnotationTags.of(page);
  tags?.add(ref, "Form");
  tags?.finish();
}
