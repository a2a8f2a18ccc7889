// The Cross Industry Invoice, D16B and later. Its schema fixes the order of all elements.
import type { Address, Adjustment, Figures, Line, Party, Period, Rate, SchemeId, Tax } from "./invoice.ts";
import { TYPE_CODES } from "./parse-invoice.ts";
import { meansCode } from "./payment.ts";
import { EN_16931 } from "./profiles.ts";
import { CATEGORIES } from "./vat.ts";
import { element, formatXml, leaf, type Xml } from "./xml-writer.ts";

const STANDARD = "urn:un:unece:uncefact:data:standard";
const NAMESPACES = {
  "xmlns:rsm": `${STANDARD}:CrossIndustryInvoice:100`,
  "xmlns:ram": `${STANDARD}:ReusableAggregateBusinessInformationEntity:100`,
  "xmlns:qdt": `${STANDARD}:QualifiedDataType:100`,
  "xmlns:udt": `${STANDARD}:UnqualifiedDataType:100`,
};

export function writeCii(invoice: Figures): string {
  const context = element("rsm:ExchangedDocumentContext", [
    element("BusinessProcessSpecifiedDocumentContextParameter", [leaf("ID", invoice.businessProcess)]),
    element("GuidelineSpecifiedDocumentContextParameter", [leaf("ID", EN_16931)]),
  ]);
  const document = element("rsm:ExchangedDocument", [
    leaf("ID", invoice.number),
    leaf("TypeCode", TYPE_CODES[invoice.type]),
    date("IssueDateTime", invoice.issued),
    invoice.notes.map(({ text, subject }) =>
      element("IncludedNote", [leaf("Content", text), leaf("SubjectCode", subject)]),
    ),
  ]);
  const transaction = element("rsm:SupplyChainTradeTransaction", [
    invoice.lines.map(lineItem),
    agreement(invoice),
    delivery(invoice),
    settlement(invoice),
  ]);
  return formatXml("rsm:CrossIndustryInvoice", NAMESPACES, [context, document, transaction]);
}

function lineItem(line: Line): Xml {
  const unit = { unitCode: line.unitCode };
  return element("IncludedSupplyChainTradeLineItem", [
    element("AssociatedDocumentLineDocument", [leaf("LineID", line.id)]),
    element("SpecifiedTradeProduct", [
      leaf("GlobalID", line.gtin, { schemeID: "0160" }),
      leaf("SellerAssignedID", line.sku),
      leaf("Name", line.name),
      leaf("Description", line.description),
    ]),
    element("SpecifiedLineTradeAgreement", [
      element("NetPriceProductTradePrice", [leaf("ChargeAmount", line.price), leaf("BasisQuantity", line.per, unit)]),
    ]),
    element("SpecifiedLineTradeDelivery", [leaf("BilledQuantity", line.quantity, unit)]),
    element("SpecifiedLineTradeSettlement", [
      tax("ApplicableTradeTax", line.vat),
      period(line.period),
      adjustments(line),
      element("SpecifiedTradeSettlementLineMonetarySummation", [leaf("LineTotalAmount", line.net)]),
    ]),
  ]);
}

function agreement({ buyerReference, seller, buyer, taxRepresentative, order, contract }: Figures): Xml {
  // BR-CO-26 wants an identifier, and a small business has nothing but its tax number.
  const known = seller.vatId ?? seller.legalId ?? seller.id;
  return element("ApplicableHeaderTradeAgreement", [
    leaf("BuyerReference", buyerReference),
    party("SellerTradeParty", known ? seller : { ...seller, id: { id: seller.taxId! } }),
    party("BuyerTradeParty", buyer),
    taxRepresentative && party("SellerTaxRepresentativeTradeParty", taxRepresentative),
    element("BuyerOrderReferencedDocument", [leaf("IssuerAssignedID", order)]),
    element("ContractReferencedDocument", [leaf("IssuerAssignedID", contract)]),
  ]);
}

function delivery({ buyer, delivery: { name, address: place, date: day } = {} }: Figures): Xml {
  // The schema wants this element and the rules want nothing empty. Unless another is named, the buyer receives.
  const receiver = name ?? (place || day ? undefined : buyer.name);
  return element("ApplicableHeaderTradeDelivery", [
    element("ShipToTradeParty", [leaf("Name", receiver), place && address(place)]),
    element("ActualDeliverySupplyChainEvent", [date("OccurrenceDateTime", day)]),
  ]);
}

