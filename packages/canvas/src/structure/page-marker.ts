import { dict, name, type PdfDict, type PdfPage, type PdfRef } from "@platen/core";
import type { Canvas } from "../canvas.ts";
import type { StructureElement, StructureTree } from "./structure-tree.ts";

/** Marks what is drawn on one page as the content of an element, or as an artifact (ISO 32000-2, 14.7.5). */
export class PageMarker {
  readonly #tree: StructureTree;
  readonly #page: PdfPage;
  readonly #canvas: Canvas;
  /** By marked-content identifier. */
  readonly #owners: PdfRef[] = [];
  #open: StructureElement | PdfDict | "artifact" | undefined;
  #inText = false;

  constructor(tree: StructureTree, page: PdfPage, canvas: Canvas) {
    this.#tree = tree;
    this.#page = page;
    this.#canvas = canvas;
  }

  /** What is drawn next belongs to `element`. With `textOnly`, the text object need not be closed for it. */
  content(element: StructureElement, textOnly: boolean): void {
    if (this.#open === element && (textOnly || !this.#inText)) return;
    this.end();
    const id = this.#owners.push(element.ref) - 1;
    element.addContent(this.#page.ref, id);
    this.#canvas.stream.beginMark(element.tag.role, id, textOnly);
    this.#open = element;
    this.#inText = textOnly;
  }

  /** What is drawn next is decoration, or page furniture of the kind that `properties` gives. */
  artifact(properties?: PdfDict): void {
    if (this.#open === (properties ?? "artifact")) return;
    this.end();
    this.#canvas.stream.beginMark("Artifact", properties, false);
    this.#open = properties ?? "artifact";
  }

  end(): void {
    if (this.#open) this.#canvas.stream.endMark();
    this.#open = undefined;
  }

  /** Makes an annotation a child of `element`, and returns its `StructParent`. */
  annotation(element: StructureElement, annotation: PdfRef): number {
    this.end();
    element.kids.push(dict({ Type: name("OBJR"), Obj: annotation, Pg: this.#page.ref }));
    this.#tree.watcher?.annotated(element, annotation);
    return this.#tree.addParent(element.ref);
  }

  finish(): void {
    this.end();
    const { document, dict: entries } = this.#page;
    entries.set("Tabs", name("S"));
    if (this.#owners.length === 0) return;
    const owners = document.objects.reserve();
    entries.set("StructParents", this.#tree.addParent(owners));
    document.release(owners, this.#owners);
  }
}
