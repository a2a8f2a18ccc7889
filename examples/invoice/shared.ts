// What the invoice as a definition and the invoice in JSX have in common.
import type { NamedStyle } from "platen";
import type { Invoice, Line } from "./data.ts";

export const ACCENT = "#0f5c6e";

export const styles: Record<string, NamedStyle> = {
  base: { color: "#16202e", fontSize: 10 },
  muted: { color: "#5b6676" },
  right: { textAlign: "right" },
  label: { base: "muted", fontSize: 7.5, fontWeight: "bold", letterSpacing: 0.5, marginBottom: 3 },
  link: { color: ACCENT, textDecoration: "none" },
  pageFooter: { base: "muted", fontSize: 8 },
  title: { fontSize: 22, color: ACCENT },
  footerRow: { borderTop: "0.5pt #dde3e8", paddingTop: 7 },
  lineCell: { padding: [7, 10], borderColor: "#dde3e8" },
  lineHeader: { background: ACCENT, color: "white", fontSize: 9, padding: [6, 10], border: 0 },
  totals: { marginLeft: "auto", breakBefore: "avoid", breakInside: "avoid" },
  total: { base: "strong", fontSize: 13, color: ACCENT, borderTop: `1pt ${ACCENT}`, paddingTop: 7 },
  panel: { marginTop: 32, padding: [14, 16], background: "#edf5f6", borderRadius: 6, gap: 10, breakInside: "avoid" },
};

const euros = new Intl.NumberFormat("en-IE", { style: "currency", currency: "EUR" });
const dates = new Intl.DateTimeFormat("en-IE", { dateStyle: "long", timeZone: "UTC" });

export const money = (cents: number): string => euros.format(cents / 100);
export const day = (iso: string): string => dates.format(new Date(iso));
export const centsOf = ({ quantity, price }: Pick<Line, "quantity" | "price">): number =>
  Math.round(quantity * price * 100);

/** In cents. */
export function sumsOf({ lines, vat }: Invoice): { net: number; tax: number } {
  const net = lines.reduce((sum, line) => sum + centsOf(line), 0);
  return { net, tax: Math.round((net * vat) / 100) };
}
