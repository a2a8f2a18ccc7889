/** The sample at `index` of samples that are packed from byte `start` on (ISO 32000-2, 8.9.3). Past the end it is 0. */
export function sampleAt(data: Uint8Array, start: number, index: number, bits: number): number {
  if (bits === 8) return data[start + index] ?? 0;
  const position = index * bits;
  let at = start + Math.floor(position / 8);
  let have = 8 - (position % 8);
  let value = (data[at] ?? 0) & ((1 << have) - 1);
  for (; have < bits; have += 8) value = value * 256 + (data[++at] ?? 0);
  return bits < 8 ? value >> (have - bits) : Math.floor(value / 2 ** (have - bits));
}

/** What a sample stands for, by the pair of a `Decode` array for its channel. */
export function decodeSample(sample: number, bits: number, decode: readonly number[], channel: number): number {
  const [low = 0, high = 1] = [decode[2 * channel], decode[2 * channel + 1]];
  return low + (sample * (high - low)) / (2 ** bits - 1);
}

export function clamp(value: number, low: number = 0, high: number = 1): number {
  return value > low ? Math.min(value, high) : low;
}
