import { type PdfDocument, record } from "@platen/core";

const turns = new WeakMap<PdfDocument, Promise<unknown>>();

/**
 * Runs `work` after the earlier work on the document, awaited or not, and takes back what it changed if it fails.
 * With `"always"`, the changes are taken back whatever happens.
 */
export function transaction<Result>(
  document: PdfDocument,
  work: () => Promise<Result>,
  undo: "on-failure" | "always" = "on-failure",
): Promise<Result> {
  const turn = (turns.get(document) ?? Promise.resolve()).then(async () => {
    const stop = record(document);
    let keep = false;
    try {
      const result = await work();
      keep = undo === "on-failure";
      return result;
    } finally {
      const change = stop();
      if (!keep) change.undo();
    }
  });
  turns.set(
    document,
    turn.catch(() => undefined),
  );
  return turn;
}
