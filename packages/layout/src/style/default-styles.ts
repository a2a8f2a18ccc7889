import type { Style } from "./style.ts";

const RULE = "#c9ced6";

/** The styles that nodes start from. A definition's style of the same name is laid over each. */
export const DEFAULT_STYLES: Readonly<Record<string, Style>> = {
  base: {},
  paragraph: { spaceAfter: "0.6em" },
  heading: {
    fontWeight: "bold",
    lineHeight: 1.2,
    textIndent: 0,
    spaceBefore: "1.1em",
    spaceAfter: "0.4em",
    breakAfter: "avoid",
    breakInside: "avoid",
  },
  heading1: { fontSize: "2em", spaceBefore: "0.9em" },
  heading2: { fontSize: "1.5em" },
  heading3: { fontSize: "1.2em" },
  heading4: {},
  heading5: { fontStyle: "italic" },
  heading6: { fontStyle: "italic", fontWeight: "normal" },
  link: { color: "#0b57d0", textDecoration: "underline" },
  image: { spaceBefore: "0.6em", spaceAfter: "0.6em" },
  stack: { spaceAfter: "0.6em" },
  row: { spaceAfter: "0.6em", gap: 0 },
  table: { spaceBefore: "0.6em", spaceAfter: "1em", textIndent: 0 },
  cell: { padding: ["0.35em", "0.5em"], borderColor: RULE, borderBottom: 0.5 },
  headerCell: { fontWeight: "bold", verticalAlign: "bottom", borderBottom: "0.8pt #4b5563" },
  footerCell: { fontWeight: "bold", borderTop: "0.8pt #4b5563" },
  pageHeader: {},
  pageFooter: {},
};
