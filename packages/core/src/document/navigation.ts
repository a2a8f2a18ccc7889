import { PlatenError } from "../error.ts";
import { dict, name, type PdfDict, type PdfRef, type PdfValue } from "../objects/values.ts";
import { suggest } from "../suggest.ts";
import type { Rectangle } from "./page.ts";

/** A point on a page, in PDF's coordinates. */
export interface Destination {
  readonly page: PdfRef;
  readonly left: number;
  readonly top: number;
}

/** A web address, or the name of a destination in this document. */
export type LinkTarget = { readonly uri: string } | { readonly destination: string };

/** How a page is shown (ISO 32000-2, 12.3.2.2), in PDF's coordinates. What is left out stays as the reader has it. */
export interface View {
  /** `"XYZ"`, the default, puts `left` and `top` in the corner of the window. */
  readonly fit?: keyof typeof VIEW_OPERANDS;
  readonly left?: number;
  readonly bottom?: number;
  readonly right?: number;
  readonly top?: number;
  readonly zoom?: number;
}

export const VIEW_OPERANDS = {
  XYZ: ["left", "top", "zoom"],
  Fit: [],
  FitH: ["top"],
  FitV: ["left"],
  FitR: ["left", "bottom", "right", "top"],
  FitB: [],
  FitBH: ["top"],
  FitBV: ["left"],
} as const;

const hundredths = (value: number): number => Math.round(value * 100) / 100;

/** `page` is a number only for a page of another file. */
export function destinationArray(view: View & { readonly page: PdfRef | number }): PdfValue[] {
  const { page, fit = "XYZ" } = view;
  if (!Object.hasOwn(VIEW_OPERANDS, fit)) {
    const remedy = suggest(String(fit), Object.keys(VIEW_OPERANDS));
    throw new PlatenError("invalid-value", `"${fit}" is not a way to fit a page.`, { remedy });
  }
  const operands = VIEW_OPERANDS[fit].map((key) => (view[key] === undefined ? null : hundredths(view[key])));
  return [page, name(fit), ...operands];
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
export function asciiUri(uri: string): string {
  return uri.replace(/[^!-~]+/g, (text) =>
    Array.from(new TextEncoder().encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(
      "",
    ),
  );
}
