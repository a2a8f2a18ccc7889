import { BoundedCache, located, nodeModule, type PdfDocument, PlatenError, suggest } from "@platen/core";
import {
  BUILT_IN_FAMILIES,
  DEFAULT_FAMILY,
  Face,
  type Family,
  type Font,
  type FontFolders,
  FontStack,
  family,
  type Origin,
  openFontFolders,
  type ShapeOptions,
  setOrigin,
} from "@platen/fonts";
import type { Setup } from "../definition/definition.ts";
import type { ParsedEntry, ParsedFace } from "../definition/fonts.ts";
import type { RenderOptions } from "../definition/options.ts";
import { wrongValue } from "../definition/schema.ts";
import type { TextStyle } from "../style/text-style.ts";
import { loadFace } from "./load-face.ts";

/** The fonts of a style, and how text is shaped in them. */
export interface Typesetter {
  readonly stack: FontStack;
  readonly leftToRight: ShapeOptions;
  readonly rightToLeft: ShapeOptions;
}

const MOST_TYPESETTERS = 1000;

/** The font families that one document can name. */
export class FontBook {
  readonly #document: PdfDocument;
  readonly #options: RenderOptions;
  readonly #entries: ReadonlyMap<string, ParsedEntry>;
  /** Those declared, once they are loaded, and those found in folders so far. */
  readonly #families = new Map<string, Family>();
  readonly #byKey = new BoundedCache<string, Typesetter>(MOST_TYPESETTERS);
  readonly #byStyle = new WeakMap<TextStyle, Typesetter>();
  #folders: FontFolders | undefined;
  /** Names met before the folders were open, with their paths. */
  #unchecked: Map<string, string> | undefined;

  constructor(document: PdfDocument, fonts: Setup["fonts"], options: RenderOptions) {
    this.#document = document;
    this.#options = options;
    this.#entries = fonts ?? new Map();
    if (options.fontFolders?.length) this.#unchecked = new Map();
    for (const [name, entry] of this.#entries) {
      if (!Object.values(entry).some(Boolean)) throw wrongValue(undefined, `fonts.${name}.regular`, "a font file");
    }
  }

  /** Loads every declared face, so that a bad one is reported before the first page rather than on the last. */
  async load(): Promise<void> {
    const families = await allInOrder([...this.#entries].map(([name, entry]) => this.#declare(name, entry)));
    for (const declared of families) this.#families.set(declared.name, declared);
    const unchecked = this.#unchecked;
    if (!unchecked) return;
    this.#folders = await openFontFolders(folderPaths(this.#options));
    this.#unchecked = undefined;
    for (const [name, path] of unchecked) this.check(name, path);
  }

  check(name: string, path: string): void {
    if (this.#entries.has(name) || this.#find(name)) return;
    if (this.#unchecked) {
      if (!this.#unchecked.has(name)) this.#unchecked.set(name, path);
      return;
    }
    const known = [...this.#entries.keys(), ...BUILT_IN_FAMILIES.keys(), ...(this.#folders?.familyNames() ?? [])];
    throw new PlatenError("unknown-font", `there is no font family named "${name}".`, {
      path,
      remedy: `${suggest(name, known)} Other families are declared in \`fonts\`, or found in \`fontFolders\`.`,
    });
  }

  stackFor(style: TextStyle): FontStack {
    return this.typesetterFor(style).stack;
  }

  typesetterFor(style: TextStyle): Typesetter {
    let typesetter = this.#byStyle.get(style);
    if (typesetter) return typesetter;
    const { fontFamily, fontWeight, italic, axes, lang } = style;
    // Spaced-out letters with a ligature among them would look uneven.
    const features = `${style.letterSpacing === 0 ? "" : "-liga,-clig"},${style.features}`;
    const key = `${fontWeight} ${italic} ${axes} ${features} ${lang} ${fontFamily}`;
    typesetter = this.#byKey.get(key);
    if (!typesetter) {
      const families = fontFamily.map((name) => this.#find(name)!);
      if (families.at(-1) !== DEFAULT_FAMILY) families.push(DEFAULT_FAMILY);
      const language = lang ?? this.#document.lang;
      typesetter = this.#byKey.set(key, {
        stack: new FontStack(families, fontWeight, italic, axes),
        leftToRight: { features, language, rtl: false },
        rightToLeft: { features, language, rtl: true },
      });
    }
    this.#byStyle.set(style, typesetter);
    return typesetter;
  }

  async #declare(name: string, entry: ParsedEntry): Promise<Family> {
    const path = `fonts.${name}`;
    if (Array.isArray(entry)) {
      const fonts = await allInOrder(entry.map((face, index) => this.#load(face, `${path}[${index}]`)));
      const faces = fonts.map((font, index) => {
        const { weight, style } = entry[index]!;
        const [lightest, heaviest] = weight ? [weight, weight] : font.weights;
        return new Face(lightest, style ? style === "italic" : font.italic, async () => font, heaviest);
      });
      return loaded({ name, faces });
    }
    if ("src" in entry) return loaded(family(name, { regular: entry }, (face) => this.#load(face, path)));
    return loaded(family(name, entry, (face, key) => this.#load(face, `${path}.${key}`)));
  }

  #find(name: string): Family | undefined {
    return this.#families.get(name) ?? BUILT_IN_FAMILIES.get(name) ?? this.#findInFolders(name);
  }

  /** The caller named these folders, so their files may be read whatever the definition is confined to. */
  #findInFolders(name: string): Family | undefined {
    const faces = this.#folders?.find(name).map(({ file, index, weights, italic }) => {
      const load = (): Promise<Font> =>
        this.#load({ src: file, face: index }, "options.fontFolders", { limits: this.#options.limits });
      return new Face(weights[0], italic, load, weights[1]);
    });
    if (faces?.length) this.#families.set(name, { name, faces });
    return this.#families.get(name);
  }

  async #load(face: ParsedFace, path: string, options: RenderOptions = this.#options): Promise<Font> {
    const font = await loadFace(face, options).catch((error: unknown) => {
      throw located(error, path);
    });
    setOrigin(this.#document, font, originOf(face, path));
    return font;
  }
}

function originOf({ src }: ParsedFace, path: string): Origin {
  return { path, file: typeof src === "string" && !/^data:/i.test(src) ? src : undefined };
}

async function loaded(declared: Family): Promise<Family> {
  await allInOrder(declared.faces.map((face) => face.load()));
  return declared;
}

/** Like `Promise.all`, but of several failures it gives the first in the list, whichever was the quickest. */
async function allInOrder<Value>(promises: readonly Promise<Value>[]): Promise<Value[]> {
  return (await Promise.allSettled(promises)).map((result) => {
    if (result.status === "rejected") throw result.reason;
    return result.value;
  });
}

function folderPaths({ fontFolders = [], baseDir = "." }: RenderOptions): string[] {
  const [path, url] = [nodeModule("node:path"), nodeModule("node:url")];
  if (!path || !url) {
    throw new PlatenError("file-access", "folders cannot be read here.", {
      path: "options.fontFolders",
      remedy: "Declare the fonts in `fonts`, with their bytes.",
    });
  }
  const toPath = (place: string | URL): string =>
    /^file:/i.test(String(place)) ? url.fileURLToPath(place) : String(place);
  return fontFolders.map((folder) => path.resolve(toPath(baseDir), toPath(folder)));
}
