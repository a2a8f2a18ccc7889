import { dict, name, setStreamData } from "@platen/core";
import { overlay, PdfDocument } from "platen";
import { getForm, sign, verify } from "platen/edit";
import { expect, test } from "vitest";
import { failure } from "../support/fixtures.ts";
import { renderForm } from "../support/forms.ts";
import { samplePki } from "../support/pki.ts";

const { ecdsa, roots } = await samplePki();
const { signer } = ecdsa;
const PLACE = { page: 1, x: 20, y: 20, width: 100, height: 30 };
const form = await renderForm([
  "Contract",
  { type: "textField", name: "terms.price", value: "10" },
  { type: "checkBox", name: "agree" },
  { type: "signatureField", name: "first", lock: ["terms"] },
  { type: "signatureField", name: "second" },
]);

const signed = async (bytes, options = {}) => sign(await PdfDocument.open(await bytes), { signer, ...options });
const reports = async (bytes) => verify(await PdfDocument.open(await bytes), { roots });

/** `edit` may return the bytes of a signature; otherwise its changes are appended. */
async function edited(bytes, edit) {
  const doc = await PdfDocument.open(await bytes);
  const result = await edit(doc, doc.pages.at(0), doc.objects);
  return result instanceof Uint8Array ? result : doc.save({ incremental: true });
}

const LEVELS = ["no-changes", "form-filling", "annotations", undefined];
const certified = await Promise.all(LEVELS.map((certify) => signed(form, { certify })));
const widget = (page, index) =>
  page.document.objects.dict(page.document.objects.items(page.dict.get("Annots")).at(index));
const note = (subtype) => (_doc, page, objects) =>
  page.addAnnotation(objects.add(dict({ Subtype: name(subtype), Rect: [0, 0, 50, 50] })));

test.each([
  ["a new title", (doc) => Object.assign(doc.info, { title: "New" }), "metadata", "++++"],
  ["validation data", (doc) => doc.catalog.set("DSS", dict()), "validation-data", "++++"],
  ["filled fields", (doc) => getForm(doc).fill({ "terms.price": "Přes 11", agree: true }), "form", "-+++"],
  ["a note", note("Text"), "annotation", "--++"],
  [
    "an empty visible signature field",
    (doc) => getForm(doc).add({ type: "signatureField", name: "n", place: PLACE }),
    "signature",
    "---+",
  ],
  ["a drawing on the page", (_doc, page) => overlay(page).rectangle(0, 0, 99, 99).fill(), "content", "----"],
  [
    "an emptied content stream",
    (_doc, page, objects) => setStreamData(objects.stream(page.dict.get("Contents")), new Uint8Array()),
    "content",
    "----",
  ],
  [
    "a swapped font",
    (_doc, page, objects) =>
      objects.dict([...objects.dict(page.resources.get("Font")).values()][0]).set("BaseFont", name("Symbol")),
    "content",
    "----",
  ],
  [
    "a turn that the page inherits",
    (doc, _page, objects) => objects.dict(doc.catalog.get("Pages")).set("Rotate", 180),
    "content",
    "----",
  ],
  ["a new page", (doc) => doc.pages.add([100, 100]), "content", "----"],
  ["an action on opening", (doc) => doc.catalog.set("OpenAction", dict({ S: name("Named") })), "content", "----"],
  ["a new text field", (doc) => getForm(doc).add({ type: "textField", name: "n", place: PLACE }), "content", "----"],
  ["a widget of no field", note("Widget"), "content", "----"],
  ["a moved field", (_doc, page) => widget(page, 0).set("Rect", [0, 0, 300, 300]), "content", "----"],
  ["a hidden field", (_doc, page) => widget(page, 0).set("F", 2), "content", "----"],
  ["a flattened field", (doc) => getForm(doc).flatten("agree"), "content", "----"],
  [
    "another reason in the signature",
    (_doc, page, objects) => objects.dict(widget(page, -1).get("V")).set("Reason", "Other"),
    "content",
    "----",
  ],
])("%s after signing, at each level of certification and with none", async (_, edit, kind, verdicts) => {
  for (const [index, bytes] of certified.entries()) {
    const [found] = await reports(edited(bytes, edit));
    expect(found).toMatchObject({ intact: true, trusted: true, coversWholeFile: false, certification: LEVELS[index] });
    expect(found.changes.map((change) => change.kind)).toContain(kind);
    expect(found.valid, `${LEVELS[index]}: ${found.problems}`).toBe(verdicts[index] === "+");
  }
});

test("a certified form is filled and signed twice, and each signature tells what followed it", async () => {
  const filled = edited(certified[1], (doc) => getForm(doc).fill({ agree: true }));
  const found = await reports(signed(signed(filled, { field: "second" })));
  expect(found.map(({ kind, valid, changes }) => [kind, valid, changes.map(({ description }) => description)])).toEqual(
    [
      [
        "certification",
        true,
        ['The signature "Signature2" was added.', 'The field "agree" was filled in.', 'The field "second" was signed.'],
      ],
      ["approval", true, ['The signature "Signature2" was added.']],
      ["approval", true, []],
    ],
  );
});

test("a signature locks the fields that its field names", async () => {
  const bytes = await signed(form, { field: "first" });
  const after = async (values) => (await reports(edited(bytes, (doc) => getForm(doc).fill(values))))[0];
  expect((await after({ agree: true })).valid).toBe(true);
  expect(await after({ "terms.price": 1 })).toMatchObject({
    valid: false,
    problems: [expect.stringMatching(/terms.price.*locks it/)],
  });
});

test("a signature that would break an earlier one is refused", async () => {
  for (const [bytes, options] of [
    [certified[0], {}],
    [certified[1], { place: PLACE }],
    [certified[3], { certify: "annotations" }],
  ]) {
    expect((await failure(signed(bytes, options))).code).toBe("signed-document");
  }
});

test("a copy of a signature in another field is not valid", async () => {
  const copy = (_doc, page, objects) =>
    widget(page, 3).set("V", dict(Object.fromEntries(objects.dict(widget(page, -1).get("V")))).set("Reason", "Other"));
  const found = await reports(edited(certified[3], copy));
  expect(found.find(({ field }) => field === "second")).toMatchObject({
    valid: false,
    problems: [expect.stringMatching(/copied/)],
  });
});

test("bytes that are no update make a signature invalid, but a line end does not", async () => {
  const followedBy = async (text) => (await reports(Buffer.concat([certified[3], Buffer.from(text)])))[0];
  expect(await followedBy("\r\n")).toMatchObject({ valid: true, coversWholeFile: false });
  expect(await followedBy("900 0 obj\n<<>>\nendobj\n")).toMatchObject({ intact: true, valid: false });
});

test("changes that are not saved have no say", async () => {
  const doc = await PdfDocument.open(certified[0]);
  doc.pages.add([100, 100]);
  expect(await verify(doc, { roots })).toMatchObject([{ valid: true }]);
});

test("flattening and removing do not lose a signature unnoticed", async () => {
  const doc = await PdfDocument.open(certified[3]);
  await getForm(doc).flatten();
  expect(getForm(doc).fields).toMatchObject([{ name: "Signature1", value: true }]);
  expect((await failure(doc.save())).code).toBe("signed-document");
  expect((await failure(getForm(doc).remove("Signature1"))).code).toBe("signed-document");
});
