import type { Font } from "./font.ts";

/** A face of a family, which is loaded when text first needs it. */
export class Face {
  readonly weight: number;
  readonly italic: boolean;
  /** Set once the face is loaded. */
  font: Font | undefined;
  readonly #source: () => Promise<Font>;
  #loading: Promise<Font> | undefined;

  constructor(weight: number, italic: boolean, source: () => Promise<Font>) {
    this.weight = weight;
    this.italic = italic;
    this.#source = source;
  }

  load(): Promise<Font> {
    this.#loading ??= this.#source().then((font) => {
      this.font = font;
      return font;
    });
    return this.#loading;
  }
}

export interface Family {
  readonly name: string;
  readonly faces: readonly Face[];
}

export type FaceName = "regular" | "bold" | "italic" | "boldItalic";

const FACES: readonly (readonly [FaceName, weight: number, italic: boolean])[] = [
  ["regular", 400, false],
  ["bold", 700, false],
  ["italic", 400, true],
  ["boldItalic", 700, true],
];

export function family<Source>(
  name: string,
  sources: Readonly<Partial<Record<FaceName, Source>>>,
  load: (source: Source, face: FaceName) => Promise<Font>,
): Family {
  const faces = FACES.flatMap(([face, weight, italic]) => {
    const source = sources[face];
    return source === undefined ? [] : [new Face(weight, italic, () => load(source, face))];
  });
  return { name, faces };
}

/** The slant counts before the weight, as in CSS. */
export function closestFace({ faces }: Family, weight: number, italic: boolean): Face {
  const distance = (face: Face): number => Math.abs(face.weight - weight) + (face.italic === italic ? 0 : 1000);
  return faces.reduce((best, face) => (distance(face) < distance(best) ? face : best));
}
