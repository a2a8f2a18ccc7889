import type { StructureElement, StructureTree, StructureWatcher } from "@platen/canvas";
import { type Destination, dict, name, type PdfDict, type PdfDocument, type PdfRef } from "@platen/core";
import { type Inspection, PRIVATE_USE } from "../audit/inspection.ts";
import type { Places } from "../audit/places.ts";
import { type Findings, WHOLE_DOCUMENT } from "../findings.ts";
import type { Demands } from "../standard.ts";
import { type ForeignElement, isWholeTable, readElements } from "./foreign-tags.ts";
import * as nesting from "./nesting.ts";
import { RowSpans } from "./row-spans.ts";
import { Targets } from "./targets.ts";

/** What is known of an element while it is open. */
interface Open {
  readonly role: string;
  readonly path: string;
  readonly parent: Open | undefined;
  /** Among its parent's children. */
  readonly index: number;
  /** The role that decides what it may hold: its own, or for a mere group that of its parent. */
  readonly context: string;
  /** For a table: whether it has a head or a foot, and whether a body. */
  hasEnds?: boolean;
  hasBody?: boolean;
  /** For a list. */
  hasLabels?: boolean;
  /** For a row group, and for a cell that is among them. */
  spans?: RowSpans;
  attributes?: PdfRef;
}

interface Heading {
  readonly level: number;
  readonly path: string;
  /** The indexes from the root down. Side-by-side content is drawn page by page, and so not in reading order. */
  readonly position: readonly number[];
}

const ROOT: Open = { role: "Document", path: WHOLE_DOCUMENT, parent: undefined, index: 0, context: "Document" };
const PDF_2_NAMESPACE = "http://iso.org/pdf2/ssn";

/** Checks each element of the structure as it is made, and keeps nothing of it but headings and links. */
export class StructureAudit implements StructureWatcher {
  readonly #document: PdfDocument;
  readonly #demands: Demands;
  readonly #places: Places;
  readonly #findings: Findings;
  readonly #open = new Map<StructureElement, Open>();
  readonly #headings: Heading[] = [];
  /** By annotation, until it is written. */
  readonly #holders = new Map<number, string>();
  readonly #roles = new WeakMap<PdfDict, string | undefined>();
  readonly #pdf2: { readonly namespace: PdfRef; readonly targets: Targets } | undefined;
  #root: PdfRef | undefined;

  constructor(document: PdfDocument, demands: Demands, places: Places, findings: Findings) {
    const { objects } = document;
    this.#document = document;
    this.#demands = demands;
    this.#places = places;
    this.#findings = findings;
    if (!demands.ua2) return;
    const namespace = objects.add(dict({ Type: name("Namespace"), NS: PDF_2_NAMESPACE }));
    this.#pdf2 = { namespace, targets: new Targets(objects) };
  }

  opened(element: StructureElement, holder: StructureElement): void {
    const parent = this.#stateOf(holder);
    const path = this.#places.current ?? parent.path;
    const role = this.#roleIn(parent, element.tag.role, path);
    const context = nesting.TRANSPARENT.includes(role) ? parent.context : role;
    const open: Open = { role, path, parent, index: holder.kids.length - 1, context };
    this.#open.set(element, open);
    this.#pdf2?.targets.opened(element);
    if (role[0] === "T") this.#openedInTable(element, open, parent);
    if (role === "Lbl" && parent.parent) parent.parent.hasLabels = true;
    const level = nesting.headingLevel(role);
    if (level) this.#headings.push({ level, path, position: positionOf(open) });
  }

  closing(element: StructureElement, tree: StructureTree): "keep" | "drop" {
    const open = this.#open.get(element);
    open?.spans?.end();
    // A head or a foot needs a body beside it, even an empty one.
    if (open?.hasEnds && !open.hasBody) tree.close(tree.open(element, { role: "TBody" }));
    if (open?.role !== "TR") return "keep";
    open.parent!.spans?.endRow(element.kids.length > 0);
    if (element.kids.length > 0) return "keep";
    this.#open.delete(element);
    return "drop";
  }

