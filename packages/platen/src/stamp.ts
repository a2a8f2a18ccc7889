import type { PdfDocument } from "@platen/core";
import { type StampContent, type StampOptions, stampWith } from "@platen/edit";
import { EXTENSIONS } from "./extensions/index.ts";

/** Draws nodes on existing pages, upright and in place however those are turned or cropped. */
export function stamp(document: PdfDocument, content: StampContent, options: StampOptions = {}): Promise<void> {
  return stampWith(document, content, options, EXTENSIONS);
}
