// Where merging, forms, stamps, standards and the pdf-lib bridge meet.
import { PDFDocument } from "pdf-lib";
import { createLayer, overlay, render } from "platen";
import { getAttachments, getForm, getXmp, merge, selectPages, setXmp, sign, stamp, verify } from "platen/edit";
import { embedInvoice, readInvoice } from "platen/einvoice";
import { createFlow } from "platen/pdf-lib";
import { expect, test } from "vitest";
import { failure } from "../support/fixtures.ts";
import { pictureWithFields, renderForm, valuesOf, widgetsOf } from "../support/forms.ts";
import { handmade, stream } from "../support/handmade.ts";
import { INVOICE } from "../support/invoices.ts";
import { elements, read } from "../support/read.ts";
import { filledForm, open, pagesWith, plainText } from "../support/sample-pdfs.ts";

const CONFORMING = { standards: ["pdf/a-2a", "pdf/ua-1"], info: { title: "A sample" } };

const field = (name, keys = {}) => ({ type: "textField", name, label: name, ...keys });

const sums = (setup = {}) =>
  renderForm(
    [
      field("net price", { value: "1" }),
      field("extra.freight", { value: "2" }),
      field("double", { calculate: "(net\\ price + extra.freight) * 2" }),
      field("sum", { calculate: { operation: "sum", fields: ["net price", "extra"] } }),
    ],
    setup,
  );

test("the calculations of a merged copy use its own fields", async () => {
  const doc = await open((await merge([await sums(), await sums()])).save());
  await getForm(doc).fill({ "net price_2": 10, "extra_2.freight": 20 });
  expect(await valuesOf(doc.save())).toMatchObject({ double: "6", sum: "3", double_2: "60", sum_2: "30" });
  expect(await plainText(doc)).toMatch(/getField\W+extra_2\.freight/);
});

test("a renamed signature field locks the fields that it locked before", async () => {
  const form = await renderForm([field("name"), { type: "signatureField", name: "signed", lock: ["name"] }]);
  const text = await plainText(await merge([form, form]));
  expect(text.match(/(?<=\/Fields \[\()\w+/g)).toEqual(["name", "name_2"]);
});

test.each(["before", "after"])("an inserted field gives way to a field node that stands %s it", async (place) => {
  const own = [field("net price", { value: "own" }), field("net price_2", { value: "also own" })];
  const inserted = { type: "pdf", src: await sums(CONFORMING) };
  const content = place === "before" ? [...own, inserted] : [inserted, ...own];
  const warnings = [];
  const bytes = await render({ ...CONFORMING, content }, { onWarning: (warning) => warnings.push(warning) });

  expect(await valuesOf(bytes)).toMatchObject({ "net price": "own", "net price_2": "also own", "net price_3": "1" });
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('"net price" to "net price_3"')]);
});

test("an inserted form that gave way still calculates", async () => {
  const doc = await open(render({ content: [{ type: "pdf", src: await sums() }, field("net price", { value: "9" })] }));
  await getForm(doc).fill({ "net price_2": 5 });
  expect(getForm(doc).values()).toMatchObject({ "net price": "9", double: "14", sum: "7" });
});

test("an inserted invoice does not take the name of the document's own XML", async () => {
  const src = await render({ einvoice: { ...INVOICE, number: "old" }, content: "The earlier invoice" });
  const warnings = [];
  const definition = { einvoice: { ...INVOICE, number: "new" }, content: { type: "pdf", src } };
  const doc = await open(render(definition, { onWarning: ({ code }) => warnings.push(code) }));
  expect(Array.from(getAttachments(doc), ({ name }) => name)).toEqual(["factur-x.xml", "factur-x_2.xml"]);
  expect([readInvoice(doc).number, warnings]).toEqual(["new", ["renamed"]]);
});

test("the fields of a removed page leave the form at once, and return with it", async () => {
  const doc = await open(filledForm("Ada"));
  const page = doc.pages.remove(0);
  expect(getForm(doc).values()).toEqual({ agreed: true });
  doc.pages.add(page);
  expect(getForm(doc).values()).toEqual({ "customer.name": "Ada", agreed: true });
});

