// Seeded documents of nested nodes on small pages. Every word in one is different.
import { png } from "./fixtures.ts";

/** Mulberry32. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const WORD = /w\d+x/g;
const PICTURE = png(4, 4, () => [200, 220, 240]);
/** The narrowest box that is generated. A word fits in it without being broken. */
const NARROWEST = 60;
const MARGIN = 14;

export function randomDocument(seed: number) {
  const random = seeded(seed);
  const between = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const chance = (share: number) => random() < share;
  const pick = (...choices) => choices[between(0, choices.length - 1)];
  const several = (least: number, most: number, make) =>
    Array.from({ length: between(least, most) }, (_, at) => make(at));
  const words: string[] = [];
  const phrase = (least: number, most: number) =>
    several(least, most, () => words[words.push(`w${words.length}x`) - 1]).join(" ");

  function inline(notes: boolean) {
    return several(1, 3, () => [
      phrase(1, chance(0.2) ? 40 : 8),
      notes && chance(0.12) && { footnote: phrase(1, chance(0.15) ? 150 : 10) },
      chance(0.08) && [
        " ",
        { type: "text", text: phrase(1, 1), style: { padding: between(0, 4), background: "#eee" } },
      ],
      chance(0.1) && { text: ` ${phrase(1, 3)}`, style: { fontSize: between(6, 11), fontWeight: "bold" } },
      " ",
    ]);
  }

  function boxStyle() {
    return {
      ...(chance(0.25) && { padding: between(1, 4), border: 0.5 }),
      ...(chance(0.25) && { marginTop: between(0, 20), marginBottom: between(0, 20) }),
      ...(chance(0.12) && { breakInside: "avoid" }),
      ...(chance(0.12) && { breakAfter: "avoid" }),
      ...(chance(0.03) && { breakBefore: pick("page", "column", "avoid") }),
      ...(chance(0.05) && { minHeight: between(5, 30) }),
      ...(chance(0.05) && { clear: "both" }),
      ...(chance(0.2) && { textAlign: pick("right", "center", "justify") }),
    };
  }

  function table(width: number, depth: number) {
    const count = between(1, Math.min(4, Math.floor(width / (NARROWEST + 10))));
    const cellWidth = width / count - 10;
    const freeFrom = new Array(count).fill(0);
    const row = (index: number) => {
      const cells = [];
      for (let column = 0; column < count; column++) {
        if (freeFrom[column] > index) continue;
        const colSpan = column + 1 < count && freeFrom[column + 1] <= index && chance(0.1) ? 2 : 1;
        const rowSpan = chance(0.1) ? between(2, 5) : 1;
        freeFrom.fill(index + rowSpan, column, column + colSpan);
        const content = chance(0.2) ? nodes(cellWidth, depth - 1) : phrase(1, 4);
        cells.push({ type: "cell", colSpan, rowSpan, content, repeat: chance(0.2) });
        column += colSpan - 1;
      }
      return {
        cells,
        style: chance(0.1) ? { breakInside: "avoid" } : chance(0.1) ? { breakAfter: "avoid" } : undefined,
      };
    };
    const repeated = () => (chance(0.5) ? [several(count, count, () => phrase(1, 2))] : undefined);
    return {
      type: "table",
      columns: new Array(count).fill("1fr"),
      caption: chance(0.2) ? phrase(1, 4) : undefined,
      header: repeated(),
      rows: several(1, 8, row),
      footer: chance(0.4) ? repeated() : undefined,
    };
  }

  /** `width` is what the node is sure to get. Whatever follows a float may be narrowed to its widest word. */
  function node(outer: number, depth: number) {
    const width = outer - 10;
    const halves = width >= 2 * NARROWEST + 40;
    const kind =
      depth <= 0 || width < NARROWEST + 20
        ? "text"
        : pick("text", "text", "heading", "stack", "list", "table", "row", "columns", "other");
    const style = boxStyle();
    if (kind === "heading") return { type: "heading", level: 1, text: phrase(1, 4), style: { fontSize: 11 } };
    if (kind === "stack") return { type: "stack", style, content: nodes(width, depth - 1) };
    if (kind === "list")
      return { type: "list", style, ordered: chance(0.5), items: several(1, 5, () => node(width - 20, depth - 1)) };
    if (kind === "table") return { ...table(width, depth), style: { ...style, clear: "both" } };
    if (kind === "row" && halves) {
      return {
        type: "row",
        style: { ...style, gap: 6, clear: "both" },
        content: several(2, 2, () => nodes(width / 2 - 3, depth - 1)),
      };
    }
    if (kind === "columns" && halves) {
      return {
        type: "columns",
        style: { ...style, gap: 8, clear: "both" },
        balance: chance(0.8),
        content: nodes(width / 2 - 4, depth - 1),
      };
    }
    if (kind === "other") {
      return pick(
        () => ({ type: "rule" }),
        () => ({ type: "spacer", height: between(1, 60) }),
        () => ({
          type: "image",
          src: PICTURE,
          alt: "A square",
          width: between(10, 30),
          style: { float: pick("left", "right", "none") },
        }),
        () => ({ type: "text", text: phrase(1, 20), style: { float: pick("left", "right"), width: NARROWEST } }),
        () => ({ type: "text", text: phrase(1, 6), style: { float: "bottom" } }),
      )();
    }
    return { type: "text", style: outer < NARROWEST + 10 ? { ...style, padding: 0 } : style, text: inline(true) };
  }

  function nodes(width: number, depth: number) {
    return several(1, 4, () => node(width, depth));
  }

  const [width, height] = [between(160, 420), between(170, 360)];
  const content = several(2, 7, () => node(width - 2 * MARGIN, 4));
  const definition = {
    info: { title: `Random document ${seed}` },
    page: { size: [width, height], margin: MARGIN },
    styles: { base: { fontSize: 8 } },
    content: [...content, phrase(1, 1)],
  };
  return { definition, words, frame: { x: MARGIN, y: MARGIN, right: width - MARGIN, bottom: height - MARGIN } };
}
