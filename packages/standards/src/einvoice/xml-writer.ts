// Elements that vanish when they have nothing in them, as an invoice may hold no empty ones.

type Attributes = Readonly<Record<string, string>>;

interface XmlElement {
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
  const content = flatten(children);
  return content.length > 0 ? { name, attributes: {}, content } : undefined;
}

export function formatXml(name: string, attributes: Attributes, children: readonly Xml[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${format({ name, attributes, content: flatten(children) }, "")}`;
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
