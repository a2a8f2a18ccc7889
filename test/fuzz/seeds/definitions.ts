// Parts of definitions, each small, which a case puts together.
import { png } from "../../support/fixtures.ts";
import { handmade } from "../../support/handmade.ts";

const PICTURE = png(4, 4);
const WORDS = "Some words that make several lines in a narrow box\twith 1.50 tabs";
const text = (...parts) => ({ type: "text", text: parts });
const cell = (content, keys) => ({ type: "cell", content, ...keys });
const SERIES = { labels: ["a", "b"], series: [{ name: "A", values: [1, -2], color: "red" }, { values: ["3", null] }] };

export const NODES = [
  text(WORDS, { text: "run", link: "https://example.com", alt: "a", lang: "de" }, { footnote: "Note", mark: "*" }),
  text({ field: "page", of: "top", digits: 2 }, { field: "pages", scope: "section" }, { type: "spacer", width: 9 }),
  { type: "heading", level: 2, text: ["Two ", { field: "number", of: "top" }], outline: true, numbered: true },
  { type: "image", src: PICTURE, width: 20, height: "2em", alt: "a", link: "#top", decode: [0, 1, 0, 1, 0, 1] },
  { type: "image", src: { width: 1, height: 1, data: Uint8Array.of(9), space: "gray", bitsPerComponent: 8 }, alt: "" },
  { type: "stack", content: [WORDS, { type: "rule" }], overlay: "over", underlay: text("under") },
  { type: "row", widths: [40, "1fr", "auto", "20%"], content: ["a", WORDS, "c", "d"] },
  { type: "columns", count: 2, balance: true, content: [WORDS, { type: "columnBreak" }, "b"] },
  { type: "list", ordered: true, start: 3, marker: "(#)", items: ["a", { type: "list", items: [WORDS] }] },
  { type: "figure", content: "a", caption: ["Figure ", { field: "number" }] },
  { type: "toc", from: 1, to: 2 },
  {
    type: "section",
    restart: true,
    pageNumbers: { start: 4, format: "upper-roman" },
    page: { bleed: 3 },
    content: "a",
  },
  { type: "stack", content: [{ type: "spacer", height: 20 }, { type: "pageBreak" }, { type: "stamp", src: "mark" }] },
  {
    type: "table",
    columns: [40, "1fr", { width: "auto", style: { textAlign: "decimal" } }],
    header: [[cell("h", { colSpan: 3 })]],
    footer: [["f"]],
    stripes: ["#eee", "white"],
    rows: [
      [cell("a", { rowSpan: 2, repeat: true, header: true }), WORDS, 1.5],
      { cells: ["b", cell("2", { value: "2" })] },
    ],
    carry: { sum: [2], last: [1], total: "Total", locale: "en", currency: "EUR", decimals: 2 },
    caption: "Table",
  },
  { type: "table", continueColumns: { keys: 1 }, columns: [60, 150, 150], rows: [{ rows: [["a", "b", "c"]] }] },
  { type: "chart", kind: "bar", stacked: "percent", horizontal: true, height: 90, showValues: true, ...SERIES },
  {
    type: "chart",
    kind: "line",
    valueAxis: { min: 0, max: 5, title: "v" },
    format: { style: "currency", currency: "EUR" },
    ...SERIES,
  },
  {
    type: "chart",
    kind: "donut",
    width: 150,
    labels: ["2026-03"],
    labelAxis: { dateFormat: { month: "short" } },
    series: [{ values: [2] }],
  },
  { type: "barcode", kind: "qr", value: "a1", width: 60, errorCorrection: "M", quietZone: 2 },
  { type: "barcode", kind: "gs1-128", value: "(10)AB12", height: 20, showText: true },
  {
    type: "barcode",
    kind: "sepa",
    value: { name: "Sample", iban: "DE89 3704 0044 0532 0130 00", amount: 1.5, text: "a" },
  },
  {
    type: "textField",
    name: "a.b",
    value: "12",
    maxLength: 4,
    comb: true,
    format: { type: "number", decimals: 1 },
    tabIndex: 1,
  },
  {
    type: "textField",
    name: "sum",
    multiline: true,
    calculate: "(1 + 2) * 3",
    format: { type: "date", pattern: "dd.mm.yyyy" },
  },
  { type: "radioGroup", name: "size", options: ["S", { value: "M", label: "Medium" }], value: "M", mark: "star" },
  { type: "listBox", name: "days", options: ["a", "b"], value: ["a"], multiple: true },
  { type: "pushButton", name: "go", text: "Go", action: { submit: "https://example.com" } },
  { type: "pdf", src: handmade(), pages: "1-last", furniture: true },
  { type: "pdfPage", src: handmade(), page: 1, width: 50, alt: "a" },
];

