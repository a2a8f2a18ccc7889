import { type AllLimits, DEFAULT_LIMITS, limitsOf, located, nestedTooDeeply, overflowAsLimit } from "@platen/core";
import { combine, SETUP_KEYS, s } from "@platen/layout";
import { checkDepth } from "../check-depth.ts";
import { escapeText } from "../expression/interpolation.ts";
import { loadNamedFilters } from "../filters/late-filters.ts";
import { type Bytes, bytesInMemory, bytesOfFile, pathOf } from "../source/bytes.ts";
import { decodeText } from "../source/decode.ts";
import { describePlace, type Mapping, mappingAt, stringOf, type Tree } from "../source/tree.ts";
import { compile, fault } from "./compile.ts";
import { absolute, Folder } from "./folder.ts";
import { formatOfFile } from "./formats.ts";
import { isMarkup, MARKUP_TYPES } from "./keywords.ts";
import {
  type CompileTemplateOptions,
  compileOptionsSchema,
  type LoadTemplateOptions,
  type TemplateFormat,
} from "./options.ts";
import { folderOf, joinPath, partialFiles, rebase } from "./paths.ts";
import { type Engine, type Template, templateOf } from "./template.ts";
import { layOver, proseTheme } from "./theme.ts";

export async function loadTemplate(
  file: string | URL,
  options: LoadTemplateOptions,
  engine: Engine,
): Promise<Template> {
  const name = pathOf(file);
  const settings = { ...options, name, baseDir: folderOf(name) || "." };
  return build(await bytesOfFile(name), settings, engine, [absolute(name)]);
}

/** `source` is the text of a template or its bytes, or a template that is an object already. */
export async function compileTemplate(
  source: string | Uint8Array | object,
  options: CompileTemplateOptions,
  engine: Engine,
): Promise<Template> {
  const { name = "template" } = options;
  if (source instanceof Uint8Array) return build(bytesInMemory(source, name), options, engine, []);
  if (!s.isString(source) && !s.isRecord(source)) throw s.wrongValue(source, "source", "text, bytes or an object");
  const bytes = new TextEncoder().encode(s.isString(source) ? source : jsonOf(source, name));
  const format = s.isString(source) ? options.format : "json";
  return build(bytesInMemory(bytes, name), { ...options, format, encoding: "utf-8" }, engine, []);
}

function jsonOf(source: object, name: string): string {
  try {
    return JSON.stringify(source, undefined, 2);
  } catch (error) {
    const isCyclic = error instanceof TypeError && /circular|cyclic/.test(error.message);
    throw isCyclic ? nestedTooDeeply("the template", DEFAULT_LIMITS.depth, name) : overflowAsLimit(error, name);
  }
}

async function build(bytes: Bytes, options: CompileTemplateOptions, engine: Engine, own: string[]): Promise<Template> {
  compileOptionsSchema.parse(options, "options");
  const loader = new Loader(options, Object.keys({ ...SETUP_KEYS, ...combine(engine.extensions).keys }));
  const root = await loader.root(bytes);
  const partials = await loader.partialsOf(root);
  const compiled = {
    program: compile(loader.withClasses(root), partials),
    limits: loader.limits,
    files: [...own, ...loader.files],
    resources: loader.folder.resources.bind(loader.folder),
  };
  await loadNamedFilters();
  return templateOf(compiled, engine);
}

/** Reads a template with its themes and partials. */
class Loader {
  readonly limits: AllLimits;
  readonly folder: Folder;
  readonly files: Set<string> = new Set();
  readonly #options: CompileTemplateOptions;
  readonly #keys: readonly string[];
  readonly #classes = new Set<string>();
  readonly #themes = new Map<string, Mapping | "loading">();

  constructor(options: CompileTemplateOptions, keys: readonly string[]) {
    this.limits = limitsOf(options.limits);
    this.folder = new Folder(options);
    this.#options = options;
    this.#keys = keys;
  }

