import { PdfDocument, render } from "platen";
import { sign } from "platen/edit";
import { FONTS, jpeg, png } from "../../support/fixtures.ts";
import { handwritten } from "./handwritten-pdf.ts";
import { sampleSigner } from "./signer.ts";

export const INFO = { title: "Sample", created: new Date(0) };
export const PASSWORD = "open";

/** Tagged, with bookmarks, links, fields, images and both kinds of embedded font. */
export const rendered = (options = {}) =>
  render(
    {
      info: INFO,
      standards: ["pdf/a-3b"],
      fonts: { Cff: FONTS.cff },
      attachments: [{ name: "a.txt", data: "a", modified: INFO.created }],
      content: [
        { type: "heading", text: "a", id: "top", style: { fontFamily: "Cff" } },
        { type: "table", rows: [[{ type: "image", src: png(2, 2, (x) => [x, 0, 0, 99]), alt: "a" }, "a"]] },
        { type: "image", src: jpeg(8, 8, () => [0, 0, 99]), alt: "a", link: "#top" },
        { type: "pageBreak" },
        { type: "textField", name: "name", label: "Name", value: "a" },
        { type: "checkBox", name: "agree", label: "Agree" },
        { type: "comboBox", name: "pick", label: "Pick", options: ["a"] },
      ],
    },
    { compress: false, ...options },
  );

export const resaved = async (bytes: Uint8Array, options) => (await PdfDocument.open(bytes)).save(options);

export const encrypted = (algorithm: string, objectStreams = false) =>
  resaved(handwritten(), { objectStreams, encryption: { algorithm, userPassword: PASSWORD, ownerPassword: "all" } });

/** Certified, and then signed in the field that locks another. */
export async function signed(): Promise<Uint8Array> {
  const options = { signer: sampleSigner(), date: INFO.created, reserve: 1600 };
  const certified = await sign(await PdfDocument.open(handwritten()), { ...options, certify: "form-filling" });
  return sign(await PdfDocument.open(certified), { ...options, field: "sign" });
}
