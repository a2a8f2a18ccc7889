// Functions, which give inks their look on a screen (ISO 32000-2, 7.10).
import type { ObjectStore, PdfDict, PdfValue } from "@platen/core";
import { calculator } from "./calculator.ts";
import { clamp, decodeSample, sampleAt } from "./samples.ts";

export type PdfFunction = (inputs: readonly number[]) => number[];

const MOST_NESTING = 8;
const MOST_CHANNELS = 32;

export function readFunction(objects: ObjectStore, value: PdfValue | undefined, depth: number = 0): PdfFunction {
  const stream = objects.stream(value);
  const entries = stream?.dict ?? objects.dict(value);
  if (!entries || depth > MOST_NESTING) return () => [];
  const numbers: Numbers = (key) => objects.numbers(entries.get(key));
  const type = objects.number(entries.get("FunctionType"));
  const domain = numbers("Domain") ?? [];
  const limited = (inner: PdfFunction): PdfFunction => {
    return (inputs) => inner(inputs.map((input, at) => clamp(input, domain[2 * at], domain[2 * at + 1])));
  };
  if (type === 3) return limited(stitched(objects, entries, numbers, depth));
  if (type === 4 && stream) return limited(calculator(objects.decode(stream)));
  const bits = clamp(objects.number(entries.get("BitsPerSample")) ?? 8, 1, 32);
  if (type === 0 && stream) return limited(sampled(objects.decode(stream), bits, numbers));
  const [from, to] = [numbers("C0") ?? [0], numbers("C1") ?? [1]];
  const power = objects.number(entries.get("N")) ?? 1;
  return limited(([input = 0]) => from.map((start, at) => start + input ** power * ((to[at] ?? 1) - start)));
}

type Numbers = (key: string) => number[] | undefined;

function stitched(objects: ObjectStore, entries: PdfDict, numbers: Numbers, depth: number): PdfFunction {
  const [start = 0, end = 1] = numbers("Domain") ?? [];
  const [bounds, encode] = [numbers("Bounds") ?? [], numbers("Encode") ?? []];
  const parts: PdfFunction[] = [];
  return ([input = 0]) => {
    const index = bounds.findLastIndex((bound) => bound <= input) + 1;
    const [low, high] = [bounds[index - 1] ?? start, bounds[index] ?? end];
    parts[index] ??= readFunction(objects, objects.items(entries.get("Functions"))[index], depth + 1);
    return parts[index]([decodeSample((input - low) / (high - low) || 0, 1, encode, index)]);
  };
}

/** Interpolates along each axis from the nearest sample below, which is exact for one input and near for several. */
function sampled(data: Uint8Array, bits: number, numbers: Numbers): PdfFunction {
  const [domain, range] = [numbers("Domain") ?? [], numbers("Range") ?? []];
  const sizes = (numbers("Size") ?? []).slice(0, MOST_CHANNELS);
  const encode = numbers("Encode") ?? sizes.flatMap((size) => [0, size - 1]);
  const decode = numbers("Decode") ?? range;
  const outputs = Math.min(MOST_CHANNELS, range.length >> 1);
  return (inputs) => {
    let [corner, stride] = [0, outputs];
    const steps = sizes.map((size, axis) => {
      const [low = 0, high = 1] = domain.slice(2 * axis, 2 * axis + 2);
      const place = clamp(decodeSample(((inputs[axis] ?? 0) - low) / (high - low), 1, encode, axis), 0, size - 1);
      const step = { stride, share: place % 1 };
      corner += Math.floor(place) * stride;
      stride *= size;
      return step;
    });
    return Array.from({ length: outputs }, (_, channel) => {
      const at = (offset: number): number => sampleAt(data, 0, corner + offset + channel, bits);
      const sample = steps.reduce((sum, step) => sum + step.share * (at(step.stride) - at(0)), at(0));
      return decodeSample(sample, bits, decode, channel);
    });
  };
}
