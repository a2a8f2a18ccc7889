import type { ObjectStore } from "../objects/object-store.ts";
import type { PdfValue } from "../objects/values.ts";

/** The name in a file specification, which is a string or a dictionary (ISO 32000-2, 7.11). */
export function fileNameOf(objects: ObjectStore, specification: PdfValue | undefined): string | undefined {
  const entries = objects.dict(specification);
  if (!entries) return objects.text(specification);
  return ["UF", "F", "Unix", "Mac", "DOS"].map((key) => objects.text(entries.get(key))).find(Boolean);
}
