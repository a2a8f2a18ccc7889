import type { NamedStyle } from "platen";

export const NAVY = "#14284b";
export const BLUE = "#2563c9";
export const MUTED = "#5b6676";
export const TINT = "#f1f5fb";
const RULE = "#d9dfe8";

export const styles: Record<string, NamedStyle> = {
  base: { fontSize: 10.5, lineHeight: 1.45, color: "#1b2433" },
  heading: { color: NAVY },
  heading2: { fontSize: 17, spaceBefore: 26, spaceAfter: 8 },
  heading3: { fontSize: 12, spaceBefore: 18, spaceAfter: 4 },
  toc1: { fontWeight: "normal", spaceBefore: 3 },
  link: { color: BLUE, textDecoration: "none" },
  table: { fontSize: 9, lineHeight: 1.3, spaceBefore: 10, spaceAfter: 12 },
  chart: { spaceBefore: 18, spaceAfter: 20 },
  chartTitle: { color: NAVY },
  cell: { padding: [4, 7], borderColor: RULE },
  headerCell: { color: NAVY, borderBottom: `1pt ${NAVY}` },
  footerCell: { color: NAVY, borderTop: `1pt ${NAVY}`, borderBottom: 0 },
  pageHeader: { base: "note" },
  pageFooter: { base: "note" },
  note: { fontSize: 8.5, color: MUTED },
  strong: { fontWeight: "bold" },
  right: { textAlign: "right" },
  up: { color: "#12714a" },
  down: { color: "#b3261e" },
  card: { padding: [11, 13], background: TINT, borderRadius: 6, gap: 1 },
  callout: {
    padding: [10, 14],
    background: TINT,
    borderLeft: `3pt ${BLUE}`,
    breakInside: "avoid",
    spaceBefore: 12,
    spaceAfter: 12,
  },
};

const format = (options: Intl.NumberFormatOptions): ((value: number) => string) => {
  const formatter = new Intl.NumberFormat("en-GB", options);
  return (value) => formatter.format(value).replace("-", "−");
};

export const whole: (value: number) => string = format({ maximumFractionDigits: 0 });
export const percent: (value: number) => string = format({ style: "percent", minimumFractionDigits: 1 });
export const change: (value: number) => string = format({
  style: "percent",
  minimumFractionDigits: 1,
  signDisplay: "always",
});
export const millions = (thousands: number): string => `€${(thousands / 1000).toFixed(1)}m`;
