import { render } from "platen";
import { createInvoice, embedInvoice, readInvoice } from "platen/einvoice";
import { TAX_CASES } from "../../support/invoices.ts";
import { open } from "../harness/pdf-uses.ts";
import { mutateBytes } from "../mutations/bytes.ts";
import { treeMutator } from "../mutations/tree.ts";
import { xmlMutator } from "../mutations/xml.ts";
import { INFO } from "../seeds/pdfs.ts";

export async function prepare() {
  const archived = await render({ info: INFO, standards: ["pdf/a-3b"], content: [] });
  const mutateData = treeMutator(Object.values(TAX_CASES));
  const mutateXml = xmlMutator([Buffer.from(createInvoice(TAX_CASES["one rate"]).xml).toString()]);
  return {
    make(random) {
      if (random.chance(0.5)) return mutateData(random);
      const xml = Buffer.from(mutateXml(random), random.chance(0.1) ? "utf16le" : "utf8");
      return random.chance(0.1) ? mutateBytes(xml, random) : xml;
    },
    async use(input) {
      const doc = await open(archived);
      embedInvoice(doc, input instanceof Uint8Array ? input : createInvoice(input).xml);
      readInvoice(doc);
    },
  };
}
