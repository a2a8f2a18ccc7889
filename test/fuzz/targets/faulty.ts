// Fails on purpose, in a way that the seed chooses, to show that the harness notices.
import { PlatenError } from "platen";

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

export const prepare = () => ({ make: ({ seed }) => seed, use: (seed) => WAYS[seed % WAYS.length]() });
