import { dict, name, type PdfDocument, type PdfRef, PdfStream, type PdfValue } from "@platen/core";
import { type Color, ColorSpace, type DeviceColor, type DeviceSpace, inOneDeviceSpace, spaceKey } from "./color.ts";
import { LAB } from "./lab-space.ts";
import { useSpace } from "./use-space.ts";

export interface Ink {
  readonly name: string;
  /** What full tint looks like where the ink itself is not at hand. */
  readonly fallback: Color;
}

/** One ink is a Separation space and several are a DeviceN space (ISO 32000-2, 8.6.6.4 and 8.6.6.5). */
export class InkSpace extends ColorSpace {
  readonly key: string;
  readonly fallback: DeviceSpace | undefined;
  readonly inks: readonly Ink[];
  readonly #mixable: readonly DeviceColor[];

  constructor(inks: readonly Ink[]) {
    super();
    this.inks = inks;
    this.key = JSON.stringify(inks.map((ink) => [ink.name, spaceKey(ink.fallback), ink.fallback.components]));
    this.#mixable = inOneDeviceSpace(inks.map((ink) => ink.fallback));
    const { space } = inks.length === 1 ? inks[0]!.fallback : this.#mixable[0]!;
    this.fallback = typeof space === "string" ? space : undefined;
  }

  describe(document: PdfDocument): PdfValue {
    if (this.inks.length === 1) return separation(document, this.inks[0]!);
    const colorants = dict();
    for (const ink of this.inks) colorants.set(ink.name, useSpace(document, new InkSpace([ink])));
    const names = this.inks.map((ink) => name(ink.name));
    const alternate = useSpace(document, this.#mixable[0]!.space);
    return [name("DeviceN"), names, alternate, this.#mixingFunction(document), dict({ Colorants: colorants })];
  }

  /** Each ink lets through a share of the light that the others leave. */
  approximate(tints: readonly number[]): DeviceColor {
    const { space, components } = this.#mixable[0]!;
    const mixed = components.map((_, channel) => {
      const light = this.#absorption(channel).reduce((left, share, ink) => left * (1 - share * tints[ink]!), 1);
      return space === "cmyk" ? 1 - light : light;
    });
    return { space, components: mixed, alpha: 1 };
  }

  #absorption(channel: number): number[] {
    return this.#mixable.map(({ space, components }) =>
      space === "cmyk" ? components[channel]! : 1 - components[channel]!,
    );
  }

  /** `approximate` as a PostScript function (7.10.5). The tints stay under the results until the end. */
  #mixingFunction(document: PdfDocument): PdfRef {
    const { space, components } = this.#mixable[0]!;
    const count = this.inks.length;
    const channels = components.map((_, channel) => {
      const factors = this.#absorption(channel).map(
        (share, ink) => `1 ${count - ink + channel + 1} index ${share.toFixed(4)} mul sub mul`,
      );
      return `1 ${factors.join(" ")}${space === "cmyk" ? " 1 exch sub" : ""}`;
    });
    const dropTints = `${count + channels.length} ${channels.length} roll${" pop".repeat(count)}`;
    const entries = {
      FunctionType: 4,
      Domain: this.inks.flatMap(() => [0, 1]),
      Range: components.flatMap(() => [0, 1]),
    };
    const program = new TextEncoder().encode(`{ ${channels.join(" ")} ${dropTints} }`);
    return document.objects.add(new PdfStream(dict(entries), program));
  }
}

function separation(document: PdfDocument, { name: ink, fallback }: Ink): PdfValue {
  const { space, components, origin } = fallback;
  const paper = space === LAB ? [100, 0, 0] : components.map(() => (components.length === 4 ? 0 : 1));
  const tint = dict({ FunctionType: 2, Domain: [0, 1], N: 1, C0: paper, C1: [...components] });
  return [name("Separation"), name(ink), useSpace(document, space, origin), tint];
}
