// Each short cut in placing boxes is held against the plain way to the same result.

import { render } from "platen";
import { expect, test } from "vitest";
import { asText } from "../support/handmade.ts";
import { seeded } from "../support/random-document.ts";
import { definition, heading, layout, text } from "../support/small-page.ts";

const placesIn = (pdf) => pdf.items.map(({ text, page, x, y }) => [text, page, x.toFixed(1), y.toFixed(1)].join());

test.each([1, 2, 3, 4])("a run of floats stands as if each were searched for from the top, seed %i", async (seed) => {
  const random = seeded(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const floats = Array.from({ length: 80 }, (_, index) =>
    text(`f${index}`, {
      float: pick("left", "left", "right"),
      width: pick(25, 70, 70, 130),
      height: pick(10, 20, 20, 45),
      clear: pick("none", "none", "none", "none", "left"),
    }),
  );
  // It takes no room, but the float after it no longer follows one.
  const apart = { type: "spacer", height: 0, style: { position: "absolute", top: 0, left: 0 } };
  const places = placesIn(await layout(floats));
  expect(places).toHaveLength(80);
  expect(places).toEqual(placesIn(await layout(floats.flatMap((float) => [float, apart]))));
});

test.each([1, 2, 3])("each slice of a wide table has the cells that reach into its columns, seed %i", async (seed) => {
  const random = seeded(seed);
  const [count, perPage] = [17, 4];
  const freeFrom = new Array(count).fill(0);
  const cells = [];
  const rows = Array.from({ length: 12 }, (_, row) => {
    const start = cells.length;
    for (let column = 0; column < count; column++) {
      if (freeFrom[column] > row) continue;
      let colSpan = 1;
      while (freeFrom[column + colSpan] <= row && random() < 0.35) colSpan++;
      const rowSpan = row < 11 && random() < 0.2 ? 2 : 1;
      freeFrom.fill(row + rowSpan, column, column + colSpan);
      cells.push({ column, node: { type: "cell", content: `c${cells.length}x`, colSpan, rowSpan } });
    }
    return cells.slice(start).map(({ node }) => node);
  });
  const pdf = await layout({ type: "table", columns: new Array(count).fill(60), continueColumns: { keys: 1 }, rows });

  const expected = [0, 1, 2, 3].map((slice) => {
    const reaches = ({ column, node }) =>
      column === 0 || (column <= (slice + 1) * perPage && column + node.colSpan > slice * perPage + 1);
    return cells.filter(reaches).map(({ node }) => node.content);
  });
  expect(pdf.pages.map((page) => page.text.match(/c\d+x/g).sort())).toEqual(expected.map((names) => names.sort()));
});

test("content that is so deep that each level is built later gives the bytes of shallow content", async () => {
  const part = (name) => [
    heading(name, { numbered: true, outline: false }),
    text([name, { footnote: `Note on ${name}` }, { type: "stack", content: "inline", style: { width: 30 } }]),
    { type: "list", ordered: true, items: ["one", { type: "list", items: ["two"] }] },
    {
      type: "table",
      caption: name,
      rows: [[text([name, { footnote: "In a cell" }]), { type: "row", content: [1, 2] }]],
    },
  ];
  const pdfAt = async (depth) => {
    let content = [part("first"), part("second"), part("third")];
    for (let level = 0; level < depth; level++) content = [{ type: "stack", content }];
    const setup = { info: { created: new Date(0) }, tagged: false };
    return asText(await render(definition([content, part("last")], setup)));
  };
  expect(await pdfAt(40)).toBe(await pdfAt(1));
});
