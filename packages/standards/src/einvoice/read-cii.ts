import { latin1, PlatenError } from "@platen/core";
import { SaxesParser } from "saxes";
import { type Flavour, flavourOf } from "./profiles.ts";

/** What the XML says of itself. Amounts are as it writes them. */
export interface InvoiceSummary {
  /** The identifier of the specification that it follows (BT-24). */
  readonly specification: string;
  readonly number: string | undefined;
  /** As an ISO date. */
  readonly issued: string | undefined;
  readonly seller: string | undefined;
  readonly buyer: string | undefined;
  readonly currency: string | undefined;
  /** With VAT. */
  readonly total: string | undefined;
}

const ROOTS: readonly string[] = ["CrossIndustryInvoice", "CrossIndustryDocument"];

/** By the local names of an element and its parent, with ZUGFeRD 1's where they differ. */
const FIELDS: ReadonlyMap<string, keyof InvoiceSummary> = new Map([
  ["GuidelineSpecifiedDocumentContextParameter/ID", "specification"],
  ["ExchangedDocument/ID", "number"],
  ["HeaderExchangedDocument/ID", "number"],
  ["IssueDateTime/DateTimeString", "issued"],
  ["SellerTradeParty/Name", "seller"],
  ["BuyerTradeParty/Name", "buyer"],
  ["ApplicableHeaderTradeSettlement/InvoiceCurrencyCode", "currency"],
  ["ApplicableSupplyChainTradeSettlement/InvoiceCurrencyCode", "currency"],
  ["SpecifiedTradeSettlementHeaderMonetarySummation/GrandTotalAmount", "total"],
  ["SpecifiedTradeSettlementMonetarySummation/GrandTotalAmount", "total"],
]);

/** Checks that the bytes are well-formed XML of a known profile. It does not validate the invoice. */
export function readCii(bytes: Uint8Array): { readonly flavour: Flavour; readonly summary: InvoiceSummary } {
  const { root, found } = scan(decode(bytes));
  if (!ROOTS.includes(root)) {
    const isUbl = root === "Invoice" || root === "CreditNote";
    throw refusal(
      `the XML is ${isUbl ? "UBL" : `a <${root}>`}, not a Cross Industry Invoice.`,
      "Factur-X and ZUGFeRD hold CII: export the invoice in that syntax.",
    );
  }
  const specification = found.get("specification") ?? "";
  const flavour = flavourOf(root, specification);
  if (!flavour) {
    throw refusal(
      specification ? `"${specification}" is not a known profile.` : "the XML names no profile (EN 16931, BR-01).",
      'Set GuidelineSpecifiedDocumentContextParameter/ID, for example to "urn:cen.eu:en16931:2017".',
    );
  }
  const summary = {
    specification,
    number: found.get("number"),
    issued: found.get("issued")?.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"),
    seller: found.get("seller"),
    buyer: found.get("buyer"),
    currency: found.get("currency"),
    total: found.get("total"),
  };
  return { flavour, summary };
}

/** The parser expands no entity of a DTD, and fetches nothing. */
function scan(xml: string): { root: string; found: Map<keyof InvoiceSummary, string> } {
  const parser = new SaxesParser();
  const open: string[] = [];
  const found = new Map<keyof InvoiceSummary, string>();
  let [root, text] = ["", ""];
  const append = (part: string): void => {
    text += part;
  };
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("opentag", ({ name }) => {
    open.push(name.slice(name.indexOf(":") + 1));
    root ||= open[0]!;
    text = "";
  });
  parser.on("closetag", () => {
    const field = FIELDS.get(open.slice(-2).join("/"));
    if (field && !found.has(field)) found.set(field, text.trim());
    open.pop();
  });
  try {
    parser.write(xml).close();
  } catch (error) {
    throw refusal(`the invoice is not well-formed XML: ${(error as Error).message}`, "Export it again.");
  }
  return { root, found };
}

function decode(bytes: Uint8Array): string {
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(latin1(bytes.subarray(0, 200)))?.[1];
  const wide = bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : "";
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  const encoding = wide || (declared && !/^utf/i.test(declared) ? declared : "utf-8");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).trimStart();
  } catch (error) {
    const isUnknown = error instanceof RangeError;
    const fault = isUnknown ? `is in the encoding "${encoding}", which is not known` : `is not ${encoding} text`;
    throw refusal(`the XML ${fault}.`, "Save it as UTF-8.");
  }
}

function refusal(reason: string, remedy: string): PlatenError {
  return new PlatenError("invalid-invoice", reason, { remedy });
}
