// A small ICC profile whose effect is plain to see.

const fixed = (value: number) => {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(Math.round(value * 65536));
  return bytes;
};
const xyz = (...values: number[]) => Buffer.concat([Buffer.from("XYZ \0\0\0\0"), ...values.map(fixed)]);
const D50 = [0.9642, 1, 0.8249];

/** sRGB's primaries with red and green changed over: a reader that honours it shows full red as green. */
export function swappingProfile(): Uint8Array {
  const gamma = Buffer.from("curv\0\0\0\0\0\0\0\x01\x02\x33\0\0", "latin1");
  const tags = Object.entries({
    wtpt: xyz(...D50),
    rXYZ: xyz(0.3851, 0.7169, 0.0971),
    gXYZ: xyz(0.4361, 0.2225, 0.0139),
    bXYZ: xyz(0.1431, 0.0606, 0.7141),
    rTRC: gamma,
    gTRC: gamma,
    bTRC: gamma,
  });
  const head = Buffer.alloc(132 + 12 * tags.length);
  head.write("\x02\x10\0\0mntrRGB XYZ ", 8, "latin1");
  head.write("acsp", 36);
  Buffer.concat(D50.map(fixed)).copy(head, 68);
  head.writeUInt32BE(tags.length, 128);
  let offset = head.length;
  for (const [index, [name, data]] of tags.entries()) {
    head.write(name, 132 + 12 * index);
    head.writeUInt32BE(offset, 136 + 12 * index);
    head.writeUInt32BE(data.length, 140 + 12 * index);
    offset += data.length;
  }
  head.writeUInt32BE(offset);
  return new Uint8Array(Buffer.concat([head, ...tags.map(([, data]) => data)]));
}
