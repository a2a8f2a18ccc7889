import { readFileSync } from "node:fs";
import { dict, name, PdfStream } from "@platen/core";
import { PDFBool, PDFDocument, PDFName, PDFString, StandardFonts } from "pdf-lib";
import { PdfDocument } from "platen";
import { getForm, validate } from "platen/edit";
import { expect, test } from "vitest";
import { expectNear, FONTS, failure } from "../support/fixtures.ts";
import { chineseFont, SCRIPT_FONTS } from "../support/fonts.ts";
import {
  areaOf,
  flattened,
  foreignForm,
  openForm,
  pictureWithFields,
  renderForm,
  valuesOf,
  widgetsOf,
} from "../support/forms.ts";
import { read } from "../support/read.ts";

const PLAIN = { borderWidth: 0, backgroundColor: undefined, borderColor: undefined };
const row = (index, rest = {}) => ({ x: 20, y: 260 - 30 * index, width: 200, height: 20, ...PLAIN, ...rest });
const key = PDFName.of;

/** Made by pdf-lib, with one field of each kind. */
const sample = (change = (_form, _page, _doc) => {}) =>
  foreignForm((form, page, doc) => {
    for (const [index, name] of ["name", "address.city"].entries())
      form.createTextField(name).addToPage(page, row(index));
    const code = form.createTextField("code");
    code.setMaxLength(4);
    code.addToPage(page, row(2));
    form.createCheckBox("agree").addToPage(page, { x: 20, y: 170, width: 20, height: 20 });
    const size = form.createRadioGroup("size");
    for (const [index, value] of ["Small", "Large"].entries())
      size.addOptionToPage(value, page, { x: 60 + 30 * index, y: 170, width: 20, height: 20 });
    const land = form.createDropdown("land");
    land.addToPage(page, row(4));
    land.acroField.setOptions(
      [
        ["de", "Germany"],
        ["fr", "France"],
      ].map(([value, display]) => ({ value: PDFString.of(value), display: PDFString.of(display) })),
    );
    const tags = form.createOptionList("tags");
    tags.setOptions(["a", "b", "c"]);
    tags.enableMultiselect();
    tags.addToPage(page, row(7, { height: 70 }));
    return change(form, page, doc);
  });

/** One text field, with the entries that `entries` gives. */
const single = (entries, place = {}) =>
  foreignForm((form, page, doc) => {
    const field = form.createTextField("a");
    field.addToPage(page, row(0, place));
    field.acroField.getWidgets()[0].dict.delete(key("DA"));
    for (const [name, value] of Object.entries({ DA: "/Helv 10 Tf 0 g", ...entries })) {
      field.acroField.dict.set(key(name), typeof value === "string" ? PDFString.of(value) : doc.context.obj(value));
    }
  });

async function shown(bytes, values, options?) {
  const { doc, form, warnings } = await openForm(bytes, options);
  await form.fill(values);
  await form.flatten();
  return { ...(await read(doc.save())), warnings };
}

const VALUES = {
  name: "Zoë",
  "address.city": "Köln",
  code: "42",
  agree: true,
  size: "Large",
  land: "fr",
  tags: ["a", "c"],
};

test("filled values read back, and show in a renderer that does not rebuild appearances", async () => {
  const { doc, form } = await openForm(sample());
  await form.fill({
    name: "Zoë",
    address: { city: "Köln" },
    code: 42,
    agree: "yes",
    size: "large",
    land: "France",
    tags: ["a", "c"],
  });
  const bytes = await doc.save();
  expect((await openForm(bytes)).form.values()).toEqual(VALUES);
  expect(await valuesOf(bytes)).toMatchObject({
    name: "Zoë",
    "address.city": "Köln",
    code: "42",
    agree: "Yes",
    land: ["fr"],
    tags: ["a", "c"],
  });
  expect((await PDFDocument.load(bytes)).getForm().getRadioGroup("size").getSelected()).toBe("Large");
  const [before, after] = [await pictureWithFields(await sample()), await pictureWithFields(bytes)];
  for (const { name, places } of form.fields) {
    const area = areaOf(places.at(-1));
    expect(after.ink(area), name).toBeGreaterThan(before.ink(area) + 10);
  }
});

