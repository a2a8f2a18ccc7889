// Which name, relationship and XMP go with each kind of invoice XML.
import type { Relationship } from "@platen/core";

export const EN_16931 = "urn:cen.eu:en16931:2017";

/** As XMP spells it. `"COMFORT"` is of ZUGFeRD 1 only. */
export type InvoiceProfile = "MINIMUM" | "BASIC WL" | "BASIC" | "COMFORT" | "EN 16931" | "EXTENDED" | "XRECHNUNG";

export interface Edition {
  /** ZUGFeRD 2.1 and later is the same as Factur-X. */
  readonly standard: "Factur-X" | "ZUGFeRD";
  readonly version: string;
  readonly fileName: string;
  readonly prefix: string;
  readonly namespace: string;
}

const FACTUR_X: Edition = {
  standard: "Factur-X",
  version: "1.0",
  fileName: "factur-x.xml",
  prefix: "fx",
  namespace: "urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#",
};
const ZUGFERD_2: Edition = {
  standard: "ZUGFeRD",
  version: "2p0",
  fileName: "zugferd-invoice.xml",
  prefix: "zf2",
  namespace: "urn:zugferd:pdfa:CrossIndustryDocument:invoice:2p0#",
};
const ZUGFERD_1: Edition = {
  standard: "ZUGFeRD",
  version: "1.0",
  fileName: "ZUGFeRD-invoice.xml",
  prefix: "zf",
  namespace: "urn:ferd:pdfa:CrossIndustryDocument:invoice:1p0#",
};
export const EDITIONS: readonly Edition[] = [FACTUR_X, ZUGFERD_2, ZUGFERD_1];
const XRECHNUNG_FILE = "xrechnung.xml";
export const FILE_NAMES: readonly string[] = [...EDITIONS.map(({ fileName }) => fileName), XRECHNUNG_FILE];

/** The first that matches the identifier of the specification (BT-24) counts. */
const PROFILES: readonly (readonly [RegExp, InvoiceProfile])[] = [
  [/xrechnung/i, "XRECHNUNG"],
  [/:minimum$/i, "MINIMUM"],
  [/:basicwl$/i, "BASIC WL"],
  [/:basic$/i, "BASIC"],
  [/:extended|#conformant#/i, "EXTENDED"],
  [/:comfort$|^urn:cen\.eu:en16931:2017/i, "EN 16931"],
];

export interface Flavour extends Edition {
  readonly profile: InvoiceProfile;
  readonly relationship: Relationship;
}

/** ZUGFeRD 1 is told by its root element: some later files still carry its identifier. */
export function flavourOf(root: string, specification: string): Flavour | undefined {
  const profile = PROFILES.find(([pattern]) => pattern.test(specification))?.[1];
  if (!profile) return undefined;
  // These two are not whole invoices, so they are no alternative to the page.
  const relationship = profile === "MINIMUM" || profile === "BASIC WL" ? "Data" : "Alternative";
  if (root === "CrossIndustryDocument") {
    return { ...ZUGFERD_1, profile: profile === "EN 16931" ? "COMFORT" : profile, relationship };
  }
  if (profile === "XRECHNUNG") {
    const version = /xrechnung_(\d+\.\d+)/i.exec(specification)?.[1] ?? "3.0";
    return { ...FACTUR_X, fileName: XRECHNUNG_FILE, version, profile, relationship };
  }
  return { ...(specification.includes("zugferd.de:2p0") ? ZUGFERD_2 : FACTUR_X), profile, relationship };
}
