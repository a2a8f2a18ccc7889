import { type AllLimits, concatBytes, latin1, limitExceeded, nestedTooDeeply, PlatenError } from "@platen/core";
import { SaxesParser, type SaxesTagPlain } from "saxes";

export interface SvgElement {
  /** Without a prefix for SVG's own elements. Those of other namespaces always have a colon. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent: SvgElement | undefined;
  readonly children: SvgNode[];
  readonly line: number;
}

export type SvgNode = SvgElement | string;

export function isElement(node: SvgNode): node is SvgElement {
  return typeof node !== "string";
}

export function textOf(node: SvgNode): string {
  return isElement(node) ? node.children.map(textOf).join("") : node;
}

const NAMESPACE = "http://www.w3.org/2000/svg";

interface XmlOptions {
  readonly limits: AllLimits;
  /** Is told the name of each entity that stands for an outside file, and is left empty. */
  onOutsideEntity(name: string): void;
}

/** The root element of an SVG file. */
export async function parseXml(bytes: Uint8Array, options: XmlOptions): Promise<SvgElement> {
  const { limits } = options;
  const text = decodeText(bytes[0] === 0x1f ? await gunzip(bytes, limits.decodedBytes) : bytes);
  if (/^\s*(?:<!doctype html|<html)/i.test(text)) throw brokenSvg("this is a web page, not an image.");
  const parser = new SaxesParser();
  const top: SvgNode[] = [];
  const open: SvgElement[] = [];
  let count = 0;
  const addText = (content: string): unknown => open.at(-1)?.children.push(content);
  // Not XML, but what an SVG that is copied from a web page has.
  parser.ENTITIES.nbsp = "\xa0";
  parser.on("doctype", (doctype) => declareEntities(doctype, parser.ENTITIES, options));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => open.pop());
  parser.on("opentag", (tag) => {
    const element = toElement(tag, open.at(-1), parser.line);
    (element.parent?.children ?? top).push(element);
    if (open.push(element) > limits.depth) throw nestedTooDeeply("the SVG", limits.depth);
    if (++count > limits.svgElements) throw tooManyElements(limits);
  });
  parser.on("error", ({ message }) => {
    throw brokenSvg(`the SVG is not well-formed XML at line ${message.replace(/^(\d+):(\d+):/, "$1, column $2:")}`);
  });
  // A declaration has to come first, but templates and editors often leave blank lines before it.
  parser.write(text.replace(/^(\s*)<\?xml\s[^>]*\?>/, "$1")).close();
  const root = top.find(isElement);
  if (root?.name === "svg") return root;
  throw brokenSvg(`this is XML with the root <${root?.name}>, not an SVG.`);
}

export function brokenSvg(reason: string, cause?: unknown): PlatenError {
  return new PlatenError("invalid-image", reason, { remedy: "Export the drawing again as plain SVG.", cause });
}

export function tooManyElements({ svgElements }: AllLimits): PlatenError {
  return limitExceeded("svgElements", `the SVG has more than ${svgElements} elements, counting each use.`);
}

/** Namespaces are taken loosely, as many files leave out their declarations. */
function toElement(
  { name, attributes: given }: SaxesTagPlain,
  parent: SvgElement | undefined,
  line: number,
): SvgElement {
  const attributes = new Map(Object.entries(given));
  for (const [key, value] of attributes)
    if (key.endsWith(":href") && !attributes.has("href")) attributes.set("href", value);
  const [prefix, local] = name.includes(":") ? name.split(":") : [undefined, name];
  const declaration = prefix ? `xmlns:${prefix}` : "xmlns";
  let namespace = attributes.get(declaration);
  for (let outer = parent; prefix && outer; outer = outer.parent) namespace ??= outer.attributes.get(declaration);
  const own = namespace === NAMESPACE || (!prefix && (!namespace || !parent));
  return { name: own ? local! : `${prefix ?? ""}:${local}`, attributes, parent, children: [], line };
}

/** Illustrator writes namespaces and styles as entities. Each use is charged, so they cannot multiply without end. */
function declareEntities(doctype: string, entities: Record<string, string>, options: XmlOptions): void {
  const { textLength } = options.limits;
  let left = textLength;
  const charged = (value: string): string => {
    left -= value.length + 1;
    if (left >= 0) return value;
    throw limitExceeded("textLength", `the SVG's entities expand to over ${textLength} characters.`);
  };
  for (const [, name = "", double, single] of doctype.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')?/g)) {
    if ((double ?? single) === undefined) options.onOutsideEntity(name);
    const value = (double ?? single ?? "").replace(/&(?:#(\d+|x[\da-f]+)|([\w.:-]+));/gi, (whole, code, inner) =>
      code ? String.fromCodePoint(Math.min(Number(`0${code}`) || 0xfffd, 0x10ffff)) : (entities[inner] ?? whole),
    );
    Object.defineProperty(entities, name, { get: () => charged(value), configurable: true });
  }
}

function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(latin1(bytes.subarray(0, 200)))?.[1] ?? "utf-8";
  // A file that says UTF-16 in single bytes was saved again by a program that left the declaration alone.
  const encoding = /^utf/i.test(declared) ? "utf-8" : declared;
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new PlatenError("invalid-image", `the SVG cannot be read as ${encoding}.`, {
      remedy: "Save it as UTF-8.",
      cause,
    });
  }
}

async function gunzip(bytes: Uint8Array, mostBytes: number): Promise<Uint8Array> {
  const reader = new Blob([new Uint8Array(bytes)]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const damaged = (cause: unknown): never => {
    throw brokenSvg("the gzipped SVG is damaged.", cause);
  };
  const chunks: Uint8Array[] = [];
  for (let length = 0; length <= mostBytes; ) {
    const { value } = await reader.read().catch(damaged);
    if (!value) return concatBytes(chunks);
    chunks.push(value);
    length += value.length;
  }
  await reader.cancel();
  throw limitExceeded("decodedBytes", `the gzipped SVG holds more than ${mostBytes} bytes.`);
}
