// A box may fit its content several times: to shrink it, to balance it, or to do without a header. Where such boxes
// nest, their attempts multiply, and a small definition could keep layout busy for ever.
import { limitExceeded } from "@platen/core";
import type { Misfit, Region } from "../box.ts";

/** Up to this many attempts, each is worked out in full. Ordinary documents stay below it. */
const FEW = 16;

/** Tells the rounds of one document apart. A round is one fit of an outermost container. */
export class Rounds {
  readonly mostAttempts: number;
  current: number = 0;
  /** How many containers are being fitted now, one inside the other. */
  open: number = 0;

  constructor(mostAttempts: number) {
    this.mostAttempts = mostAttempts;
  }
}

interface Failure {
  readonly cursor: unknown;
  readonly region: Region;
  readonly misfit: Misfit;
}

/** Counts the fits of one container in a round. */
export class Attempts {
  readonly #rounds: Rounds;
  readonly #path: string;
  #round = 0;
  #count = 0;
  #failure: Failure | undefined;

  constructor(rounds: Rounds, path: string) {
    this.#rounds = rounds;
    this.#path = path;
  }

  begin(): void {
    const rounds = this.#rounds;
    if (rounds.open === 0) rounds.current++;
    if (this.#round !== rounds.current) {
      this.#round = rounds.current;
      this.#count = 0;
      this.#failure = undefined;
    }
    if (++this.#count > rounds.mostAttempts) {
      const reason = `nested boxes lay this out more than ${rounds.mostAttempts} times to find what fits.`;
      throw limitExceeded("layoutAttempts", reason, this.#path);
    }
    rounds.open++;
  }

  end(): void {
    this.#rounds.open--;
  }

  /** What failed in some room fails in less too. That keeps the ways to drop nested headers from doubling at each level. */
  knownMisfit(cursor: unknown, region: Region): Misfit | undefined {
    const failure = this.#failure;
    return failure && failure.cursor === cursor && isWithin(region, failure.region) ? failure.misfit : undefined;
  }

  failed(cursor: unknown, region: Region, misfit: Misfit): void {
    if (this.#count > FEW) this.#failure = { cursor, region, misfit };
  }
}

function isWithin(region: Region, other: Region): boolean {
  const alike = region.width === other.width && region.shape === other.shape && region.clips === other.clips;
  return alike && region.height <= other.height && region.fresh === other.fresh && region.force === other.force;
}
