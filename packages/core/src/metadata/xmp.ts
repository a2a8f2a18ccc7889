import { PlatenError } from "../error.ts";
import { appendElement, elementsOf, formatXml, namespaceAt, parseXml, type XmlElement } from "./xml.ts";

/** Text, a list, or a structure whose fields have prefixed names (ISO 16684-1, 6.3). */
export type XmpValue =
  | string
  | { readonly kind: "Alt" | "Seq" | "Bag"; readonly items: readonly XmpValue[] }
  | { readonly kind: "Struct"; readonly fields: Readonly<Record<string, XmpValue>> };

const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
const NAMESPACES: Readonly<Record<string, string>> = {
  rdf: RDF,
  dc: "http://purl.org/dc/elements/1.1/",
  xmp: "http://ns.adobe.com/xap/1.0/",
  xmpMM: "http://ns.adobe.com/xap/1.0/mm/",
  xmpRights: "http://ns.adobe.com/xap/1.0/rights/",
  pdf: "http://ns.adobe.com/pdf/1.3/",
  pdfaid: "http://www.aiim.org/pdfa/ns/id/",
  pdfuaid: "http://www.aiim.org/pdfua/ns/id/",
  pdfaExtension: "http://www.aiim.org/pdfa/ns/extension/",
  pdfaSchema: "http://www.aiim.org/pdfa/ns/schema#",
  pdfaProperty: "http://www.aiim.org/pdfa/ns/property#",
  pdfaType: "http://www.aiim.org/pdfa/ns/type#",
  pdfaField: "http://www.aiim.org/pdfa/ns/field#",
};
/** Room for tools that change the packet in place. */
const PADDING = `${" ".repeat(99)}\n`.repeat(2);

/**
 * An XMP packet. Properties are named as `dc:title`, and found by their namespace whatever prefix the packet gives it.
 * Those that are not touched are kept.
 */
export class Xmp {
  readonly #rdf: XmlElement;
  readonly #namespaces = new Map(Object.entries(NAMESPACES));

