import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { PdfDocument, render } from "platen";
import { getAttachments, getXmp } from "platen/edit";
import { createInvoice, embedInvoice, readInvoice } from "platen/einvoice";
import { loadTemplate, readData } from "platen/template";
import { describe, expect, test } from "vitest";
import { failure, fromRoot, hasCorpus, scratchFolder } from "../support/fixtures.ts";
import { corpusFiles, INVOICE, TAX_CASES } from "../support/invoices.ts";
import { openWithPdfJs, read } from "../support/read.ts";

const { xml } = createInvoice(INVOICE);
const inProfile = (identifier) => xml.replace("urn:cen.eu:en16931:2017", identifier);
const open = async (bytes) => PdfDocument.open(await bytes);
const archival = (standard = "pdf/a-2b") => render({ standards: [standard], content: "Invoice" });
const refusal = (changes) => failure((async () => createInvoice({ ...INVOICE, ...changes }))());
const line = (changes) => ({ lines: [{ name: "Item", price: 1, ...changes }] });

describe("sums", () => {
  test("several rates, with allowances and charges on lines and on the whole", () => {
    const { lines, allowances, taxes, totals } = createInvoice(TAX_CASES["several rates, allowances and charges"]);
    expect(lines.map(({ net }) => net)).toEqual(["62.38", "22.41", "-4.50", "100.00"]);
    expect(allowances.map(({ base, amount, vat }) => [base, amount, vat.rate])).toEqual([
      ["57.88", "1.45", "19"],
      ["22.41", "0.56", "7"],
      ["100.00", "2.50", "0"],
    ]);
    expect(taxes.map(({ category, base, amount }) => [category, base, amount])).toEqual([
      ["standard", "63.33", "12.03"],
      ["standard", "21.85", "1.53"],
      ["zero", "97.50", "0.00"],
    ]);
    expect(totals).toEqual({
      lines: "180.29",
      allowances: "4.51",
      charges: "6.90",
      net: "182.68",
      tax: "13.56",
      gross: "196.24",
      prepaid: "20.00",
      rounding: "0.01",
      due: "176.25",
    });
  });

  test.each([
    [{ price: 1.005 }, "1.01"],
    [{ price: 1.005, quantity: -1 }, "-1.01"],
    [{ price: 0.1 + 0.2, quantity: 1e14 }, "30000000000000.00"],
    [{ price: "9007199254740993.01", quantity: 3n }, "27021597764222979.03"],
    [{ price: 0.001, quantity: -1 }, "0.00"],
    [{ price: 10, per: 3 }, "3.33"],
  ])("decimals are exact, case %#", (given, net) => {
    expect(createInvoice({ ...INVOICE, ...line(given) }).lines[0].net).toBe(net);
  });

  test("VAT is rounded once for each rate, as whole cents would have it", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(99_999), fc.integer({ min: 1, max: 50 })), { minLength: 1 }), (items) => {
        const lines = items.map(([cents, quantity]) => ({ name: "Item", price: cents / 100, quantity }));
        const net = items.reduce((sum, [cents, quantity]) => sum + cents * quantity, 0);
        const gross = (net + Math.floor((net * 19 + 50) / 100)) / 100;
        const invoice = createInvoice({ ...INVOICE, lines });
        expect(invoice.totals.gross).toBe(gross.toFixed(2));
        expect(invoice.xml).toContain(`<ram:GrandTotalAmount>${gross.toFixed(2)}<`);
      }),
      { seed: 1 },
    );
  });

  test("units are given as words or codes", () => {
    const units = ["Hours", "Stk.", "m²", "kg", "XBX", undefined];
    const { lines } = createInvoice({ ...INVOICE, lines: units.map((unit) => ({ name: "Item", price: 1, unit })) });
    expect(lines.map(({ unitCode }) => unitCode)).toEqual(["HUR", "H87", "MTK", "KGM", "XBX", "C62"]);
  });
});

