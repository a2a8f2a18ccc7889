// Edits of a file that claims a standard, each with the warning that it has to bring, if any.
import { overlay, PdfDocument, render } from "platen";
import { getAnnotations, getAttachments, optimize, selectPages, stamp } from "platen/edit";

const BOTH = ["pdf/a-2a", "pdf/ua-1"];
const LINK = { type: "text", text: [{ text: "Terms", link: "https://example.com/terms" }] };
const attach = (doc) => getAttachments(doc).add({ name: "a.csv", data: "a,b\n", mimeType: "text/csv" });
const stampWith = (style) => (doc) => stamp(doc, { type: "text", text: "Copy", style });
const copyPage = async (doc) => doc.pages.add((await PdfDocument.open(await render({ content: "x" }))).pages.at(0));
const retitle = (title) => (doc) => {
  doc.info.title = title;
};
const raiseVersion = (doc) => {
  doc.version = "2.0";
};
const saveLocked = () => ({ encryption: { ownerPassword: "owner" } });

/** An edit may give options for the save, or another document to save. */
export const CLAIM_EDITS = [
  ["nothing", BOTH, () => {}],
  ["a new title", ["pdf/a-4", "pdf/ua-2"], retitle("Other")],
  ["a stamp", BOTH, (doc) => stamp(doc, "DRAFT", { position: "diagonal", opacity: 0.3 })],
  ["a stamped link", BOTH, (doc) => stamp(doc, LINK)],
  [
    "a note",
    BOTH,
    (doc) => getAnnotations(doc.pages.at(0)).add({ type: "note", rectangle: [9, 9, 30, 30], contents: "Seen" }),
  ],
  ["removing a page", BOTH, (doc) => doc.pages.remove(1)],
  ["selecting a page", BOTH, (doc) => selectPages(doc, 2)],
  ["optimising", BOTH, (doc) => optimize(doc)],
  ["an attachment", ["pdf/a-3b"], attach],
  ["encryption", ["pdf/ua-1"], saveLocked],
  ["a drawing", ["pdf/a-2b"], (doc) => overlay(doc.pages.at(0)).rectangle(9, 9, 9, 9).fill()],
  ["Helvetica", ["pdf/a-2b"], stampWith({ fontFamily: "Helvetica" }), /PDF\/A-2b.*embedded, and Helvetica is not/],
  ["Helvetica", ["pdf/ua-1"], stampWith({ fontFamily: "Helvetica" }), /PDF\/UA-1.*embedded/],
  ["CMYK", ["pdf/a-4"], stampWith({ color: "cmyk(0, 1, 1, 0)" }), /PDF\/A-4, .*CMYK/],
  ["encryption", ["pdf/a-2b"], saveLocked, /does not allow encryption/],
  ["an attachment", ["pdf/a-2b"], attach, /only PDF\/A files/],
  ["no title", ["pdf/ua-1"], retitle(undefined), /needs a title/],
  ["PDF 2.0", ["pdf/a-2b"], raiseVersion, /PDF 2\.0/],
  ["a drawing", ["pdf/ua-1"], (doc) => overlay(doc.pages.at(0)).rectangle(9, 9, 9, 9).fill(), /all content tagged/],
  ["a copied page", ["pdf/ua-1"], copyPage, /all content tagged/],
].map(([name, standards, edit, warning]) => ({ name, standards, edit, warning }));

const originals = new Map();

export async function saveEdited({ standards, edit }, options = {}) {
  const definition = { info: { title: "Sample" }, standards, content: ["One", { type: "pageBreak" }, "Two"] };
  if (!originals.has(String(standards))) originals.set(String(standards), await render(definition));
  const doc = await PdfDocument.open(originals.get(String(standards)));
  const result = await edit(doc);
  const warnings = [];
  const bytes = await (result instanceof PdfDocument ? result : doc).save({
    ...options,
    encryption: result?.encryption || undefined,
    onWarning: (warning) => warnings.push(warning),
  });
  return { bytes, warnings };
}