  closed(element: StructureElement, entries: PdfDict): void {
    const open = this.#stateOf(element);
    this.#open.delete(element);
    const role = element.page ? this.#roleForContent(open) : open.role;
    if (role !== element.tag.role) entries.set("S", name(role));
    if (open.attributes) entries.set("A", open.attributes);
    this.#checkAlternative(element.tag.alt, open);
    this.#places.note(element.ref, open.path);
    if (!this.#pdf2) return;
    if (role === "Note") entries.set("S", name("FENote"));
    if (role === "Note" || nesting.isInPdf2(role)) entries.set("NS", this.#pdf2.namespace);
    const { attributes } = element.tag;
    if (open.hasLabels && attributes?.nameOf("ListNumbering") === "None") {
      attributes.set("ListNumbering", name("Unordered"));
    }
    this.#pdf2.targets.closing(element, entries);
  }

  grafted(holder: StructureElement, from: number, source: PdfDocument, path: string): void {
    const { objects } = this.#document;
    const visit = (element: ForeignElement, position: readonly number[]): void => {
      const level = nesting.headingLevel(element.role);
      if (level) this.#headings.push({ level, path, position });
      if (element.role === "H" || (element.role === "Table" && !isWholeTable(element, objects))) {
        const what = element.role === "H" ? "headings without a level" : "a table that is cut short";
        const remedy = "Insert all pages of the table, or show them as `pdfPage` nodes with `alt`.";
        this.#findings.add(this.#demands.accessible, path, `cannot be vouched for: this has ${what}.`, remedy);
      }
      for (const [index, child] of element.children.entries()) visit(child, [...position, index]);
    };
    const above = positionOf(this.#stateOf(holder));
    for (const [index, element] of readElements(holder.kids.slice(from), objects, source).entries()) {
      visit(element, [...above, from + index]);
    }
  }

  annotated(element: StructureElement, annotation: PdfRef): void {
    const open = this.#stateOf(element);
    this.#holders.set(annotation.id, open.role);
    this.#places.note(annotation, open.path);
  }

  anchored(id: string, destination: Destination, current: StructureElement): void {
    this.#pdf2?.targets.anchored(id, destination, current);
  }

  cited(id: string, link: StructureElement): void {
    this.#pdf2?.targets.cited(id, link);
  }

  /** Says which object an annotation is, as it is written. */
  adopt({ id }: PdfRef, annotation: PdfDict): void {
    this.#roles.set(annotation, this.#holders.get(id));
    this.#holders.delete(id);
  }

  roleAround(annotation: PdfDict): string | undefined {
    return this.#roles.get(annotation);
  }

  /** For each dictionary that is written and is not an element. */
  amend(entries: PdfDict, { objects, demands, refuse }: Inspection): void {
    if (!this.#pdf2) return;
    if (entries.nameOf("Type") === "StructTreeRoot")
      objects.ensureArray(entries, "Namespaces").push(this.#pdf2.namespace);
    if (PRIVATE_USE.test(objects.text(entries.get("Title")) ?? "")) {
      refuse(demands.ua2, "does not allow private-use characters in a bookmark.", "Use ordinary characters.");
    }
    if (this.#root) this.#pdf2.targets.amend(entries, this.#root);
  }

  finish(): void {
    this.#pdf2?.targets.finish();
    let before = 0;
    for (const { level, path } of this.#headings.sort(inReadingOrder)) {
      if (level > before + 1) {
        const found = before === 0 ? `the first has level ${level}` : `level ${level} follows level ${before}`;
        const reason = `does not allow headings to skip a level, and ${found}.`;
        this.#findings.add(this.#demands.accessible, path, reason, "Lower its `level`, and set its size by `style`.");
      }
      before = level;
    }
  }

  /** The root is the one element that is never opened. */
  #stateOf(element: StructureElement): Open {
    const open = this.#open.get(element);
    if (!open) this.#root = element.ref;
    return open ?? ROOT;
  }

  #openedInTable({ tag: { attributes } }: StructureElement, open: Open, parent: Open): void {
    if (open.role === "THead" || open.role === "TFoot") parent.hasEnds = true;
    if (open.role === "TBody") parent.hasBody = true;
    const [length, group] = [attributes?.get("RowSpan"), parent.parent];
    if (!attributes || typeof length !== "number" || !group) return;
    group.spans ??= new RowSpans(this.#document);
    open.attributes = group.spans.add(attributes, length);
  }

  #roleIn({ context }: Open, given: string, path: string): string {
    const { tagged, accessible, ua2 } = this.#demands;
    const role = ua2 ? given : nesting.forPdf17(given);
    const found = role === "H" ? undefined : nesting.fitting(context, role);
    if (found) return found;
    if (!nesting.isStandard(role) || role === "H") {
      const remedy = "Use a standard structure type, such as P, H1, Div or Figure.";
      this.#findings.add(tagged, path, `does not allow the role "${role}".`, remedy);
    } else {
      const standard = nesting.concernsFamily(context, role) ? accessible : ua2;
      this.#findings.add(
        standard,
        path,
        `does not allow ${role} inside ${context}.`,
        "Move this node out of the other.",
      );
    }
    return role;
  }

  /** A group that draws text itself is a paragraph, where text cannot stand bare. */
  #roleForContent({ role, context, path }: Open): string {
    if (!this.#pdf2 || nesting.mayHold(context, nesting.CONTENT)) return role;
    if (role !== context && nesting.mayHold(context, "P")) return "P";
    const reason = `does not allow text or drawings directly inside ${context}.`;
    this.#findings.add(this.#demands.ua2, path, reason, "Give the box a role such as P or Figure.");
    return role;
  }

  #checkAlternative(alt: string | undefined, { role, path }: Open): void {
    const { accessible, ua2 } = this.#demands;
    if ((role === "Figure" || role === "Formula") && !alt?.trim()) {
      const remedy = 'Describe it in `alt`, or give `alt: ""` if it is decoration.';
      this.#findings.add(accessible, path, "needs alternative text for this picture.", remedy);
    } else if (alt && PRIVATE_USE.test(alt)) {
      this.#findings.add(ua2, path, "does not allow private-use characters in `alt`.", "Use ordinary characters.");
    }
  }
}

function positionOf({ parent, index }: Open): number[] {
  return parent ? [...positionOf(parent), index] : [];
}

function inReadingOrder({ position: a }: Heading, { position: b }: Heading): number {
  const at = a.findIndex((index, depth) => index !== b[depth]);
  return at < 0 ? a.length - b.length : a[at]! - (b[at] ?? -1);
}
