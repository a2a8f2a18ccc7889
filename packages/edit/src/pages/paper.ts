import { LARGEST_SIDE, located, type PaperName, PlatenError, paperSize, type Size } from "@platen/core";
import { type LengthInput, lengths } from "@platen/layout";

/** A name such as `"A4"`, or a width and a height. */
export type Paper = PaperName | (string & {}) | readonly [width: LengthInput, height: LengthInput];

export function sizeOfPaper(paper: Paper, path: string): Size {
  let sides: readonly LengthInput[];
  try {
    sides = typeof paper === "string" ? paperSize(paper) : paper;
  } catch (error) {
    throw located(error, path);
  }
  if (Array.isArray(sides) && sides.length === 2) {
    const side = lengths.absoluteLength(3, LARGEST_SIDE);
    return { width: side.parse(sides[0], path), height: side.parse(sides[1], path) };
  }
  throw new PlatenError("invalid-value", "this is not the size of a page.", {
    path,
    remedy: 'Give a name such as "A4", or [width, height].',
  });
}

/** The paper upright and on its side, unless `orientation` says which. */
export function turnsOf({ width, height }: Size, orientation: string | undefined): Size[] {
  const portrait = { width: Math.min(width, height), height: Math.max(width, height) };
  const landscape = { width: portrait.height, height: portrait.width };
  if (orientation === undefined) return [portrait, landscape];
  if (orientation === "portrait" || orientation === "landscape")
    return [orientation === "portrait" ? portrait : landscape];
  throw new PlatenError("invalid-value", `"${orientation}" is not an orientation.`, {
    path: "options.orientation",
    remedy: 'Give "portrait" or "landscape", or leave it out to get whichever fits better.',
  });
}

/** In points. */
export function distanceOf(value: LengthInput | undefined, path: string): number {
  return lengths.absoluteLength(0, LARGEST_SIDE).parse(value ?? 0, path);
}

/** The factor by which `content` just fits in `room`. */
export function scaleToFit(content: Size, room: Size): number {
  const scale = Math.min(room.width / content.width, room.height / content.height);
  if (scale > 0) return scale;
  throw new PlatenError("does-not-fit", "the margins leave no room on the page.", {
    path: "options.margin",
    remedy: "Make them smaller, or the page larger.",
  });
}
