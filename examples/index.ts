import { type Definition, render } from "platen";
import { loadTemplate, type Template } from "platen/template";
import { form } from "./form/form.ts";
import { sampleInvoice } from "./invoice/data.ts";
import { sampleGuide } from "./multilingual/data.ts";
import { guide } from "./multilingual/guide.ts";
import { newsletter } from "./newsletter/newsletter.ts";
import { sampleYear } from "./report/data.ts";
import { report } from "./report/report.ts";
import { sampleStatement } from "./statement/data.ts";
import { statement } from "./statement/statement.ts";

const invoice: Template = await loadTemplate(new URL("invoice/template.yaml", import.meta.url));

/** Each example with its sample data, under the name of its folder. */
export const EXAMPLES: Readonly<Record<string, () => Definition>> = {
  invoice: () => invoice.bind(sampleInvoice),
  multilingual: () => guide(sampleGuide),
  report: () => report(sampleYear()),
  statement: () => statement(sampleStatement()),
  newsletter,
  form,
};

/** The one that pdf-lib writes is no definition. */
export const EXAMPLE_NAMES: readonly string[] = [...Object.keys(EXAMPLES), "pdf-lib"];

export async function renderExample(name: string): Promise<Uint8Array> {
  const definition = EXAMPLES[name];
  if (definition) return render(definition(), { baseDir: new URL(`${name}/`, import.meta.url) });
  const { deliveryNote } = await import("./pdf-lib/delivery-note.ts");
  return deliveryNote();
}