describe("faulty data", () => {
  const { seller, buyer } = INVOICE;
  const exempt = (reason) => ({ name: "Item", price: 1, vat: { reason } });

  test.each([
    [{ number: " " }, "number", "BR-02"],
    [{ lines: [] }, "lines", "BR-16"],
    [{ currency: "Euro" }, "currency", "BR-CL-04"],
    [{ buyer: { ...buyer, address: { city: "Musterstadt" } } }, "buyer.address.country", "BR-11"],
    [{ seller: { ...seller, vatId: "000000000" } }, "seller.vatId", "BR-CO-09"],
    [{ seller: { ...seller, vatId: undefined, legalId: "1" } }, "seller.vatId", "BR-S-02"],
    [{ vat: undefined }, "lines[0].vat", "BR-CO-04"],
    [{ vat: "exempt" }, "vat.reason", "BR-E-10"],
    [{ vat: "reverseCharge" }, "buyer.vatId", "BR-AE-02"],
    [{ vat: { category: "export", rate: 19 } }, "vat", "BR-G-05"],
    [{ vat: "outOfScope" }, "seller.vatId", "BR-O-02"],
    [
      { ...TAX_CASES["intra-community supply"], delivery: { date: "2026-03-30" } },
      "delivery.address.country",
      "BR-IC-12",
    ],
    [{ lines: [exempt("One law"), exempt("Another")] }, "lines[1].vat", "BR-E-01"],
    [line({ price: -1 }), "lines[0].price", "BR-27"],
    [line({ unit: "bushels of it" }), "lines[0].unit", "BR-CL-23"],
    [{ allowances: [{ amount: 1 }] }, "allowances[0].reason", "BR-33"],
    [{ prepaid: 1.234 }, "prepaid", "BR-DEC-16"],
    [{ due: undefined }, "due", "BR-CO-25"],
    [{ payment: { means: "transfer" } }, "payment.iban", "BR-61"],
    [{ period: { start: "2026-03-02", end: "2026-03-01" } }, "period.end", "BR-29"],
  ])("names the field and the rule, case %#", async (changes, path, rule) => {
    const error = await refusal(changes);
    expect([error.code, error.path, error.reason]).toEqual(["invalid-invoice", path, expect.stringContaining(rule)]);
  });

  test("all faults of single values come together, under the key of the definition", async () => {
    const einvoice = { ...INVOICE, issued: "2026-02-30", buyer: undefined, ...line({ name: "\0", prise: 1 }) };
    const { issues } = await failure(render({ einvoice }));
    const fields = ["issued", "buyer", "lines[0].name", "lines[0].prise"];
    expect(issues.map(({ path }) => path)).toEqual(fields.map((field) => `einvoice.${field}`));
  });

  test("text stays text", async () => {
    const name = '</ram:Name><x a="1">&amp; ]]> 😀';
    const document = await open(render({ einvoice: { ...INVOICE, buyer: { ...buyer, name } } }));
    expect(readInvoice(document).buyer).toBe(name);
  });
});

