import { PDFDocument } from "pdf-lib";
import { PdfDocument, render } from "platen";
import { getForm, validate } from "platen/edit";
import { expect, test } from "vitest";
import { expectColor, expectNear, failure, numbered } from "../support/fixtures.ts";
import { areaOf, flattened, openForm, renderForm, widgetsOf } from "../support/forms.ts";
import { elements, read, shape } from "../support/read.ts";

const EVERY_KIND = [
  { type: "textField", name: "person.name", label: "Your name", value: "Zoë", required: true },
  { type: "textField", name: "person.notes", multiline: true, value: "one\ntwo", style: { height: 30 } },
  { type: "textField", name: "code", comb: true, maxLength: 4, value: "1234" },
  { type: "textField", name: "secret", password: true },
  { type: "textField", name: "file", fileSelect: true, readOnly: true },
  { type: "checkBox", name: "agree", text: "Agreed", checked: true },
  {
    type: "radioGroup",
    name: "size",
    options: ["S", { value: "L", label: "Large" }],
    value: "Large",
    horizontal: true,
  },
  { type: "comboBox", name: "land", options: [{ value: "de", label: "Germany" }, "Other"], value: "de" },
  { type: "listBox", name: "tags", options: ["a", "b", "c"], value: ["a", "c"], multiple: true },
  { type: "pushButton", name: "clear", text: "Clear", action: "reset" },
  { type: "signatureField", name: "signature" },
];

test("every kind of field is what pdf.js and pdf-lib take it for", async () => {
  const bytes = await render({ content: EVERY_KIND });
  expect(await widgetsOf(bytes)).toMatchObject([
    { fieldName: "person.name", fieldValue: "Zoë", alternativeText: "Your name", required: true, hasAppearance: true },
    { fieldName: "person.notes", multiLine: true, fieldValue: "one\ntwo" },
    { fieldName: "code", comb: true, maxLen: 4 },
    { fieldName: "secret", password: true },
    { fieldName: "file", readOnly: true },
    { fieldName: "agree", checkBox: true, fieldValue: "Yes", alternativeText: "Agreed" },
    { fieldName: "size", radioButton: true, buttonValue: "S", fieldValue: "L" },
    { fieldName: "size", radioButton: true, buttonValue: "L", alternativeText: "Large" },
    { fieldName: "land", combo: true, fieldValue: ["de"], options: [{ displayValue: "Germany" }, {}] },
    { fieldName: "tags", multiSelect: true, fieldValue: ["a", "c"] },
    { fieldName: "clear", pushButton: true, resetForm: {} },
    { fieldName: "signature", fieldType: "Sig" },
  ]);
  const form = (await PDFDocument.load(bytes)).getForm();
  expect(form.getTextField("file").isFileSelector()).toBe(true);
  expect(form.getRadioGroup("size").getSelected()).toBe("L");
  expect(await validate(await PdfDocument.open(bytes))).toEqual([]);
  expect((await read(flattened(bytes))).text.replace(/\s/g, "")).toBe("AgreedSLargeZoëonetwo1234GermanyabcClear");
});

test("fields are tagged where they are read, with their labels", async () => {
  const content = [
    "Before",
    EVERY_KIND[0],
    EVERY_KIND[5],
    { type: "text", text: ["Age ", { type: "textField", name: "age" }] },
  ];
  const { structure } = (await read(flattened(renderForm(content)))).pages[0];
  expect(structure.text).toBe("Before Zoë Agreed Age");
  const doc = await PdfDocument.open(await renderForm(content));
  const roles = [...doc.objects.refs()]
    .map((ref) => doc.objects.dict(ref))
    .filter((dict) => dict?.nameOf("S") === "Form");
  expect(roles.map((dict) => doc.objects.text(dict.get("Alt")))).toEqual(["Your name", "Agreed", "age"]);
  expect(doc.pages.at(0).dict.nameOf("Tabs")).toBe("S");
  expect(shape(structure)).toBe("Document(P P P P P(Span))");
  expect(elements(structure, "Form")).toEqual([]);
});