test.each([getForm, sign, verify, readInvoice, embedInvoice].map((call) => [call.name, call]))(
  "%s says that bytes are not an open document",
  async (_, call) => {
    const calling = (async () => call(new Uint8Array(8), {}))();
    expect(await failure(calling)).toMatchObject({ code: "invalid-value", path: "document" });
  },
);

test("merging says that alternate configurations of layers are lost", async () => {
  const doc = await open(pagesWith(["one"]));
  overlay(doc.pages.at(0)).layer(createLayer(doc, "Marks"), (canvas) => canvas.rectangle(0, 0, 9, 9).fill());
  const layers = doc.objects.dict(doc.catalog.get("OCProperties"));
  const warnings = [];
  await merge([doc], { onWarning: (warning) => warnings.push(warning.message) });
  layers.set("Configs", [layers.get("D")]);
  await merge([doc], { onWarning: (warning) => warnings.push(warning.message) });
  expect(warnings).toEqual([expect.stringContaining("alternate configurations")]);
});

test("selected pages of a PDF/A form are filled with embedded fonts", async () => {
  const foreign = await open(filledForm("Ada"));
  setXmp(foreign, getXmp(foreign).set("pdfaid:part", "2").set("pdfaid:conformance", "B"));
  const part = await selectPages(foreign, 1);
  await getForm(part).fill({ "customer.name": "Bo" });
  expect(await plainText(part)).toContain("/FontFile");
});

test("a field that is stamped on a merged document is tagged, and may not take a name", async () => {
  const doc = await merge([await renderForm(field("name")), await pagesWith(["two"])]);
  await stamp(doc, field("extra"), { pages: 2 });
  expect(elements((await read(doc.save())).pages[1].structure, "Form")).toHaveLength(1);
  expect((await failure(stamp(doc, field("name"), { pages: 2 }))).code).toBe("duplicate-id");
});

test("a link that is stamped on a PDF/UA file is tagged", async () => {
  const doc = await open(pagesWith(["one"], CONFORMING));
  await stamp(doc, { type: "text", text: [{ text: "Check", link: "https://example.com/" }] }, { position: "bottom" });
  expect(elements((await read(doc.save())).pages[0].structure, "Link")).toHaveLength(1);
});

test("a page that is selected twice ends a claim that rests on tags", async () => {
  const doc = await open(pagesWith(["one", "two"], CONFORMING));
  const claim = async (pages) => getXmp(await selectPages(doc, pages)).text("pdfuaid:part");
  expect([await claim("2,1"), await claim("1,1")]).toEqual(["1", undefined]);
});

test("the soft mask of a removed page leaves the resources that all pages share", async () => {
  const page = (contents) =>
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]/Resources 10 0 R/Contents ${contents} 0 R>>`;
  const doc = await open(
    handmade({
      2: "<</Type/Pages/Kids[3 0 R 6 0 R]/Count 2>>",
      3: page(7),
      6: page(8),
      7: stream("0 0 9 9 re f"),
      8: stream("/Masked gs 0 0 99 99 re f"),
      9: "<</SMask<</S/Alpha/G 11 0 R>>>>",
      10: "<</ExtGState<</Masked 9 0 R>>>>",
      11: stream("12 34 56 78 re f", "/Subtype/Form/BBox[0 0 99 99]/Group<</S/Transparency>>"),
    }),
  );
  expect(await plainText(doc)).toContain("12 34 56 78");
  doc.pages.remove(1);
  expect(await plainText(doc)).not.toContain("12 34 56 78");
});

test("a field that flows onto a pdf-lib page shows its value, and may not take a name", async () => {
  const doc = await PDFDocument.load(await filledForm("Ada"));
  const flow = await createFlow(doc, field("extra", { value: "Wide words", style: { border: 0 } }));
  await flow.draw(doc.getPage(0), { x: 20, y: 20, width: 200, height: 60 });
  const bytes = await doc.save({ updateFieldAppearances: false });

  expect((await widgetsOf(bytes)).find(({ fieldName }) => fieldName === "extra").hasAppearance).toBe(true);
  expect((await pictureWithFields(bytes)).ink([22, 122, 60, 16])).toBeGreaterThan(0);
  expect(await failure(createFlow(doc, ["Agreed?", field("agreed")]))).toMatchObject({
    code: "duplicate-id",
    path: "content[1]",
  });
});