  constructor(packet: string = "") {
    const find = (element: XmlElement): XmlElement | undefined =>
      this.#isNamed(element, element.name, "rdf:RDF") ? element : elementsOf(element).map(find).find(Boolean);
    const found = find(parseXml(packet));
    this.#rdf = found ?? appendElement(parseXml(""), "rdf:RDF");
    // The elements around it are written anew, so their declarations move down.
    for (let outer = this.#rdf.parent; outer; outer = outer.parent) {
      for (const [key, uri] of outer.attributes) {
        if (/^xmlns:(?!x$)/.test(key) && !this.#rdf.attributes.has(key)) this.#rdf.attributes.set(key, uri);
      }
    }
    this.#rdf.attributes.set("xmlns:rdf", RDF);
  }

  /** Lets `prefix` stand for a namespace. Those of Dublin Core, XMP, PDF, PDF/A and PDF/UA are known already. */
  namespace(prefix: string, uri: string): this {
    this.#namespaces.set(prefix, uri);
    return this;
  }

  /** All properties, by name. One in a namespace that is not known has the packet's own prefix. */
  properties(): Record<string, XmpValue> {
    return Object.fromEntries(elementsOf(this.#rdf).flatMap((description) => this.#fieldsOf(description)));
  }

  get(name: string): XmpValue | undefined {
    const isWanted = (element: XmlElement, written: string): boolean => this.#isNamed(element, written, name);
    for (const description of elementsOf(this.#rdf).reverse()) {
      const long = elementsOf(description).findLast((child) => isWanted(child, child.name));
      if (long) return this.#valueOf(long);
      const short = [...description.attributes.keys()].findLast((key) => isWanted(description, key));
      if (short && isProperty(name)) return description.attributes.get(short);
    }
    return undefined;
  }

  /** A property as text: the default among alternatives, or the items of a list joined by commas. */
  text(name: string): string | undefined {
    const value = this.get(name);
    if (typeof value !== "object") return value;
    const items = value.kind === "Struct" ? [] : value.items.filter((item) => typeof item === "string");
    return value.kind === "Alt" || items.length === 0 ? items[0] : items.join(", ");
  }

  /** `undefined` removes the property. The first item of an `Alt` is its default. */
  set(name: string, value: XmpValue | undefined): this {
    const uri = this.#uriOf(name);
    const descriptions = elementsOf(this.#rdf);
    for (const description of descriptions) {
      const isOther = (child: XmlElement | string): boolean =>
        typeof child === "string" || !this.#isNamed(child, child.name, name);
      description.children = description.children.filter(isOther);
      for (const key of description.attributes.keys()) {
        if (this.#isNamed(description, key, name)) description.attributes.delete(key);
      }
    }
    if (value === undefined) return this;
    const about = descriptions[0]?.attributes.get("rdf:about") ?? "";
    const declaration = `xmlns:${prefixOf(name)}`;
    const home =
      descriptions.find(({ attributes }) => attributes.get(declaration) === uri) ??
      appendElement(this.#rdf, "rdf:Description", { "rdf:about": about, [declaration]: uri });
    this.#write(home, name, value, home);
    home.children.push("\n");
    return this;
  }

  toString(): string {
    const body = `<x:xmpmeta xmlns:x="adobe:ns:meta/">${formatXml(this.#rdf)}</x:xmpmeta>`;
    return `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n${body}\n${PADDING}<?xpacket end="w"?>`;
  }

  #write(parent: XmlElement, name: string, value: XmpValue, description: XmlElement): XmlElement {
    const [prefix, uri] = [prefixOf(name), this.#uriOf(name)];
    const element = appendElement(parent, name);
    const declared = namespaceAt(element, prefix);
    if (declared !== uri) (declared ? element : description).attributes.set(`xmlns:${prefix}`, uri);
    if (typeof value === "string") element.children.push(value);
    else if (value.kind === "Struct") {
      element.attributes.set("rdf:parseType", "Resource");
      for (const [field, item] of Object.entries(value.fields)) this.#write(element, field, item, description);
    } else {
      const list = appendElement(element, `rdf:${value.kind}`);
      const [first] = value.items.map((item) => this.#write(list, "rdf:li", item, description));
      if (value.kind === "Alt") first?.attributes.set("xml:lang", "x-default");
    }
    return element;
  }

  #valueOf(element: XmlElement): XmpValue {
    const [first] = elementsOf(element);
    const name = first && this.#nameOf(first, first.name);
    if (first && (name === "rdf:Alt" || name === "rdf:Seq" || name === "rdf:Bag")) {
      const rank = (item: XmlElement): number => Number(item.attributes.get("xml:lang") !== "x-default");
      const items = name === "rdf:Alt" ? elementsOf(first).sort((a, b) => rank(a) - rank(b)) : elementsOf(first);
      return { kind: name.slice(4) as "Alt" | "Seq" | "Bag", items: items.map((item) => this.#valueOf(item)) };
    }
    const fields = this.#fieldsOf(first && name === "rdf:Description" ? first : element);
    if (fields.length > 0) return { kind: "Struct", fields: Object.fromEntries(fields) };
    return (
      element.attributes.get("rdf:resource") ?? element.children.filter((child) => typeof child === "string").join("")
    );
  }

  /** Simple fields may be written as attributes. */
  #fieldsOf(element: XmlElement): (readonly [string, XmpValue])[] {
    const fields: (readonly [string, XmpValue])[] = [];
    for (const [key, value] of element.attributes) {
      const name = this.#nameOf(element, key);
      if (isProperty(name)) fields.push([name, value]);
    }
    for (const child of elementsOf(element)) fields.push([this.#nameOf(child, child.name), this.#valueOf(child)]);
    return fields;
  }

  /** Most names differ after their prefix, and then no namespace has to be looked up. */
  #isNamed(element: XmlElement, written: string, name: string): boolean {
    return name.endsWith(withoutPrefix(written)) && this.#nameOf(element, written) === name;
  }

  /** A name of the packet, with the prefix that callers use for its namespace. */
  #nameOf(element: XmlElement, written: string): string {
    if (written !== element.name && !written.includes(":")) return written;
    const uri = namespaceAt(element, prefixOf(written));
    for (const [prefix, known] of this.#namespaces) if (known === uri) return `${prefix}:${withoutPrefix(written)}`;
    return written;
  }

  #uriOf(name: string): string {
    const prefix = prefixOf(name);
    const inPacket = (element: XmlElement): string | undefined =>
      element.attributes.get(`xmlns:${prefix}`) ?? elementsOf(element).map(inPacket).find(Boolean);
    const uri = this.#namespaces.get(prefix) ?? inPacket(this.#rdf);
    if (uri && /^[\p{L}_][\p{L}\d_.-]*:[\p{L}_][\p{L}\d_.-]*$/u.test(name)) return uri;
    throw new PlatenError("invalid-value", `"${name}" is not the name of a property in a known namespace.`, {
      remedy: 'Write it as "prefix:name", and declare the prefix with `namespace(prefix, uri)`.',
    });
  }
}

function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(":")));
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Other attributes belong to the syntax. */
function isProperty(name: string): boolean {
  return name.includes(":") && !/^(xmlns|xml|rdf):/.test(name);
}