export const STYLES = [
  {
    fontSize: 9,
    fontWeight: 700,
    fontStyle: "italic",
    lineHeight: 1.2,
    color: "cmyk(0%, 9%, 0%, 0%)",
    fontFamily: ["Times", "monospace"],
  },
  {
    textAlign: "justify",
    hyphens: "auto",
    textIndent: "1em",
    letterSpacing: 0.5,
    wordSpacing: 1,
    orphans: 2,
    widows: 2,
  },
  {
    tabStops: [20, { position: "90%", align: "decimal", leader: "dotted" }],
    textDecoration: "underline",
    direction: "rtl",
  },
  {
    whiteSpace: "nowrap",
    textOverflow: "ellipsis",
    lineClamp: 2,
    horizontalScale: 0.9,
    baselineShift: 1,
    textStroke: "0.5pt navy",
  },
  {
    fontFeatureSettings: '"salt" 2',
    fontVariationSettings: { wght: 300 },
    fontVariantCaps: "small-caps",
    fontVariantNumeric: "tabular-nums",
  },
  {
    margin: [2, "auto"],
    padding: "1mm 2%",
    border: "1pt dashed #888",
    borderRadius: [2, 4],
    borderLeftWidth: 3,
    spaceBefore: 4,
  },
  {
    background: "linear-gradient(30deg, red 10%, rgba(0, 0, 9, 0.5))",
    gap: 4,
    alignItems: "baseline",
    columnRule: "0.5pt dotted",
  },
  {
    backgroundImage: "repeating-radial-gradient(circle 9pt at 9% 4pt, red, blue 5pt)",
    color: { spot: "Gold", fallback: "gold" },
  },
  {
    width: 120,
    height: 60,
    minWidth: 9,
    maxHeight: 90,
    overflow: "shrink",
    verticalAlign: "middle",
    objectFit: "cover",
    objectPosition: "9% top",
  },
  { float: "left", width: "50%", clear: "both", minHeight: 20, listStyleType: "lower-alpha" },
  { position: "absolute", top: 9, left: 9, right: 9, wrapFlow: "both" },
  { rotate: 30, maxWidth: 100, overflow: "hidden", breakInside: "avoid", breakAfter: "avoid", breakBefore: "right" },
];

export const SETUPS = [
  {
    info: { title: "a", keywords: ["b"], lang: "en-GB", created: "2026-03-31T12:00:00Z" },
    standards: ["pdf/a-2b"],
    version: 1,
  },
  {
    page: {
      size: [300, "100mm"],
      margin: [30, 9],
      header: text({ field: "title", level: 1 }),
      footer: "f",
      watermark: "Draft",
    },
  },
  {
    page: {
      size: "A6",
      orientation: "landscape",
      frames: [
        { height: 90 },
        {
          points: [
            [9, 130],
            [300, 130],
            [150, 290],
          ],
          holes: [{ x: 9, y: 9, width: 9, height: 9 }],
        },
      ],
    },
  },
  {
    page: "one",
    pageStyles: { one: { next: "two", first: "two", even: { margin: 9 } }, two: { base: "one", background: "#ffe" } },
  },
  { styles: { base: { fontSize: 8 }, paragraph: { base: "note" }, note: { color: "#555" } }, tagged: false },
  {
    headingNumbers: { from: 1, to: 2 },
    footnoteNumbers: "lower-roman",
    pageNumbers: { start: 9, format: "upper-alpha", prefix: "p" },
  },
  { attachments: [{ name: "a.csv", data: "a", mimeType: "text/csv", relationship: "Data", modified: "2026-03-31" }] },
  { encryption: { algorithm: "aes-128", userPassword: "a", permissions: { copy: false } } },
];
