import { PlatenError } from "@platen/core";

/** So many places are listed for one kind of fault. The others are counted. */
const MOST_OF_A_KIND = 50;

export const WHOLE_DOCUMENT = "the document";

/** All that keeps a document from its standards. It is reported together, at the end. */
export class Findings {
  readonly #issues = new Map<string, PlatenError>();
  readonly #counts = new Map<string, number>();
  #unlisted = 0;

  /** `reason` goes on from the name of `standard`. With no standard that demands it, there is no fault. */
  add(standard: string | undefined, path: string, reason: string, remedy: string): void {
    if (!standard || this.#issues.has(`${path} ${reason}`)) return;
    const count = (this.#counts.get(remedy) ?? 0) + 1;
    this.#counts.set(remedy, count);
    if (count > MOST_OF_A_KIND) this.#unlisted++;
    else this.#issues.set(`${path} ${reason}`, fault(`${standard} ${reason}`, { path, remedy }));
  }

  throwAny(standards: string): void {
    const issues = [...this.#issues.values()];
    if (issues.length === 0) return;
    const count = issues.length + this.#unlisted;
    const listed = this.#unlisted > 0 ? `, of which ${issues.length} are listed` : "";
    const reason = `the document does not meet ${standards}: ${count} ${count === 1 ? "fault" : "faults"}${listed}.`;
    throw fault(reason, { path: issues[0]!.path, issues });
  }
}

function fault(reason: string, details: ConstructorParameters<typeof PlatenError>[2]): PlatenError {
  return new PlatenError("nonconforming", reason, details);
}
