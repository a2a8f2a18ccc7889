// Just enough XML to change a few properties of an XMP packet and keep the rest. Producers write packets that are
// not well formed, so nothing is refused. No entity is ever expanded beyond those that XML predefines.
import { escapeXml } from "./new-xmp.ts";

export interface XmlElement {
  /** With its prefix. */
  readonly name: string;
  readonly attributes: Map<string, string>;
  children: XmlNode[];
  readonly parent: XmlElement | undefined;
}

export type XmlNode = XmlElement | string;

const TOKEN =
  /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)|<[?!][^<>]*>|<(\/?)([^\s<>/]+)(?![^\s<>/])((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>|([^<]+)/g;
const ATTRIBUTE = /(?:^|\s)([^\s="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }),
);
const DEEPEST = 200;

export function appendElement(parent: XmlElement, name: string, attributes: Record<string, string> = {}): XmlElement {
  const element = { name, attributes: new Map(Object.entries(attributes)), children: [], parent };
  parent.children.push(element);
  return element;
}

/** An element with no name that holds those of the text. */
export function parseXml(text: string): XmlElement {
  const open: XmlElement[] = [{ name: "", attributes: new Map(), children: [], parent: undefined }];
  for (const [, literal, closing, name, rest = "", characters] of text.matchAll(TOKEN)) {
    const current = open.at(-1)!;
    if (name === undefined) current.children.push(literal ?? unescapeXml(characters ?? ""));
    else if (closing) {
      const level = open.findLastIndex((element) => element.name === name);
      if (level > 0) open.length = level;
    } else {
      const element = appendElement(current, name);
      for (const [, key, double, single] of rest.matchAll(ATTRIBUTE)) {
        element.attributes.set(key!, unescapeXml(double ?? single!));
      }
      if (!rest.endsWith("/") && open.length < DEEPEST) open.push(element);
    }
  }
  return open[0]!;
}

export function formatXml(node: XmlNode): string {
  if (typeof node === "string") return escapeXml(node.trim() === "" ? node.replaceAll("\r", "") : node);
  const attributes = Array.from(node.attributes, ([key, value]) => ` ${key}="${escapeXml(value)}"`).join("");
  const content = node.children.map(formatXml).join("");
  return content ? `<${node.name}${attributes}>${content}</${node.name}>` : `<${node.name}${attributes}/>`;
}

export function elementsOf(parent: XmlElement): XmlElement[] {
  return parent.children.filter((child) => typeof child !== "string");
}

/** The namespace that `prefix` stands for at this element. */
export function namespaceAt(element: XmlElement | undefined, prefix: string): string | undefined {
  return (
    element && (element.attributes.get(prefix ? `xmlns:${prefix}` : "xmlns") ?? namespaceAt(element.parent, prefix))
  );
}

function unescapeXml(text: string): string {
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (whole, digits: string | undefined, entity: string) => {
    if (digits === undefined) return ENTITIES.get(entity) ?? whole;
    const code = Number(digits.replace(/^x/i, "0x"));
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
