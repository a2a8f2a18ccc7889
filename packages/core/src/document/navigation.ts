import { dict, name, type PdfDict, type PdfRef, type PdfValue } from "../objects/values.ts";
import type { Rectangle } from "./page.ts";

/** A point on a page, in PDF's coordinates. */
export interface Destination {
  readonly page: PdfRef;
  readonly left: number;
  readonly top: number;
}

/** A web address, or the name of a destination in this document. */
export type LinkTarget = { readonly uri: string } | { readonly destination: string };

const hundredths = (value: number): number => Math.round(value * 100) / 100;

/** Shows the point at the top left of the window, at the reader's own zoom (ISO 32000-2, 12.3.2.2). */
export function destinationArray({ page, left, top }: Destination): PdfValue[] {
  return [page, name("XYZ"), hundredths(left), hundredths(top), null];
}

/** A link annotation with no border (12.5.6.5). `description` is what a screen reader says. */
export function linkAnnotation(area: Rectangle, target: LinkTarget, description?: string): PdfDict {
  return dict({
    Type: name("Annot"),
    Subtype: name("Link"),
    Rect: area.map(hundredths),
    Border: [0, 0, 0],
    F: 4,
    Contents: description,
    A: "uri" in target ? dict({ S: name("URI"), URI: asciiUri(target.uri) }) : undefined,
    Dest: "destination" in target ? target.destination : undefined,
  });
}

/** A URI action holds 7-bit ASCII only. Escapes that are there already stay as they are. */
function asciiUri(uri: string): string {
  return uri.replace(/[^!-~]+/g, (text) =>
    Array.from(new TextEncoder().encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(
      "",
    ),
  );
}
