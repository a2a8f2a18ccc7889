import { PlatenError } from "@platen/core";
import { bitmapImage } from "../images/bitmap-image.ts";
import { parseDataUrl } from "../images/data-url.ts";
import type { Image } from "../images/image.ts";
import { readBitmap } from "../images/read-bitmap.ts";
import { looksLikeSvg } from "./detect.ts";
import { combined, cropped, type Drawing, transformed } from "./drawing.ts";
import { withEffects } from "./effects.ts";
import type { Scope } from "./scope.ts";
import { compileShape, OUTLINES, pointOf } from "./shapes.ts";
import { compileText } from "./text.ts";
import { type Box, fitViewBox, parseViewBox } from "./values.ts";

/** Elements that draw nothing where they stand. */
const SILENT: ReadonlySet<string> = new Set(
  `clipPath color-profile defs desc filter linearGradient marker mask metadata pattern radialGradient stop style
  symbol title view`.split(/\s+/),
);

export async function compileElement(scope: Scope): Promise<Drawing | undefined> {
  const { name } = scope.element;
  // Editors keep their own settings in other namespaces.
  if (SILENT.has(name) || name.includes(":") || scope.style.get("display") === "none" || !applies(scope))
    return undefined;
  const drawing = await compileContent(scope);
  return drawing && withEffects(scope, drawing);
}

async function compileContent(scope: Scope): Promise<Drawing | undefined> {
  const { name } = scope.element;
  if (OUTLINES.has(name)) return compileShape(scope);
  if (name === "g" || name === "a") return combined(await scope.contents());
  if (name === "svg") return compileViewport(scope, boxOf(scope, scope));
  if (name === "use") return compileUse(scope);
  if (name === "text") return compileText(scope);
  if (name === "image") return compileImage(scope);
  if (name !== "switch") return scope.omit(`its <${name}> elements`);
  const drawable = ({ element }: Scope): boolean => !SILENT.has(element.name) && element.name !== "foreignObject";
  const choice = scope.children().find((child) => drawable(child) && applies(child));
  return choice && compileElement(choice);
}

/** No extension is supported, and the language is English, as a document's is by default. */
function applies({ element: { attributes } }: Scope): boolean {
  const languages = attributes.get("systemLanguage") ?? "en";
  return !attributes.has("requiredExtensions") && /(?:^|,)\s*en\b/.test(languages);
}

/** The content of an `svg` or `symbol`, fitted into `box`. */
export async function compileViewport(scope: Scope, box: Box): Promise<Drawing | undefined> {
  const { style } = scope;
  if (box[2] <= 0 || box[3] <= 0) return undefined;
  const view = parseViewBox(style.get("viewBox"));
  const [, , width, height] = view ?? box;
  const content = combined(await scope.with({ viewport: [width, height] }).contents());
  const fitted = transformed(content, fitViewBox(view, box, style.get("preserveAspectRatio")));
  return /visible|auto/.test(style.get("overflow") ?? "") ? fitted : cropped(fitted, box);
}

/** A size that `user` gives counts before the element's own. */
function boxOf(scope: Scope, user: Scope): Box {
  const size = (name: string, axis: "x" | "y"): number =>
    user.length(name, axis) ?? scope.length(name, axis) ?? scope.wholeOf(axis);
  return [...pointOf(scope, "x", "y"), size("width", "x"), size("height", "y")];
}

async function compileUse(scope: Scope): Promise<Drawing | undefined> {
  const target = scope.follow(scope.style.get("href"));
  if (!target) return undefined;
  const used = scope.with({ context: scope }).enter(target);
  if (target.name !== "symbol" && target.name !== "svg") return compileElement(used);
  const drawing = await compileViewport(used, boxOf(used, scope));
  return drawing && withEffects(used, drawing);
}

async function compileImage(scope: Scope): Promise<Drawing | undefined> {
  const { style } = scope;
  const image = style.visible && !scope.surroundings.clipping ? await imageOf(scope) : undefined;
  if (!image) return undefined;
  const [wide, tall] = [image.width / 0.75, image.height / 0.75];
  const givenHeight = scope.length("height", "y");
  const width = scope.length("width", "x") ?? (wide * (givenHeight ?? tall)) / tall;
  const box: Box = [...pointOf(scope, "x", "y"), width, givenHeight ?? (tall * width) / wide];
  if (box[2] <= 0 || box[3] <= 0) return undefined;
  const upright: Drawing = {
    bounds: undefined,
    flat: true,
    draw: (canvas) => void canvas.image(image, 0, tall, { width: wide, height: -tall }),
  };
  const aspect = style.get("preserveAspectRatio") ?? "";
  const fitted = transformed(upright, fitViewBox([0, 0, wide, tall], box, aspect));
  const shown = aspect.includes("slice") ? cropped(fitted, box) : fitted;
  return shown && { ...shown, bounds: [box[0], box[1], box[0] + box[2], box[1] + box[3]] };
}

async function imageOf(scope: Scope): Promise<Image | undefined> {
  const { element, file } = scope;
  const address = element.attributes.get("href")?.trim();
  if (!address) return undefined;
  if (!/^data:/i.test(address)) return scope.omitOutside(address);
  try {
    if (file.images.has(element)) return file.images.get(element);
    const bytes = parseDataUrl(address);
    const interpolate = !/pixelated|crisp-edges|optimizeSpeed/i.test(scope.style.get("image-rendering") ?? "");
    const image = looksLikeSvg(bytes)
      ? await file.readInner(bytes)
      : bitmapImage(await readBitmap(bytes, file.environment.limits), { interpolate });
    return file.images.set(element, image).get(element);
  } catch (error) {
    if (!(error instanceof PlatenError)) throw error;
    const { code, reason, remedy } = error;
    throw new PlatenError(code, `in the <image> at line ${element.line}: ${reason}`, { remedy, cause: error });
  }
}
