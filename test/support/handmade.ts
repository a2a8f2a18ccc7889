// PDFs written by hand, for syntax that no well-behaved producer gives.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS, hasCorpus } from "./fixtures.ts";

export const asText = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1");
export const asBytes = (text: string) => new Uint8Array(Buffer.from(text, "latin1"));

export const stream = (data: string, entries = "") =>
  `<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`;

export const showing = (text: string) => stream(`BT /F 12 Tf 20 100 Td (${text}) Tj ET`);

/** One page of 200 points square that says "Hello". */
export const HELLO: Record<number, string> = {
  1: "<< /Type /Catalog /Pages 2 0 R >>",
  2: "<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 200 200] /Resources << /Font << /F 5 0 R >> >> >>",
  3: "<< /Type /Page /Parent 2 0 R /Contents 4 0 R >>",
  4: showing("Hello"),
  5: "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
};

/** A file of `HELLO`'s objects and these, by number, with a right cross-reference. */
export function handmade(objects: Record<number, string> = {}, trailer = ""): Uint8Array {
  const all = Object.entries({ ...HELLO, ...objects });
  const rows = new Array(Number(all.at(-1)![0]) + 1).fill("0000000000 65535 f \n");
  let text = "%PDF-1.4\n";
  for (const [id, body] of all) {
    rows[id] = `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${id} 0 obj\n${body}\nendobj\n`;
  }
  const end = `trailer\n<< /Size ${rows.length} /Root 1 0 R ${trailer} >>\nstartxref\n${text.length}\n%%EOF\n`;
  return asBytes(`${text}xref\n0 ${rows.length}\n${rows.join("")}${end}`);
}

export interface CorpusPdf {
  file: string;
  path: string;
  pages: number;
  password: string | undefined;
  tags: string[];
}

/** None where the corpus is absent. */
export const CORPUS_PDFS: CorpusPdf[] = (
  hasCorpus ? JSON.parse(readFileSync(join(CORPUS, "pdf/manifest.json"), "utf8")) : []
).map((entry) => ({ ...entry, path: join(CORPUS, "pdf", entry.file), password: entry.password ?? undefined }));
