// Elements that vanish when they have nothing in them, as an invoice may hold no empty ones.

type Attributes = Readonly<Record<string, string>>;

export interface XmlElement {
  /** In the `ram` namespace, unless it has a prefix. */
  readonly name: string;
  readonly attributes: Attributes;
  readonly content: string | readonly XmlElement[];
}

export type Xml = XmlElement | undefined | readonly Xml[];

export function leaf(name: string, text: string | undefined, attributes: Attributes = {}): Xml {
  return text ? { name, attributes, content: text } : undefined;
}

export function element(name: string, children: readonly Xml[]): Xml {
  const made = always(name, children);
  return made.content.length > 0 ? made : undefined;
}

/** For an element that the schema demands even when it is empty. */
export function always(name: string, children: readonly Xml[], attributes: Attributes = {}): XmlElement {
  return { name, attributes, content: flatten(children) };
}

export function formatXml(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${format(root, "")}`;
}

function flatten(xml: Xml): XmlElement[] {
  if (xml === undefined) return [];
  return "name" in xml ? [xml] : xml.flatMap(flatten);
}

function format({ name, attributes, content }: XmlElement, indent: string): string {
  const tag = name.includes(":") ? name : `ram:${name}`;
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeText(value)}"`);
  const start = `${indent}<${tag}${pairs.join("")}`;
  if (typeof content === "string") return `${start}>${escapeText(content)}</${tag}>\n`;
  if (content.length === 0) return `${start}/>\n`;
  return `${start}>\n${content.map((child) => format(child, `${indent}  `)).join("")}${indent}</${tag}>\n`;
}

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};

function escapeText(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ESCAPES[character]!);
}
