import type { Font, Variation } from "./font.ts";

/** A face of a family, which is loaded when text first needs it. */
export class Face {
  readonly weight: number;
  /** Above `weight` for a variable font, which has all the weights between the two. */
  readonly heaviest: number;
  readonly italic: boolean;
  /** Set once the face is loaded. */
  font: Font | undefined;
  readonly #source: () => Promise<Font>;
  #loading: Promise<Font> | undefined;

  constructor(weight: number, italic: boolean, source: () => Promise<Font>, heaviest: number = weight) {
    this.weight = weight;
    this.heaviest = heaviest;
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

  /** This face, with its axes set for a style if it turns out to have any. */
  varied(style: Variation): Face {
    const face = new Face(this.weight, this.italic, async () => (await this.load()).vary(style));
    face.font = this.font?.vary(style);
    return face;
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

/**
 * The faces that match a style best, by the rules of CSS: the slant counts before the weight. There are several
 * where a face is split into files, each with some of its characters.
 */
export function closestFaces({ faces }: Family, weight: number, italic: boolean): Face[] {
  const distance = (face: Face): number => weightDistance(face, weight) + (face.italic === italic ? 0 : 10_000);
  const least = Math.min(...faces.map(distance));
  return faces.filter((face) => distance(face) === least);
}

/** Bold weights look to heavier faces first, and light ones to lighter. Regular ones try up to 500, then lighter. */
function weightDistance(face: Face, wanted: number): number {
  const nearest = Math.min(face.heaviest, Math.max(face.weight, wanted));
  const gap = Math.abs(nearest - wanted);
  if (wanted > 500) return nearest >= wanted ? gap : 1000 + gap;
  if (wanted >= 400 && nearest >= wanted && nearest <= 500) return gap;
  return (nearest <= wanted ? 1000 : 2000) + gap;
}
