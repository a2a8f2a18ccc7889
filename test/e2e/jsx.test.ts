import { render } from "platen";
import { Fragment, jsx } from "platen/jsx-runtime";
import { loadTemplate } from "platen/template";
import { expect, test } from "vitest";
import { sampleInvoice } from "../../examples/invoice/data.ts";
import { invoice } from "../../examples/invoice/invoice.ts";
import { InvoiceDocument } from "../../examples/invoice/invoice-jsx.tsx";
import { fromRoot } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const h = (type, props, ...children) => jsx(type, children.length > 0 ? { ...props, children } : { ...props });

test("the same invoice as a definition, a template and JSX gives the same pages", async () => {
  const options = { baseDir: fromRoot("examples/invoice") };
  const template = await loadTemplate(fromRoot("examples/invoice/template.yaml"));
  const expected = await read(template.render(sampleInvoice));
  const picture = await expected.picture();
  for (const definition of [invoice(sampleInvoice), InvoiceDocument(sampleInvoice)]) {
    const pdf = await read(render(definition, options));
    expect(pdf.pages.map(({ text }) => text)).toEqual(expected.pages.map(({ text }) => text));
    expect(Buffer.compare((await pdf.picture()).data, picture.data)).toBe(0);
  }
});

test("elements and components give a plain definition", () => {
  const Pair = ({ name, children }) => h(Fragment, {}, h("cell", { header: true }, name), children);
  const element = h(
    "document",
    { info: { title: "T" } },
    h("heading", { level: 2 }, "No. ", 4, false, null),
    "Loose ",
    h("strong", { style: "note" }, "text"),
    h("footnote", {}, "Note"),
    h("list", { ordered: true }, h("li", {}, "a", h("br"), "b"), [h("a", { href: "#x" }, "c")]),
    h(
      "table",
      {},
      h("thead", {}, h("tr", {}, "x", "y")),
      h("tr", {}, h(Pair, { name: "n" }, 1), false),
      h("tr", {}, null, 2),
    ),
    h("markdown", {}, "# ", "a"),
    h("pageBreak"),
  );
  expect(element).toStrictEqual({
    info: { title: "T" },
    content: [
      { type: "heading", level: 2, text: "No. 4" },
      { type: "text", text: ["Loose ", { text: "text", style: ["strong", "note"] }, { footnote: "Note" }] },
      { type: "list", ordered: true, items: ["a\nb", { type: "text", text: [{ text: "c", link: "#x" }] }] },
      {
        type: "table",
        header: [{ cells: ["x", "y"] }],
        rows: [{ cells: [{ type: "cell", header: true, content: "n" }, 1] }, { cells: [null, 2] }],
      },
      { type: "markdown", text: "# a" },
      { type: "pageBreak" },
    ],
  });
});

test("a component that is a generator is read only when layout needs it", async () => {
  let started = false;
  async function* Rows() {
    started = true;
    for (const name of ["a", "b"]) yield h("tr", {}, name);
  }
  const element = h("document", {}, h("table", {}, h("tr", {}, "first"), h(Rows)));
  expect(started).toBe(false);
  expect((await read(render(element))).lines()).toEqual(["first", "a", "b"]);
});
