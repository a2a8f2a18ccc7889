import { fromLatin1 } from "../bytes.ts";
import { readOperations } from "../syntax/operations.ts";
import type { PdfPage } from "./page.ts";

/**
 * Makes the page's content leave the graphics state as it found it, so that what is appended starts afresh.
 * Real content moves the origin, clips, and has more `q` than `Q` or fewer.
 */
export function isolateContent(page: PdfPage, contents: Uint8Array = page.contents): void {
  /** What closes each scope that is open. */
  const open: string[] = [];
  let depth = 0;
  let surplus = 0;
  let exposed = false;
  const close = (operator: string): void => {
    const at = open.lastIndexOf(operator);
    if (at >= 0) open.splice(at, 1);
  };
  for (const { operator } of readOperations(contents, page.document.objects.limits.depth)) {
    if (operator === "q") {
      depth++;
      open.push("Q");
    } else if (operator === "Q" && depth === 0) surplus++;
    else if (operator === "Q") {
      depth--;
      close("Q");
    } else {
      exposed ||= depth === 0;
      if (operator === "BT" && !open.includes("ET")) open.push("ET");
      else if (operator === "BMC" || operator === "BDC") open.push("EMC");
      else if (operator === "ET" || operator === "EMC") close(operator);
    }
  }
  const wraps = exposed || surplus > 0;
  if (wraps) page.prependContent(fromLatin1("q\n".repeat(surplus + 1)));
  const closing = [...open.reverse(), ...(wraps ? ["Q"] : [])];
  if (closing.length > 0) page.appendContent(fromLatin1(`\n${closing.join("\n")}\n`));
}
