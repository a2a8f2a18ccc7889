// Optional content (ISO 32000-2, 8.11). A group that the catalog does not list would show even if it was hidden.
import { type ObjectCopier, PdfDict, type PdfDocument, PdfRef, type PdfValue } from "@platen/core";

/** Lists in the target the layers that `copier` has copied, in the state that they had. It may be called again. */
export function adoptLayers(source: PdfDocument, target: PdfDocument, copier: ObjectCopier): void {
  const { objects } = source;
  const properties = objects.dict(source.catalog.get("OCProperties"));
  if (!properties) return;
  const known = target.objects.items(target.objects.dict(target.catalog.get("OCProperties"))?.get("OCGs"));
  const listed = new Set(known.map((group) => (group as PdfRef).id));
  const fresh = new Map<number, PdfRef>();
  for (const group of objects.items(properties.get("OCGs"))) {
    const copy = group instanceof PdfRef ? copier.copyOf(group) : undefined;
    if (copy && !listed.has(copy.id)) fresh.set((group as PdfRef).id, copy);
  }
  if (fresh.size === 0) return;

  const seen = new Set<PdfValue[]>();
  /** A list of groups, with labels and nested lists, cut down to those that are new. */
  const narrowed = (list: PdfValue | undefined, depth: number = 0): PdfValue[] =>
    objects.items(list).flatMap((item): PdfValue[] => {
      const nested = objects.array(item);
      if (!nested)
        return [(item instanceof PdfRef && fresh.get(item.id)) || objects.text(item)].filter(
          (kept) => kept !== undefined,
        );
      if (seen.has(nested) || depth > objects.limits.depth) return [];
      seen.add(nested);
      const inner = narrowed(nested, depth + 1);
      return inner.some((part) => typeof part !== "string") ? [inner] : [];
    });
  const append = (owner: PdfDict, key: string, items: readonly PdfValue[]): void => {
    for (const item of items) target.objects.ensureArray(owner, key).push(item);
  };

  const from = objects.dict(properties.get("D"));
  const merged = target.objects.ensureDict(target.catalog, "OCProperties");
  const to = target.objects.ensureDict(merged, "D");
  const groups = [...fresh.values()];
  const shown = new Set(narrowed(from?.get("ON")));
  const hiddenByDefault = objects.name(from?.get("BaseState")) === "OFF";
  if (!to.has("Name")) to.set("Name", "Default");
  append(merged, "OCGs", groups);
  append(to, "OFF", hiddenByDefault ? groups.filter((group) => !shown.has(group)) : narrowed(from?.get("OFF")));
  for (const key of ["Order", "RBGroups", "Locked"]) append(to, key, narrowed(from?.get(key)));
  for (const item of objects.items(from?.get("AS"))) {
    const usage = objects.dict(item);
    const affected = narrowed(usage?.get("OCGs"));
    if (affected.length > 0)
      append(to, "AS", [copier.copy(new PdfDict(usage).assign({ OCGs: undefined })).set("OCGs", affected)]);
  }
}