test("booleans may be spelled in the usual ways", async () => {
  const { form } = await openForm(sample());
  for (const [on, off] of [
    ["yes", "no"],
    ["Y", "N"],
    ["TRUE", "False"],
    ["t", "f"],
    [1, 0],
    [" on ", "Off"],
    ["x", ""],
    [true, null],
  ]) {
    await form.fill({ agree: on });
    expect(form.get("agree").value).toBe(true);
    await form.fill({ agree: off });
    expect(form.get("agree").value).toBe(false);
  }
});

test("a boolean chooses between Yes and No, also where they are two check boxes of one name", async () => {
  const boxes = ["Yes", "No"].map((value) => ({ type: "checkBox", name: "boxes", value }));
  const { form } = await openForm(
    renderForm([...boxes, { type: "radioGroup", name: "radio", options: ["Yes", "No"] }]),
  );
  await form.fill({ boxes: false, radio: "t" });
  expect(form.values()).toEqual({ boxes: "No", radio: "Yes" });
  await form.fill({ boxes: null, radio: null });
  expect(form.values()).toEqual({ boxes: false, radio: null });
});

test.each([
  [{ nmae: "x" }, "unknown-field", /Did you mean "name"/],
  [{ city: "x" }, "unknown-field", /Did you mean "address.city"/],
  [JSON.parse('{"__proto__": "x"}'), "unknown-field", /"__proto__"/],
  [{ land: "Frence" }, "invalid-value", /field "land".*\n.*Did you mean "France"/],
  [{ size: "Medium" }, "invalid-value", /Small, Large/],
  [{ agree: "perhaps" }, "invalid-value", /true or false/],
  [{ code: "12345" }, "invalid-value", /5 characters, and the field takes 4/],
  [{ code: Number.NaN }, "invalid-value", /NaN/],
  [{ code: ["a"] }, "invalid-value", /an array/],
  [{ code: "中" }, "missing-glyph", /field "code".*U\+4E2D/],
  [{ code: "12345", size: "Medium" }, "invalid-value", /2 values.*\n.*"code"[\s\S]*"size"/],
])("%j is an error, and changes nothing", async (wrong, code, message) => {
  const original = await sample();
  const { doc, form } = await openForm(original);
  const error = await failure(form.fill({ name: "Fine", tags: "b", ...wrong }));
  expect(error.code).toBe(code);
  expect(error.message).toMatch(message);
  expect((await doc.save({ incremental: true })).length).toBe(original.length);
});

test.each([
  ["Chinese first", ["name", "address.city"]],
  ["Czech first", ["address.city", "name"]],
])("with one fallback font, Chinese and Czech both show and read back: %s", async (_, order) => {
  const values = { name: "你好世界", "address.city": "Příliš žluťoučký" };
  const doc = await PdfDocument.open(await sample());
  await getForm(doc).fill({ [order[0]]: values[order[0]] }, { fonts: { Chinese: chineseFont(values.name) } });
  await getForm(doc).fill({ [order[1]]: values[order[1]] });
  expect(await valuesOf(doc.save())).toMatchObject(values);
  const places = order.map((name) => getForm(doc).get(name).places[0]);
  await getForm(doc).flatten();
  const pdf = await read(doc.save());
  expect(pdf.lines().slice(0, 2)).toEqual(Object.values(values));
  const picture = await pdf.picture();
  for (const place of places) expect(picture.ink(areaOf(place))).toBeGreaterThan(100);
});

test("scripts that need shaping are set as a paragraph sets them", async () => {
  const [text, fonts] = ["مرحبا بالعالم", { Arabic: SCRIPT_FONTS.Arabic }];
  const inkOf = async (pdf) => {
    const picture = await pdf.picture(0, 4);
    return [picture.bounds().right - picture.bounds().x, picture.ink()];
  };
  const [width, ink] = await inkOf(await shown(single({}), { a: text }, { fonts }));
  const paragraph = await inkOf(
    await read(renderForm({ type: "text", text, style: { fontFamily: "Arabic" } }, { fonts })),
  );
  expectNear(width, paragraph[0]);
  expectNear(ink, paragraph[1], 0.1 * ink);
});

