import { type Extension, Composer as LayoutComposer } from "@platen/layout";
import { EXTENSIONS } from "./extensions/index.ts";

/**
 * Builds a document call by call, for code that needs the cursor or the canvas. Calls run in the order they
 * were made, awaited or not, and an error in one rejects all later ones, `end` included.
 */
export class Composer extends LayoutComposer {
  /** @internal */
  static override readonly extensions: readonly Extension[] = EXTENSIONS;
}
