import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { loadTemplate, readData, templateSchema } from "platen/template";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { fromRoot } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const schema = await templateSchema();
const validate = new Ajv({ strictTypes: false, code: { optimize: false }, inlineRefs: false }).compile(schema);

test.each([
  ["examples/invoice", 1, "Total due €28,247.03"],
  ["starters/report", 3, "All regions"],
  ["starters/statement", 2, "Totals and closing balance"],
  ["starters/letter", 1, "£1,788.00"],
  ["starters/labels", 1, "01067 Dresden"],
  ["starters/certificate", 2, "Sample Participant Two"],
])("%s fits the schema, and renders %i pages with no warning", async (name, pages, phrase) => {
  const folder = fromRoot(name);
  const files = readdirSync(folder);
  for (const file of files.filter((file) => /^(template|theme)\.yaml$/.test(file))) {
    expect(validate(parse(readFileSync(join(folder, file), "utf8"))), JSON.stringify(validate.errors?.[0])).toBe(true);
  }
  const onWarning = (warning) => expect.fail(warning.message);
  const data = await readData(
    join(
      folder,
      files.find((file) => /^data\.(csv|yaml)$/.test(file)),
    ),
    { onWarning },
  );
  const pdf = await read(
    (await loadTemplate(join(folder, "template.yaml"), { onWarning })).render(data, { onWarning }),
  );
  expect([pdf.pages.length, pdf.text]).toEqual([pages, expect.stringContaining(phrase)]);
});

test("the schema has the node types and keys of extensions", () => {
  expect(Object.keys(schema.definitions)).toEqual(expect.arrayContaining(["chartNode", "barcodeNode", "markdownNode"]));
  expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(["attachments", "standards", "theme"]));
});

test.each([
  "contnet: a",
  "content: { type: txet, text: a }",
  "content: { type: text }",
  "content: { type: heading, text: a, level: 7 }",
  "content: [{ each: a in b, do: { type: text, text: a, bold: true } }]",
  "content: [{ if: a, do: b }]",
  "content: { type: table, rows: [{ each: a in b, do: [{ type: cell, colspan: 2 }] }] }",
  "content: { type: text, text: [{ field: pge }] }",
  "content: { type: textField, name: a, format: { type: zap } }",
  "content: { type: textField, name: a, format: { type: date } }",
  "styles: { a: { textAlign: middle } }",
  "page: { orientation: wide }",
])("the schema refuses %j", (text) => {
  expect(validate(parse(text))).toBe(false);
});
