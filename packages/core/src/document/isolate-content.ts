import { fromLatin1 } from "../bytes.ts";
import { readOperations } from "../syntax/operations.ts";
import type { PdfPage } from "./page.ts";

/**
 * Makes the page's content leave the graphics state as it found it, so that what is appended starts afresh.
 * Real content moves the origin, clips, and has more `q` than `Q` or fewer.
 */
export function isolateContent(page: PdfPage, contents: Uint8Array = page.contents): void {
  let states = 0;
  let marks = 0;
  let inText = false;
  let surplus = 0;
  let exposed = false;
  for (const { operator } of readOperations(contents, page.document.objects.limits.depth)) {
    if (operator === "q") states++;
    else if (operator === "Q" && states > 0) states--;
    else if (operator === "Q") surplus++;
    else exposed ||= states === 0;
    if (operator === "BT" || operator === "ET") inText = operator === "BT";
    else if (operator === "BMC" || operator === "BDC") marks++;
    else if (operator === "EMC" && marks > 0) marks--;
  }
  const wraps = exposed || surplus > 0;
  if (wraps) page.prependContent(fromLatin1("q\n".repeat(surplus + 1)));
  const closing = (inText ? "ET\n" : "") + "EMC\n".repeat(marks) + "Q\n".repeat(states + Number(wraps));
  if (closing) page.appendContent(fromLatin1(`\n${closing}`));
}