test("calls that are not awaited take effect in their order", async () => {
  const { doc, form } = await openForm(sample());
  await Promise.all([
    form.fill({ name: "first" }),
    failure(form.fill({ name: "中" })),
    form.fill({ code: "2" }),
    form.flatten(),
  ]);
  expect((await read(doc.save())).lines().slice(0, 2)).toEqual(["first", "2"]);
});

test("text is aligned, combed and wrapped as the field says", async () => {
  expectNear((await shown(single({}), { a: "x" })).find("x").x, 22);
  const centred = (await shown(single({ Q: 1 }), { a: "middle" })).find("middle");
  expectNear((centred.x + centred.right) / 2, 120);
  expectNear((await shown(single({ Q: 2 }), { a: "x" })).find("x").right, 218);
  const combed = await shown(single({ Ff: 1 << 24, MaxLen: 5 }), { a: "iW7" });
  for (const [index, item] of combed.items.entries()) expectNear((item.x + item.right) / 2, 40 + 40 * index);
  expect(combed.items).toHaveLength(3);
  const wrapped = await shown(single({ Ff: 1 << 12 }, { y: 200, width: 60, height: 60 }), {
    a: "some words to wrap\r\nend",
  });
  expect(wrapped.lines()).toEqual(["some words", "to wrap", "end"]);
  expect((await shown(single({ Ff: 1 << 13 }), { a: "key" })).text).toBe("•••");
});

test("an automatic size fills the field, and a long value shrinks rather than being cut off", async () => {
  expectNear((await shown(single({ DA: "/Helv 0 Tf" }), { a: "big" })).find("big").size, 16.7);
  const long = "long ".repeat(14).trim();
  const shrunk = await shown(single({}), { a: long });
  expectNear(shrunk.find(long).right, 218);
  expect(shrunk.warnings).toEqual([]);
  const tiny = await shown(single({ Ff: 1 << 12 }), { a: "word ".repeat(200) });
  expect(tiny.count("word")).toBe(200);
  expect(Math.max(...tiny.items.map(({ y }) => y))).toBeLessThan(40);
  expect(tiny.warnings).toMatchObject([{ code: "does-not-fit", path: 'field "a"' }]);
});

test("a form's own font is used if it is embedded whole", async () => {
  const { doc, form } = await openForm(single({ DA: "/Own 10 Tf" }));
  const file = doc.objects.add(new PdfStream(dict(), readFileSync(FONTS.mono)));
  const font = dict({ Subtype: name("TrueType"), BaseFont: name("Own"), FontDescriptor: dict({ FontFile2: file }) });
  doc.objects.dict(doc.catalog.get("AcroForm")).set("DR", dict({ Font: dict({ Own: font }) }));
  await form.fill({ a: "iiiii" });
  await form.flatten();
  const { x, right } = (await read(doc.save())).find("iiiii");
  expectNear(right - x, 30);
});

test("ticked and unticked boxes of another producer look the same when flattened, and the file is valid", async () => {
  const original = await foreignForm((form, page) => {
    for (const [index, name] of ["on", "off"].entries())
      form.createCheckBox(name).addToPage(page, { x: 50 + 80 * index, y: 100 });
    form.getCheckBox("on").check();
  });
  const bytes = await flattened(original);
  const [before, after] = [await pictureWithFields(original), await pictureWithFields(bytes)];
  expect(after.distance(before)).toBeLessThan(0.05);
  expect(after.ink([55, 155, 40, 40])).toBeGreaterThan(after.ink([135, 155, 40, 40]) + 20);
  expect(await widgetsOf(bytes)).toEqual([]);
  const doc = await PdfDocument.open(bytes, { strict: true });
  expect([doc.catalog.has("AcroForm"), await validate(doc)]).toEqual([false, []]);
});

