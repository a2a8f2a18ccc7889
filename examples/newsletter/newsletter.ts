// Sample text: the garden and its figures are made up.
import type { Canvas, Content, Definition, NamedStyle, Node } from "platen";

const RUST = "#a8431c";
const LEAF = "#4d7032";
const CREAM = "#faf3e6";

const styles: Record<string, NamedStyle> = {
  base: { fontSize: 10, lineHeight: 1.4, color: "#26211c" },
  heading2: { fontSize: 15, color: RUST, spaceBefore: 16, spaceAfter: 4, textAlign: "left" },
  note: { fontSize: 8.5, color: "#6b6258" },
  pageHeader: { base: "note" },
  pageFooter: { base: "note" },
  caption: { base: "note", lineHeight: 1.25, textAlign: "left" },
  listMarker: { color: RUST, fontWeight: "bold" },
  footnoteMark: { color: RUST },
  initial: { float: "left", fontSize: 46, lineHeight: "40pt", fontWeight: "bold", color: RUST, margin: [0, 5, 0, 0] },
  quote: {
    float: "right",
    width: "46%",
    marginTop: 4,
    padding: [6, 0],
    borderTop: `2pt ${RUST}`,
    borderBottom: `0.5pt ${RUST}`,
    fontSize: 13,
    lineHeight: 1.2,
    fontStyle: "italic",
    color: RUST,
  },
  headerCell: { color: RUST, borderBottom: `1pt ${RUST}` },
  cell: { padding: [2.5, 4], borderColor: "#e2d9ca" },
};

const heading = (text: string, id?: string): Node => ({ type: "heading", level: 2, text, id });

export function newsletter(): Definition {
  return {
    info: { title: "The Plot, autumn 2026", author: "Example Community Garden", lang: "en-GB", created: "2026-10-01" },
    page: {
      margin: ["18mm", "18mm", "20mm"],
      footer: {
        type: "text",
        text: ["The Plot  ·  Example Community Garden  ·  Sample text\t", { field: "page" }],
        style: { tabStops: [{ position: "100%", align: "right" }] },
      },
    },
    styles,
    content: [
      masthead(),
      {
        type: "columns",
        style: { gap: 22, columnRule: "0.5pt #e2d9ca" },
        content: [harvest(), water(), compost(), diary()],
      },
    ],
  };
}

function masthead(): Node {
  return {
    type: "stack",
    style: { background: CREAM, padding: [22, 24], marginBottom: 18, borderRadius: 6, gap: 2 },
    underlay: (canvas, { width }) => {
      for (const [index, height] of [44, 70, 56, 82, 50].entries()) sprout(canvas, width - 190 + index * 38, 0, height);
    },
    content: [
      { type: "heading", text: "The Plot", style: { fontSize: 44, lineHeight: 1, color: LEAF } },
      { type: "text", text: "News from Example Community Garden  ·  Autumn 2026", style: { color: "#6b6258" } },
    ],
  };
}

function sprout(canvas: Canvas, x: number, y: number, height: number): void {
  canvas
    .strokeColor(LEAF)
    .lineWidth(1.5)
    .line(x, y, x, y + height - 4)
    .stroke();
  for (let level = height - 14, side = 1; level > 10; level -= 11, side = -side) {
    const base = y + level;
    canvas.moveTo(x, base).quadraticCurveTo(x + 2 * side, base + 14, x + 17 * side, base + 14);
    canvas
      .quadraticCurveTo(x + 15 * side, base, x, base)
      .fillColor(side > 0 ? LEAF : "#86a85c")
      .fill();
  }
}

