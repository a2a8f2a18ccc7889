// Markup as a template, or as part of one.
import { nearest, PlatenError } from "@platen/core";
import {
  describePlace,
  type Mapping,
  mappingAt,
  openingsOf,
  type Place,
  placesIn,
  type Scalar,
  stringOf,
  type Tree,
} from "../source/tree.ts";
import { parseYaml } from "../source/yaml.ts";
import { MARKUP_TYPES, type MarkupType, TEMPLATE_KEYS } from "../template/keywords.ts";
import { layOver } from "../template/theme.ts";
import { type Converted, convertMarkup, type MarkupSetting } from "./convert.ts";
import { partFrontMatter } from "./front-matter.ts";
import { Markers } from "./markers.ts";

export interface TemplateMarkup extends Pick<MarkupSetting, "limits" | "extensions" | "onWarning" | "loadResource"> {
  readonly file: string;
  readonly literal: boolean;
  /** The keys of a definition. */
  readonly keys: readonly string[];
  /** Gathers the classes that the markup uses. */
  readonly classes: Set<string>;
}

const INFO_KEYS = ["title", "author", "subject", "keywords", "lang"];

/** A file of markup: as a whole template, or as the content of a partial. */
export async function markupFile(
  text: string,
  type: MarkupType,
  isWhole: boolean,
  setting: TemplateMarkup,
): Promise<Tree> {
  const { file, limits, literal } = setting;
  const { frontMatter = "", body, skipped } = partFrontMatter(text);
  const placeAt = placesIn(body, file, skipped + 1);
  const markers = new Markers(body, literal, placeAt);
  const lineAt = (line: number): Place => ({ file, line: skipped + line + 1 });
  const { tree, heading } = await convert(markers, type, isWhole, lineAt, setting);
  if (!isWhole) return tree;
  const place = { file, line: 1 };
  const [given = mappingAt(place, {})] = parseYaml(frontMatter, { file, limits, firstLine: 2 });
  const setup = setupOf(given as Mapping, setting);
  const title = (given as Mapping).entries.get("title");
  const fixed = (value: unknown): Tree => markers.toTree(value, place, () => undefined);
  // A title that the text does not start with is printed above it.
  const above = title && heading?.level !== 1 ? [mappingAt(place, { type: fixed("heading"), text: title })] : [];
  const content: Tree = { kind: "list", place, items: [...above, ...(tree.kind === "list" ? tree.items : [])] };
  return layOver(mappingAt(place, { info: fixed({ title: heading?.text }), content }), setup);
}

/** Front matter holds the keys of a template, and shorthands for `info`. Every other key becomes a variable. */
function setupOf({ place, entries }: Mapping, { keys, onWarning }: TemplateMarkup): Mapping {
  const known = [...TEMPLATE_KEYS, ...keys].filter((key) => key !== "content");
  // Other tools write `format: pdf` and `version: 2.1`.
  const isSetup = ([key, value]: [string, Tree]): boolean =>
    known.includes(key) && key !== "version" && (key !== "format" || value.kind === "mapping");
  const variables = [...entries].filter((entry) => !isSetup(entry));
  for (const [key, value] of variables) {
    const meant = value.kind === "mapping" ? nearest(key, known) : undefined;
    const details = { path: describePlace(value.place), remedy: `Did you mean "${meant}"?` };
    if (meant) onWarning?.(new PlatenError("unknown-key", `"${key}" only names a variable.`, details));
  }
  const info = variables.filter(([key]) => INFO_KEYS.includes(key)).map(([key, value]) => [key, asText(value)]);
  const implied = mappingAt(place, {
    info: mappingAt(place, Object.fromEntries(info)),
    let: mappingAt(place, Object.fromEntries(variables)),
  });
  return layOver(implied, mappingAt(place, Object.fromEntries([...entries].filter(isSetup))));
}

/** `title: 1984`, or a list of authors, each perhaps with more than a name. */
function asText(tree: Tree): Scalar {
  if (tree.kind === "scalar") return { ...tree, value: tree.value === null ? null : String(tree.value) };
  const parts = tree.kind === "list" ? tree.items : [tree.entries.get("name")].filter((name) => name !== undefined);
  return { kind: "scalar", place: tree.place, value: parts.map((part) => asText(part).value).join(", ") };
}

/** Replaces each node of markup that has its text in the template by the nodes that it stands for. */
export async function expandMarkup(tree: Tree, setting: TemplateMarkup): Promise<Tree> {
  if (tree.kind === "scalar") return tree;
  if (tree.kind === "list") {
    const items: Tree[] = [];
    for (const item of tree.items) items.push(await expandMarkup(item, setting));
    return { ...tree, items };
  }
  const entries = new Map<string, Tree>();
  for (const [key, value] of tree.entries) entries.set(key, await expandMarkup(value, setting));
  const type = MARKUP_TYPES.find((name) => name === stringOf(entries.get("type")));
  const text = entries.get("text");
  if (!type || text?.kind !== "scalar") return { ...tree, entries };
  const source = String(text.value ?? "");
  const lineAt = (line: number): Place =>
    text.firstLine ? { file: setting.file, line: text.firstLine + line } : text.place;
  const placeAt = openingsOf(text);
  const markers = new Markers(source, false, placeAt);
  entries.delete("text");
  entries.set("type", { kind: "scalar", place: tree.place, value: "stack" });
  return { ...tree, entries: entries.set("content", (await convert(markers, type, false, lineAt, setting)).tree) };
}

async function convert(
  markers: Markers,
  type: MarkupType,
  isWhole: boolean,
  lineAt: (line: number) => Place,
  setting: TemplateMarkup,
): Promise<{ tree: Tree; heading: Converted["heading"] }> {
  const { content, heading, lines, classes } = await convertMarkup(markers.text, type, {
    ...setting,
    isWhole,
    isPending: (link) => markers.isIn(link),
    folder: "",
    whereIs: (line) => describePlace(lineAt(line)),
  });
  for (const name of classes) setting.classes.add(name);
  const placeOf = (node: object): Place | undefined => (lines.has(node) ? lineAt(lines.get(node)!) : undefined);
  return { tree: markers.toTree(content, lineAt(0), placeOf), heading };
}
