import type { Content, Definition, FieldFormat, FormFieldNode, Node, TableRow } from "platen";

const INK = "#1f3a5f";
const MUTED = "#5b6573";
const ACCENT = "#e08a1e";
const EUROS: FieldFormat = { type: "number", currency: "€" };
const DAY: FieldFormat = { type: "date", pattern: "d mmm yyyy" };

const SAMPLE_EXPENSES = [
  { date: "2026-03-02", item: "Train, second class, return", amount: 128.4 },
  { date: "2026-03-02", item: "Hotel, two nights", amount: 236 },
  { date: "2026-03-04", item: "Taxi to the station", amount: 18.5 },
];
const LINES = 6;

/** A claim for travel expenses that adds itself up, partly filled in with sample data. */
export function form(): Definition {
  return {
    info: { title: "Travel expense claim", author: "Example Company", created: "2026-03-09" },
    standards: ["pdf/ua-1"],
    page: { margin: [42, 54, 48], footer: { type: "text", text: "Example Company · Sample form", style: "note" } },
    styles: {
      heading2: { color: INK, fontSize: 12, spaceBefore: 16, spaceAfter: 6 },
      field: { border: 0, borderBottom: "0.75pt #7f93ad", backgroundColor: "#eef3f9" },
      checkBox: { border: "0.75pt #7f93ad" },
      pushButton: { border: 0, backgroundColor: INK, color: "white" },
      note: { color: MUTED, fontSize: 9 },
      caption: { color: MUTED, fontSize: 8.5, margin: [0, 0, 2] },
      money: { textAlign: "right" },
    },
    content: [
      banner(),
      section("Claimant"),
      side(
        ["2fr", "1.4fr", 96],
        { type: "textField", name: "claimant.name", label: "Full name", value: "Sample Claimant", required: true },
        {
          type: "comboBox",
          name: "claimant.department",
          label: "Department",
          options: ["Engineering", "Finance", "Operations", "Sales"],
          value: "Engineering",
        },
        {
          type: "textField",
          name: "claimant.number",
          label: "Staff number",
          comb: true,
          maxLength: 6,
          value: "004217",
        },
      ),
      section("Journey"),
      side(
        ["2fr", "1fr"],
        {
          type: "textField",
          name: "journey.purpose",
          label: "Purpose",
          multiline: true,
          value: "Commissioning of the new packing line at a customer's plant, and training for its two shifts.",
        },
        {
          type: "listBox",
          name: "journey.transport",
          label: "Transport",
          options: ["Train", "Own car", "Taxi", "Flight"],
          value: ["Train", "Taxi"],
          multiple: true,
          style: { height: 53.5 },
        },
      ),
      section("Expenses"),
      expenses(),
      section("Payment"),
      {
        type: "radioGroup",
        name: "payment",
        label: "How to pay",
        horizontal: true,
        options: [
          { value: "salary", label: "With my next salary" },
          { value: "transfer", label: "By bank transfer now" },
        ],
        value: "salary",
      },
      { type: "checkBox", name: "receipts", text: "I have attached a receipt for each expense.", checked: true },
      section("Signatures"),
      side(
        ["1fr", "1fr"],
        { type: "signatureField", name: "signatures.claimant", label: "Claimant", lock: ["expenses", "advance"] },
        { type: "signatureField", name: "signatures.manager", label: "Approved by", lock: "all" },
      ),
      { type: "pushButton", name: "reset", text: "Start again", action: "reset", style: { marginTop: 8 } },
    ],
  };
}

function banner(): Node {
  return {
    type: "stack",
    style: { background: INK, color: "white", padding: [20, 22], borderBottom: `3pt ${ACCENT}`, gap: 3 },
    content: [
      { type: "heading", text: "Travel expense claim", style: { fontSize: 24 } },
      { type: "text", text: "Fill in the form, sign it, and send it with your receipts.", style: { color: "#cbd8ea" } },
    ],
  };
}

function section(text: string): Node {
  return { type: "heading", level: 2, text };
}

/** Fields side by side, each under its label. */
function side(widths: readonly (string | number)[], ...fields: readonly FormFieldNode[]): Node {
  const content: Content = fields.map((field) => ({
    type: "stack",
    content: [{ type: "text", text: field.label, style: "caption" }, field],
  }));
  return { type: "row", widths, content, style: { gap: 12 } };
}

function expenses(): Node {
  const amounts = Array.from({ length: LINES }, (_, index) => `expenses.line${index + 1}.amount`);
  const sum = (label: string, name: string, rest: object): TableRow => [
    { type: "cell", colSpan: 2, header: true, content: label, style: { textAlign: "right", verticalAlign: "middle" } },
    { type: "textField", name, label, format: EUROS, style: "money", ...rest },
  ];
  return {
    type: "table",
    columns: [90, "1fr", { width: 96, style: "money" }],
    cellStyle: { padding: [2, 0, 2, 4], border: 0 },
    headerStyle: { color: MUTED, fontSize: 8.5, fontWeight: "normal", border: 0 },
    style: { marginLeft: -4 },
    header: [["Date", "Item", "Amount"]],
    rows: [
      ...amounts.map((_, index) => expense(index)),
      sum("Total", "total", { calculate: { operation: "sum", fields: amounts } }),
      sum("Less advance", "advance", { value: 100 }),
      sum("To pay", "due", {
        calculate: "total - advance",
        style: ["money", "strong", { backgroundColor: "#fdf0dc" }],
      }),
    ],
  };
}

function expense(index: number): TableRow {
  const { date, item, amount } = SAMPLE_EXPENSES[index] ?? {};
  const [group, line] = [`expenses.line${index + 1}`, `of expense ${index + 1}`];
  return [
    { type: "textField", name: `${group}.date`, label: `Date ${line}`, format: DAY, value: date },
    { type: "textField", name: `${group}.item`, label: `Item ${line}`, value: item },
    { type: "textField", name: `${group}.amount`, label: `Amount ${line}`, format: EUROS, value: amount },
  ];
}
