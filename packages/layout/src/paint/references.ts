import {
  type Destination,
  destinationArray,
  type OutlineItem,
  type PdfDocument,
  PlatenError,
  setOutline,
  suggest,
  writeNameTree,
} from "@platen/core";

/** A number that text refers to. */
export interface FieldSpec {
  readonly field: "page" | "pages";
  readonly of: string | undefined;
}

/** What is remembered of a page after it has been written. */
export interface PageRecord {
  readonly number: number;
}

interface Heading extends OutlineItem {
  readonly level: number;
  readonly children: Heading[];
}

/** The ids, headings and page count of a document, and the work that waits for them. */
export class References {
  /** Where each id was declared, and where it was first asked for. */
  readonly #declared = new Map<string, string>();
  readonly #wanted = new Map<string, string>();
  readonly #anchors = new Map<string, { readonly destination: Destination; readonly page: PageRecord }>();
  readonly #outline: Heading[] = [];
  readonly #late: (() => void)[] = [];
  #pageCount: number | undefined;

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

  heading(level: number, title: string, destination: Destination): void {
    let siblings = this.#outline;
    for (let last = siblings.at(-1); last && last.level < level; last = siblings.at(-1)) siblings = last.children;
    siblings.push({ level, title, destination, children: [] });
  }

  /** `undefined` until the value is known. */
  valueOf({ field, of }: FieldSpec, page: PageRecord): string | undefined {
    if (field === "pages") return this.#pageCount?.toString();
    return (of === undefined ? page : this.#anchors.get(of)?.page)?.number.toString();
  }

  /** Runs `task` at the end, when every value is known. */
  later(task: () => void): void {
    this.#late.push(task);
  }

  /** Checks the references and writes the navigation. Returns the late tasks, for the caller to run at its pace. */
  finish(document: PdfDocument): readonly (() => void)[] {
    this.#checkWanted();
    this.#pageCount = document.pages.length;
    setOutline(document, this.#outline);
    if (this.#anchors.size > 0) {
      const entries = Array.from(
        this.#anchors,
        ([id, { destination }]) => [id, destinationArray(destination)] as const,
      );
      document.objects.ensureDict(document.catalog, "Names").set("Dests", writeNameTree(document.objects, entries));
    }
    return this.#late;
  }

  #checkWanted(): void {
    const unknown = [...this.#wanted].filter(([id]) => !this.#anchors.has(id));
    const issues = unknown.slice(0, 20).map(([id, path]) => {
      return new PlatenError("unknown-id", `no node has the id "${id}".`, {
        path,
        remedy: suggest(id, this.#anchors.keys()),
      });
    });
    if (issues.length === 1) throw issues[0];
    if (issues.length > 1)
      throw new PlatenError("unknown-id", `${unknown.length} ids are referred to and not defined.`, {
        path: issues[0]!.path,
        issues,
      });
  }
}
