import type { Definition, NamedStyle, Node, TableRow } from "platen";
import type { Invoice, Party } from "./data.ts";

const INK = "#16202e";
const MUTED = "#5b6676";
const ACCENT = "#0f5c6e";
const TINT = "#edf5f6";

const euros = new Intl.NumberFormat("en-IE", { style: "currency", currency: "EUR" });
const dates = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });
const money = (cents: number): string => euros.format(cents / 100);
const day = (iso: string): string => dates.format(new Date(iso));

const styles: Record<string, NamedStyle> = {
  base: { color: INK, fontSize: 10 },
  muted: { color: MUTED },
  strong: { fontWeight: "bold" },
  right: { textAlign: "right" },
  label: { base: "muted", fontSize: 7.5, fontWeight: "bold", letterSpacing: 0.5, marginBottom: 3 },
  link: { color: ACCENT, textDecoration: "none" },
  pageFooter: { base: "muted", fontSize: 8 },
};

export function invoice(data: Invoice): Definition {
  const { seller, buyer } = data;
  const net = data.lines.reduce((sum, line) => sum + line.quantity * line.price, 0);
  const vat = Math.round((net * data.vatPercent) / 100);
  return {
    info: { title: `Invoice ${data.number}`, author: seller.name, lang: "en", created: data.issued },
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
      totals(
        [
          ["Subtotal", net],
          [`VAT ${data.vatPercent}%`, vat],
        ],
        net + vat,
      ),
      payment(data),
      {
        type: "text",
        style: ["muted", { marginTop: 16 }],
        text: [
          "Thank you for your business. For questions about this invoice, write to ",
          { text: seller.email, link: `mailto:${seller.email}` },
          ".",
        ],
      },
    ],
  };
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
        text: ["Invoice ", { text: number, style: { fontWeight: "normal", color: MUTED } }],
        style: { fontSize: 22, color: ACCENT },
      },
    ],
  };
}

function party(label: string, { name, address, vatId }: Party): Node {
  return {
    type: "stack",
    content: [
      { type: "text", text: label, style: "label" },
      {
        type: "text",
        text: [
          { text: name, style: "strong" },
          "\n",
          address.join("\n"),
          "\n",
          { text: `VAT ID ${vatId}`, style: "muted" },
        ],
      },
    ],
  };
}

function facts({ issued, due, order }: Invoice): Node {
  const fact = (name: string, value: string): TableRow => [{ type: "cell", header: true, content: name }, value];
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
        rows: [fact("Invoice date", day(issued)), fact("Due date", day(due)), fact("Your order", order)],
      },
    ],
  };
}

function lines(data: Invoice): Node {
  return {
    type: "table",
    style: { marginTop: 32, marginBottom: 8 },
    columns: ["1fr", ...[76, 76, 84].map((width) => ({ width, style: "right" }))],
    cellStyle: { padding: [7, 10], borderColor: "#dde3e8" },
    headerStyle: { background: ACCENT, color: "white", fontSize: 9, padding: [6, 10], border: 0 },
    header: [["Description", "Quantity", "Unit price", "Amount"]],
    rows: data.lines.map(({ name, detail, quantity, unit, price }) => [
      {
        type: "text",
        text: [{ text: name, style: "strong" }, "\n", { text: detail, style: ["muted", { fontSize: 9 }] }],
      },
      `${quantity} ${unit}`,
      money(price),
      money(quantity * price),
    ]),
  };
}

function totals(parts: readonly (readonly [string, number])[], total: number): Node {
  return {
    type: "table",
    style: { marginLeft: "auto", breakBefore: "avoid", breakInside: "avoid" },
    columns: [126, { width: 100, style: "right" }],
    cellStyle: { border: 0, padding: [3, 10] },
    rows: [
      ...parts.map(
        ([name, cents], index): TableRow => ({
          style: index === parts.length - 1 ? { paddingBottom: 8 } : {},
          cells: [{ type: "cell", header: true, content: name, style: "muted" }, money(cents)],
        }),
      ),
      {
        style: ["strong", { fontSize: 13, color: ACCENT, borderTop: `1pt ${ACCENT}`, paddingTop: 7 }],
        cells: [{ type: "cell", header: true, content: "Total due" }, money(total)],
      },
    ],
  };
}

function payment({ seller, number, due }: Invoice): Node {
  const item = (label: string, value: string): Node => ({
    type: "stack",
    content: [{ type: "text", text: label, style: "label" }, value],
  });
  return {
    type: "stack",
    style: { marginTop: 32, padding: [14, 16], background: TINT, borderRadius: 6, gap: 10, breakInside: "avoid" },
    content: [
      {
        type: "heading",
        level: 2,
        text: `Please pay by bank transfer by ${day(due)}`,
        style: { fontSize: 11, color: ACCENT },
      },
      {
        type: "row",
        widths: ["1fr", "1.9fr", "1.1fr", "auto"],
        content: [
          item("BANK", seller.bank),
          item("IBAN", seller.iban),
          item("BIC", seller.bic),
          item("REFERENCE", number),
        ],
      },
    ],
  };
}

function footer({ name, address, vatId }: Party): Node {
  return {
    type: "row",
    widths: ["1fr", "auto"],
    style: { borderTop: "0.5pt #dde3e8", paddingTop: 7 },
    content: [
      [name, ...address, `VAT ID ${vatId}`].join("  ·  "),
      { type: "text", style: "right", text: ["Page ", { field: "page" }, " of ", { field: "pages" }] },
    ],
  };
}