  async root(bytes: Bytes): Promise<Mapping> {
    const format = this.#options.format ?? formatOfFile(bytes.name);
    const own = asMapping(await this.#parse(bytes, format, "", true));
    const layers = [...(isMarkup(format) ? [proseTheme(own.place)] : []), ...(await this.#themesOf(own, ""))];
    if (this.folder.theme) layers.push(await this.#theme(this.folder.theme, "theme"));
    return [...layers, own].reduce(layOver);
  }

  /** Markup may use a class that no theme knows, so each is given an empty style to start from. */
  withClasses(root: Mapping): Mapping {
    const { place } = root;
    const styles = Object.fromEntries(Array.from(this.#classes, (name) => [name, mappingAt(place, {})]));
    return this.#classes.size === 0 ? root : layOver(mappingAt(place, { styles: mappingAt(place, styles) }), root);
  }

  async partialsOf(root: Mapping): Promise<Map<string, Tree>> {
    const partials = new Map<string, Tree>();
    const waiting = [...partialFiles(root)];
    for (const name of waiting) {
      const path = stringOf(name)!;
      if (partials.has(path)) continue;
      const tree = await this.#read(path, describePlace(name.place));
      partials.set(path, tree);
      waiting.push(...partialFiles(tree));
    }
    return partials;
  }

  async #themesOf({ entries }: Mapping, folder: string): Promise<Mapping[]> {
    const named = entries.get("theme");
    const themes: Mapping[] = [];
    for (const name of named?.kind === "list" ? named.items : named ? [named] : []) {
      const [path, place] = [stringOf(name), describePlace(name.place)];
      if (path === undefined || path.includes("{{")) {
        throw fault(
          "a theme is read before any data, so it has to be the name of a file.",
          place,
          "Write `theme: theme.yaml`.",
        );
      }
      themes.push(await this.#theme(joinPath(folder, path), place));
    }
    return themes;
  }

  async #theme(path: string, from: string): Promise<Mapping> {
    const known = this.#themes.get(path);
    if (known === "loading") throw fault(`the theme "${path}" is based on itself.`, from, "Remove one `theme`.");
    if (known) return known;
    checkDepth(this.#themes.size, this.limits, () => from);
    this.#themes.set(path, "loading");
    const own = asMapping(await this.#read(path, from));
    const theme = [...(await this.#themesOf(own, folderOf(path))), own].reduce(layOver);
    this.#themes.set(path, theme);
    return theme;
  }

  async #read(path: string, from: string): Promise<Tree> {
    const bytes = await this.folder.read(path).catch((error: unknown) => Promise.reject(located(error, from)));
    this.files.add(this.folder.absolute(path));
    return this.#parse(bytesInMemory(bytes, this.folder.nameOf(path)), formatOfFile(path), folderOf(path), false);
  }

  async #parse(bytes: Bytes, format: TemplateFormat | undefined, folder: string, isRoot: boolean): Promise<Tree> {
    const { literal = false, encoding, extensions, onWarning, loadResource } = this.#options;
    const shared = { limits: this.limits, keys: this.#keys, classes: this.#classes, loadResource };
    const settings = { ...shared, file: bytes.name, literal: literal && isRoot, extensions, onWarning };
    if (isMarkup(format)) {
      const { markupFile } = await import("../markup/in-template.ts");
      const text = decodeText(bytes, { encoding, code: "invalid-template", legacy: true });
      return rebase(await markupFile(text, format, isRoot, settings), folder);
    }
    const text = decodeText(bytes, { code: format === "json" ? "invalid-json" : "invalid-yaml", legacy: false });
    const parsed = await parseTree(text, format ?? (/^\s*(?:\{|\/[/*])/.test(text) ? "json" : "yaml"), settings);
    const tree = settings.literal ? escaped(parsed) : parsed;
    if (!MARKUP_TYPES.some((type) => text.includes(type))) return rebase(tree, folder);
    const { expandMarkup } = await import("../markup/in-template.ts");
    return rebase(await expandMarkup(tree, settings), folder);
  }
}

async function parseTree(
  text: string,
  format: TemplateFormat,
  settings: { file: string; limits: AllLimits },
): Promise<Tree> {
  const { file, limits } = settings;
  if (format === "json") return (await import("../source/json.ts")).parseJson(text, file, limits);
  const [tree, second] = (await import("../source/yaml.ts")).parseYaml(text, settings);
  if (!tree) throw fault("the file is empty.", file, "The least template is `content: Hello`.");
  if (second) throw fault("a second YAML document starts here.", describePlace(second.place), "Remove the line ---.");
  return tree;
}

function escaped(tree: Tree): Tree {
  if (tree.kind === "scalar") return typeof tree.value === "string" ? { ...tree, value: escapeText(tree.value) } : tree;
  if (tree.kind === "list") return { ...tree, items: tree.items.map(escaped) };
  return { ...tree, entries: new Map(Array.from(tree.entries, ([key, value]) => [key, escaped(value)])) };
}

function asMapping(tree: Tree): Mapping {
  if (tree.kind === "mapping") return tree;
  throw fault("a template or theme has to be an object.", describePlace(tree.place), "Put the text under `content`.");
}
