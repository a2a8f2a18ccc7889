import { dict, fingerprint, name, nestedTooDeeply, type PdfDocument, type PdfRef } from "@platen/core";
import { Canvas } from "../canvas.ts";
import { drawingImage, type Image } from "../images/image.ts";
import { shared } from "../resources.ts";
import { withEffects } from "./effects.ts";
import { compileElement, compileViewport } from "./elements.ts";
import type { SvgEnvironment } from "./environment.ts";
import { omissionReporter, Scope, SvgFile } from "./scope.ts";
import { Style } from "./style.ts";
import { parseLength, parseViewBox } from "./values.ts";
import { brokenSvg, isElement, parseXml, type SvgElement, textOf } from "./xml.ts";

const POINTS_PER_PIXEL = 0.75;
/** The size of a drawing that says nothing of its own, as in browsers. */
const DEFAULT_SIZE = [300, 150] as const;
/** Coordinates stay exact to a hundredth of a point until the drawing is this many points wide. */
const LARGEST_SHOWN = 1000;
/** Each file inside another counts as this many levels. */
const DEPTH_OF_A_FILE = 20;

/** An SVG file as a vector image. `outer` is the file that holds this one, if any. */
export async function readSvg(bytes: Uint8Array, environment: SvgEnvironment, outer?: SvgFile): Promise<Image> {
  const { limits } = environment;
  const { depth } = limits;
  const omit = omissionReporter(environment);
  const onOutsideEntity = (entity: string): void =>
    omit(`the outside entity "${entity}"`, undefined, "Embed it in the SVG.");
  const root = await parseXml(bytes, { limits, onOutsideEntity });
  const readInner = (inner: Uint8Array): Promise<Image> => {
    if (depth <= DEPTH_OF_A_FILE) throw nestedTooDeeply("the SVG", depth);
    return readSvg(inner, { ...environment, limits: { ...limits, depth: depth - DEPTH_OF_A_FILE } }, file);
  };
  const file: SvgFile = new SvgFile(root, { environment, omit, compile: compileElement, readInner }, outer?.budget);
  const style = new Style(file.declarationsOf(root), undefined);
  const [wide, tall] = sizeOf(style);
  const scope = new Scope(file, root, style, { viewport: [wide, tall], clipping: false, context: undefined });
  const content = await compileViewport(scope, [0, 0, wide, tall]);
  const drawing = content && (await withEffects(scope, content));
  const background = scope.color(style.get("background-color") ?? style.get("background") ?? "");
  for (const borrowed of file.borrowed) outer?.borrowed.add(borrowed);

  const [width, height] = [wide * POINTS_PER_PIXEL, tall * POINTS_PER_PIXEL];
  const key = `svg ${fingerprint(bytes)} ${[...file.borrowed]}`;
  const { blends } = file;
  const store = (document: PdfDocument): PdfRef => {
    const canvas = new Canvas(document);
    canvas.stream.magnify(Math.max(1, LARGEST_SHOWN / Math.max(width, height)));
    if (background) canvas.fillColor(background).rectangle(0, 0, width, height).fill();
    drawing?.draw(canvas.transform([POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, height]));
    const form = canvas.toForm([0, 0, width, height]);
    if (blends) form.dict.set("Group", dict({ S: name("Transparency"), I: true }));
    return document.objects.add(form);
  };
  const aspect = style.get("preserveAspectRatio") ?? "";
  return {
    ...drawingImage(width, height, (document) => shared(document, key, () => store(document))),
    description: descriptionOf(root),
    objectFit: aspect.includes("none") ? undefined : aspect.includes("slice") ? "cover" : "contain",
  };
}

/** In pixels. A side that is missing or a percentage follows from the view box. */
function sizeOf(style: Style): [width: number, height: number] {
  const [, , viewWidth = DEFAULT_SIZE[0], viewHeight = DEFAULT_SIZE[1]] = parseViewBox(style.get("viewBox")) ?? [];
  const [wide, tall] = ["width", "height"].map((side) => {
    const text = style.get(side);
    return text?.includes("%") ? undefined : parseLength(text, 0, style.fontSize);
  });
  const width = wide ?? (viewWidth * (tall ?? viewHeight)) / viewHeight;
  const height = tall ?? (viewHeight * width) / viewWidth;
  if ([width, height].every((side) => side >= 1e-4 && side <= 1e9)) return [width, height];
  throw brokenSvg(`the SVG is ${width} by ${height} pixels.`);
}

function descriptionOf({ attributes, children }: SvgElement): string | undefined {
  const title = children.find((child) => isElement(child) && child.name === "title");
  return (attributes.get("aria-label") ?? textOf(title ?? "")).replace(/\s+/g, " ").trim() || undefined;
}
