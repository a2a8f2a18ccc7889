// Invoices, judged by Mustang: the PDF, its metadata, the XML schema, the business rules and the arithmetic.
import { PdfDocument, render } from "platen";
import { createInvoice, embedInvoice, readInvoice } from "platen/einvoice";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../examples/index.ts";
import { fromRoot, hasCorpus } from "../support/fixtures.ts";
import { corpusFiles, INVOICE, TAX_CASES } from "../support/invoices.ts";
import { INFO } from "../support/standards.ts";
import { useValidators } from "./validators/validators.ts";

const validators = useValidators();
const { xml } = createInvoice(INVOICE);

test("Mustang can fail: it rejects a total that is off by a euro", async () => {
  const wrong = xml.replace("<ram:GrandTotalAmount>119.01", "<ram:GrandTotalAmount>120.01");
  expect((await validators.mustang(await render({ einvoice: { xml: wrong }, content: "x" }))).join()).toMatch(
    "BR-CO-15",
  );
});

test.each(Object.keys(TAX_CASES))("an invoice with %s is valid", async (name) => {
  expect(await validators.mustang(await render({ einvoice: TAX_CASES[name], content: name }))).toEqual([]);
});

test("the invoice template makes a valid invoice of its data file", async () => {
  expect(await validators.mustang(await render(EXAMPLES.invoice(), { baseDir: fromRoot("examples/invoice") }))).toEqual(
    [],
  );
});

test("an archival, accessible invoice that says “Software” meets all that it claims", async () => {
  const standards = ["pdf/a-3a", "pdf/ua-1"];
  const bytes = await render({ info: INFO, standards, einvoice: INVOICE, content: "Software" });
  expect([...(await validators.veraPdf(bytes, standards)), ...(await validators.mustang(bytes))]).toEqual([]);
});

test("an existing PDF/A-2 file becomes a valid invoice, in full or by appending", async () => {
  const document = await PdfDocument.open(
    await render({ info: INFO, standards: ["pdf/a-2u", "pdf/ua-1"], content: "x" }),
  );
  embedInvoice(document, xml);
  expect(await validators.mustang(await document.save())).toEqual([]);
  expect(await validators.veraPdf(await document.save({ incremental: true }), ["pdf/a-3u", "pdf/ua-1"])).toEqual([]);
});

test.skipIf(!hasCorpus)("a received invoice that is embedded anew stays valid", async () => {
  for (const [name, bytes] of corpusFiles("pdf/zugferd").filter(([file]) => /1p0_COMFORT|XRECHNUNG/.test(file))) {
    const document = await PdfDocument.open(bytes);
    embedInvoice(document, readInvoice(document).xml);
    expect(await validators.veraPdf(await document.save(), ["pdf/a-3b"]), name).toEqual([]);
  }
});
