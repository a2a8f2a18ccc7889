// A visitors' guide in twelve languages and ten scripts, with a price list that reads from right to left.
import type { Definition, Node, Style } from "platen";
import type { Guide, Notice, PriceList } from "./data.ts";
import { fontsFor } from "./fonts.ts";

const GREEN = "#17503c";
const LEAF = "#2f7d5b";
const MUTED = "#5d6b64";
const TINT = "#eef5ef";
const RULE = "#c5d6ca";

const RIGHT_TO_LEFT: readonly string[] = ["ar", "he"];
const ACROSS = 3;

export function guide({ notices, prices, priceLists }: Guide): Definition {
  const fonts = fontsFor((lang) => JSON.stringify(notices.filter((notice) => notice.lang === lang)));
  const fontsOf = (lang: string): Style => ({
    fontFamily: lang in fonts ? ["Body", lang, "Emoji"] : ["Body", "Emoji"],
  });
  const rows = Array.from({ length: notices.length / ACROSS }, (_, row) =>
    notices.slice(ACROSS * row, ACROSS * (row + 1)),
  );
  return {
    info: { title: "Sample Botanical Garden: visitors' guide", lang: "en" },
    page: {
      margin: [36, 40, 30],
      footer: { type: "text", text: "Sample data: this garden does not exist.", style: "footnote" },
    },
    fonts,
    styles: {
      base: { ...fontsOf("en"), fontSize: 9, lineHeight: 1.45, color: "#1e2924" },
      label: { fontSize: 8.5, fontVariantCaps: "all-small-caps", letterSpacing: 0.9, fontWeight: 600, color: MUTED },
      heading2: { fontSize: 14, fontWeight: 600, lineHeight: 1.4, color: GREEN, spaceBefore: 0, spaceAfter: 2 },
      heading3: { fontSize: 9.5, fontWeight: 600, color: GREEN, spaceBefore: 0, spaceAfter: 3 },
      cell: { padding: [2.5, 0], borderColor: RULE, verticalAlign: "middle" },
      headerCell: { fontWeight: 600, color: MUTED, borderBottom: `0.8pt ${LEAF}` },
      footnote: { fontSize: 7.5, color: MUTED, textAlign: "center" },
    },
    content: [
      banner(),
      ...rows.map(
        (row): Node => ({
          type: "row",
          style: { gap: 20, marginTop: 17 },
          content: row.map((notice) => card(notice, fontsOf(notice.lang))),
        }),
      ),
      {
        type: "row",
        style: { gap: 14, marginTop: 20 },
        content: priceLists.map((list) => priceList(list, prices, fontsOf(list.lang))),
      },
    ],
  };
}

function banner(): Node {
  return {
    type: "row",
    widths: ["1fr", "auto"],
    style: { background: GREEN, color: "white", padding: [14, 20], borderRadius: 6, alignItems: "center" },
    content: [
      [
        { type: "text", text: "Visitors’ guide", style: ["label", { color: "#b9dfc6", spaceAfter: 0 }] },
        {
          type: "heading",
          text: ["Sample ", { text: "Botanical Garden", style: { fontWeight: 800 } }],
          style: { fontSize: 25, fontWeight: 300, spaceBefore: 0 },
        },
      ],
      { type: "text", text: "🌷🌿🦋👩‍🌾", style: { fontSize: 22, letterSpacing: 2 } },
    ],
  };
}

function card({ lang, language, welcome, text }: Notice, fonts: Style): Node {
  const direction = RIGHT_TO_LEFT.includes(lang) ? "rtl" : "ltr";
  return {
    type: "stack",
    style: [fonts, { direction, borderTop: `0.8pt ${LEAF}`, paddingTop: 4 }],
    content: [
      { type: "text", text: language, style: ["label", { spaceAfter: 0 }] },
      { type: "heading", level: 2, lang, text: welcome },
      {
        type: "text",
        lang,
        text,
        style: { textAlign: "justify", hyphens: "auto", wordBreak: lang === "ko" ? "keep-all" : "normal" },
      },
    ],
  };
}

function priceList(list: PriceList, prices: Guide["prices"], fonts: Style): Node {
  const money = new Intl.NumberFormat(list.locale, { style: "currency", currency: "EUR" });
  return {
    type: "stack",
    lang: list.lang,
    style: [fonts, { direction: list.direction, background: TINT, padding: [8, 14, 10], borderRadius: 6 }],
    content: [
      { type: "heading", level: 2, text: list.title },
      {
        type: "table",
        columns: ["1fr", { width: "auto", style: { textAlign: "end", fontVariantNumeric: "tabular-nums" } }],
        style: { spaceBefore: 0, spaceAfter: 8 },
        header: [list.columns],
        rows: prices.map(([emoji, euros], index) => [`${emoji}  ${list.tickets[index]}`, money.format(euros)]),
      },
      { type: "heading", level: 3, text: list.rulesTitle },
      { type: "list", ordered: true, items: list.rules },
    ],
  };
}