test.each([true, false])("values with empty appearances show when flattened; regenerate flag: %s", async (flag) => {
  const original = await sample((form) => {
    form.getTextField("name").acroField.setValue(PDFString.of("Stored"));
    form.getCheckBox("agree").check();
    form.getCheckBox("agree").acroField.getWidgets()[0].dict.delete(key("AP"));
    if (flag) form.acroForm.dict.set(key("NeedAppearances"), PDFBool.True);
  });
  const pdf = await read(flattened(original));
  expect(pdf.count("Stored")).toBe(1);
  expect((await pdf.picture()).ink([23, 113, 14, 14])).toBeGreaterThan(10);
});

test("filling redraws stale appearances, and then takes back the regenerate flag", async () => {
  const { doc, form } = await openForm(
    sample(async (foreign, _page, document) => {
      foreign.getTextField("name").setText("Old");
      foreign.getTextField("name").updateAppearances(await document.embedFont(StandardFonts.Helvetica));
      foreign.getTextField("name").acroField.setValue(PDFString.of("New"));
      foreign.acroForm.dict.set(key("NeedAppearances"), PDFBool.True);
    }),
  );
  await form.fill({ code: "1" });
  expect(doc.objects.dict(doc.catalog.get("AcroForm")).has("NeedAppearances")).toBe(false);
  expect((await read(flattened(doc.save()))).lines().slice(0, 2)).toEqual(["New", "1"]);
});

test("fields that the form's list misses are found, and listed once they are filled", async () => {
  const { doc, form } = await openForm(sample((_form, _page, document) => document.catalog.delete(key("AcroForm"))));
  expect(form.fields.map(({ name }) => name)).toEqual(Object.keys(VALUES));
  await form.fill({ "address.city": "Köln" });
  expect((await PDFDocument.load(await doc.save())).getForm().getTextField("address.city").getText()).toBe("Köln");
});

test("a field tree that runs in circles is read to its end", async () => {
  const { form } = await openForm(
    sample((foreign) => {
      const { dict, ref } = foreign.getTextField("name").acroField;
      dict.lookup(key("Kids")).push(ref);
      dict.set(key("Parent"), ref);
    }),
  );
  await form.fill({ name: "x" });
  await form.flatten();
  expect(form.fields).toEqual([]);
});

test("reset, remove and flatten take fields and groups by name", async () => {
  const content = [
    { type: "textField", name: "g.a", value: "first" },
    { type: "textField", name: "g.b" },
    { type: "checkBox", name: "c", checked: true },
    { type: "textField", name: "d" },
  ];
  const { doc, form } = await openForm(renderForm(content));
  await form.fill({ g: { a: "1", b: "2" }, c: false, d: "kept" });
  await form.reset(["g", "c"]);
  expect(form.values()).toEqual({ "g.a": "first", "g.b": "", c: true, d: "kept" });
  await form.flatten("d");
  await form.remove("g");
  expect(await valuesOf(doc.save())).toEqual({ c: "Yes" });
  expect((await read(doc.save())).text).toBe("kept");
  expect((await failure(form.remove("g"))).code).toBe("unknown-field");
});

test("an encrypted form is filled, and stays encrypted", async () => {
  const bytes = await renderForm(
    { type: "textField", name: "a" },
    { encryption: { userPassword: "pw", algorithm: "aes-128" } },
  );
  const doc = await PdfDocument.open(bytes, { password: "pw" });
  await getForm(doc).fill({ a: "Zoë" });
  expect(await widgetsOf(doc.save({ incremental: true }), "pw")).toMatchObject([{ fieldValue: "Zoë" }]);
});

test("filling a hybrid form drops its XFA and says so; a dynamic one is refused", async () => {
  const withXfa = async (dynamic) => {
    const opened = await openForm(sample());
    opened.doc.objects.dict(opened.doc.catalog.get("AcroForm")).set("XFA", []);
    opened.doc.catalog.assign({ NeedsRendering: dynamic });
    return opened;
  };
  const { doc, form, warnings } = await withXfa(false);
  await failure(form.fill({ name: "中" }));
  expect(warnings).toEqual([]);
  await form.fill({ name: "x" });
  expect(warnings).toMatchObject([{ code: "xfa-dropped" }]);
  expect(doc.objects.dict(doc.catalog.get("AcroForm")).has("XFA")).toBe(false);
  expect((await failure((await withXfa(true)).form.fill({ name: "x" }))).code).toBe("unsupported");
});
