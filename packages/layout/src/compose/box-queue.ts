import type { Box } from "../box.ts";
import type { Items } from "../loading/feed.ts";

/** The boxes that have been added and are not on a finished page yet. */
export class BoxQueue implements Items<Box> {
  readonly #boxes: Box[] = [];
  #base = 0;

  push(box: Box): void {
    this.#boxes.push(box);
  }

  wait(): undefined {}

  at(index: number): Box | undefined {
    return this.#boxes[index - this.#base];
  }

  release(index: number): void {
    this.#boxes.splice(0, index - this.#base);
    this.#base = index;
  }
}
