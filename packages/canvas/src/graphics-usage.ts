import type { PdfDocument } from "@platen/core";
import type { DeviceSpace } from "./color/color.ts";

const MOST_PLACES = 20;

/** What the drawings of one document depend on, for the standards that restrict it. */
export class GraphicsUsage {
  /**
   * The device spaces in use by colours, gradients, images, masks and the fallbacks of inks, each with the first
   * places that use it. A drawing made in code has no place, so a set may be empty.
   */
  readonly deviceSpaces: Map<DeviceSpace, Set<string>> = new Map();
  /** Set it to `false` before anything is drawn, and images that ask for interpolation are stored without it. */
  allowsInterpolation: boolean = true;
  #place: string | undefined;

  /** Runs `draw`, and puts what it uses down to the node at `path`. */
  at<Result>(path: string, draw: () => Result): Result {
    const outer = this.#place;
    this.#place = path;
    try {
      return draw();
    } finally {
      this.#place = outer;
    }
  }

  noteDeviceSpace(space: DeviceSpace, origin: string | undefined = this.#place): void {
    let places = this.deviceSpaces.get(space);
    if (!places) {
      places = new Set();
      this.deviceSpaces.set(space, places);
    }
    if (origin !== undefined && places.size < MOST_PLACES) places.add(origin);
  }
}

const usages = new WeakMap<PdfDocument, GraphicsUsage>();

export function graphicsUsage(document: PdfDocument): GraphicsUsage {
  if (!usages.has(document)) usages.set(document, new GraphicsUsage());
  return usages.get(document)!;
}
