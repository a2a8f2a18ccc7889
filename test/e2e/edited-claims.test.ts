import { getXmp, setXmp, stamp } from "platen/edit";
import { expect, test } from "vitest";
import { CLAIM_EDITS, saveEdited } from "../support/claim-edits.ts";

const reasonsOf = async (...given) => (await saveEdited(...given)).warnings.map(({ reason }) => reason);
const helvetica = (doc) => stamp(doc, { type: "text", text: "Copy", style: { fontFamily: "Helvetica" } });

test.each(CLAIM_EDITS)("$name under $standards warns of $warning", async (example) => {
  const { warnings } = await saveEdited(example);

  const expected = example.warning ? [["nonconforming", expect.stringMatching(example.warning)]] : [];
  expect(warnings.map(({ code, reason }) => [code, reason])).toEqual(expected);
});

test("an incremental save warns too", async () => {
  expect(await reasonsOf({ standards: ["pdf/a-2b"], edit: helvetica }, { incremental: true })).toHaveLength(1);
});

test("a file whose claim was removed gets no warning", async () => {
  const edit = async (doc) => {
    await helvetica(doc);
    setXmp(doc, getXmp(doc).set("pdfaid:part", undefined).set("pdfaid:conformance", undefined));
  };
  expect(await reasonsOf({ standards: ["pdf/a-2b"], edit })).toEqual([]);
});

test("PDF/A-1 allows neither transparency nor object streams", async () => {
  const edit = async (doc) => {
    setXmp(doc, getXmp(doc).set("pdfaid:part", "1"));
    await stamp(doc, "Copy", { opacity: 0.5 });
  };
  expect(await reasonsOf({ standards: ["pdf/a-2b"], edit })).toEqual([
    "the file still claims PDF/A-1b, which does not allow object streams.",
    "the file still claims PDF/A-1b, which does not allow transparency.",
  ]);
});
