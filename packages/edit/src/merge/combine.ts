import { StructureTree } from "@platen/canvas";
import {
  dict,
  getXmp,
  name,
  type OutlineItem,
  PdfDocument,
  type PdfPage,
  type PdfRef,
  type PdfValue,
  PlatenError,
  raiseVersion,
  setOutline,
  setPageLabels,
  setXmp,
  writeNumberTree,
} from "@platen/core";
import { mergeDuplicates } from "../optimize/duplicates.ts";
import { type Arrival, Assembly, type Survey } from "./assembly.ts";
import type { Listener } from "./excerpt.ts";
import { mergeLabels } from "./labels.ts";
import type { Graft } from "./tags.ts";

/** Pages of one source, which follow each other in the result. */
export interface Run {
  readonly source: Survey;
  readonly pages: readonly PdfPage[];
  readonly bookmark?: string | undefined;
  readonly listener: Listener;
}

/** How the first input asks to be shown. */
const VIEWING_KEYS: readonly string[] = ["PageLayout", "PageMode", "URI", "Extensions"];

/** A new document of the runs, of which there is at least one. */
export function combine(runs: readonly Run[]): PdfDocument {
  const target = new PdfDocument();
  const groups = groupRuns(runs);
  const first = runs[0]!.source.document;
  target.objects.limits = first.objects.limits;
  const alone = groups.length === 1 && !breaksClaimOfTags(groups[0]!);
  describe(target, first, alone);
  if (!alone) warnOfLostClaims(runs);
  const assembly = new Assembly(target, "named");
  const tree = groups.some(([run]) => run!.source.tags) ? structureOf(target, groups) : undefined;
  const copies = new Map<Run, PdfPage[]>();
  const outlines = new Map<Run, OutlineItem<PdfRef>[]>();
  for (const group of groups) {
    const { source, listener } = group[0]!;
    const pages = group.flatMap((run) => run.pages);
    const arrival = assembly.add(source, pages, listener, { graft: tree?.graft });
    for (const run of group) copies.set(run, arrival.pages.splice(0, run.pages.length));
    outlines.set(group[0]!, arrival.links.outline(source.outline));
    carrySettings(arrival, group === groups[0]);
    warnIfEncrypted(source.document, listener);
  }
  for (const run of runs) for (const page of copies.get(run)!) target.pages.add(page);
  tree?.finish();
  assembly.finish();
  setOutline(
    target,
    runs.flatMap((run) => bookmarked(run.bookmark, copies.get(run)![0], outlines.get(run) ?? [])),
  );
  const labelled = runs.flatMap(({ source, pages }) => pages.map(({ index }) => ({ ranges: source.labels, index })));
  setPageLabels(target, mergeLabels(labelled));
  if (groups.length > 1) mergeDuplicates(target, "resources");
  return target;
}

/** Runs of one source that share no page are copied together, so that links and fields between them hold. */
function groupRuns(runs: readonly Run[]): Run[][] {
  const groups: Run[][] = [];
  const latest = new Map<Survey, { readonly runs: Run[]; readonly pages: Set<number> }>();
  for (const run of runs) {
    let group = latest.get(run.source);
    if (!group || run.pages.some((page) => group!.pages.has(page.ref.id))) {
      group = { runs: [], pages: new Set() };
      latest.set(run.source, group);
      groups.push(group.runs);
    }
    group.runs.push(run);
    for (const page of run.pages) group.pages.add(page.ref.id);
  }
  return groups;
}

/** The second copy of a page has no tags, which PDF/UA and level a of PDF/A call for. */
function breaksClaimOfTags(runs: readonly Run[]): boolean {
  const ids = runs.flatMap((run) => run.pages.map((page) => page.ref.id));
  if (new Set(ids).size === ids.length) return false;
  const xmp = getXmp(runs[0]!.source.document);
  return xmp.text("pdfuaid:part") !== undefined || xmp.text("pdfaid:conformance") === "A";
}

