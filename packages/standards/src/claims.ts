// What a document's XMP says that it conforms to.
import { getXmp, type PdfDocument, setXmp, type Xmp, type XmpValue } from "@platen/core";
import type { Demands } from "./standard.ts";

export type Claims = Pick<Demands, "part" | "level" | "uaPart">;

export interface ExtensionSchema {
  readonly title: string;
  readonly prefix: string;
  readonly namespace: string;
  readonly category: "internal" | "external";
  readonly properties: readonly (readonly [name: string, type: string, description: string])[];
}

const SCHEMAS = "pdfaExtension:schemas";
const UA_SCHEMA: ExtensionSchema = {
  title: "PDF/UA identification",
  prefix: "pdfuaid",
  namespace: "http://www.aiim.org/pdfua/ns/id/",
  category: "internal",
  properties: [["part", "Integer", "The part of ISO 14289 that the file meets"]],
};
/** The schemas of XMP 2005 and of PDF/A itself, which need no description. */
const PREDEFINED = /^(dc|xmp|xmpRights|xmpMM|xmpBJ|xmpTPg|xmpDM|pdf|photoshop|crs|tiff|exif|aux|pdfaid|pdfaExtension):/;

export function claimsOf(document: PdfDocument): Claims {
  const xmp = getXmp(document);
  const number = (name: string): number | undefined => Number(xmp.text(name)) || undefined;
  return { part: number("pdfaid:part"), level: xmp.text("pdfaid:conformance")?.trim(), uaPart: number("pdfuaid:part") };
}

export function writeClaims(document: PdfDocument, { part, level, uaPart, limited }: Demands): void {
  const xmp = getXmp(document)
    .set("pdfaid:part", part?.toString())
    .set("pdfaid:conformance", level)
    .set("pdfaid:rev", part === 4 ? "2020" : undefined)
    .set("pdfuaid:part", uaPart?.toString())
    .set("pdfuaid:rev", uaPart === 2 ? "2024" : undefined);
  if (uaPart && limited) describeSchema(xmp, UA_SCHEMA);
  setXmp(document, xmp);
}

/** PDF/A-2 and -3 want every other namespace described in the packet (ISO 19005-2, 6.6.2.3). */
export function describeSchema(xmp: Xmp, { title, prefix, namespace, category, properties }: ExtensionSchema): void {
  const items = properties.map(([name, valueType, description]) =>
    structure("pdfaProperty", { name, valueType, category, description }),
  );
  const fields = { schema: title, namespaceURI: namespace, prefix, property: { kind: "Seq", items } } as const;
  const others = describedSchemas(xmp).filter((schema) => fieldOf(schema, "namespaceURI") !== namespace);
  xmp.set(SCHEMAS, { kind: "Bag", items: [...others, structure("pdfaSchema", fields)] });
}

export function undescribedProperties(xmp: Xmp): string[] {
  const prefixes = describedSchemas(xmp).map((schema) => fieldOf(schema, "prefix"));
  const isKnown = (name: string): boolean => PREDEFINED.test(name) || prefixes.includes(name.split(":")[0]);
  return Object.keys(xmp.properties()).filter((name) => !isKnown(name));
}

function describedSchemas(xmp: Xmp): readonly XmpValue[] {
  const schemas = xmp.get(SCHEMAS);
  return typeof schemas === "object" && schemas.kind !== "Struct" ? schemas.items : [];
}

function fieldOf(schema: XmpValue, name: string): XmpValue | undefined {
  return typeof schema === "object" && schema.kind === "Struct" ? schema.fields[`pdfaSchema:${name}`] : undefined;
}

function structure(prefix: string, fields: Readonly<Record<string, XmpValue>>): XmpValue {
  const named = Object.entries(fields).map(([name, value]) => [`${prefix}:${name}`, value]);
  return { kind: "Struct", fields: Object.fromEntries(named) };
}
