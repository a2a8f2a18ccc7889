import { dict, fingerprint, latin1, name, type PdfDocument, PdfStream, type PdfValue, viewOf } from "@platen/core";
import { CHANNELS, ColorSpace, type DeviceColor, type DeviceSpace } from "./color.ts";

const HEADER_LENGTH = 132;
const MODELS: ReadonlyMap<string, DeviceSpace> = new Map([
  ["GRAY", "gray"],
  ["RGB ", "rgb"],
  ["CMYK", "cmyk"],
]);
/** Input, display, output and colour space profiles: the classes that PDF allows (ISO 32000-2, table 67). */
const CLASSES: readonly string[] = ["scnr", "mntr", "prtr", "spac"];

/** The colours of an ICC profile (8.6.5.5). */
export class IccSpace extends ColorSpace {
  readonly key: string;
  readonly fallback: undefined;
  readonly model: DeviceSpace;
  readonly #profile: Uint8Array;

  private constructor(profile: Uint8Array, model: DeviceSpace) {
    super();
    this.key = `icc ${fingerprint(profile)}`;
    this.model = model;
    this.#profile = profile;
  }

  /** `undefined` if this is not a whole profile of a kind that PDF can hold. */
  static read(profile: Uint8Array): IccSpace | undefined {
    if (profile.length < HEADER_LENGTH || viewOf(profile).getUint32(0) > profile.length) return undefined;
    const signature = (at: number): string => latin1(profile.subarray(at, at + 4));
    const model = MODELS.get(signature(16));
    if (!model || signature(36) !== "acsp" || !CLASSES.includes(signature(12))) return undefined;
    return new IccSpace(profile, model);
  }

  describe(document: PdfDocument): PdfValue {
    return [name("ICCBased"), document.objects.add(new PdfStream(dict({ N: CHANNELS[this.model] }), this.#profile))];
  }

  approximate(components: readonly number[]): DeviceColor {
    return { space: this.model, components, alpha: 1 };
  }
}