function settlement(invoice: Figures): Xml {
  const { payment = {} } = invoice;
  return element("ApplicableHeaderTradeSettlement", [
    leaf("CreditorReferenceID", payment.creditorId),
    leaf("PaymentReference", payment.reference),
    leaf("InvoiceCurrencyCode", invoice.currency),
    element("SpecifiedTradeSettlementPaymentMeans", [
      leaf("TypeCode", meansCode(invoice)),
      element("ApplicableTradeSettlementFinancialCard", [
        leaf("ID", payment.card),
        leaf("CardholderName", payment.cardHolder),
      ]),
      element("PayerPartyDebtorFinancialAccount", [leaf("IBANID", payment.debtorIban)]),
      element("PayeePartyCreditorFinancialAccount", [
        leaf("IBANID", payment.iban),
        leaf("AccountName", payment.accountName),
        leaf("ProprietaryID", payment.account),
      ]),
      element("PayeeSpecifiedCreditorFinancialInstitution", [leaf("BICID", payment.bic)]),
    ]),
    invoice.taxes.map((breakdown) => tax("ApplicableTradeTax", breakdown)),
    period(invoice.period),
    adjustments(invoice),
    element("SpecifiedTradePaymentTerms", [
      leaf("Description", payment.terms),
      date("DueDateDateTime", invoice.due),
      leaf("DirectDebitMandateID", payment.mandate),
    ]),
    summation(invoice),
    invoice.preceding.map(({ number, issued }) =>
      element("InvoiceReferencedDocument", [
        leaf("IssuerAssignedID", number),
        date("FormattedIssueDateTime", issued, "qdt"),
      ]),
    ),
  ]);
}

function summation({ totals, currency }: Figures): Xml {
  return element("SpecifiedTradeSettlementHeaderMonetarySummation", [
    leaf("LineTotalAmount", totals.lines),
    leaf("ChargeTotalAmount", totals.charges),
    leaf("AllowanceTotalAmount", totals.allowances),
    leaf("TaxBasisTotalAmount", totals.net),
    leaf("TaxTotalAmount", totals.tax, { currencyID: currency }),
    Number(totals.rounding) === 0 ? undefined : leaf("RoundingAmount", totals.rounding),
    leaf("GrandTotalAmount", totals.gross),
    leaf("TotalPrepaidAmount", totals.prepaid),
    leaf("DuePayableAmount", totals.due),
  ]);
}

function party(name: string, { id, legalId, contact = {}, ...rest }: Party): Xml {
  return element(name, [
    identifier(id?.scheme ? "GlobalID" : "ID", id),
    leaf("Name", rest.name),
    element("SpecifiedLegalOrganization", [identifier("ID", legalId), leaf("TradingBusinessName", rest.tradingName)]),
    element("DefinedTradeContact", [
      leaf("PersonName", contact.name),
      element("TelephoneUniversalCommunication", [leaf("CompleteNumber", contact.phone)]),
      element("EmailURIUniversalCommunication", [leaf("URIID", contact.email)]),
    ]),
    address(rest.address),
    element("URIUniversalCommunication", [identifier("URIID", rest.electronicAddress)]),
    element("SpecifiedTaxRegistration", [leaf("ID", rest.vatId, { schemeID: "VA" })]),
    element("SpecifiedTaxRegistration", [leaf("ID", rest.taxId, { schemeID: "FC" })]),
  ]);
}

function address({ postcode, street, city, country, region }: Address): Xml {
  return element("PostalTradeAddress", [
    leaf("PostcodeCode", postcode),
    ["LineOne", "LineTwo", "LineThree"].map((name, index) => leaf(name, street[index])),
    leaf("CityName", city),
    leaf("CountryID", country),
    leaf("CountrySubDivisionName", region),
  ]);
}

function adjustments(owner: Record<"allowances" | "charges", readonly (Adjustment & { vat?: Rate })[]>): Xml {
  return (["allowances", "charges"] as const).map((kind) =>
    owner[kind].map(({ percent, base, amount, reasonCode, reason, vat }) =>
      element("SpecifiedTradeAllowanceCharge", [
        element("ChargeIndicator", [leaf("udt:Indicator", String(kind === "charges"))]),
        leaf("CalculationPercent", percent),
        leaf("BasisAmount", base),
        leaf("ActualAmount", amount),
        leaf("ReasonCode", reasonCode),
        leaf("Reason", reason),
        vat && tax("CategoryTradeTax", vat),
      ]),
    ),
  );
}

function tax(name: string, { category, rate, amount, base, reason, reasonCode }: Rate & Partial<Tax>): Xml {
  return element(name, [
    leaf("CalculatedAmount", amount),
    leaf("TypeCode", "VAT"),
    leaf("ExemptionReason", reason),
    leaf("BasisAmount", base),
    leaf("CategoryCode", CATEGORIES[category].code),
    leaf("ExemptionReasonCode", reasonCode),
    category === "outOfScope" ? undefined : leaf("RateApplicablePercent", rate),
  ]);
}

function period({ start, end }: Period = {}): Xml {
  return element("BillingSpecifiedPeriod", [date("StartDateTime", start), date("EndDateTime", end)]);
}

function date(name: string, day: string | undefined, prefix: string = "udt"): Xml {
  return element(name, [leaf(`${prefix}:DateTimeString`, day?.replaceAll("-", ""), { format: "102" })]);
}

function identifier(name: string, value: SchemeId | undefined): Xml {
  return leaf(name, value?.id, value?.scheme ? { schemeID: value.scheme } : {});
}
