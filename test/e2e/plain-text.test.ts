// Whatever users' text looks like, and whatever their keys are called, it is carried and never obeyed.
import { readFileSync } from "node:fs";
import { PdfDocument, render } from "platen";
import {
  extractHtml,
  extractText,
  getAnnotations,
  getAttachments,
  getForm,
  merge,
  optimize,
  sign,
  verify,
} from "platen/edit";
import { createInvoice, readInvoice } from "platen/einvoice";
import { createPool } from "platen/server";
import { compileTemplate } from "platen/template";
import { SaxesParser } from "saxes";
import { describe, expect, onTestFinished, test } from "vitest";
import { FONTS, failure, png } from "../support/fixtures.ts";
import { renderForm, valuesOf, widgetsOf } from "../support/forms.ts";
import { asText, HELLO, handmade, stream } from "../support/handmade.ts";
import { INVOICE } from "../support/invoices.ts";
import { samplePki } from "../support/pki.ts";
import { elements, openWithPdfJs, read } from "../support/read.ts";
import { folderWith, readText } from "../support/template.ts";

const SYNTAX = String.raw`)>> /JS (\) \ #20 %%EOF endobj /ByteRange [0] /Contents <00> <b>&amp; ]]> ?> "' {{ a }} $& (`;

/** The texts of well-formed XML, by the name of their element. */
function textsIn(xml: string): [string, string][] {
  const [parser, open, texts] = [new SaxesParser({ xmlns: true }), [], []];
  parser.on("opentag", ({ name }) => open.push(name));
  parser.on("closetag", () => open.pop());
  parser.on("text", (text) => text.trim() && texts.push([open.at(-1), text]));
  parser.write(xml).close();
  return texts;
}

describe.each([SYNTAX, `${SYNTAX} Zoë ĨĩŜ`])("the text %j", (text) => {
  test.each([
    ["packed", {}, {}],
    ["written plainly", {}, { objectStreams: false, compress: false }],
    ["encrypted", { encryption: { userPassword: "", ownerPassword: "owner" } }, {}],
  ])("stays itself in each string of a PDF that is %s", async (_, setup, options) => {
    const content = [
      { type: "heading", text, id: text },
      { type: "image", src: png(2, 2), alt: text },
      { type: "text", text: [{ text: "there", link: `#${text}` }] },
    ];
    const info = { title: text, author: text, subject: text, keywords: text };
    const attachments = [{ name: "a.txt", description: text, data: text }];
    const page = { size: [1400, 300] };
    const pdf = await read(render({ ...setup, page, info, attachments, content }, options));
    expect([pdf.info.Title, pdf.info.Author, pdf.info.Subject, pdf.info.Keywords]).toEqual(Array(4).fill(text));
    expect([pdf.outline[0].title, elements(pdf.pages[0].structure, "Figure")[0].alt]).toEqual([text, text]);
    expect([pdf.lines()[0], pdf.pages[0].links[0].target.page]).toEqual([text, 0]);
    expect([...getAttachments(await PdfDocument.open(pdf.bytes))][0].description).toBe(text);
  });

  test("stays itself in XMP and in an invoice's XML, also after an edit", async () => {
    const einvoice = { ...INVOICE, notes: [text], seller: { ...INVOICE.seller, name: text } };
    const doc = await PdfDocument.open(await render({ info: { title: text }, content: "a", einvoice }));
    doc.info.keywords = text;
    const [packet] = /<x:xmpmeta[\s\S]*<\/x:xmpmeta>/.exec(Buffer.from(await doc.save()).toString());
    const places = (xml) => textsIn(xml).flatMap(([name, found]) => (found === text ? [name] : []));
    expect(places(packet)).toEqual(["rdf:li", "pdf:Keywords"]);
    expect(places(createInvoice(einvoice).xml)).toEqual(["ram:Content", "ram:Name"]);
    expect(readInvoice(doc).seller).toBe(text);
  });

  test("stays itself as the name, label, choice and value of a field, and as the name of an ink", async () => {
    const fields = [
      { type: "textField", name: text, label: text, style: { background: { spot: text, fallback: "red" } } },
      { type: "comboBox", name: "choice", options: [text] },
      { type: "radioGroup", name: "radio", options: ["other", text] },
    ];
    const doc = await PdfDocument.open(await renderForm(fields, { page: { size: [900, 300] } }));
    const values = { [text]: text, choice: text, radio: text };
    await getForm(doc).fill(values);
    const saved = await doc.save();
    expect(getForm(await PdfDocument.open(saved)).values()).toEqual(values);
    const [typed, chosen] = await widgetsOf(saved);
    expect([typed.fieldName, typed.alternativeText, typed.fieldValue, ...chosen.fieldValue]).toEqual(
      Array(4).fill(text),
    );
    await getForm(doc).flatten();
    const lines = (await read(doc.save())).lines();
    expect(lines.toSorted()).toEqual([text, text, text, "other"]);
  });

  test("stays itself in an annotation and a signature, which holds", async () => {
    const doc = await PdfDocument.open(handmade());
    await getAnnotations(doc.pages.at(0)).add({
      type: "note",
      rectangle: [0, 0, 20, 20],
      contents: text,
      author: text,
    });
    const { rsa, roots } = await samplePki();
    const signed = await sign(doc, { signer: rsa.signer, reason: text, location: text });
    expect(await verify(await PdfDocument.open(signed), { roots })).toMatchObject([{ valid: true, reason: text }]);
    const reader = await openWithPdfJs(signed);
    onTestFinished(() => reader.destroy());
    const [note] = await (await reader.getPage(1)).getAnnotations();
    expect([note.contentsObj.str, note.titleObj.str]).toEqual([text, text]);
  });

  test("stays itself in extracted HTML", async () => {
    const link = `https://example.com/${text.replaceAll(" ", "")}`;
    const content = { type: "text", text: [{ text, link }] };
    const html = await extractHtml(await PdfDocument.open(await render({ info: { title: text }, content })));
    const texts = textsIn(html.replace(/<!doctype html>|<meta [^>]*>/g, ""));
    const within = (element) => texts.flatMap(([name, found]) => (name === element ? [found] : [])).join(" ");
    expect([within("title"), within("tspan")]).toEqual([text, text]);
  });
});

