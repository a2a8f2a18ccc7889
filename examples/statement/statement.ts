import type { Definition, Inline, NamedStyle, Node, TableRow } from "platen";
import type { Statement } from "./data.ts";

const GREEN = "#0f5c4d";
const TINT = "#eef6f3";

const styles: Record<string, NamedStyle> = {
  base: { fontSize: 9.5, color: "#1c2624" },
  heading1: { fontSize: 20, color: GREEN, marginBottom: 2 },
  note: { fontSize: 8, color: "#5c6b67" },
  pageHeader: { base: "note" },
  pageFooter: { base: "note" },
  right: { textAlign: "right" },
  cell: { padding: [4, 6], borderColor: "#dbe5e2" },
  headerCell: { color: GREEN, borderBottom: `1pt ${GREEN}` },
  carryCell: { fontStyle: "normal", background: TINT, border: 0 },
  totalCell: { color: "white", background: GREEN, padding: 6, border: 0 },
};

const amounts: Intl.NumberFormat = new Intl.NumberFormat("en-IE", { minimumFractionDigits: 2 });
const money = (cents: number): string => amounts.format(cents / 100);
const day = (date: string, options: Intl.DateTimeFormatOptions): string =>
  new Date(date).toLocaleDateString("en-IE", { ...options, timeZone: "UTC" });
const longDay = (date: string): string => day(date, { dateStyle: "long" });

export function statement(data: Statement): Definition {
  const title = `Statement ${data.number}`;
  return {
    info: { title: `${title}, ${data.holder[0]}`, author: data.bank, lang: "en-IE", created: data.to },
    page: {
      margin: ["24mm", "20mm", "22mm"],
      header: ends(`${data.bank}  ·  ${title}`, data.iban),
      footer: ends("Sample data. All amounts are in euros.", ["Page ", { field: "page" }, " of ", { field: "pages" }]),
      first: { header: null, margin: ["88mm", "20mm", "22mm"], background: letterhead(data) },
    },
    styles,
    content: [
      // The place of the window in a DL envelope.
      {
        type: "text",
        text: data.holder.join("\n"),
        style: { position: "absolute", left: "20mm", top: "50mm", fontSize: 10.5 },
      },
      facts(data),
      { type: "heading", text: "Account statement" },
      `${longDay(data.from)} to ${longDay(data.to)}`,
      summary(data),
      bookings(data),
      {
        type: "text",
        style: ["note", { float: "bottom" }],
        text: "Please check this statement, and tell us of any entry that you do not recognise within six weeks. Payments that are booked after the last day appear on the next statement.",
      },
    ],
  };
}

function ends(left: string, right: Inline): Node {
  return { type: "row", content: [left, { type: "text", text: right, style: "right" }] };
}

function letterhead({ bank }: Statement): Node {
  return {
    type: "text",
    text: bank,
    style: { background: GREEN, color: "white", fontSize: 18, fontWeight: "bold", padding: ["12mm", "20mm"] },
  };
}

function facts({ number, iban, to }: Statement): Node {
  const label = (text: string): Inline => ({ text: `${text}\t`, style: { color: "#5c6b67" } });
  return {
    type: "text",
    style: {
      position: "absolute",
      right: "20mm",
      top: "50mm",
      width: "68mm",
      lineHeight: 1.5,
      tabStops: [{ position: "100%", align: "right" }],
    },
    text: [label("Statement"), number, "\n", label("Date"), longDay(to), "\n", label("IBAN"), iban],
  };
}

function summary({ opening, bookings: all }: Statement): Node {
  const total = (sign: number): number => all.reduce((sum, { amount }) => sum + Math.max(0, sign * amount), 0);
  const figures = {
    "Opening balance": opening,
    "Paid out": total(-1),
    "Paid in": total(1),
    "Closing balance": opening + total(1) - total(-1),
  };
  return {
    type: "row",
    style: { background: TINT, borderRadius: 5, padding: [10, 12], margin: [10, 0, 14] },
    content: Object.entries(figures).map(([label, cents]) => ({
      type: "text",
      text: [
        { text: `${label}\n`, style: "note" },
        { text: `€${money(cents)}`, style: { fontSize: 14, fontWeight: "bold", color: GREEN } },
      ],
    })),
  };
}

function bookings({ opening, bookings: all }: Statement): Node {
  let balance = opening;
  const rows = all.map(({ date, party, purpose, amount }): TableRow => {
    balance += amount;
    return [
      day(date, { day: "numeric", month: "short" }),
      { type: "text", text: [party, purpose && { text: `\n${purpose}`, style: "note" }] },
      amount < 0 && money(-amount),
      amount > 0 && money(amount),
      money(balance),
    ];
  });
  const figures = { width: 72, style: "right" };
  return {
    type: "table",
    columns: [48, "1fr", figures, figures, figures],
    header: [["Date", "Details", "Paid out", "Paid in", "Balance"]],
    rows: [["", "Opening balance", "", "", money(opening)], ...rows],
    carry: { sum: [2, 3], last: [4], total: "Totals and closing balance" },
  };
}
