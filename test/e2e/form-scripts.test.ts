import { PDFName, PDFString } from "pdf-lib";
import { expect, test } from "vitest";
import { flattened, foreignForm, openForm, renderForm } from "../support/forms.ts";
import { openWithPdfJs, read } from "../support/read.ts";

/** Text fields with scripts as Acrobat writes them: `{ name: { F, C, K, V } }`. */
const scripted = (fields, order = []) =>
  foreignForm((form, page, { context }) => {
    for (const [index, [name, scripts]] of Object.entries(fields).entries()) {
      const field = form.createTextField(name);
      field.addToPage(page, { x: 10, y: 270 - 25 * index, width: 280, height: 20, borderWidth: 0 });
      const escaped = (script) => PDFString.of(script.replace(/[\\()]/g, "\\$&"));
      const actions = Object.entries(scripts).map(([key, script]) => [key, { S: "JavaScript", JS: escaped(script) }]);
      field.acroField.dict.set(PDFName.of("AA"), context.obj(Object.fromEntries(actions)));
    }
    form.acroForm.dict.set(PDFName.of("CO"), context.obj(order.map((name) => form.getField(name).ref)));
  });

test.each([
  ['AFNumber_Format(2, 0, 0, 0, "$", true);', -1234.5, "-$1,234.50"],
  ['AFNumber_Format(1, 2, 2, 0, " \\u20ac", false);', "-1234567.25", "(1.234.567,3 €)"],
  ["AFNumber_Format(2,1,0,0,'',true)", 1.005, "1.01"],
  ['AFNumber_Format(2, 3, 0, 0, "", true);', "1.234,5", "1234,50"],
  ['AFNumber_Format(0, 4, 0, 0, "", true);', "$1,234,567", "1'234'567"],
  ['AFNumber_Format(0, 0, 0, 0, "", true);', -0.2, "0"],
  ["// comment\nAFPercent_Format(1, 0);", 0.0725, "7.3%"],
  ['AFDate_FormatEx("dddd, d mmmm yyyy");', "2026-03-31", "Tuesday, 31 March 2026"],
  ['AFDate_FormatEx("dd.mm.yyyy");', "1.2.26", "01.02.2026"],
  ['AFDate_FormatEx("mm/dd/yy");', new Date("2026-01-02T23:00Z"), "01/02/26"],
  ['AFDate_FormatEx("yyyymmdd");', "20260331", "20260331"],
  ["AFDate_Format(10);", "5 March 2026", "Mar 5, 2026"],
  ["AFTime_Format(1);", "14:05", "2:05 pm"],
  ["AFTime_Format(2);", "12:05 am", "00:05:00"],
  ["AFSpecial_Format(0);", "01234", "01234"],
  ["AFSpecial_Format(1);", "012345678", "01234-5678"],
  ["AFSpecial_Format(2);", 2025550100, "(202) 555-0100"],
  ["AFSpecial_Format(3);", "000123456", "000-12-3456"],
])("%s shows %s as %s", async (F, value, expected) => {
  const { doc, form, warnings } = await openForm(scripted({ a: { F } }));
  await form.fill({ a: value });
  if (!(value instanceof Date)) expect(form.get("a").value).toBe(String(value));
  await form.flatten();
  expect([(await read(doc.save())).text, warnings]).toEqual([expected, []]);
});

test("a negative number may be red", async () => {
  const { doc, form } = await openForm(scripted({ a: { F: 'AFNumber_Format(0, 0, 1, 0, "", true);' } }));
  await form.fill({ a: -888 });
  const pdf = await read(flattened(doc.save()));
  const { data } = await pdf.picture();
  expect(pdf.text).toBe("888");
  expect(data.some((red, at) => at % 4 === 0 && red === 255 && data[at + 1] < 50)).toBe(true);
});

test.each([
  ['AFNumber_Format(2, 0, 0, 0, "", true);', "n/a"],
  ['AFDate_FormatEx("dd.mm.yyyy");', "30.02.2026"],
  ["AFSpecial_Format(2);", "+49 30 000000"],
])("a value that does not suit %s shows as it is, with a warning", async (F, value) => {
  const { doc, form, warnings } = await openForm(scripted({ a: { F } }));
  await form.fill({ a: value });
  expect((await read(flattened(doc.save()))).text).toBe(value);
  expect(warnings).toMatchObject([{ code: "invalid-value", path: 'field "a"' }]);
});

