import { PDFDocument, rgb, StandardFonts } from "pdf-lib";
import { PdfDocument } from "platen";
import { getXmp, merge, optimize, setXmp } from "platen/edit";
import { expect, test } from "vitest";
import { failure, png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { filledForm, occurrences, open, pagesWith, plainText } from "../support/sample-pdfs.ts";

/** One picture stored for each page, a font and a picture that nothing draws, and wordy content. */
async function wasteful() {
  const doc = await PDFDocument.create();
  const ramp = png(64, 64, (x, y) => [x * 4, y * 4, x + y]);
  for (const text of ["one", "two", "three"]) {
    const page = doc.addPage([200, 200]);
    page.drawImage(await doc.embedPng(ramp), { x: 10, y: 10 });
    page.drawText(text, {
      x: 10.125,
      y: 150,
      font: await doc.embedFont(StandardFonts.Helvetica),
      color: rgb(0.5, 0, 0),
    });
    page.node.newFontDictionary("Spare", (await doc.embedFont(StandardFonts.Courier)).ref);
    page.node.newXObject("Spare", (await doc.embedPng(png(9, 9))).ref);
  }
  return doc.save({ useObjectStreams: false });
}

test("the unused and the duplicate go, the pixels stay, and the report adds up", async () => {
  const input = await wasteful();
  const doc = await open(input);
  const report = await optimize(doc);
  const [before, after] = [await read(input), await read(doc.save())];

  for (const page of [0, 1, 2]) expect((await after.picture(page)).distance(await before.picture(page))).toBe(0);
  expect(after.lines()).toEqual(["one", "two", "three"]);
  const text = await plainText(doc);
  expect(["/Subtype /Image", "/Helvetica\n", "/Courier"].map((phrase) => occurrences(text, phrase))).toEqual([1, 1, 0]);
  expect([report.before.total, report.after.total]).toEqual([input.length, after.bytes.length]);
  expect(report.after.images).toBeLessThan(report.before.images / 10);
  expect(report.unusedResources).toBe(6);
  const { total, ...parts } = report.after;
  expect(Object.values(parts).reduce((sum, size) => sum + size)).toBe(total);
});

test("a file that cannot be beaten keeps its bytes, until it is changed", async () => {
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    "<</Type/Pages/Kids[3 0 R]/Count 1>>",
    "<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Resources<<>>>>",
  ];
  let text = "%PDF-1.7\n";
  let table = "xref\n0 4\n0000000000 65535 f \n";
  for (const [index, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${index + 1} 0 obj${object}endobj\n`;
  }
  const input = new TextEncoder().encode(
    `${text}${table}trailer<</Size 4/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF`,
  );
  const doc = await open(input);
  const report = await optimize(doc);

  expect(await doc.save()).toEqual(input);
  expect(report.after).toEqual(report.before);
  const { version } = doc;
  doc.version = "2.0";
  expect((await open(await doc.save())).version).toBe("2.0");
  doc.version = version;
  doc.info.title = "Changed";
  expect((await read(doc.save())).info.Title).toBe("Changed");
});

test("optimising again never grows the file", async () => {
  const doc = await open(wasteful());
  await optimize(doc);
  const once = await doc.save();
  const again = await open(once);
  await optimize(again);
  expect((await again.save()).length).toBeLessThanOrEqual(once.length);
});

test("fields keep their values, and encryption stays", async () => {
  const locked = await (await open(filledForm("Ada"))).save({ encryption: { userPassword: "user" } });
  const doc = await PdfDocument.open(locked, { password: "user" });
  await optimize(doc);
  const bytes = await doc.save();

  expect((await failure(PdfDocument.open(bytes))).code).toBe("invalid-password");
  const plain = await (await PdfDocument.open(bytes, { password: "user" })).save({ encryption: false });
  expect((await PDFDocument.load(plain)).getForm().getTextField("customer.name").getText()).toBe("Ada");
});

test("PDF/A-1 keeps its version and readable metadata; another old file gets object streams", async () => {
  const versionAfter = async (claim) => {
    const old = await open(wasteful());
    old.version = "1.4";
    setXmp(old, getXmp(old).set("pdfaid:part", claim));
    const doc = await open(old.save());
    await optimize(doc);
    const text = Buffer.from(await doc.save()).toString("latin1");
    return [text.slice(5, 8), text.includes("/ObjStm"), text.includes("<rdf:RDF")];
  };
  expect(await versionAfter("1")).toEqual(["1.4", false, true]);
  expect(await versionAfter(undefined)).toEqual(["1.5", true, false]);
});

test("an abort leaves the document as it was", async () => {
  const input = await pagesWith(["one"]);
  const doc = await open(input);
  await expect(optimize(doc, { signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
  expect(await doc.save({ incremental: true })).toEqual(input);
});

test("fields that look alike keep appearances of their own, so that filling one leaves the other", async () => {
  const doc = await merge([await filledForm("Same"), await filledForm("Same")]);
  await optimize(doc);
  const form = (await PDFDocument.load(await doc.save())).getForm();
  const looks = ["customer.name", "customer_2.name"].map((name) =>
    String(form.getTextField(name).acroField.getWidgets()[0].getNormalAppearance()),
  );
  expect(looks[0]).not.toBe(looks[1]);
});
