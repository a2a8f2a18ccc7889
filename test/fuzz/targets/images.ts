import { readdirSync } from "node:fs";
import { crc32, deflateSync, inflateSync } from "node:zlib";
import { fromRoot, jpeg, png } from "../../support/fixtures.ts";
import { swappingProfile } from "../../support/icc.ts";
import { cmykJpeg, imageFixture, jpegWithProfile, pngWithProfile, withOrientation } from "../../support/image-files.ts";
import { show } from "../harness/show.ts";
import { mutateBytes } from "../mutations/bytes.ts";

type Chunk = [type: string, data: Buffer];

const PACKED_FROM = { IDAT: 0, iCCP: 6 };

function chunksOf(file: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    chunks.push([file.toString("latin1", at + 4, at + 8), file.subarray(at + 8, at + 8 + file.readUInt32BE(at))]);
  }
  return chunks;
}

/** With right lengths and checksums, so that the damage is in what the chunks say. */
function packPng(chunks: Chunk[]): Buffer {
  const long = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const bodies = chunks.map(([type, data]) => Buffer.concat([Buffer.from(type), data]));
  return Buffer.concat([
    png(1, 1).subarray(0, 8),
    ...bodies.flatMap((body) => [long(body.length - 4), body, long(crc32(body))]),
  ]);
}

const hexChunks = (chunks) => Object.entries(chunks).map(([type, hex]) => [type, Buffer.from(hex, "hex")]);

const withPalette = () =>
  packPng([
    ...hexChunks({ IHDR: "00000004000000020203000000", PLTE: "ff000000ff000000ff", tRNS: "0080" }),
    ...hexChunks({ pHYs: "00000b1300000b1301", gAMA: "0000b18f", sRGB: "00" }),
    ...hexChunks({ eXIf: "4d4d002a00000008000101120003000000010006000000000000" }),
    ["IDAT", deflateSync(Buffer.of(0, 0x18, 1, 0x24))],
    ["IEND", Buffer.of()],
  ]);

function mutatePng(file: Buffer, donors: Chunk[], random): Buffer {
  const chunks = chunksOf(file);
  const at = random.below(chunks.length - 1);
  const [type, data] = chunks[at];
  const start = PACKED_FROM[type];
  if (random.chance(0.3)) chunks.splice(at, random.below(2), ...(random.chance(0.8) ? [random.pick(donors)] : []));
  else if (start === undefined || random.chance(0.3)) chunks[at][1] = mutateBytes(data, random, 3);
  else
    chunks[at][1] = Buffer.concat([
      data.subarray(0, start),
      deflateSync(mutateBytes(inflateSync(data.subarray(start)), random)),
    ]);
  if (random.chance(0.2) && chunks[0][1].length === 13) {
    const [bits, colorType] = [2 ** random.below(5), random.pick([0, 2, 3, 4, 6])];
    chunks[0][1] = Buffer.of(...chunks[0][1].subarray(0, 8), bits, colorType, 0, 0, random.below(2));
  }
  return packPng(chunks);
}

export function prepare() {
  const photo = jpeg(8, 8, (x) => [x * 30, 0, 0]);
  const files = [
    ...readdirSync(fromRoot("test/fixtures/images")).sort().map(imageFixture),
    ...[1, 2, 4].map((channels) => png(4, 4, (x) => Array(channels).fill(x * 60))),
    pngWithProfile(png(4, 4), swappingProfile()),
    withPalette(),
    withOrientation(photo, 6),
    jpegWithProfile(photo, swappingProfile()),
    cmykJpeg([[255, 0, 0, 0]], true),
  ].map((file) => Buffer.from(file));
  const isPng = (file) => file[1] === 0x50;
  const donors = files.filter(isPng).flatMap(chunksOf);
  return {
    make(random) {
      const file = random.pick(files);
      return isPng(file) && random.chance(0.8) ? mutatePng(file, donors, random) : mutateBytes(file, random);
    },
    use(src, random) {
      const options = random.pick([
        {},
        {},
        {},
        { stencil: true },
        { colorKey: "red" },
        { softMask: src },
        { mask: src },
      ]);
      return show({ content: { type: "image", src, alt: "", ...options } });
    },
  };
}
