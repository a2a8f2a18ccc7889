import { PDFDocument } from "pdf-lib";
import { PdfDocument } from "platen";
import { getHistory } from "platen/edit";
import { expect, test } from "vitest";
import { seeded } from "../support/random-document.ts";

const COUNT = 4300;
/** A page is known by its width. */
const WIDTHS = Array.from({ length: COUNT }, (_, index) => 100 + index);

/** All pages in one node, from which they inherit their rotation. */
async function flatFile() {
  const source = await PDFDocument.create();
  const { context, catalog } = source;
  const Parent = catalog.get(context.obj("Pages"));
  const Kids = WIDTHS.map((width) =>
    context.register(context.obj({ Type: "Page", Parent, MediaBox: [0, 0, width, 99] })),
  );
  context.assign(Parent, context.obj({ Type: "Pages", Kids, Count: COUNT, Rotate: 90, Resources: {} }));
  return source.save({ addDefaultPage: false });
}

/** Makes the same edits to the pages and to an array of their widths. */
function edit({ pages }, widths) {
  const random = seeded(1);
  const anywhere = () => Math.floor(random() * widths.length);
  for (let turn = 0; turn < 100; turn++) {
    const [from, to] = [anywhere(), anywhere()];
    const page = pages.at(from);
    pages.move(from, to);
    widths.splice(to, 0, ...widths.splice(from, 1));
    expect(pages.indexOf(page)).toBe(to);
    const removed = anywhere();
    expect(pages.indexOf(pages.remove(removed))).toBe(-1);
    widths.splice(removed, 1);
    const added = turn % 10 === 0 ? widths.length : anywhere();
    pages.insert(added, [9000 + turn, 99]);
    widths.splice(added, 0, 9000 + turn);
  }
  return widths;
}

async function expectPages(bytes, widths) {
  const pdf = await PDFDocument.load(bytes);
  expect(pdf.getPages().map((page) => [page.getWidth(), page.getRotation().angle].join())).toEqual(
    widths.map((width) => [width, width < 9000 ? 90 : 0].join()),
  );
  const strays = [];
  pdf.catalog.Pages().traverse((node, ref) => node.Parent().Kids().asArray().includes(ref) || strays.push(ref));
  expect(strays).toEqual([]);
  // A strict reading checks each node's count.
  (await PdfDocument.open(bytes, { strict: true })).close();
  return pdf.catalog.Pages().Kids().size();
}

test.each([false, true])(
  "a wide node is divided, and its pages stay as an array would, incremental %s",
  async (incremental) => {
    const doc = await PdfDocument.open(await flatFile());
    const widths = edit(doc, [...WIDTHS]);
    expect(await expectPages(await doc.save({ incremental }), widths)).toBeLessThan(100);
  },
);

test("undoing those edits brings the wide node back, ready for more", async () => {
  const doc = await PdfDocument.open(await flatFile());
  await getHistory(doc).run("shuffle", () => edit(doc, [...WIDTHS]));
  getHistory(doc).undo();
  expect(await expectPages(await doc.save(), WIDTHS)).toBe(COUNT);
  const widths = edit(doc, [...WIDTHS]);
  await expectPages(await doc.save(), widths);
});
