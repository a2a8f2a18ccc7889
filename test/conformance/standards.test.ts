// What Platen claims, judged by veraPDF.
import { Composer, PdfDocument, pageAsForm, render } from "platen";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { EXAMPLES } from "../../examples/index.ts";
import { CLAIM_EDITS, saveEdited } from "../support/claim-edits.ts";
import { fromRoot } from "../support/fixtures.ts";
import { randomDocument, seeded } from "../support/random-document.ts";
import { forPrint, INFO, SAMPLES } from "../support/standards.ts";
import { useValidators } from "./validators/validators.ts";

const validators = useValidators();

/** Each level of PDF/A-2 and -3 only leaves rules of level a out, so these two cover all rules about content. */
const STRICTEST = [
  ["pdf/a-2a", "pdf/ua-1"],
  ["pdf/a-4", "pdf/ua-2"],
];
const OTHERS = ["pdf/a-2b", "pdf/a-2u", "pdf/a-3b", "pdf/a-3u", "pdf/a-3a", "pdf/a-4f"];
const DATA = [{ name: "Zahlen ü.csv", data: "a,b\n" }];

async function faultsOf(definition, standards, options?) {
  const attachments = standards.some((name) => /a-(3|4f)/.test(name)) ? DATA : undefined;
  return validators.veraPdf(await render({ info: INFO, attachments, ...definition, standards }, options), standards);
}

describe("veraPDF can fail", () => {
  test("a plain file meets no standard", async () => {
    const plain = await render({ content: "x" });
    for (const standard of STRICTEST.flat()) expect(await validators.veraPdf(plain, [standard])).not.toEqual([]);
  });

  test("a file that claims PDF/UA is rejected once its picture has lost its description", async () => {
    const definition = { info: INFO, standards: ["pdf/ua-1"], ...(await SAMPLES.graphics()) };
    const file = Buffer.from(await render(definition, { objectStreams: false })).toString("latin1");
    const damaged = Buffer.from(file.replace("/Alt(Paints)", "/Alx(Paints)"), "latin1");
    expect((await validators.veraPdf(damaged, ["pdf/ua-1"]))[0]).toMatch(/^pdf\/ua-1 7\.3-1 /);
  });
});

describe.each(STRICTEST)("%s with %s", (...standards) => {
  test.each(Object.keys(SAMPLES))("%s", async (name) => {
    expect(await faultsOf(await SAMPLES[name](), standards)).toEqual([]);
  });

  test("RGB and CMYK together under a printer's output intent", async () => {
    const { content, outputIntent } = forPrint();
    const others = [await SAMPLES.graphics(), SAMPLES["fonts and scripts"]()];
    const definition = { ...others[1], outputIntent, content: [content, others.map((other) => other.content)] };
    expect(await faultsOf(definition, standards)).toEqual([]);
  });

  test("a composer's drawings, and a page of a conforming file as a picture", async () => {
    const source = await PdfDocument.open(await render({ info: INFO, standards, ...SAMPLES.tables() }));
    const composer = new Composer({ info: INFO, standards });
    await composer.text("Above");
    composer.canvas.text("Aside", 50, 50, { font: await composer.font(), size: 9 });
    const src = pageAsForm(source.pages.at(1), composer.document);
    await composer.add({ type: "stamp", src, alt: "A table" });
    expect(await validators.veraPdf(await composer.end(), standards)).toEqual([]);
  });

  test("pages of a conforming file, inserted and as a letterhead", async () => {
    const src = await render({ info: INFO, standards, ...SAMPLES["text and references"]() });
    const page = { background: { type: "pdfPage", src } };
    const content = ["Before", { type: "pdf", src, furniture: true }, { type: "pdfPage", src, alt: "Contents" }];
    expect(await faultsOf({ page, content }, standards)).toEqual([]);
  });

  test("contents for headings that arrive one by one", async () => {
    const { content, ...setup } = SAMPLES["text and references"]();
    expect(await faultsOf({ ...setup, content: content.values() }, standards)).toEqual([]);
  });
});

test.each(Object.keys(EXAMPLES))("the example %s meets each standard", async (name) => {
  const options = { baseDir: fromRoot(`examples/${name}`) };
  for (const standards of [...STRICTEST, ...OTHERS.map((standard) => [standard])]) {
    const { einvoice, ...definition } = await EXAMPLES[name]();
    // Only PDF/A-3 can hold an invoice.
    const invoice = standards[0].startsWith("pdf/a-3") ? einvoice : undefined;
    // No part of PDF/A lets a button have an action.
    const content = Array.isArray(definition.content)
      ? definition.content.map((node) => (node?.type === "pushButton" ? { ...node, action: undefined } : node))
      : definition.content;
    expect(await faultsOf({ ...definition, content, einvoice: invoice }, standards, options)).toEqual([]);
  }
});

test.each(Array.from({ length: 24 }, (_, seed) => seed))("random document %i", async (seed) => {
  const choices = [...STRICTEST, ...OTHERS.map((name) => [name, name === "pdf/a-4f" ? "pdf/ua-2" : "pdf/ua-1"])];
  expect(await faultsOf(randomDocument(seed).definition, choices[seed % choices.length])).toEqual([]);
});

test.each(["pdf/ua-1", "pdf/ua-2"])("%s stands alone, and may be encrypted", async (standard) => {
  const encryption = { ownerPassword: "owner", permissions: [] };
  expect(await faultsOf({ ...SAMPLES.tables(), encryption }, [standard])).toEqual([]);
});

// Each of these seeds first draws a salt for which veraPDF runs more rounds of the hash than other readers do.
test.each([3, 6, 9, 31, 44])("veraPDF opens an encrypted file whatever chance gives: seed %i", async (seed) => {
  const next = seeded(seed);
  const random = vi.spyOn(crypto, "getRandomValues").mockImplementation((bytes) => {
    for (let at = 0; at < bytes.length; at++) bytes[at] = next() * 256;
    return bytes;
  });
  onTestFinished(() => random.mockRestore());
  const encryption = { ownerPassword: "owner", permissions: [] };
  expect(await faultsOf({ content: "Locked", encryption }, ["pdf/ua-1"])).toEqual([]);
});

test.each(["pdf/a-2b", "pdf/a-4"])(
  "%s may be untagged, have a classic table and hold a PDF/A file",
  async (standard) => {
    const data = await render({ standards: ["pdf/a-2b"], content: "inner" });
    const definition = { info: undefined, tagged: false, content: "outer", attachments: [{ name: "inner.pdf", data }] };
    expect(await faultsOf(definition, [standard], { objectStreams: false, compress: false })).toEqual([]);
  },
);

test.each(CLAIM_EDITS)("after $name under $standards, a save warns just when veraPDF objects", async (example) => {
  const { bytes, warnings } = await saveEdited(example);
  const faults = await validators.veraPdf(bytes, example.standards);
  expect(faults.length > 0, faults.join("\n")).toBe(warnings.length > 0);
});
