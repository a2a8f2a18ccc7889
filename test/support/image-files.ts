// Small image files with parts that ordinary encoders do not write.
import { readFileSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import { fromRoot } from "./fixtures.ts";

/** Made with ImageMagick, all from one picture of 32 by 32 pixels: red and green above blue and white or nothing. */
export const imageFixture = (name: string) => readFileSync(fromRoot(`test/fixtures/images/${name}`));

function segment(marker: number, ...parts: (string | ArrayLike<number>)[]) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part as string, "latin1")));
  return Buffer.concat([Buffer.of(0xff, marker, (body.length + 2) >> 8, body.length + 2), body]);
}

const afterStart = (file: Uint8Array, ...segments: Buffer[]) =>
  Buffer.concat([file.subarray(0, 2), ...segments, file.subarray(2)]);

export function withOrientation(jpeg: Uint8Array, orientation: number) {
  return afterStart(
    jpeg,
    segment(0xe1, "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01", [0, orientation, 0, 0, 0, 0, 0, 0]),
  );
}

/** In two parts, the second one first. */
export function jpegWithProfile(jpeg: Uint8Array, profile: Uint8Array) {
  const part = (number, bytes) => segment(0xe2, "ICC_PROFILE\0", [number, 2], bytes);
  return afterStart(jpeg, part(2, profile.subarray(100)), part(1, profile.subarray(0, 100)));
}

export function pngWithProfile(png: Uint8Array, profile: Uint8Array) {
  const body = Buffer.concat([Buffer.from("iCCPtest\0\0"), deflateSync(profile)]);
  const [length, check] = [Buffer.alloc(4), Buffer.alloc(4)];
  length.writeUInt32BE(body.length - 4);
  check.writeUInt32BE(crc32(body));
  return Buffer.concat([png.subarray(0, 33), length, body, check, png.subarray(33)]);
}

/** A row of flat blocks, one for each four inks from 0 to 255. With Adobe's marker the samples are inverted. */
export function cmykJpeg(swatches: number[][], adobe: boolean) {
  const samples = swatches.map((inks) => inks.map((ink) => (adobe ? 255 - ink : ink)));
  // Each block is only the change of its mean: four bits for its length, the change, and one bit that ends the block.
  const blocks = samples.flatMap((inks, block) =>
    inks.map((sample, ink) => {
      const change = sample - (samples[block - 1]?.[ink] ?? 128);
      const length = 32 - Math.clz32(Math.abs(change));
      const bits =
        length === 0 ? "" : (change > 0 ? change : change + 2 ** length - 1).toString(2).padStart(length, "0");
      return `${length.toString(2).padStart(4, "0")}${bits}0`;
    }),
  );
  const scan = blocks
    .join("")
    .match(/.{1,8}/g)!
    .map((bits) => Number.parseInt(bits.padEnd(8, "1"), 2));
  const counts = (length, count) => Array.from({ length: 16 }, (_, index) => (index === length - 1 ? count : 0));
  return Buffer.concat([
    Buffer.of(0xff, 0xd8),
    adobe ? segment(0xee, "Adobe", [0, 100, 0, 0, 0, 0, 0]) : Buffer.of(),
    segment(0xdb, [0], Array(64).fill(8)),
    segment(
      0xc0,
      [8, 0, 8, 0, 8 * swatches.length, 4],
      [1, 2, 3, 4].flatMap((id) => [id, 0x11, 0]),
    ),
    segment(0xc4, [0], counts(4, 9), [0, 1, 2, 3, 4, 5, 6, 7, 8], [0x10], counts(1, 1), [0]),
    segment(
      0xda,
      [4],
      [1, 2, 3, 4].flatMap((id) => [id, 0]),
      [0, 63, 0],
    ),
    Buffer.from(scan.flatMap((byte) => (byte === 0xff ? [byte, 0] : byte))),
    Buffer.of(0xff, 0xd9),
  ]);
}
