// From samples in any colour space, with any kind of mask, to the picture of a PNG file.
import { latin1, type ObjectStore } from "@platen/core";
import { clamp, decodeSample, sampleAt } from "../../content/color/samples.ts";
import type { PngPicture } from "./png-file.ts";
import { checkSize, type Samples } from "./samples.ts";

/** A soft mask or a stencil, or for each channel the range of samples that lets the page through. */
export type Transparency = Samples | readonly number[] | undefined;

const DIRECT_SPACE = /Gray|RGB|ICCBased/;
/** Converting a colour may run a function, and most images repeat their colours. */
const MOST_REMEMBERED = 2 ** 18;

export function pictureOf(objects: ObjectStore, image: Samples, transparency: Transparency): PngPicture {
  const { width, height, bits, space, data } = image;
  const { channels } = space;
  const direct = isDirect(image);
  const profile = direct ? profileOf(objects, image) : undefined;
  if (!transparency && image.rowBytes === Math.ceil((width * channels * bits) / 8)) {
    if (direct && (channels === 1 || bits >= 8)) return { width, height, channels, bits, data, profile };
    if (channels === 1 && bits <= 8) return { width, height, channels, bits, data, palette: paletteOf(image) };
  }
  return { ...composed(objects, image, transparency), profile: channels === 3 ? profile : undefined };
}

/** Whether its samples are gray or RGB as they stand. */
function isDirect({ space, decode }: Samples): boolean {
  return DIRECT_SPACE.test(space.name) && space.channels < 4 && !decode;
}

function profileOf(objects: ObjectStore, { space }: Samples): Uint8Array | undefined {
  const profile = space.profile && objects.decode(space.profile);
  return profile && latin1(profile.subarray(16, 19)) === (space.channels === 1 ? "GRA" : "RGB") ? profile : undefined;
}

function paletteOf(image: Samples): Uint8Array {
  return Uint8Array.from(Array.from({ length: 2 ** image.bits }, (_, sample) => colorOf(image, [sample])).flat());
}

function colorOf({ space, bits, decode = [] }: Samples, samples: readonly number[]): number[] {
  const components = samples.map((sample, channel) => decodeSample(sample, bits, decode, channel));
  return space.toRgb(components).map((share) => Math.round(255 * clamp(share)));
}

/** Eight-bit RGB, with alpha if there is a mask. A mask that is finer than its image sets the size. */
function composed(objects: ObjectStore, image: Samples, transparency: Transparency): PngPicture {
  const mask = transparency && "data" in transparency ? transparency : undefined;
  const [width, height] = [Math.max(image.width, mask?.width ?? 0), Math.max(image.height, mask?.height ?? 0)];
  const channels = transparency ? 4 : 3;
  checkSize(objects, width, height, channels);
  const data = new Uint8Array(width * height * channels);
  const [pixelAt, maskAt] = [sampler(image, width, height), mask && sampler(mask, width, height)];
  const convert = converter(image);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const samples = pixelAt(x, y);
      const color = convert(samples);
      for (let channel = 0; channel < 3; channel++) data[at++] = color[channel]!;
      if (mask) data[at++] = alphaOf(mask, maskAt!(x, y)[0]!);
      else if (transparency) data[at++] = isKeyed(samples, transparency as readonly number[]) ? 0 : 255;
    }
  }
  return { width, height, channels, bits: 8, data };
}

/** Reads the image as if it had this size. The array that it gives is reused, as there may be millions of pixels. */
function sampler(image: Samples, width: number, height: number): (x: number, y: number) => readonly number[] {
  const { data, rowBytes, bits, space } = image;
  const samples = Array<number>(space.channels).fill(0);
  return (x, y) => {
    const row = Math.floor((y * image.height) / height) * rowBytes;
    const first = Math.floor((x * image.width) / width) * samples.length;
    for (let channel = 0; channel < samples.length; channel++)
      samples[channel] = sampleAt(data, row, first + channel, bits);
    return samples;
  };
}

function converter(image: Samples): (samples: readonly number[]) => readonly number[] {
  if (isDirect(image) && image.bits === 8 && image.space.channels === 3) return (samples) => samples;
  if (image.bits * image.space.channels > 52) return (samples) => colorOf(image, samples);
  const known = new Map<number, readonly number[]>();
  const base = 2 ** image.bits;
  return (samples) => {
    const key = samples.reduce((sum, sample) => sum * base + sample, 0);
    const color = known.get(key) ?? colorOf(image, samples);
    if (known.size < MOST_REMEMBERED) known.set(key, color);
    return color;
  };
}

function alphaOf({ bits, decode = [], stencil }: Samples, sample: number): number {
  const value = clamp(decodeSample(sample, bits, decode, 0));
  return Math.round(255 * (stencil ? 1 - value : value));
}

function isKeyed(samples: readonly number[], ranges: readonly number[]): boolean {
  return samples.every((sample, channel) => sample >= ranges[2 * channel]! && sample <= ranges[2 * channel + 1]!);
}