/** One warning does, since the loss is the result's. */
function warnOfLostClaims(runs: readonly Run[]): void {
  for (const { source, listener } of runs) {
    const { path, onWarning } = listener;
    const claims = onWarning ? standardsOf(source.document).join(" and ") : "";
    if (!claims) continue;
    const remedy = "Where that matters, render the pages as `pdf` nodes with `standards`, which checks them.";
    onWarning?.(new PlatenError("standards-dropped", `the result is no longer ${claims}.`, { path, remedy }));
    return;
  }
}

function standardsOf(document: PdfDocument): string[] {
  if (!document.catalog.has("Metadata")) return [];
  const xmp = getXmp(document);
  return [...(xmp.text("pdfaid:part") ? ["PDF/A"] : []), ...(xmp.text("pdfuaid:part") ? ["PDF/UA"] : [])];
}

/** Pages of one file still are what its XMP says, such as PDF/A. Of a mixture nobody can say so. */
export function describe(target: PdfDocument, first: PdfDocument, alone: boolean): void {
  const { producer, ...info } = first.info;
  Object.assign(target.info, alone ? first.info : info);
  target.lang = first.lang;
  if (!alone) return;
  target.version = first.version;
  if (!first.trailer.has("Info")) target.trailer.delete("Info");
  if (first.catalog.has("Metadata")) setXmp(target, getXmp(first).set("xmp:Thumbnails", undefined));
}

function structureOf(target: PdfDocument, groups: readonly Run[][]): { graft: Graft; finish(): void } {
  const { objects, catalog } = target;
  if (groups.length > 1) {
    const tree = new StructureTree(target);
    if (!groups.every(([run]) => run!.source.tags)) catalog.delete("MarkInfo");
    return { graft: { parent: tree.root, addParent: (value) => tree.addParent(value) }, finish: () => tree.finish() };
  }
  const root = { ref: objects.reserve(), kids: [] as PdfValue[] };
  const parents: [number, PdfRef][] = [];
  const { document: source } = groups[0]![0]!.source;
  const marked = source.objects.resolve(source.objects.dict(source.catalog.get("MarkInfo"))?.get("Marked")) === true;
  catalog.assign({ StructTreeRoot: root.ref, MarkInfo: marked ? dict({ Marked: true }) : undefined });
  const finish = (): void => {
    const tree = { ParentTree: writeNumberTree(objects, parents), ParentTreeNextKey: parents.length };
    objects.set(root.ref, dict({ Type: name("StructTreeRoot"), K: root.kids, ...tree }));
  };
  return {
    graft: { parent: root, addParent: (value) => parents.push([parents.length, value]) - 1, alone: true },
    finish,
  };
}

function carrySettings({ excerpt, links }: Arrival, first: boolean): void {
  const { source, target, copier } = excerpt;
  const { objects, catalog } = source;
  const carry = (key: string, value: PdfValue | undefined = catalog.get(key)): unknown =>
    value !== undefined && target.catalog.assign({ [key]: copier.copy(value) ?? undefined });
  if (!target.catalog.has("OutputIntents")) carry("OutputIntents");
  raiseVersion(target, source.version);
  if (!first) return;
  for (const key of VIEWING_KEYS) carry(key);
  const preferences = objects.dict(catalog.get("ViewerPreferences"));
  if (preferences)
    target.catalog.set("ViewerPreferences", copier.copy(preferences).assign({ PrintPageRange: undefined }));
  const opening = catalog.get("OpenAction");
  const kept = objects.dict(opening) ? links.action(opening) : objects.array(opening) && links.destination(opening);
  if (kept) carry("OpenAction", kept);
}

export function warnIfEncrypted(source: PdfDocument, { path, onWarning }: Listener): void {
  if (!source.encryption) return;
  const remedy = "Save it with `encryption`, or run `platen encrypt` on it.";
  onWarning?.(new PlatenError("dropped", "the file is encrypted, and the result is not.", { path, remedy }));
}

function bookmarked(title: string | undefined, page: PdfPage | undefined, items: OutlineItem[]): OutlineItem[] {
  if (title === undefined) return items;
  return [{ title, destination: page && { page, top: page.cropBox[3] }, children: items }];
}
