import { createForm, type Form } from "@platen/canvas";
import type { PdfDocument } from "@platen/core";
import type { Fragment } from "../box.ts";
import type { References } from "../references/references.ts";
import { Painter } from "./painter.ts";

/** Draws a fragment once, for a canvas to show any number of times. */
export function formOf(fragment: Fragment, document: PdfDocument, references: References): Form {
  return createForm(document, fragment.width, fragment.height, (canvas) =>
    fragment.draw(new Painter({ canvas, size: fragment, references }), 0, 0),
  );
}
