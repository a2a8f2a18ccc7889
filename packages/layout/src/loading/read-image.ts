import {
  type Bitmap,
  type BitmapOptions,
  BLACK,
  type ColorInput,
  type Image,
  type Pixels,
  parseImage,
  readBitmap,
  toColor,
} from "@platen/canvas";
import { checkOptions, type Limits, limitsOf, located, type PlatenError } from "@platen/core";
import { BUILT_IN_FAMILIES, DEFAULT_FAMILY, Face, type Family, type Font, FontStack } from "@platen/fonts";
import {
  IMAGE_OPTION_KEYS,
  type ImageOptions,
  type ImageSource,
  imageSource,
  type ParsedSource,
} from "../definition/images.ts";
import type { ResourceOptions } from "../definition/options.ts";
import { record } from "../definition/schema.ts";
import { Diagnostics } from "../diagnostics.ts";
import { readIfChanged } from "./file-readers.ts";
import { LOAD_OPTION_TYPES } from "./load-face.ts";
import { loadAs } from "./resources.ts";
import { type SvgHost, svgEnvironment } from "./svg-environment.ts";

/** Where `loadImage` finds a file, and how it is shown. */
export interface LoadImageOptions extends ImageOptions, ResourceOptions {
  /** For the text of an SVG: fonts from `loadFont`, by the family names that it uses. */
  readonly fonts?: Readonly<Record<string, Font | readonly Font[]>>;
  /** The `currentColor` of an SVG. */
  readonly color?: ColorInput;
  readonly onWarning?: (warning: PlatenError) => void;
  readonly lenient?: boolean;
  readonly limits?: Limits;
}

/** Those that are also keys of a node are checked in depth by their schemas. */
const OPTION_TYPES = {
  ...Object.fromEntries(Object.keys(IMAGE_OPTION_KEYS).map((key) => [key, "string, boolean or object"])),
  ...LOAD_OPTION_TYPES,
  fonts: "object",
  color: "string or object",
  onWarning: "function",
  lenient: "boolean",
};

/** An image for a canvas. */
export async function loadImage(image: ImageSource, options: LoadImageOptions = {}): Promise<Image> {
  checkOptions(options, "options", OPTION_TYPES);
  const own = Object.entries(options).filter(([key]) => key in IMAGE_OPTION_KEYS);
  const families = new Map(Object.entries(options.fonts ?? {}).map(([name, fonts]) => [name, familyOf(name, fonts)]));
  return readImage(
    imageSource.parse(image, "image"),
    record(IMAGE_OPTION_KEYS).parse(Object.fromEntries(own), "options"),
    options,
    {
      color: toColor(options.color ?? BLACK),
      limits: limitsOf(options.limits),
      diagnostics: new Diagnostics(options.lenient ?? false, options.onWarning),
      path: "image",
      supplies: (name) => families.has(name),
      stackFor(names, weight, italic): FontStack {
        const named = names.map((name) => families.get(name) ?? BUILT_IN_FAMILIES.get(name)!);
        return new FontStack(
          [...new Set([...named, DEFAULT_FAMILY, ...families.values()]), DEFAULT_FAMILY],
          weight,
          italic,
        );
      },
    },
  );
}

/** Errors of a mask get its key, beside `host.path`. The others have no path yet. */
export async function readImage(
  source: ParsedSource,
  options: BitmapOptions<ParsedSource>,
  resources: ResourceOptions,
  host: Omit<SvgHost, "file">,
): Promise<Image> {
  const read = <Value>(from: ParsedSource, parse: (data: Uint8Array | Pixels) => Promise<Value>): Promise<Value> =>
    typeof from === "string" || from instanceof Uint8Array
      ? loadAs(from, resources, parse, readIfChanged)
      : parse(from);
  const maskAt = async (key: "mask" | "softMask"): Promise<Bitmap | undefined> => {
    try {
      const mask = options[key];
      return mask === undefined ? undefined : await read(mask, (data) => readBitmap(data, host.limits));
    } catch (error) {
      throw located(error, host.path.replace(/\w+$/, key));
    }
  };
  const settings = { ...options, mask: await maskAt("mask"), softMask: await maskAt("softMask") };
  const file = typeof source === "string" && !/^data:/i.test(source) ? source : undefined;
  const environment = svgEnvironment({ ...host, file });
  return read(source, (data) => parseImage(data, settings, environment));
}

function familyOf(name: string, fonts: Font | readonly Font[]): Family {
  return { name, faces: [fonts].flat().map((font) => new Face(font.weight, font.italic, async () => font)) };
}
