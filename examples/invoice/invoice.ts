// The invoice of template.yaml, as a definition.
import type { CellNode, Definition, Node } from "platen";
import type { Invoice, Party } from "./data.ts";
import { ACCENT, centsOf, day, money, styles, sumsOf } from "./shared.ts";

export function invoice(data: Invoice): Definition {
  const { seller, buyer } = data;
  const { email } = seller.contact;
  return {
    info: { title: `Invoice ${data.number}`, author: seller.name, lang: "en" },
    page: { size: "A4", margin: ["18mm", "20mm", "22mm"], footer: footer(seller) },
    styles,
    content: [
      masthead(data),
      {
        type: "row",
        style: { marginTop: 34 },
        widths: ["1fr", "1fr", 150],
        content: [party("BILLED TO", buyer), party("FROM", seller), facts(data)],
      },
      lines(data),
      totals(data),
      payment(data),
      {
        type: "text",
        style: ["muted", { marginTop: 16 }],
        text: [
          "Thank you for your business. For questions about this invoice, write to ",
          { text: email, link: `mailto:${email}` },
          ".",
        ],
      },
    ],
  };
}

const rowHeader = (content: string, style?: string): CellNode => ({ type: "cell", header: true, content, style });

function labelled(label: string, value: Node): Node {
  return { type: "stack", content: [{ type: "text", text: label, style: "label" }, value] };
}

function masthead({ seller, number }: Invoice): Node {
  return {
    type: "row",
    widths: ["auto", "1fr", "auto"],
    style: { gap: 10, alignItems: "center" },
    content: [
      { type: "image", src: "logo.png", width: 36, alt: `Logo of ${seller.name}` },
      { type: "text", text: seller.name, style: ["strong", { fontSize: 14 }] },
      {
        type: "heading",
        text: ["Invoice ", { text: number, style: ["muted", { fontWeight: "normal" }] }],
        style: "title",
      },
    ],
  };
}

function party(label: string, { name, address, vatId }: Party): Node {
  return labelled(label, {
    type: "text",
    text: [
      { text: name, style: "strong" },
      `\n${address.street}\n${address.postcode} ${address.city}`,
      { text: `\nVAT ID ${vatId}`, style: "muted" },
    ],
  });
}

function facts({ issued, due, order }: Invoice): Node {
  return {
    type: "stack",
    style: { gap: 0 },
    content: [
      { type: "text", text: "DETAILS", style: "label" },
      {
        type: "table",
        columns: [
          { width: "auto", style: "muted" },
          { width: "1fr", style: "right" },
        ],
        cellStyle: { border: 0, padding: 0 },
        rows: [
          [rowHeader("Invoice date"), day(issued)],
          [rowHeader("Due date"), day(due)],
          [rowHeader("Your order"), order],
        ],
      },
    ],
  };
}

function lines(data: Invoice): Node {
  return {
    type: "table",
    style: { marginTop: 32, marginBottom: 8 },
    columns: ["1fr", ...[76, 76, 84].map((width) => ({ width, style: "right" }))],
    cellStyle: "lineCell",
    headerStyle: "lineHeader",
    header: [["Description", "Quantity", "Unit price", "Amount"]],
    rows: data.lines.map(({ name, description, quantity, unit, price }) => [
      {
        type: "text",
        text: [
          { text: name, style: "strong" },
          { text: `\n${description}`, style: ["muted", { fontSize: 9 }] },
        ],
      },
      `${quantity} ${unit}`,
      money(price * 100),
      money(centsOf({ quantity, price })),
    ]),
  };
}

function totals(data: Invoice): Node {
  const { net, tax } = sumsOf(data);
  return {
    type: "table",
    style: "totals",
    columns: [126, { width: 100, style: "right" }],
    cellStyle: { border: 0, padding: [3, 10] },
    rows: [
      [rowHeader("Subtotal", "muted"), money(net)],
      { style: { paddingBottom: 8 }, cells: [rowHeader(`VAT ${data.vat}%`, "muted"), money(tax)] },
      { style: "total", cells: [rowHeader("Total due"), money(net + tax)] },
    ],
  };
}

function payment({ payment: { iban, bic }, number, due }: Invoice): Node {
  return {
    type: "stack",
    style: "panel",
    content: [
      {
        type: "heading",
        level: 2,
        text: `Please pay by bank transfer by ${day(due)}`,
        style: { fontSize: 11, color: ACCENT },
      },
      {
        type: "row",
        widths: ["2fr", "1fr", "auto"],
        content: [labelled("IBAN", iban), labelled("BIC", bic), labelled("REFERENCE", number)],
      },
    ],
  };
}

function footer({ name, vatId }: Party): Node {
  return {
    type: "row",
    widths: ["1fr", "auto"],
    style: "footerRow",
    content: [
      `${name}  ·  VAT ID ${vatId}`,
      { type: "text", style: "right", text: ["Page ", { field: "page" }, " of ", { field: "pages" }] },
    ],
  };
}