test("a field's size, frame and text follow its style, and the frame goes when the field does", async () => {
  const style = { width: 100, height: 40, marginLeft: 30, border: "2pt red", backgroundColor: "#00f", color: "#fff" };
  const bytes = await renderForm({ type: "textField", name: "a", value: "x", style: { ...style, textAlign: "right" } });
  expect(await widgetsOf(bytes)).toMatchObject([
    { rect: [50, 240, 150, 280], textAlignment: 2, borderStyle: { width: 2 } },
  ]);
  const pdf = await read(flattened(bytes));
  const picture = await pdf.picture();
  expectColor(picture.at(51, 40), [255, 0, 0]);
  expectColor(picture.at(80, 40), [0, 0, 255]);
  expectNear(pdf.find("x").right, 146);
  const { doc, form } = await openForm(bytes);
  await form.remove("a");
  expect((await (await read(doc.save())).picture()).ink()).toBe(0);
});

test("fields flow over pages, and one in the footer is one field with a widget on each", async () => {
  const content = numbered(30, "f").map((name) => ({ type: "textField", name, value: name }));
  const page = { size: [300, 300], footer: { type: "textField", name: "initials" } };
  const { doc, form } = await openForm(render({ page, content }));
  expect(form.fields.filter(({ name }) => name !== "initials").map(({ value }) => value)).toEqual(numbered(30, "f"));
  expect(form.get("initials").places.map((place) => place.page)).toEqual([...doc.pages].map(({ index }) => index + 1));
  await form.fill({ initials: "ZZ" });
  await form.flatten();
  const pdf = await read(doc.save());
  expect(pdf.pages.length).toBeGreaterThan(2);
  expect(pdf.count("ZZ")).toBe(pdf.pages.length);
});

test("the same definition gives the same bytes", async () => {
  const once = () => render({ info: { created: new Date(0) }, content: EVERY_KIND });
  expect(Buffer.from(await once()).equals(await once())).toBe(true);
});

test("radio buttons may stand apart, and have any text as their values", async () => {
  const values = ["Off", "Größe", "中"];
  const cells = values.map((value) => ({ type: "radioButton", name: "r", value, checked: value === "Größe" }));
  const { doc, form } = await openForm(renderForm({ type: "table", rows: [cells] }));
  expect(form.get("r")).toMatchObject({
    type: "radioGroup",
    value: "Größe",
    options: values.map((value) => ({ value })),
  });
  await form.fill({ r: "Off" });
  expect((await PDFDocument.load(await doc.save())).getForm().getRadioGroup("r").getSelected()).toBe("Off");
});

test("tabIndex and setTabOrder put the widgets in the order in which they are visited", async () => {
  const fields = [{ name: "a" }, { name: "b", tabIndex: 2 }, { name: "c", tabIndex: 1 }];
  const bytes = await renderForm(fields.map((field) => ({ type: "textField", ...field })));
  const order = async (file) => (await widgetsOf(file)).map(({ fieldName }) => fieldName).join("");
  expect(await order(bytes)).toBe("cba");
  const { doc, form } = await openForm(bytes);
  expect(doc.pages.at(0).dict.has("Tabs")).toBe(false);
  await form.setTabOrder(["b", "a"]);
  expect(await order(doc.save())).toBe("bac");
  await form.setTabOrder("columns");
  expect(doc.pages.at(0).dict.nameOf("Tabs")).toBe("C");
});

test.each([0, 90, 180, 270])("a field added to a page turned by %i is in its place and upright", async (rotation) => {
  const doc = await PdfDocument.open(await renderForm([]));
  doc.pages.at(0).rotation = rotation;
  const place = { page: 1, x: 40, y: 200, width: 160, height: 24 };
  await getForm(doc).add({
    type: "textField",
    name: "a",
    value: "L ______",
    place,
    style: { border: 0, background: "#fff" },
  });
  expect(getForm(doc).get("a").places).toEqual([place]);
  await getForm(doc).flatten();
  const picture = await (await read(doc.save())).picture();
  const ink = picture.bounds();
  expectNear(ink.x, 43, 1.5);
  expect(ink.right - ink.x).toBeGreaterThan(30);
  // The letter is on the left, and the rule at the bottom.
  expect(picture.bounds([55, 0, 200, 300]).y).toBeGreaterThan(ink.y + 5);
});

