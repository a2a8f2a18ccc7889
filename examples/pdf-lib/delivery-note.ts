// A document that pdf-lib makes, with a table that Platen flows through it and terms that Platen appends.
import { PDFDocument, type PDFFont, type PDFPage, rgb, StandardFonts } from "pdf-lib";
import type { Content } from "platen";
import { appendPages, createFlow } from "platen/pdf-lib";

const [WIDTH, HEIGHT, MARGIN] = [595.28, 841.89, 56];
const BAND = 72;
const PARTS = ["Hex bolt", "Lock washer", "Wing nut", "Threaded rod", "Eye screw", "Split pin"];
const INK = "#1f3a5f";

const styles = { heading: { color: INK }, link: { color: INK }, cell: { border: 0 } };

const items: Content = [
  {
    type: "row",
    widths: ["1fr", "auto"],
    style: { marginBottom: 16 },
    content: [
      [
        { type: "heading", level: 1, text: "Delivery note 0042" },
        {
          type: "text",
          text: ["All of this is sample data. Check the goods against the ", { text: "totals", link: "#totals" }, "."],
        },
      ],
      { type: "barcode", kind: "code128", value: "DN-0042", height: 44 },
    ],
  },
  {
    type: "table",
    columns: [40, "1fr", 80, { width: 70, style: { textAlign: "right" } }],
    header: [["No.", "Item", "Bin", "Quantity"]],
    headerStyle: { color: INK, borderBottom: `1pt ${INK}` },
    stripes: "#eef3f9",
    rows: Array.from({ length: 48 }, (_, index) => [
      index + 1,
      `${PARTS[index % PARTS.length]}, M${4 + 2 * Math.floor(index / PARTS.length)}`,
      `B-${100 + index}`,
      50,
    ]),
  },
  { type: "text", id: "totals", text: "48 items, 2,400 pieces in all.", style: { fontWeight: "bold" } },
];

export async function deliveryNote(): Promise<Uint8Array> {
  const document = await PDFDocument.create();
  document.setTitle("Delivery note 0042");
  const font = await document.embedFont(StandardFonts.HelveticaBold);

  const flow = await createFlow(document, items, { styles });
  const area = { x: MARGIN, y: MARGIN, width: WIDTH - 2 * MARGIN, height: HEIGHT - BAND - 28 - MARGIN };
  while (!flow.done) await flow.draw(drawBand(document.addPage([WIDTH, HEIGHT]), font), area);

  const terms = await appendPages(document, {
    styles,
    page: { margin: [BAND + 28, MARGIN, MARGIN] },
    content: [
      { type: "heading", level: 1, text: "Terms of delivery" },
      {
        type: "list",
        ordered: true,
        items: [
          "Report damage within seven days.",
          {
            type: "text",
            text: ["The full terms are at ", { text: "example.com/terms", link: "https://example.com/terms" }, "."],
          },
        ],
      },
    ],
  });
  for (const page of terms) drawBand(page, font);
  return document.save();
}

/** Plain pdf-lib drawing. */
function drawBand(page: PDFPage, font: PDFFont): PDFPage {
  page.drawRectangle({ x: 0, y: HEIGHT - BAND, width: WIDTH, height: BAND, color: rgb(0.12, 0.23, 0.37) });
  page.drawText("Sample Fasteners Ltd", { x: MARGIN, y: HEIGHT - 43, size: 16, font, color: rgb(1, 1, 1) });
  return page;
}
