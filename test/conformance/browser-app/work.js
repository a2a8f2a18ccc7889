// Reaches each part of Platen that loads something on demand, or that takes another way without Node.
import { PdfDocument, render, renderStream } from "platen";
import { extractText, getForm, merge, optimize, sign, stamp, verify } from "platen/edit";

const loadResource = async (source) => (await fetch(`/${source}`)).arrayBuffer();

export async function work({ signer, roots }) {
  const content = [
    { type: "heading", text: "Grüße Ελλάδα" },
    { type: "text", text: "In a light font", style: { fontFamily: "Light" } },
    { type: "text", text: "שלום", style: { fontFamily: "Hebrew" } },
    { type: "text", text: "Internationalization", style: { hyphens: "auto", width: 60 } },
    { type: "markdown", text: "From *Markdown*" },
    { type: "image", src: "red.png", width: 40, alt: "Red" },
    { type: "image", src: "lossy.webp", width: 40, alt: "Photo" },
    { type: "image", src: "shape.svg", width: 40, alt: "Shape" },
    { type: "barcode", value: "https://example.com" },
    { type: "chart", labels: ["North", "South"], series: [{ values: [1, 2] }] },
    { type: "textField", name: "name", label: "Name" },
  ];
  const fonts = { Light: "light.woff", Hebrew: "hebrew.woff2" };
  const first = await render({ fonts, content, encryption: { userPassword: "open" } }, { loadResource });

  const rows = Array.from({ length: 200 }, (_, index) => [`row${index + 1}`]);
  const table = { info: { title: "Rows" }, standards: ["pdf/a-2b"], content: { type: "table", rows } };
  const second = await new Response(renderStream(table)).arrayBuffer();

  const opened = await PdfDocument.open(first, { password: "open" });
  await getForm(opened).fill({ name: "Zoë" });
  await getForm(opened).flatten();
  const all = await merge([opened, await PdfDocument.open(second)]);
  await stamp(all, "Stamped");
  await optimize(all);
  const signed = await sign(await PdfDocument.open(await all.save()), { signer });
  const result = await PdfDocument.open(signed);
  const [{ valid }] = await verify(result, { roots });
  const refusal = await render({ content: { type: "image", src: "red.png" } }).catch((error) => error.code);
  return { bytes: [...signed], text: await extractText(result.pages.at(0)), valid, refusal };
}
