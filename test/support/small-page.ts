// A page with round measures: its body is 300 by 200 points from (20, 20), and holds 20 lines of 10 points.
import { render } from "platen";
import { numbered } from "./fixtures.ts";
import { read } from "./read.ts";

export const page = { size: [340, 240], margin: 20 };

export const styles = {
  base: { fontSize: 8, lineHeight: "10pt" },
  paragraph: { spaceAfter: 0 },
  heading: { spaceBefore: 0, spaceAfter: 0, lineHeight: "10pt" },
  heading1: { fontSize: 8, spaceBefore: 0 },
  heading2: { fontSize: 8 },
  heading3: { fontSize: 8 },
  table: { spaceBefore: 0, spaceAfter: 0 },
  cell: { padding: 0, border: 0 },
  headerCell: { border: 0 },
  footerCell: { border: 0 },
};

export const definition = (content, setup = {}) => ({
  ...setup,
  page: { ...page, ...setup.page },
  styles: { ...styles, ...setup.styles },
  content,
});

export const layout = (content, setup = {}, options = {}) => read(render(definition(content, setup), options));
export const text = (content, style?) => ({ type: "text", text: content, style });
export const heading = (content, keys = {}) => ({ type: "heading", text: content, ...keys });
/** One paragraph of `count` lines. */
export const lines = (count: number, label = "line") => numbered(count, label).join("\n");
/** One paragraph of `count` different words. */
export const prose = (count: number, label = "word") => numbered(count, label).join(" ");
export const pageTexts = (pdf) => pdf.pages.map((each) => each.text);
/** The page of each phrase, counted from 1. */
export const pagesOf = (pdf, ...phrases: string[]) => phrases.map((phrase) => pdf.find(phrase).page + 1);
