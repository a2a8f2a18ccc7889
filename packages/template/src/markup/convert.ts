import { type AllLimits, located, PlatenError } from "@platen/core";
import type { ResourceOptions } from "@platen/layout";
import type { MarkupType } from "../template/keywords.ts";
import { joinPath } from "../template/paths.ts";
import { type Element, type Warn, walk, wordsOf } from "./element.ts";
import { Mapper, type MapperSetting } from "./mapper.ts";
import { BUILT_IN_EXTENSIONS, type VersaDokExtensions } from "./versadok/extensions.ts";
import { parseVersaDok } from "./versadok/parse.ts";

export interface MarkupSetting
  extends Pick<MapperSetting, "isWhole" | "isPending">,
    Pick<ResourceOptions, "loadResource"> {
  /** Where the paths of images start, from the folder of the document. */
  readonly folder: string;
  readonly limits: AllLimits;
  readonly extensions: VersaDokExtensions | undefined;
  readonly onWarning: ((warning: PlatenError) => void) | undefined;
  /** Places a line of the text, counted from 0. */
  whereIs(line: number): string;
}

export interface Converted extends Pick<Mapper, "lines" | "classes"> {
  readonly content: unknown[];
  /** The first heading. */
  readonly heading: { readonly level: number; readonly text: string } | undefined;
}

export async function convertMarkup(text: string, type: MarkupType, setting: MarkupSetting): Promise<Converted> {
  const { limits, onWarning, whereIs } = setting;
  const warn: Warn = (line, reason, remedy) =>
    onWarning?.(new PlatenError("unsupported", reason, { path: whereIs(line), remedy }));
  const extensions = new Map(Object.entries({ ...BUILT_IN_EXTENSIONS, ...setting.extensions }));
  try {
    const { root, inline } =
      type === "versadok"
        ? parseVersaDok(text, extensions, limits)
        : { root: (await import("./markdown.ts")).parseMarkdown(text, limits, warn), inline: (): Element[] => [] };
    const fetched = await fetchImages(root, setting);
    const sourceOf = (image: string): string | Uint8Array | undefined =>
      fetched.has(image) ? fetched.get(image) : joinPath(setting.folder, image);
    const mapper = new Mapper(root, { ...setting, warn, sourceOf, extensions, parseInline: inline });
    const content = mapper.blocks(root.children);
    const first = root.children.find(({ kind }) => kind === "heading");
    const heading = first && { level: first.number!, text: wordsOf(first.children) };
    return { content, heading, lines: mapper.lines, classes: mapper.classes };
  } catch (error) {
    throw located(error, whereIs(0));
  }
}

/** A text with images from the web is still worth printing, so those that the caller does not fetch are only missed. */
async function fetchImages(
  root: Element,
  { loadResource, isPending }: MarkupSetting,
): Promise<Map<string, Uint8Array | undefined>> {
  const fetched = new Map<string, Uint8Array | undefined>();
  for (const [{ kind, text }] of walk(root)) {
    if (kind !== "image" || !/^(?:https?:)?\/\//i.test(text) || isPending(text) || fetched.has(text)) continue;
    const bytes = await loadResource?.(text);
    fetched.set(text, bytes && new Uint8Array(bytes));
  }
  return fetched;
}
