import { dict, name, type PdfDocument, type PdfValue, writeNumberTree } from "@platen/core";
import type { PagePlace } from "../definition/pages.ts";
import { formatNumber, type NumberFormat } from "./number-format.ts";

/** A run of pages that are numbered together: the document's, or a section's. */
export class Numbering {
  readonly start: number;
  readonly format: NumberFormat;
  readonly prefix: string;
  /** Its pages so far. */
  count: number = 0;

  constructor({ start = 1, format = "decimal", prefix = "" }: Partial<Numbering> = {}) {
    this.start = start;
    this.format = format;
    this.prefix = prefix;
  }

  /** The numbers that the page at `index` gets if it is added next. */
  nextPlace(index: number): PagePlace {
    return { page: this.start + this.count, documentPage: index + 1 };
  }

  label(number: number): string {
    return this.prefix + formatNumber(number, this.format);
  }
}

/** What is remembered of a page after it has been written. */
export interface PageRecord {
  readonly numbering: Numbering;
  /** In its numbering, and in the document. */
  number: number;
  documentNumber: number;
  /** False while pages may still be inserted before it. */
  settled: boolean;
}

const LABEL_STYLES: Readonly<Record<NumberFormat, string>> = {
  decimal: "D",
  "lower-roman": "r",
  "upper-roman": "R",
  "lower-alpha": "a",
  "upper-alpha": "A",
};

/** The pages of a document in order, with their numbers. */
export class PageLedger {
  /** Whether all pages exist, so that totals are known. */
  closed: boolean = false;
  /** Set once pages are going to be inserted: the numbers of those added from then on are known only at the end. */
  provisional: boolean = false;
  readonly records: PageRecord[] = [];

  add(numbering: Numbering, index: number = this.records.length): PageRecord {
    const number = numbering.start + numbering.count++;
    const record = { numbering, number, documentNumber: index + 1, settled: !this.provisional };
    this.records.splice(index, 0, record);
    return record;
  }

  close(): void {
    const counts = new Map<Numbering, number>();
    for (const [index, record] of this.records.entries()) {
      const count = counts.get(record.numbering) ?? 0;
      counts.set(record.numbering, count + 1);
      Object.assign(record, { number: record.numbering.start + count, documentNumber: index + 1, settled: true });
    }
    this.closed = true;
  }

  /** Lets viewers show the printed numbers, if they are not simply 1, 2, 3 (ISO 32000-2, 12.4.2). */
  writeLabels(document: PdfDocument): void {
    const { records } = this;
    if (records.every((page) => page.numbering.label(page.number) === String(page.documentNumber))) return;
    const ranges = records.flatMap(({ numbering, number }, index): [number, PdfValue][] => {
      const { format, prefix } = numbering;
      // After z, PDF goes on with aa, bb, cc, so such pages get their label as a literal text.
      if (format.endsWith("alpha") && number > 26) return [[index, dict({ P: numbering.label(number) })]];
      if (records[index - 1]?.numbering === numbering) return [];
      return [[index, dict({ S: name(LABEL_STYLES[format]), P: prefix || undefined, St: number })]];
    });
    document.catalog.set("PageLabels", writeNumberTree(document.objects, ranges));
  }
}
