// Whatever a file's objects hold, work on it ends in success or a PlatenError.
import fc from "fast-check";
import { createLayer, overlay, PdfDict, PdfName, PdfStream, PlatenError, render } from "platen";
import { merge, nUp, optimize, selectPages, stamp } from "platen/edit";
import { expect, test } from "vitest";
import { filledForm, linked, open } from "../support/sample-pdfs.ts";

async function sample() {
  const attachments = [{ name: "a.txt", data: "a" }];
  const doc = await merge([
    await linked("A", { attachments, pageNumbers: { format: "lower-roman" } }),
    await filledForm("Ada"),
  ]);
  overlay(doc.pages.at(0)).layer(createLayer(doc, "Layer", { printed: false }), (canvas) =>
    canvas.rectangle(0, 0, 9, 9).fill(),
  );
  return doc.save();
}

/** Every place in the document that holds a value. */
function slotsOf(doc) {
  const slots = [];
  const visit = (value) => {
    const container = value instanceof PdfStream ? value.dict : value;
    if (!(container instanceof PdfDict || Array.isArray(container))) return;
    if (container.get?.("Type")?.value?.match(/^(Font|XRef|ObjStm|Pages)/)) return;
    for (const [key, entry] of container.entries()) {
      slots.push((junk) => (Array.isArray(container) ? container.splice(key, 1, junk) : container.set(key, junk)));
      visit(entry);
    }
  };
  for (const ref of doc.objects.refs()) visit(doc.objects.get(ref));
  return slots;
}

const WORK = [
  async (doc) => (await merge([doc, doc])).save(),
  async (doc) => (await selectPages(doc, "last,1,1")).save(),
  async (doc) => (await nUp(doc, 2)).save(),
  (doc) => render({ content: [1, 2].map(() => ({ type: "pdf", src: doc })) }),
  (doc) => stamp(doc, { type: "pdfPage", src: doc, page: "last" }),
  (doc) => optimize(doc),
];

test("objects that hold the wrong things", async () => {
  const bytes = await sample();
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 8, maxLength: 30 });
  const property = fc.asyncProperty(fc.noBias(changes), async (picks) => {
    const intact = await open(bytes);
    const [slots, refs] = [slotsOf(intact), [...intact.objects.refs()]];
    const junk = () => [
      null,
      -1,
      2 ** 31,
      0.5,
      true,
      "text",
      new PdfName("Name"),
      [],
      [[]],
      new PdfDict(),
      refs.slice(0, 9),
    ];
    for (const [place, kind] of picks)
      slots[place % slots.length](kind % 2 ? refs[kind % refs.length] : junk()[kind % 11]);
    const typed = (error) => void expect(error, error.stack).toBeInstanceOf(PlatenError);
    const doc = await intact.save().then(open).catch(typed);
    for (const work of doc ? WORK : []) await work(doc).catch(typed);
  });
  await fc.assert(property, {
    numRuns: Number(process.env.FUZZ_RUNS ?? 12),
    seed: Number(process.env.FUZZ_SEED ?? 1),
    endOnFailure: true,
  });
}, 600_000);
