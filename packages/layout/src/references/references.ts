import {
  type Destination,
  destinationArray,
  type OutlineItem,
  type PdfDocument,
  type PdfValue,
  PlatenError,
  setOutline,
  suggest,
  writeNameTree,
} from "@platen/core";
import { PageLedger, type PageRecord } from "./page-ledger.ts";

/** With its path, the id of a heading's anchor. */
export const HEADING = "heading:";

/** A number that text refers to. */
export interface FieldSpec {
  readonly field: "page" | "pages" | "number";
  readonly of: string | undefined;
  readonly scope: "section" | "document" | undefined;
  readonly path: string;
}

/** A heading, as contents lists, the outline and running titles show it. */
export interface HeadingEntry {
  /** Of its anchor. */
  readonly id: string;
  readonly level: number;
  /** With its number, if it has one. */
  readonly title: string;
  readonly number?: string | undefined;
  readonly inOutline: boolean;
  readonly inToc: boolean;
}

interface OutlineNode extends OutlineItem {
  readonly level: number;
  readonly children: OutlineNode[];
}

/** The ids, headings and pages of a document, and the work that waits for them. */
export class References {
  readonly pages: PageLedger = new PageLedger();
  /** Those drawn so far. */
  readonly headings: HeadingEntry[] = [];
  /** The numbers of the headings, figures and tables that have an id. */
  readonly numbers: Map<string, string> = new Map();
  /** Where each id was declared, and where it was first asked for. */
  readonly #declared = new Map<string, string>();
  readonly #wanted = new Map<string, string>();
  readonly #anchors = new Map<string, { readonly destination: Destination; readonly page: PageRecord }>();
  readonly #late: (() => void)[] = [];

  declare(id: string, path: string): void {
    const first = this.#declared.get(id) ?? path;
    if (first !== path) {
      throw new PlatenError("duplicate-id", `the id "${id}" is already used at ${first}.`, {
        path,
        remedy: "Give each node an id of its own.",
      });
    }
    this.#declared.set(id, path);
  }

  want(id: string, path: string): void {
    if (!this.#wanted.has(id)) this.#wanted.set(id, path);
  }

  /** The first place where a node is drawn is the one that counts. */
  anchor(id: string, destination: Destination, page: PageRecord): void {
    if (!this.#anchors.has(id)) this.#anchors.set(id, { destination, page });
  }

  /** `undefined` until the value is known. */
  valueOf({ field, of, scope, path }: FieldSpec, current: PageRecord | undefined): string | undefined {
    if (field === "number") return this.#numberOf(of!, path);
    if (of === undefined && !current) {
      throw new PlatenError("invalid-value", "this content is drawn once for all pages, so it has no page number.", {
        path,
        remedy: "Put the field beside the stamp rather than in it.",
      });
    }
    const page = of === undefined ? current : this.#anchors.get(of)?.page;
    if (!page?.settled || (field === "pages" && !this.pages.closed)) return undefined;
    const { numbering } = page;
    if (scope === "document") return String(field === "page" ? page.documentNumber : this.pages.records.length);
    return numbering.label(field === "page" ? page.number : numbering.start + numbering.count - 1);
  }

  /** Runs `task` at the end, when every value is known. */
  later(task: () => void): void {
    this.#late.push(task);
  }

  /** Checks the references. Returns the late tasks, for the caller to run at its pace. */
  finish(): readonly (() => void)[] {
    this.#checkWanted();
    this.pages.close();
    return this.#late;
  }

  /** The anchors that the author named or that a link leads to. Every heading has one, which is rarely needed. */
  destinations(): [name: string, destination: PdfValue][] {
    const named = [...this.#anchors].filter(([id]) => this.#declared.has(id) || this.#wanted.has(id));
    return named.map(([id, { destination }]) => [id, destinationArray(destination)]);
  }

  outline(): OutlineItem[] {
    const roots: OutlineNode[] = [];
    const drawn = this.headings
      .filter(({ inOutline }) => inOutline)
      .map((entry) => ({ entry, ...this.#anchors.get(entry.id)! }));
    // A contents list that was inserted at the end is drawn last, and its title belongs where its pages are.
    drawn.sort((a, b) => a.page.documentNumber - b.page.documentNumber);
    for (const {
      entry: { level, title },
      destination,
    } of drawn) {
      let siblings = roots;
      for (let last = siblings.at(-1); last && last.level < level; last = siblings.at(-1)) siblings = last.children;
      siblings.push({ level, title, destination, children: [] });
    }
    return roots;
  }

  /** For a new document: its outline, named destinations and page labels. */
  writeNavigation(document: PdfDocument): void {
    const { objects, catalog } = document;
    setOutline(document, this.outline());
    this.pages.writeLabels(document);
    const destinations = this.destinations();
    if (destinations.length > 0)
      objects.ensureDict(catalog, "Names").set("Dests", writeNameTree(objects, destinations));
  }

  #numberOf(id: string, path: string): string | undefined {
    const number = this.numbers.get(id);
    if (number !== undefined || !this.pages.closed) return number;
    throw new PlatenError("invalid-value", `the node with the id "${id}" has no number.`, {
      path,
      remedy: 'Refer to a numbered heading, or to a figure or table whose caption holds `{ field: "number" }`.',
    });
  }

  #unknown(id: string, path: string): PlatenError {
    const node = id.startsWith(HEADING) ? id.slice(HEADING.length) : this.#declared.get(id);
    if (node === undefined) {
      const remedy = suggest(id, this.#declared.keys());
      return new PlatenError("unknown-id", `no node has the id "${id}".`, { path, remedy });
    }
    return new PlatenError("unknown-id", `this refers to ${node}, which has no page: it is cut off, or in a stamp.`, {
      path,
      remedy: "Refer to a box around it. For a heading, set `toc: false`.",
    });
  }

  #checkWanted(): void {
    const unknown = [...this.#wanted].filter(([id]) => !this.#anchors.has(id));
    const issues = unknown.slice(0, 20).map(([id, path]) => this.#unknown(id, path));
    if (issues.length === 1) throw issues[0];
    if (issues.length > 1)
      throw new PlatenError("unknown-id", `${unknown.length} ids are referred to and not defined.`, {
        path: issues[0]!.path,
        issues,
      });
  }
}
