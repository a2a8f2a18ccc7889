// All that can be done with an opened file. Damage to an object shows only when something reads it.
import { overlay, PdfDocument, render } from "platen";
import * as edit from "platen/edit";
import { readInvoice } from "platen/einvoice";
import { INFO, PASSWORD } from "../seeds/pdfs.ts";
import type { Random } from "./random.ts";
import { attempt, LIMITS } from "./target.ts";

type Use = (doc: PdfDocument, random: Random) => unknown;

export const open = (bytes: Uint8Array, options = {}) =>
  PdfDocument.open(bytes, { password: PASSWORD, limits: LIMITS, ...options });

async function each<Item>(items: Iterable<Item>, work: (item: Item) => unknown): Promise<void> {
  for (const item of [...items]) await attempt(() => work(item));
}

export const CONTENT_USES: Use[] = [
  (doc) => each(doc.pages, (page) => edit.extractText(page, { dehyphenate: true, hiddenLayers: true })),
  (doc) => edit.extractHtml(doc),
  (doc) => edit.searchText(doc, "l"),
  (doc) => each(doc.pages, (page) => edit.extractPaths(page)),
  async (doc) => each(await edit.listImages(doc), (image) => Promise.all([image.extract(), image.mask?.extract()])),
  (doc) => each(doc.pages, (page) => edit.interpretContent(page, {}, { patterns: true })),
  (doc) => each(doc.pages, (page) => overlay(page).rectangle(0, 0, 9, 9).fill()),
  (doc) => edit.removeImages(doc),
  (doc) => edit.optimize(doc),
];

const READINGS: Use[] = [
  ({ info }) => [info.title, info.keywords, info.created, info.modified],
  (doc) => [doc.lang, doc.version, doc.encryption, edit.getViewerPreferences(doc)],
  (doc) => each(doc.pages, (page) => [page.width, page.matrix, page.trimBox, page.artBox, page.contents]),
  (doc) => edit.getXmp(doc).properties(),
  (doc) => edit.getPageLabels(doc),
  (doc) => edit.getOutline(doc),
  (doc) => edit.getDestinations(doc),
  (doc) => each(edit.getAttachments(doc).list(), (file) => [file.read(), file.verify()]),
  (doc) => each(doc.pages, (page) => edit.getAnnotations(page).list()),
  (doc) => [edit.getForm(doc).fields, edit.getForm(doc).values()],
  (doc) => each(edit.listFonts(doc), (font) => font.extract()),
  (doc) => each(edit.getRevisions(doc), (revision) => revision.changedObjects()),
  (doc) => readInvoice(doc),
];

const fill: Use = (doc) =>
  each(edit.getForm(doc).fields, ({ name, options, value }) =>
    edit.getForm(doc).fill({ [name]: options?.at(-1)?.value ?? (typeof value === "boolean" ? true : "12") }),
  );

const changeAnnotations: Use = (doc, random) => {
  const annotations = edit.getAnnotations(doc.pages.at(0));
  return each(annotations.list(), (annotation) =>
    random.chance(0.2) ? annotations.remove(annotation) : annotations.update(annotation, { color: "red" }),
  );
};

const CHANGES: Use[] = [
  ...CONTENT_USES,
  (doc) => each(doc.pages, (page) => edit.extractLinks(page)),
  (doc, random) => [edit.validate(doc, { correct: random.chance(0.5) }), edit.requiredVersion(doc)],
  (doc) => edit.verify(doc),
  (doc) => Object.assign(doc.info, INFO),
  (doc) => edit.stripMetadata(doc),
  (doc) => [edit.setOutline(doc, edit.getOutline(doc)), edit.setDestinations(doc, edit.getDestinations(doc))],
  (doc) => [edit.setPageLabels(doc, edit.getPageLabelRanges(doc)), edit.setViewerPreferences(doc, {})],
  (doc) => [edit.getAttachments(doc).add({ name: "b.txt", data: "b" }), edit.getAttachments(doc).remove("a.txt")],
  (doc, random) => doc.pages.remove(random.pick([0, -1])),
  (doc) => [doc.pages.duplicate(0), doc.pages.move(0, -1), doc.pages.add(), doc.pages.at(0).rotate(90)],
  fill,
  fill,
  (doc) => edit.getForm(doc).reset(),
  (doc) => edit.getForm(doc).flatten(),
  (doc) => edit.getForm(doc).setTabOrder("rows"),
  (doc) =>
    edit.getForm(doc).add({ type: "checkBox", name: "new", place: { page: 1, x: 1, y: 1, width: 9, height: 9 } }),
  changeAnnotations,
  (doc) => edit.getAnnotations(doc.pages.at(0)).add({ type: "note", rectangle: [1, 1, 9, 9] }),
  (doc) => edit.flattenAnnotations(doc),
  (doc) => edit.stamp(doc, { type: "pdfPage", src: doc, page: "last" }),
  async (doc) => (await edit.merge([doc, doc])).save(),
  async (doc) => (await edit.selectPages(doc, "last,1,1")).save(),
  async (doc) => (await edit.split(doc, { bookmarks: true }).next()).value?.document.save(),
  async (doc) => (await edit.nUp(doc, 2)).save(),
  (doc) => render({ content: ["a", { type: "pdf", src: doc }] }),
  (doc) => render({ info: INFO, standards: ["pdf/a-2b", "pdf/ua-1"], content: { type: "pdf", src: doc } }),
];

const SAVES = [{ incremental: true }, {}, { objectStreams: true }, { readable: true, encryption: false }];

/** Reads everything that is cheap, makes a few changes, and saves. */
export async function useDocument(bytes: Uint8Array, random: Random, changes: readonly Use[] = CHANGES) {
  if (random.chance(0.1)) await attempt(() => open(bytes, { strict: true }));
  const doc = await open(bytes);
  await each(READINGS, (use) => use(doc, random));
  await each(
    random.several(4, () => random.pick(changes)),
    (use) => use(doc, random),
  );
  const options = random.pick(SAVES);
  await open(await doc.save(options.incremental ? options : { ...options, dropSignatures: true }));
}