test("fields are added to an existing form, and a radio group grows", async () => {
  const { doc, form } = await openForm(renderForm({ type: "textField", name: "group.old", value: "2" }));
  const at = (y) => ({ page: 1, x: 20, y, width: 40, height: 16 });
  await form.add([
    { type: "textField", name: "group.twice", calculate: "group.old * 2", place: at(100) },
    { type: "radioButton", name: "r", value: "one", place: at(80), checked: true },
  ]);
  await form.add({ type: "radioButton", name: "r", value: "two", place: at(60) });
  expect(form.values()).toEqual({ "group.old": "2", "group.twice": "4", r: "one" });
  expect((await widgetsOf(doc.save())).map(({ fieldName }) => fieldName)).toEqual([
    "group.old",
    "group.twice",
    "r",
    "r",
  ]);
  expect(doc.objects.dict(doc.objects.items(doc.pages.at(0).dict.get("Annots")).at(-1)).has("StructParent")).toBe(true);

  const before = await doc.save();
  const taken = await failure(
    form.add([
      { type: "checkBox", name: "new", place: at(0) },
      { type: "checkBox", name: "group", place: at(0) },
    ]),
  );
  expect(taken).toMatchObject({ code: "duplicate-id", path: "fields[1]" });
  expect((await failure(form.add({ type: "checkBox", name: "x", place: { ...at(0), page: 2 } }))).path).toBe(
    "field.place.page",
  );
  expect(Buffer.from(await doc.save()).equals(before)).toBe(true);
});

test.each(["check", "circle", "cross", "diamond", "square", "star"])(
  "the %s shows only in a ticked box",
  async (mark) => {
    const style = { width: 30, height: 30, background: "#fff" };
    const bytes = await renderForm(
      [true, false].map((checked) => ({ type: "checkBox", name: `${checked}`, checked, mark, style })),
    );
    const picture = await (await read(flattened(bytes))).picture();
    const [on, off] = (await openForm(bytes)).form.fields.map(({ places }) => picture.ink(areaOf(places[0])));
    expect(on).toBeGreaterThan(80);
    expect(off).toBe(0);
  },
);

const text = (rest) => ({ type: "textField", name: "a", ...rest });

test.each([
  [text({ name: "a..b" }), "content[0].name", /address\.city/],
  [text({ comb: true }), "content[0].maxLength", /cells/],
  [text({ multiline: true, password: true }), "content[0]", /both/],
  [text({ maxLength: 2, value: "abc" }), "content[0].value", /3 characters/],
  [text({ value: "中" }), "content[0]", /U\+4E2D/],
  [text({ format: { type: "numbr" } }), "content[0].format.type", /"number"/],
  [text({ calculate: "b +" }), "content[0].calculate", /price \* quantity/],
  [[text({ calculate: "prise" }), text({ name: "price" })], "content[0].calculate", /Did you mean "price"/],
  [[text({ calculate: "b" }), text({ name: "b", calculate: "a" })], "content[0].calculate", /a > b > a/],
  [[text({ value: "1" }), text({ value: "2" })], "content[1]", /share one value/],
  [[text(), { type: "checkBox", name: "a" }], "content[1]", /already a field/],
  [[text(), text({ name: "a.b" })], "content[1]", /cannot stand under/],
  [{ type: "comboBox", name: "a", options: ["red"], value: "rde" }, "content[0].value", /Did you mean "red"/],
  [{ type: "radioGroup", name: "a", options: ["x", "x"] }, "content[0].options[1]", /two options/],
  [
    { type: "pushButton", name: "a", text: "Go", action: { link: "javascript:go()" } },
    "content[0].action.link",
    /address/,
  ],
])("a wrong field is an error at its place: %j", async (content, path, message) => {
  const error = await failure(renderForm([content].flat()));
  expect(error.path).toBe(path);
  expect(error.message).toMatch(message);
});

test("under PDF/A a field is calculated once and has no scripts, and that is reported", async () => {
  const warnings = [];
  const content = [text({ value: 2 }), text({ name: "b", calculate: "a * 3", format: { type: "number" } })];
  const bytes = await renderForm(
    content,
    { standards: ["pdf/a-2b"] },
    { onWarning: (warning) => warnings.push(warning) },
  );
  expect(warnings).toMatchObject([{ code: "scripts-dropped", path: "content[1]" }]);
  expect((await openForm(bytes)).form.get("b")).toMatchObject({ value: "6", calculated: false, format: undefined });
  expect((await read(flattened(bytes))).lines()).toEqual(["2", "6.00"]);
  expect((await failure(renderForm([EVERY_KIND[9]], { standards: ["pdf/a-2b"] }))).code).toBe("nonconforming");
});
