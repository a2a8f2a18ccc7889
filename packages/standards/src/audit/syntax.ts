// The limits on single values (ISO 19005-2, 6.1.8 and 6.1.13).
import { bytesOf, PdfName, PdfString, type PdfValue } from "@platen/core";
import type { Inspection } from "./inspection.ts";

const LARGEST_INTEGER = 2 ** 31 - 1;
const LONGEST_STRING = 32_767;
const LONGEST_NAME = 127;
/** No character takes more bytes than this for each of its UTF-16 units, so most values need not be encoded. */
const WIDEST_UNIT = 3;

export function checkValue(value: PdfValue, { demands, refuse }: Inspection): void {
  if (typeof value === "number") {
    if (Math.abs(value) <= LARGEST_INTEGER) return;
    refuse(demands.limited, `allows no number above ${LARGEST_INTEGER}.`, "Use smaller coordinates, or PDF/A-4.");
  } else if (value instanceof PdfName) {
    const { length } = value.value;
    if (length * WIDEST_UNIT <= LONGEST_NAME || new TextEncoder().encode(value.value).length <= LONGEST_NAME) return;
    const reason = `allows names of ${LONGEST_NAME} bytes, and "${value.text.slice(0, 40)}…" is longer.`;
    refuse(demands.limited, reason, "Shorten the name, or use PDF/A-4.");
  } else if (value instanceof PdfString || (typeof value === "string" && value.length * WIDEST_UNIT > LONGEST_STRING)) {
    if (bytesOf(value)!.length <= LONGEST_STRING) return;
    const remedy = "Shorten the title, the alternative text or the link, or use PDF/A-4.";
    refuse(demands.limited, `allows strings of ${LONGEST_STRING} bytes, and this one is longer.`, remedy);
  }
}