function harvest(): Content {
  const right = { width: 50, style: { textAlign: "decimal" } } as const;
  return [
    heading("Our best harvest yet"),
    { type: "text", text: "A", style: "initial" },
    {
      type: "text",
      text: [
        "wet May and a warm August brought the shared beds to just over a tonne of produce",
        { footnote: "Weighed at the shed on Saturdays. What members pick from their own plots is not counted." },
        " for the first time. A third of it went to the food bank, and the rest to whoever turned up with a bag. Table ",
        { field: "number", of: "crops", digits: 1 },
        " has the figures.",
      ],
    },
    "Squash did best. It went into the bed where the old compost bays stood, was watered twice, and was otherwise left alone. The tomatoes were less lucky: blight reached the outdoor plants in July, and only those in the tunnel ripened.",
    {
      type: "table",
      id: "crops",
      caption: ["Table ", { field: "number" }, ". The shared beds, in kilograms"],
      style: { fontSize: 9, breakInside: "avoid" },
      columns: ["1fr", right, right],
      header: [["Crop", "2025", "2026"]],
      rows: [
        ["Squash", 212, 388.5],
        ["Potatoes", 301.5, 342],
        ["Beans", 96.25, 131.75],
        ["Tomatoes", 140, 88.5],
        ["Salads and herbs", 58.5, 64],
      ],
      carry: { sum: [1, 2], total: "Total" },
    },
  ];
}

function water(): Content {
  return [
    heading("A summer without the tap"),
    {
      type: "figure",
      style: { float: "left", width: 84, marginTop: 3 },
      content: { type: "canvas", height: 92, alt: "A water tank, three quarters full", draw: tank },
      caption: "The tank on the last day of August.",
    },
    {
      type: "text",
      text: [
        "The two tanks behind the shed were connected in March, and we have not used the mains since. Between them they hold 5,000 litres",
        { footnote: "The roof covers 42 m², so 10 mm of rain adds about 400 litres." },
        " and even in the dry weeks of June the level never fell below a quarter. The saving on the water bill will have paid for them by the spring after next.",
      ],
    },
    "Rain water suits the blueberries, which had been turning yellow for years. Please keep the lids closed, and hang the cans up after use: a robin nested in one that was left on the ground.",
  ];
}

function tank(canvas: Canvas, { width, height }: { width: number; height: number }): void {
  canvas.fillColor(CREAM).rectangle(0, 0, width, height, 4).fill();
  canvas.fillColor("#8fbcd4").rectangle(20, 14, 44, 48, [0, 0, 6, 6]).fill();
  canvas.strokeColor("#3f5866").lineWidth(1.5).rectangle(20, 14, 44, 64, 6).stroke();
  canvas
    .line(20, 35, 64, 35)
    .line(20, 57, 64, 57)
    .polyline([
      [64, 23],
      [73, 23],
      [73, 17],
    ])
    .stroke();
}

function compost(): Content {
  return [
    heading("What the heap wants"),
    { type: "text", text: "Half green, half brown, and as damp as a wrung-out cloth.", style: "quote" },
    {
      type: "text",
      text: [
        "The new bays are working, but the left one smelled sour in September. That is the sign of too many grass cuttings and too little air. A heap that is mixed well gets hot",
        { footnote: "Above 55 °C, which is what it takes to kill most weed seeds." },
        " within a week and smells of nothing but woodland. Three habits make the difference:",
      ],
    },
    {
      type: "list",
      ordered: true,
      items: [
        "Add a barrow of leaves or torn card for each barrow of green waste.",
        "Chop stalks to the length of your hand.",
        [
          "Take these home instead:",
          { type: "list", items: ["bindweed and couch grass roots", "plants with blight", "cooked food"] },
        ],
      ],
    },
    "The right bay is ready. Each plot may take four barrows, and what is left in December goes on the shared beds.",
  ];
}

function diary(): Content {
  const dates = [
    ["Apple pressing", "10 October"],
    ["Garlic planting", "24 October"],
    ["Leaf raking and soup", "14 November"],
    ["Annual meeting", "28 November"],
    ["Seed swap", "30 January"],
  ];
  return {
    type: "stack",
    style: { background: CREAM, padding: 14, borderRadius: 6, marginTop: 16, gap: 3, breakInside: "avoid" },
    content: [
      heading("For your diary"),
      {
        type: "text",
        text: dates.map((entry) => entry.join("\t")).join("\n"),
        style: { lineHeight: 1.6, tabStops: [{ position: "100%", align: "right", leader: "dotted" }] },
      },
      { type: "text", text: "All start at ten, at the shed. Bring gloves.", style: "note" },
    ],
  };
}
