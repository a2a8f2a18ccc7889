// The data that every engine renders. A seed decides it, so no two timed documents are alike.
import { fileURLToPath } from "node:url";

const roboto = (face) =>
  fileURLToPath(new URL(`node_modules/pdfmake/fonts/Roboto/Roboto-${face}.ttf`, import.meta.url));

export const FONT = { regular: roboto("Regular"), bold: roboto("Medium") };
export const PAGE = { width: 595.28, height: 841.89, margin: 48 };

function random(seed) {
  let state = (seed * 2654435761 + 1) >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const SYLLABLES = "ta ve ri on al fi we or en to ly sa mu de ca pro ing er st an".split(" ");

/** A word from a vocabulary of 12,000, with the long-tailed frequencies of real text. */
function word(next) {
  let text = "";
  for (let rank = Math.floor(12000 ** next()); rank > 0; rank = Math.floor(rank / 20)) {
    text += SYLLABLES[rank % 20];
  }
  return text;
}

const words = (next, count) => Array.from({ length: count }, () => word(next)).join(" ");
const amount = (next) => (next() * 99999).toFixed(2);

export function* ledgerRows(seed, count) {
  const next = random(seed);
  for (let index = 1; index <= count; index++) {
    const day = new Date(Date.UTC(2026, 0, 1 + Math.floor(next() * 365))).toISOString().slice(0, 10);
    const description = words(next, index % 10 === 0 ? 14 : 3);
    yield [`T${seed}-${index}`, day, description, amount(next), amount(next), amount(next)];
  }
}

export const TABLE = {
  header: ["Entry", "Date", "Description", "Debit", "Credit", "Balance"],
  widths: [75, 62, 182, 60, 60, 60],
  firstNumberColumn: 3,
  fontSize: 9,
  padding: 3,
};

function paragraphs(seed, count, length) {
  const next = random(seed);
  return Array.from({ length: count }, () => `${words(next, length / 2 + Math.floor(next() * length))}.`);
}

/**
 * Each workload gives `{ title, paragraphs, rows }`: a bold 18 pt title, 10 pt paragraphs, a ruled
 * table whose header repeats, and "Page X of Y" at the foot of each A4 page, in embedded Roboto.
 */
export const WORKLOADS = {
  invoice: {
    warmups: 30,
    runs: 60,
    data: (seed) => ({
      title: `Invoice ${seed}`,
      paragraphs: paragraphs(seed, 3, 24),
      rows: [...ledgerRows(seed, 20)],
    }),
  },
  ledger: {
    warmups: 0,
    runs: 1,
    data: (seed, rows = 10000) => ({ title: `Ledger ${seed}`, paragraphs: [], rows: [...ledgerRows(seed, rows)] }),
  },
  prose: {
    warmups: 0,
    runs: 1,
    data: (seed, count = 1500) => ({ title: `Book ${seed}`, paragraphs: paragraphs(seed, count, 100), rows: [] }),
  },
};
WORKLOADS.cold = { ...WORKLOADS.invoice, warmups: 0, runs: 1, wholeProcess: true };