describe("embedding", () => {
  test.each([
    ["urn:factur-x.eu:1p0:minimum", "factur-x.xml", "Data", "fx", "MINIMUM", "1.0"],
    ["urn:factur-x.eu:1p0:basicwl", "factur-x.xml", "Data", "fx", "BASIC WL", "1.0"],
    [
      "urn:cen.eu:en16931:2017#compliant#urn:factur-x.eu:1p0:basic",
      "factur-x.xml",
      "Alternative",
      "fx",
      "BASIC",
      "1.0",
    ],
    ["urn:cen.eu:en16931:2017", "factur-x.xml", "Alternative", "fx", "EN 16931", "1.0"],
    [
      "urn:cen.eu:en16931:2017#conformant#urn:zugferd.de:2p0:extended",
      "zugferd-invoice.xml",
      "Alternative",
      "zf2",
      "EXTENDED",
      "2p0",
    ],
    [
      "urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0",
      "xrechnung.xml",
      "Alternative",
      "fx",
      "XRECHNUNG",
      "3.0",
    ],
  ])("%s gets its name, relationship and XMP", async (identifier, name, relationship, prefix, profile, version) => {
    const { metadata, bytes } = await read(render({ einvoice: { xml: inProfile(identifier) }, content: "Invoice" }));
    const properties = ["documentfilename", "conformancelevel", "version", "documenttype"];
    expect(properties.map((key) => metadata.get(`${prefix}:${key}`))).toEqual([name, profile, version, "INVOICE"]);
    expect([metadata.get("pdfaid:part"), metadata.get("pdfaid:conformance")]).toEqual(["3", "B"]);
    expect(getAttachments(await open(bytes)).list()).toMatchObject([{ name, relationship, mimeType: "text/xml" }]);
  });

  test("data, a created invoice, XML and a file give the same bytes", async () => {
    const src = join(scratchFolder(), "invoice.xml");
    writeFileSync(src, xml);
    const forms = [INVOICE, createInvoice(INVOICE), { xml }, { src }];
    const files = await Promise.all(forms.map((einvoice) => render({ info: { created: new Date(0) }, einvoice })));
    expect(new Set(files.map((bytes) => Buffer.from(bytes).toString("base64"))).size).toBe(1);
  });

  test.each([
    ["with a byte-order mark", Buffer.from(`\ufeff${xml}`)],
    ["in UTF-16", Buffer.from(`\ufeff${xml.replace("UTF-8", "UTF-16")}`, "utf16le")],
    ["in Latin-1, with CRLF", Buffer.from(xml.replace("UTF-8", "ISO-8859-1").replaceAll("\n", "\r\n"), "latin1")],
  ])("XML %s is kept as it is", async (_, bytes) => {
    const invoice = readInvoice(await open(render({ einvoice: { xml: bytes } })));
    expect([invoice.total, bytes.equals(invoice.xml)]).toEqual(["119.01", true]);
  });

  test.each([
    [xml.slice(0, 900), /not well-formed/],
    ['<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"/>', /is UBL/],
    [inProfile("urn:example"), /not a known profile/],
    [`<!DOCTYPE a [<!ENTITY b "c">]><CrossIndustryInvoice>&b;</CrossIndustryInvoice>`, /not well-formed/],
  ])("XML that is no invoice is refused, case %#", async (text, reason) => {
    const error = await failure(render({ einvoice: { xml: text } }));
    expect([error.code, error.path, error.reason]).toEqual([
      "invalid-invoice",
      "einvoice.xml",
      expect.stringMatching(reason),
    ]);
  });

  test("an invoice cannot be another part of PDF/A", async () => {
    expect((await failure(render({ standards: ["pdf/a-2b"], einvoice: INVOICE }))).path).toBe("standards");
  });

  test("an existing PDF/A becomes PDF/A-3, and a second invoice replaces the first", async () => {
    const document = await open(archival("pdf/a-2u"));
    expect(readInvoice(document)).toBeUndefined();
    embedInvoice(document, inProfile("urn:zugferd.de:2p0:minimum"));
    embedInvoice(document, xml, { relationship: "Source" });
    const saved = await open(document.save());
    expect(getAttachments(saved).list()).toMatchObject([{ name: "factur-x.xml", relationship: "Source" }]);
    const xmp = getXmp(saved);
    expect(["pdfaid:part", "pdfaid:conformance", "zf2:Version"].map((key) => xmp.text(key))).toEqual([
      "3",
      "U",
      undefined,
    ]);
  });

  test("a file that is not PDF/A is refused, and left as it was", async () => {
    const document = await open(render({ content: "x" }));
    expect(() => embedInvoice(document, xml)).toThrow(/is not PDF\/A/);
    expect(getAttachments(document).list()).toEqual([]);
  });
});