test.each([
  ['AFSimple_Calculate("SUM", new Array ("n.a", "n.b"));', "0.3"],
  ['AFSimple_Calculate("PRD", ["n.a", "unit price"]);', "0.4"],
  ['AFSimple_Calculate("AVG", "n.a, unit price");', "2.05"],
  ['AFSimple_Calculate("MIN", new Array("n"));', "0.1"],
  ['AFSimple_Calculate("MAX", new Array("n", "unit price"));', "4"],
  ["/** BVCALC (n\\.a + n.b) * -unit\\ price / 2 + 1 EVCALC **/ event.value = whatever();", "0.4"],
  ["/** BVCALC 1 / (n.a - n.a) EVCALC **/", ""],
])("%s gives %j", async (C, expected) => {
  const { form, warnings } = await openForm(
    scripted({ "n.a": {}, "n.b": {}, "unit price": {}, result: { C } }, ["result"]),
  );
  await form.fill({ n: { a: 0.1, b: "0,2" }, "unit price": 4 });
  expect([form.get("result").value, warnings]).toEqual([expected, []]);
});

test("fields are calculated in the form's order, and a given result is overruled aloud", async () => {
  const fields = { last: { C: "/** BVCALC twice + 1 EVCALC **/" }, twice: { C: "/** BVCALC a * 2 EVCALC **/" }, a: {} };
  const { form, warnings } = await openForm(scripted(fields, ["twice", "last"]));
  await form.fill({ a: 5, twice: 3 });
  expect(form.values()).toEqual({ last: "11", twice: "10", a: "5" });
  expect(warnings).toMatchObject([{ code: "invalid-value", path: 'field "twice"' }]);
});

test("other scripts are reported, and none is run", async () => {
  const own = "globalThis.ranFromPdf = true; event.value = 7;";
  const fields = { a: { V: own, F: 'AFNumber_Format(2, 0, 0, 0, "", true); other();' }, b: { C: own }, c: { K: own } };
  const { form, warnings } = await openForm(scripted(fields, ["b"]));
  await form.fill({ a: 1 });
  expect(form.values()).toEqual({ a: "1", b: "", c: "" });
  expect(form.fields.map(({ unknownScripts }) => unknownScripts)).toEqual([
    ["format", "validate"],
    ["calculate"],
    ["keystroke"],
  ]);
  expect(warnings.map(({ code, path }) => `${code} ${path}`)).toEqual(
    ["a", "a", "b"].map((name) => `script-not-run field "${name}"`),
  );
  expect(globalThis.ranFromPdf).toBeUndefined();
});

test("new fields get the standard actions, ordered by what they depend on", async () => {
  const format = { type: "number", decimals: 1, separators: "1.234,56", currency: " €", currencyAfter: true };
  const bytes = await renderForm([
    { type: "textField", name: "gross", calculate: "net * 1.5", format },
    { type: "textField", name: "net", calculate: { operation: "sum", fields: ["items"] } },
    { type: "textField", name: "items.a", value: 1000 },
    { type: "checkBox", name: "items.b", value: "10", checked: true },
  ]);
  expect((await read(flattened(bytes))).lines()).toEqual(["1.515,0 €", "1010", "1000"]);
  const doc = await openWithPdfJs(bytes);
  const { gross, net } = await doc.getFieldObjects();
  expect(await doc.getCalculationOrderIds()).toEqual([net[0].id, gross[0].id]);
  expect(gross[0].actions.Format).toEqual(['AFNumber_Format(1, 2, 0, 0, " \\u20ac", false);']);
  expect(net[0].actions.Calculate).toEqual(['AFSimple_Calculate("SUM", new Array("items"));']);
  await doc.destroy();
  const { form } = await openForm(bytes);
  await form.fill({ "items.b": false });
  expect(form.get("gross")).toMatchObject({ value: "1500", format, calculated: true, readOnly: true });
});