test("control characters cannot break XMP, and an invoice refuses them", async () => {
  const bytes = await render({ info: { title: "a\0b\u001bc\ufffe\ud800\r\nd" }, content: "a" });
  const [packet] = /<x:xmpmeta[\s\S]*<\/x:xmpmeta>/.exec(asText(bytes));
  expect(textsIn(packet)[0]).toEqual(["rdf:li", "abc\r\nd"]);
  expect((await failure(render({ content: "a", einvoice: { ...INVOICE, notes: ["a\0"] } }))).path).toMatch(/notes/);
});

test("text between two escape characters is not taken for the mark of a language", async () => {
  const pdf = await read(render({ info: { title: "\x1b[1mZoë\x1b[0m" }, content: "a" }));
  expect(pdf.info.Title).toBe("[1mZoë[0m");
});

describe.each(["__proto__", "constructor", "toString"])("the key %s", (key) => {
  test("names a style, a font and a place in a definition, here and in a pool", async () => {
    const definition = {
      info: { created: new Date(0) },
      fonts: { [key]: readFileSync(FONTS.mono) },
      styles: { [key]: { fontFamily: key, fontSize: 20 }, child: { base: key } },
      content: [{ type: "text", style: "child", id: key, text: ["page ", { field: "page", of: key }] }],
    };
    const pdf = await read(render(definition));
    expect([pdf.text, pdf.find("page").size]).toEqual(["page 1", 20]);
    const pool = createPool({ workers: 1 });
    onTestFinished(() => pool.close());
    expect(Buffer.from(await pool.render({ definition })).equals(pdf.bytes)).toBe(true);
  });

  test.each([
    [{ content: { type: key } }, "invalid-value"],
    [{ content: { type: "text", text: "a", [key]: 1 } }, "unknown-key"],
    [{ content: { type: "text", text: "a", style: key } }, "unknown-style"],
    [{ content: { type: "text", text: "a", style: { [key]: 1 } } }, "unknown-key"],
    [{ content: { type: "text", text: "a", style: { fontFamily: key } } }, "unknown-font"],
    [{ content: { type: "text", text: "a", style: { color: key } } }, "invalid-value"],
    [{ content: { type: "text", text: [{ field: "page", of: key }] } }, "unknown-id"],
    [{ page: { size: key } }, "invalid-value"],
    [{ page: { [key]: {} } }, "unknown-key"],
    [{ [key]: {} }, "unknown-key"],
    [{ einvoice: { ...INVOICE, vat: key } }, "invalid-value"],
  ])("is unknown where nobody declared it (%#)", async (definition, code) => {
    expect((await failure(render(definition))).code).toBe(code);
  });

  test.each([
    ["a.json", `[{ "${key}": "found" }]`],
    ["a.json", `[{ "${key}": "found", }] // with a comment`],
    ["a.jsonl", `{ "${key}": "found" }`],
    ["a.yaml", `- <<: { ${key}: found }`],
    ["a.csv", `${key},other\nfound,1`],
  ])("is a key in %s, and in a template with its theme", async (name, content) => {
    const source = `
let: { ${key}: "{{ rows | map: '${key}' | first }}" }
partials: { ${key}: { type: text, style: ${key}, text: "{{ ${key} }}" } }
styles: { ${key}: { color: red } }
content: [{ partial: ${key}, with: { ${key}: "{{ ${key} }}" } }]`;
    const baseDir = folderWith({ "theme.yaml": `styles: { ${key}: { fontSize: 20 } }` });
    const template = await compileTemplate(`theme: theme.yaml${source}`, { baseDir });
    const pdf = await read(template.render(await readText(name, content)));
    expect(pdf.items).toMatchObject([{ text: "found", size: 20 }]);
  });

  test("names a field, a group of fields and a choice", async () => {
    const fields = [
      { type: "textField", name: key },
      { type: "comboBox", name: `group.${key}`, options: [key] },
    ];
    const doc = await PdfDocument.open(await renderForm(fields));
    await getForm(doc).fill({ [key]: "typed", group: { [key]: key } });
    expect(Object.entries(getForm(doc).values())).toEqual([
      [key, "typed"],
      [`group.${key}`, key],
    ]);
    expect(Object.values(await valuesOf(doc.save()))).toEqual(["typed", [key]]);
  });

  test("is a key in a PDF's dictionaries, and survives merging and optimising", async () => {
    const renamed = Object.entries(HELLO).map(([id, body]) => [id, body.replace(/\/F\b/, `/${key}`)]);
    const objects = { ...Object.fromEntries(renamed), 4: stream(`BT /${key} 12 Tf 20 100 Td (Hello) Tj ET`) };
    const doc = await merge([handmade(objects), handmade()]);
    await optimize(doc);
    const saved = await PdfDocument.open(await doc.save());
    expect([...saved.objects.dict(saved.pages.at(0).resources.get("Font")).keys()]).toEqual([key]);
    expect(await extractText(saved.pages.at(0))).toMatch(/^Hello/);
  });
});
