import { located, PlatenError, suggest } from "@platen/core";
import { BUILT_IN_FAMILIES, DEFAULT_FAMILY, type Family, FontStack, family, parseFont } from "@platen/fonts";
import type { Setup } from "../definition/definition.ts";
import type { ResourceOptions } from "../definition/options.ts";
import { wrongValue } from "../definition/schema.ts";
import type { TextStyle } from "../style/text-style.ts";
import { loadAs } from "./resources.ts";

/** The font families that one document can name. */
export class FontBook {
  readonly #declared = new Map<string, Family>();
  readonly #byKey = new Map<string, FontStack>();
  readonly #byStyle = new WeakMap<TextStyle, FontStack>();

  constructor(fonts: Setup["fonts"], options: ResourceOptions) {
    for (const [name, entry] of fonts ?? []) {
      const single = typeof entry === "string" || entry instanceof Uint8Array;
      const declared = family(name, single ? { regular: entry } : entry, (source, face) =>
        loadAs(source, options, parseFont).catch((error: unknown) => {
          throw located(error, single ? `fonts.${name}` : `fonts.${name}.${face}`);
        }),
      );
      if (declared.faces.length === 0) throw wrongValue(undefined, `fonts.${name}.regular`, "a font file");
      this.#declared.set(name, declared);
    }
  }

  /** Loads every declared face, so that a bad one is reported before the first page rather than on the last. */
  async load(): Promise<void> {
    const faces = [...this.#declared.values()].flatMap((declared) => declared.faces);
    for (const result of await Promise.allSettled(faces.map((face) => face.load()))) {
      if (result.status === "rejected") throw result.reason;
    }
  }

  check(name: string, path: string): void {
    if (this.#find(name)) return;
    const known = [...this.#declared.keys(), ...BUILT_IN_FAMILIES.keys()];
    throw new PlatenError("unknown-font", `there is no font family named "${name}".`, {
      path,
      remedy: `${suggest(name, known)} Other families are declared in \`fonts\`.`,
    });
  }

  stackFor(style: TextStyle): FontStack {
    let stack = this.#byStyle.get(style);
    if (stack) return stack;
    const { fontFamily, fontWeight, italic } = style;
    const key = `${fontWeight} ${italic} ${fontFamily}`;
    stack = this.#byKey.get(key);
    if (!stack) {
      const families = fontFamily.map((name) => this.#find(name)!);
      if (families.at(-1) !== DEFAULT_FAMILY) families.push(DEFAULT_FAMILY);
      stack = new FontStack(families, fontWeight, italic);
      this.#byKey.set(key, stack);
    }
    this.#byStyle.set(style, stack);
    return stack;
  }

  #find(name: string): Family | undefined {
    return this.#declared.get(name) ?? BUILT_IN_FAMILIES.get(name);
  }
}
