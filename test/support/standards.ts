// Documents that use all there is, for the tests of PDF/A and PDF/UA.
import { createLayer, linearGradient, loadFont, tilingPattern } from "platen";
import { FONTS, jpeg, numbered, png } from "./fixtures.ts";
import { EMOJI_FONT, SCRIPT_FONTS } from "./fonts.ts";
import { swappingProfile } from "./icc.ts";
import { cmykJpeg, pngWithProfile } from "./image-files.ts";

export const INFO = { title: "A sample", author: "Example & Co <test>", created: new Date(0) };
export const PICTURE = png(4, 4, () => [200, 220, 240]);

/** Only its header says that it is for a CMYK printer, which is all that validators read. */
export function printerProfile(): Uint8Array {
  const profile = Buffer.from(swappingProfile());
  profile.write("prtrCMYK", 12, "latin1");
  return new Uint8Array(profile);
}

const heading = (level, text, rest = {}) => ({ type: "heading", level, text, ...rest });
const text = (...parts) => ({ type: "text", text: parts });
const link = (words, to = "https://example.com/ü") => ({ text: words, link: to });
const cell = (content, rest) => ({ type: "cell", content, ...rest });
const image = (src, rest = {}) => ({ type: "image", src, width: 20, alt: "A square", ...rest });
const square = (canvas) => canvas.fillColor("teal").rectangle(0, 0, 10, 10).fill();
const CHART = { labels: ["a", "b"], series: [{ name: "Sample", values: [1, 2] }] };
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 20"><linearGradient id="g"><stop stop-color="red"/>
  <stop offset="1" stop-color="blue" stop-opacity=".3"/></linearGradient><mask id="m"><circle r="18" fill="#fff"/></mask>
  <rect width="60" height="20" fill="url(#g)" mask="url(#m)"/><text y="15" opacity=".5">Label</text></svg>`;

const badge = {
  build: async (_, { font }) => {
    const face = await font();
    const draw = (painter, x, y) => painter.content().text("Badge", x, painter.flip(y + 10), { font: face, size: 9 });
    return {
      start: 0,
      widths: () => ({ least: 40, natural: 40 }),
      fit: (_cursor, { height }) =>
        height < 12
          ? { kind: "none", needs: { width: 40, height: 12 } }
          : { kind: "complete", fragment: { width: 40, height: 12, draw } },
    };
  },
};

const page = { size: [320, 260], margin: 24 };

export const SAMPLES = {
  "text and references": () => ({
    headingNumbers: true,
    page: {
      ...page,
      header: text({ field: "title" }, " ", link("home"), " ", link("top", "#start")),
      footer: text({ field: "page" }, " of ", { field: "pages" }),
      watermark: "Draft",
    },
    stamps: { sign: "Signed" },
    boxTypes: { badge },
    content: [
      { type: "toc" },
      heading(1, ["Start", { footnote: "In a heading" }], { id: "start" }),
      text("See ", link(["page ", { field: "page", of: "end" }], "#end"), { text: " bitte", lang: "de" }),
      text("A note", { footnote: [numbered(30).join("\n"), { type: "list", items: ["inside"] }] }, "\ufeff\u00ad."),
      heading(2, ["Inline ", image(PICTURE), { type: "text", text: "boxed", style: { padding: 2 } }]),
      text("In line: ", { type: "stack", content: ["a", "b"] }, link([image(PICTURE, { link: "#start" }), "x"])),
      { type: "list", ordered: true, items: ["one", { type: "list", items: numbered(20) }, [heading(3, "Item")]] },
      { type: "list", style: { listStyleType: "none" }, marker: "→", items: ["marked"] },
      { type: "list", items: [] },
      { type: "figure", content: image(PICTURE), caption: ["Figure ", { field: "number" }], id: "figure" },
      image(PICTURE, { alt: "", link: "#figure" }),
      { type: "stamp", src: "sign" },
      { type: "badge" },
      { type: "canvas", height: 12, alt: "A mark", draw: square, underlay: square, overlay: "over" },
      { type: "rule", id: "rule" },
      { type: "spacer", height: 4 },
      { type: "columns", count: 2, content: ["left", { type: "columnBreak" }, link("rule", "#rule")].map(asNode) },
      { type: "pageBreak" },
      {
        type: "section",
        pageNumbers: { format: "lower-roman" },
        page: { background: "#fffff0", bleed: 6 },
        content: [heading(1, "End", { id: "end", lang: "fr" }), { type: "text", text: "t", style: { rotate: 90 } }],
      },
    ],
  }),
  fields: () => ({
    content: [
      { type: "textField", name: "name", label: "Name", value: "Zoë" },
      { type: "text", text: ["In line: ", { type: "checkBox", name: "agree", text: "I agree" }] },
      { type: "radioGroup", name: "size", label: "Size", options: ["S", "M"], value: "M" },
      { type: "table", rows: [[{ type: "comboBox", name: "colour", label: "Colour", options: ["Red"] }]] },
      { type: "listBox", name: "days", label: "Days", options: ["Monday", "Friday"] },
      { type: "signatureField", name: "signature", label: "Signature" },
    ],
  }),
  markup: () => ({
    content: [
      {
        type: "markdown",
        text: [
          "# Title\n\nSome *light*, **strong** and `coded` words, [a link](https://example.com) and a note.[^1]",
          "> Quoted\n>\n> > deeper\n\n- item\n\n  > quoted in it\n\n  ```\n  code\n  ```\n- [x] done",
          "## Table\n\n| a | b |\n| - | - |\n| `1` | 2 |\n\n---\n\n[^1]: The note.",
        ].join("\n\n"),
      },
    ],
  }),
  tables: () => ({
    page,
    content: [
      {
        type: "table",
        caption: ["Table ", { field: "number" }],
        continued: " (continued)",
        header: [[cell("Both", { colSpan: 2 })], [text(link("Name")), text("Sum", { footnote: "Net" })]],
        footer: [[text(link("Foot")), ""]],
        carry: { sum: [1], total: "Total" },
        rows: numbered(30).map((name) => [cell(name, { header: true }), 1]),
      },
      { type: "table", header: [["No rows"]], rows: [] },
      { type: "table", rows: [[cell("tall", { rowSpan: 300 }), "x"], ["y"], [], [null]] },
      { type: "table", rows: [[cell("covers", { rowSpan: 3 })], [], [], ["after"]] },
      { type: "table", rows: [[numbered(30).join("\n"), image(PICTURE, { width: 120 }), "last"]] },
      {
        type: "table",
        continueColumns: true,
        columns: new Array(8).fill(70),
        header: [numbered(8, "head")],
        rows: numbered(12).map((name) => numbered(8, name)),
      },
    ],
  }),
  "fonts and scripts": () => ({
    fonts: { ...SCRIPT_FONTS, Emoji: EMOJI_FONT, Cff: FONTS.cff },
    styles: { base: { fontFamily: ["sans-serif", ...Object.keys(SCRIPT_FONTS), "Emoji"] } },
    content: [
      "Software office finally, Tiếng Việt, x\u0323\u0301, a\u200db\u200bc\u2060d\u00a0e\tf",
      text({ text: "affine", style: { fontFamily: "Cff" } }, { text: "code", style: { fontFamily: "monospace" } }),
      { type: "text", lang: "ar", text: "السَّلَامُ عليكم (12) لا שָׁלוֹם" },
      { type: "text", lang: "hi", text: "क्षत्रिय हिन्दी, น้ำที่ มา, മലയാളം" },
      { type: "text", lang: "de", text: "Donaudampfschifffahrtsgesellschaft", style: { width: 60, hyphens: "auto" } },
      "Thanks 😀 👨‍👩‍👧‍👦 1️⃣",
    ],
  }),
  graphics: async () => {
    const font = await loadFont(FONTS.trueType);
    const stops = ["red", "rgba(0, 0, 255, 0.4)"];
    const ink = { spot: "Sample Blue", fallback: "#0050a0" };
    const draw = (canvas) => {
      const paints = [
        linearGradient({ from: [0, 0], to: [40, 0], stops }),
        tilingPattern({ width: 12, height: 12 }, square),
        ink,
        { inks: [ink, { spot: "Sample Gold", fallback: "gold" }] },
        { icc: swappingProfile(), components: [1, 0, 0] },
        "gray(40%)",
        "lab(50 20 20)",
      ];
      for (const paint of paints) canvas.fillColor(paint).rectangle(0, 0, 40, 20).fill();
      canvas
        .group(square, { opacity: 0.5, blendMode: "multiply" })
        .layer(createLayer(canvas.document, "Notes"), square);
      canvas.fillColor("black").text("Drawn", 0, 0, { font, size: 9 }).mask(square);
    };
    return {
      content: [
        { type: "canvas", height: 30, alt: "Paints", draw },
        image(png(4, 4, (x) => [0, 90, 0, 60 * x])),
        image(jpeg(8, 8, () => [10, 20, 200])),
        image(pngWithProfile(PICTURE, swappingProfile())),
        image(new TextEncoder().encode(SVG), { width: 60 }),
        ...["bar", "line", "pie"].map((kind) => ({ type: "chart", kind, height: 90, title: kind, ...CHART })),
        { type: "barcode", value: "https://example.com", width: 50, link: "https://example.com" },
        { type: "barcode", kind: "code128", value: "A-1" },
        { type: "text", text: "Shaded", style: { background: "linear-gradient(red, transparent)" } },
      ],
    };
  },
};

function asNode(part) {
  return part.link ? text(part) : part;
}

export const forPrint = () => ({
  outputIntent: { profile: printerProfile(), identifier: "Sample press" },
  content: [
    { type: "text", text: "Cyan", style: { color: "cmyk(100%, 0%, 0%, 0%)" } },
    { type: "text", text: "Profiled", style: { color: { icc: printerProfile(), components: [0, 1, 0, 0] } } },
    image(cmykJpeg([[255, 0, 0, 0]], true)),
  ],
});