describe("the invoice template", () => {
  const template = () => loadTemplate(fromRoot("examples/invoice/template.yaml"));
  const xmlOf = async (bytes) => Buffer.from(readInvoice(await open(bytes)).xml).toString();

  test.each(Object.keys(TAX_CASES))("shows each amount and reason that its XML has: %s", async (name) => {
    const pdf = await read((await template()).render(TAX_CASES[name]));
    const embedded = await xmlOf(pdf.bytes);
    expect(embedded).toBe(createInvoice(TAX_CASES[name]).xml);
    const facts = embedded.match(
      /(?<=<ram:(LineTotal|Charge|Actual|Calculated|GrandTotal|DuePayable)Amount>-?|<ram:ExemptionReason>)[^<-][^<]*/g,
    );
    expect(facts.length).toBeGreaterThan(4);
    const shown = pdf.text.replace(/(?<=\d),(?=\d)/g, "");
    expect(facts.filter((fact) => !shown.includes(fact))).toEqual([]);
  });

  test("reads lines as a spreadsheet saves them, and passes over data of other uses", async () => {
    const csv =
      "Name;Quantity ;UNIT;Price;VAT;Shelf\r\nPaper;1.000;Stk.;1.234,50 €;19 %;A\r\nBook;2,5;;3,10 €;5,5 %;B\r\n";
    const lines = await readData(Buffer.from(csv), { format: "csv" });
    const data = { ...INVOICE, issued: "31.03.2026", greeting: "Hello", lines };
    const clean = [
      { name: "Paper", quantity: 1000, unit: "piece", price: 1234.5, vat: 19 },
      { name: "Book", quantity: 2.5, price: 3.1, vat: 5.5 },
    ];
    expect(await xmlOf((await template()).render(data))).toBe(createInvoice({ ...INVOICE, lines: clean }).xml);
  });

  test.each([
    [{ buyer: { name: "Sample Trading AG" } }, /buyer\.address.*BR-10/s],
    [{ allowences: [{ amount: 1, reason: "Sale" }] }, /Did you mean "allowances"/],
  ])("names what is wrong in its data, case %#", async (changes, message) => {
    expect((await failure((await template()).render({ ...INVOICE, ...changes }))).message).toMatch(message);
  });
});

describe.skipIf(!hasCorpus)("the corpus", () => {
  test("15 invoices embed and read back byte for byte, also in pdf.js", async () => {
    const files = corpusFiles("einvoice");
    expect(files).toHaveLength(15);
    for (const [name, bytes] of files) {
      const pdf = await render({ einvoice: { xml: bytes } });
      const other = await openWithPdfJs(pdf);
      const copies = [readInvoice(await open(pdf)).xml, (await other.getAttachments())["factur-x.xml"].content];
      expect(
        copies.map((copy) => Buffer.compare(copy, bytes)),
        name,
      ).toEqual([0, 0]);
      await other.destroy();
    }
  });

  test("7 hybrid invoices are recognised", async () => {
    const found = [];
    for (const [, bytes] of corpusFiles("pdf/zugferd")) {
      const { standard, version, profile, total } = readInvoice(await open(bytes));
      found.push(`${standard} ${version} ${profile} ${total}`);
    }
    expect(found).toEqual([
      "Factur-X 1.0 EN 16931 529.87",
      "Factur-X 1.0 MINIMUM 671.15",
      "Factur-X 1.0 EN 16931 571.04",
      "Factur-X 2.1 XRECHNUNG 529.87",
      "ZUGFeRD 1.0 COMFORT 529.87",
      "ZUGFeRD 1.0 BASIC 119",
      "Factur-X 1.0 EN 16931 671.15",
    ]);
  });
});

test("platen einvoice embeds, describes and extracts", async () => {
  const cwd = scratchFolder();
  const run = (args) =>
    spawnSync(process.execPath, [fromRoot("dist/cli.js"), "einvoice", ...args.split(" ")], { cwd, encoding: "utf8" });
  writeFileSync(join(cwd, "plain.pdf"), await archival());
  writeFileSync(join(cwd, "given.xml"), xml);
  expect(run("plain.pdf")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/plain\.pdf: .*holds no Factur-X/),
  });
  expect(run("plain.pdf --embed given.xml -o invoice.pdf")).toMatchObject({ status: 0, stderr: "" });
  expect(run("invoice.pdf").stdout).toMatch(
    /^standard +Factur-X\nversion +1\.0\nprofile +EN 16931\n[\s\S]*total +119\.01\n$/,
  );
  expect(JSON.parse(run("invoice.pdf --json --xml out.xml").stdout)).toMatchObject({
    number: "2026-0042",
    issued: "2026-03-31",
  });
  expect(readFileSync(join(cwd, "out.xml"), "utf8")).toBe(xml);
});
