import { dict, name, PdfStream } from "../objects/values.ts";
import type { DocumentInfo } from "./info.ts";

const NAMESPACES: Readonly<Record<string, string>> = {
  dc: "http://purl.org/dc/elements/1.1/",
  xmp: "http://ns.adobe.com/xap/1.0/",
  pdf: "http://ns.adobe.com/pdf/1.3/",
};

/** The metadata stream that says the same as `info` (ISO 32000-2, 14.3.2). */
export function newXmpStream(info: DocumentInfo, language: string | undefined): PdfStream {
  const alternative = (text: string): string => `<rdf:Alt><rdf:li xml:lang="x-default">${text}</rdf:li></rdf:Alt>`;
  const properties = [
    property("dc:title", info.title, alternative),
    property("dc:creator", info.author, (text) => `<rdf:Seq><rdf:li>${text}</rdf:li></rdf:Seq>`),
    property("dc:description", info.subject, alternative),
    property("dc:language", language, (text) => `<rdf:Bag><rdf:li>${text}</rdf:li></rdf:Bag>`),
    property("pdf:Keywords", info.keywords),
    property("pdf:Producer", info.producer),
    property("xmp:CreatorTool", info.creator),
    property("xmp:CreateDate", info.created && xmpDate(info.created)),
    property("xmp:ModifyDate", info.modified && xmpDate(info.modified)),
  ];
  const namespaces = Object.entries(NAMESPACES).map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`);
  const packet =
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n<x:xmpmeta xmlns:x="adobe:ns:meta/">' +
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
    `<rdf:Description rdf:about=""${namespaces.join("")}>\n${properties.join("")}</rdf:Description>` +
    '</rdf:RDF></x:xmpmeta>\n<?xpacket end="w"?>';
  return new PdfStream(dict({ Type: name("Metadata"), Subtype: name("XML") }), new TextEncoder().encode(packet));
}

/** In whole seconds, as the information dictionary has it. */
export function xmpDate(date: Date): string {
  return `${date.toISOString().slice(0, 19)}Z`;
}

function property(tag: string, value: string | undefined, wrap: (text: string) => string = String): string {
  return value === undefined ? "" : `<${tag}>${wrap(escapeXml(value))}</${tag}>\n`;
}

/** Also drops the control characters that XML cannot hold in any form. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "")
    .replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
