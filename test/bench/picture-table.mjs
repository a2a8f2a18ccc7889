// The table of HexaPDF's published benchmark: 10,000 rows of a label, one shared 20 KB image and a number, in
// Helvetica. The image and the geometry are ours: ruled rows 52 pt high, 13 to an A4 page.
import { encode } from "jpeg-js";

/** The size that HexaPDF publishes for it. */
export const HEXAPDF_BYTES = 444_796;

/** Noise, which no encoder makes smaller. */
export function picture() {
  const [width, height] = [160, 120];
  let state = 1;
  const data = Uint8Array.from({ length: 4 * width * height }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state >>> 24;
  });
  return encode({ width, height, data }, 64).data;
}

export function pictureTable() {
  const image = { type: "image", src: picture(), height: 40 };
  return {
    tagged: false,
    page: { size: "A4", margin: 72 },
    styles: { base: { fontFamily: "Helvetica", fontSize: 10 } },
    content: {
      type: "table",
      columns: [200, 100, 100],
      cellStyle: { padding: 6, border: 1 },
      rows: Array.from({ length: 10_000 }, (_, row) => [`Line ${row}`, image, row]),
    },
  };
}
