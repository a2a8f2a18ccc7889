// Fails on purpose, in a way that the seed chooses, to show that the harness notices.
import { PlatenError } from "platen";
import { Random } from "../harness/random.ts";

const hoard: Uint8Array[] = [];

const WAYS = [
  () => "succeeds",
  () => Promise.reject(new PlatenError("invalid-value", "refused.")),
  function throwing() {
    return undefined.length;
  },
  () => new Promise(() => {}),
  function greedy() {
    for (;;) hoard.push(new Uint8Array(2 ** 20).fill(1));
  },
  () => new Promise(() => setImmediate(() => JSON.parse("{"))),
  function spinning() {
    for (;;);
  },
];

export function prepare() {
  const firstChoices = WAYS.map((_, seed) => new Random(seed).below(2 ** 32));
  return { make: (random) => firstChoices.indexOf(random.below(2 ** 32)), use: (seed) => WAYS[seed]() };
}
