import { getXmp } from "@platen/core";
import type { Builder } from "@platen/layout";

/** What follows for fields from the standards that a document claims, or that one being laid out is to meet. */
export interface Claims {
  /** PDF/A allows a widget no action. */
  readonly archival: boolean;
  /** Before its part 4, it allows no scripts either. */
  readonly scriptless: boolean;
  /** PDF/UA has fields visited in the order of their tags. */
  readonly accessible: boolean;
  /** Both need every font embedded. */
  readonly embedding: boolean;
}

const known = new WeakMap<Builder, Claims>();

export function claimsOf(builder: Builder): Claims {
  if (!known.has(builder)) known.set(builder, readClaims(builder));
  return known.get(builder)!;
}

function readClaims({ document, setup }: Builder): Claims {
  const xmp = document.streamed ? undefined : getXmp(document);
  const wanted = String([setup.standards, setup.einvoice && "pdf/a-3"]).toLowerCase();
  const part = xmp?.text("pdfaid:part") ?? /pdf\/a-(\d)/.exec(wanted)?.[1];
  const archival = part !== undefined;
  const accessible = xmp?.text("pdfuaid:part") !== undefined || wanted.includes("pdf/ua");
  return { archival, scriptless: Number(part) < 4, accessible, embedding: archival || accessible };
}
