import type { Random } from "../harness/random.ts";

const EDGES = [0, 1, 2, 3, 8, 16, 0x7f, 0x80, 0xff, 0x100, 0x7fff, 0x8000, 0xffff, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1];

type Change = (bytes: Buffer, at: number, random: Random) => Buffer | undefined | number;

/** These leave every offset as it was. */
const IN_PLACE: Change[] = [
  (bytes, at, random) => bytes.writeUInt8(bytes[at] ^ (1 << random.below(8)), at),
  (bytes, at, random) => bytes.writeUInt8(random.below(256), at),
  (bytes, at, random) => bytes.writeUInt8((bytes[at] + random.pick([1, -1, 2, -2])) & 255, at),
  (bytes, at, random) => {
    const size = Math.min(random.pick([1, 2, 2, 4]), bytes.length - at);
    return bytes[random.chance(0.7) ? "writeUIntBE" : "writeUIntLE"](random.pick(EDGES) % 256 ** size, at, size);
  },
  (bytes, at, random) => bytes.fill(random.pick([0, 255]), at, Math.min(bytes.length, at + random.few(16))),
  (bytes, at, random) => {
    const from = random.below(bytes.length);
    return bytes.copy(bytes, at, from, from + random.few(32));
  },
];

const RESIZING: Change[] = [
  (bytes, at) => bytes.subarray(0, at),
  (bytes, at, random) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + random.few(64))]),
  (bytes, at, random) => Buffer.concat([bytes.subarray(0, at + random.few(64)), bytes.subarray(at)]),
];

/** Up to `most` changes to a copy. They favour the start, where headers are. */
export function mutateBytes(original: Uint8Array, random: Random, most = 6): Buffer {
  let bytes = Buffer.from(original);
  for (let count = random.few(most); count > 0 && bytes.length > 0; count--) {
    const at = random.below(random.chance(0.3) ? Math.min(64, bytes.length) : bytes.length);
    const changed = random.pick(random.chance(0.15) ? RESIZING : IN_PLACE)(bytes, at, random);
    if (changed instanceof Buffer) bytes = changed;
  }
  return bytes;
}
