// Seeded documents that put random content among the features of whole pages: sections, frames, a contents list,
// carried totals, captions and continued columns.
import { randomDocument, seeded } from "./random-document.ts";

const MARGIN = 14;

export function randomBook(seed: number) {
  const random = seeded(-seed);
  const between = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const chance = (share: number) => random() < share;
  const { definition, words } = randomDocument(seed);
  const [width, height] = definition.page.size;
  const word = () => words[words.push(`w${words.length}x`) - 1];
  const noted = () => ({ type: "text", text: [word(), chance(0.15) && { footnote: word() }] });

  function statement() {
    const span = between(1, 9);
    const wide = chance(0.3);
    const rows = Array.from({ length: between(1, 40) }, (_, at) => [
      ...(at % span === 0
        ? [{ type: "cell", rowSpan: span, repeat: chance(0.5), content: wide ? "key" : noted() }]
        : []),
      Array.from({ length: chance(0.1) ? between(2, 30) : 1 }, noted),
      "1",
    ]);
    return {
      type: "table",
      columns: wide ? [60, width - 2 * MARGIN - 70, 40] : ["1fr", "1fr", 30],
      continueColumns: wide,
      caption: chance(0.5) ? ["Table ", { field: "number" }] : undefined,
      header: chance(0.5) ? [["a", "b", "c"]] : undefined,
      rows,
      carry: { sum: [2], forward: "cf", brought: "bf", total: chance(0.5) ? "sum" : undefined },
      style: { clear: "both" },
    };
  }

  function frames() {
    const cut = between(100, height);
    const hole = { x: between(MARGIN, width - 60), y: between(30, height), width: 30, height: 20 };
    return chance(0.5) ? [{ height: cut - 30 }, { y: cut + 4 }] : [{ holes: [hole] }];
  }

  const extra = () => [
    chance(0.3) && statement(),
    chance(0.3) && { type: "heading", level: 2, text: word(), style: { fontSize: 9 } },
    chance(0.1) && { type: "figure", content: noted(), caption: [word(), " ", { field: "number" }] },
    chance(0.05) && { type: "pageBreak" },
  ];
  const section = (content) => ({
    type: "section",
    page: chance(0.5) ? { size: [width + between(0, 100), height + between(60, 160)] } : undefined,
    pageNumbers: chance(0.3) ? { format: "lower-roman" } : undefined,
    style: chance(0.2) ? { breakBefore: "right" } : undefined,
    content,
  });
  const content = definition.content.map((node) => (chance(0.2) ? section([extra(), node]) : [extra(), node]));
  if (chance(0.5)) content.splice(between(0, content.length), 0, { type: "toc" });
  const page = {
    size: [width, height + 60],
    margin: MARGIN,
    header: chance(0.4) ? { type: "text", text: ["in ", { field: "title" }] } : undefined,
    footer: { type: "text", text: ["p ", { field: "page" }] },
    ...(chance(0.3) && { margin: [30, MARGIN], header: undefined, footer: undefined, frames: frames() }),
    even: chance(0.2) ? { size: [width + 20, height + 90] } : undefined,
  };
  return { definition: { ...definition, page, headingNumbers: true, content }, words };
}

/** The same content, with every list of nodes, items and rows arriving one by one. */
export function streamed(value, key = "content") {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, streamed(inner, name)]));
  const parts = value.map((part) => streamed(part, ""));
  if (!["content", "items", "rows"].includes(key)) return parts;
  return (async function* () {
    yield* parts;
  })();
}
