import { readFileSync } from "node:fs";
import { PdfDocument, render } from "platen";
import { getForm, sign, verify } from "platen/edit";
import { describe, expect, test } from "vitest";
import { form as exampleForm } from "../../examples/form/form.ts";
import { asFile, drawWithPoppler, tool } from "../support/cross-check.ts";
import { CORPUS, hasCorpus } from "../support/fixtures.ts";
import { areaOf, flattened, openForm, widgetsOf } from "../support/forms.ts";
import { samplePki, timestampAuthority } from "../support/pki.ts";
import { drawPage, Picture, withPdfium } from "../support/raster.ts";
import { useValidators } from "./validators/validators.ts";

const validators = useValidators();
const SCALE = 1;

describe.skipIf(!hasCorpus)("each form of the corpus", async () => {
  const forms = [];
  for (const { file, password } of hasCorpus ? corpusFiles() : []) {
    const doc = await PdfDocument.open(`${CORPUS}/pdf/${file}`, { password: password ?? undefined });
    if (Object.keys(getForm(doc).values()).length > 0) forms.push(file);
    doc.close();
  }

  test("is found", () => expect(forms.length).toBeGreaterThanOrEqual(11));

  test.each(forms)("%s is filled, read back by pdf.js, and flattened with its values visible", async (file) => {
    const { doc, form } = await openForm(`${CORPUS}/pdf/${file}`);
    const fillable = form.values();
    const fields = form.fields.filter(({ name, calculated }) => name in fillable && !calculated);
    const values = Object.fromEntries(fields.map((field, index) => [field.name, sampleValue(field, index)]));
    await form.fill(values);
    const filled = await doc.save();
    expect((await openForm(filled)).form.values()).toMatchObject(values);

    const widgets = await widgetsOf(filled);
    for (const { name, type, options } of fields) {
      const own = widgets.filter(({ fieldName }) => fieldName === name);
      const held = own.map(({ fieldValue }) => [fieldValue].flat()[0]);
      if (type === "checkBox" || type === "radioGroup") {
        const on = own.map(({ exportValue, buttonValue }, index) => (exportValue ?? buttonValue) === held[index]);
        expect(on, `${name} of ${options.length}`).toContain(true);
      } else expect(new Set(held), name).toEqual(new Set([values[name]].flat()));
    }

    const empty = await openForm(`${CORPUS}/pdf/${file}`);
    await empty.form.fill(Object.fromEntries(fields.map(({ name }) => [name, null])));
    await Promise.all([form.flatten(), empty.form.flatten()]);
    const [full, blank] = [await doc.save(), await empty.doc.save()];
    expect(await widgetsOf(full)).toEqual([]);
    await asFile(full, (path) => tool("qpdf", "--check", path));
    const shown = fields.filter(({ name }) =>
      widgets.some((widget) => widget.fieldName === name && !widget.hidden && !(widget.annotationFlags & 34)),
    );
    const pages = [...new Set(shown.flatMap(({ places }) => places.map(({ page }) => page - 1)))];
    for (const draw of [withPoppler, withChrome]) {
      const [after, before] = [await draw(full, pages), await draw(blank, pages)];
      const differences = new Map(pages.map((page, index) => [page, difference(after[index], before[index])]));
      const inkAt = (place) =>
        differences.get(place.page - 1).ink(areaOf(place, doc.pages.at(place.page - 1).height, 0));
      const unseen = shown.filter(({ places }) => !places.some((place) => inkAt(place) > 0.5));
      expect(
        unseen.map(({ name }) => name),
        draw.name,
      ).toEqual([]);
    }
  });
});

function corpusFiles() {
  return JSON.parse(readFileSync(`${CORPUS}/pdf/manifest.json`, "utf8"));
}

function sampleValue({ type, options, maxLength, multiple, format }, index: number) {
  if (type === "textField") return (format ? "123456789" : `${index} Zoë`).slice(0, maxLength);
  if (type === "checkBox" && options.length < 2) return true;
  const { value } = options.findLast((option) => option.value.trim());
  return multiple ? [value] : value;
}

/** Some of these files have faults of their own in their content, of which poppler complains. */
function withPoppler(bytes: Uint8Array, pages: number[]) {
  return asFile(bytes, (file) => pages.map((page) => drawWithPoppler(file, page, SCALE, "-q")));
}

function withChrome(bytes: Uint8Array, pages: number[]) {
  return withPdfium(bytes, undefined, async (doc) => {
    const pictures = [];
    for (const page of pages) pictures.push(await drawPage(doc, page, SCALE));
    return pictures;
  });
}

/** Dark where two pictures differ. */
function difference(a: Picture, b: Picture): Picture {
  return new Picture(
    a.data.map((value, at) => 255 - Math.abs(value - b.data[at])),
    a.width,
    a.height,
    a.scale,
    a.channels,
  );
}

describe("veraPDF", async () => {
  const { rsa, clock, roots } = await samplePki();
  const place = { page: 1, x: 300, y: 50, width: 200, height: 40 };

  test.each([[["pdf/a-2b"]], [["pdf/a-3a", "pdf/ua-1"]], [["pdf/a-4", "pdf/ua-2"]]])(
    "finds a form valid %j when it is made, filled, added to, signed and flattened",
    async (standards) => {
      const example = exampleForm();
      const content = example.content.map((node) =>
        node.type === "pushButton" ? { ...node, action: undefined } : node,
      );
      const made = await render({ ...example, content, standards });
      const { doc, form } = await openForm(made);
      await form.fill({ "claimant.name": "Zoë Příklad", "expenses.line4.amount": 12, payment: "transfer" });
      await form.add({ type: "textField", name: "note", label: "Note", value: "Added", place: { ...place, y: 100 } });
      const filled = await doc.save();
      const signed = async (bytes, options) => sign(await PdfDocument.open(bytes), { signer: rsa.signer, ...options });
      const first = await signed(filled, { place, certify: "form-filling", timestamp: timestampAuthority(clock) });
      const last = await signed(await signed(first, { field: "signatures.claimant" }), {});
      expect(await verify(await PdfDocument.open(last), { roots })).toMatchObject(Array(3).fill({ valid: true }));
      for (const [step, bytes] of Object.entries({ made, filled, last, flat: await flattened(filled) })) {
        expect(await validators.veraPdf(bytes, standards), step).toEqual([]);
      }
    },
  );

  test("finds the example accessible with its scripts and its button, and can fail", async () => {
    const bytes = await render(exampleForm());
    expect(await validators.veraPdf(bytes, ["pdf/ua-1"])).toEqual([]);
    expect((await validators.veraPdf(bytes, ["pdf/a-2b"])).join()).toMatch(/6\.4\.1/);
  });
});
