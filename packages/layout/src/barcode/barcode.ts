import * as s from "../definition/schema.ts";
import { link } from "../definition/values.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import { type Label, Labeller } from "../sketch/label.ts";
import { positiveLength } from "../style/length.ts";
import { alignShare } from "../style/text-style.ts";
import { BarcodeBox } from "./barcode-box.ts";
import type { BarcodeKind, BarcodeOptions } from "./barcode-options.ts";
import { encode } from "./encode.ts";
import { SYMBOLOGIES, type Symbology } from "./symbologies.ts";

const KEYS = {
  kind: s.optional(s.oneOf(...(Object.keys(SYMBOLOGIES) as BarcodeKind[]))),
  value: s.unchecked("what the code holds"),
  width: s.optional(positiveLength),
  height: s.optional(positiveLength),
  errorCorrection: s.optional(s.oneOf("L", "M", "Q", "H")),
  showText: s.optional(s.boolean),
  quietZone: s.optional(s.number(0, 100)),
  alt: s.optional(s.string),
  link: s.optional(link),
} satisfies NodeKeys<BarcodeOptions>;

/** For modules of one point, each digit is about as wide as the seven modules that encode it. */
const RETAIL_DIGITS = { fontSize: 11, letterSpacing: 1.2, lineHeight: { factor: 1.1 } } as const;

export const barcode: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["barcode"],
  declared: ({ width, height }) => ({ ...(width && { width }), ...(height && { height }) }),
  hug: alignShare,
  async build({ kind = "qr", value, errorCorrection, showText = true, ...node }, context) {
    const { path, builder } = context;
    if (errorCorrection && kind !== "qr") {
      throw s.wrongValue(
        errorCorrection,
        `${path}.errorCorrection`,
        "",
        'Leave it out: only the kind "qr" has a choice.',
      );
    }
    builder.checkLink(node.link, `${path}.link`);
    const symbology = SYMBOLOGIES[kind];
    const encoded = encode(kind, value, errorCorrection ?? "M", `${path}.value`);
    const text = encoded.text.replace(/\p{Cc}+/gu, " ");
    const labels = showText && symbology.holds ? await labelsOf(text, symbology, context) : [];
    const alt = node.alt ?? [symbology.title, text].filter(Boolean).join(": ");
    const meaning = { alt, lang: context.style.text.lang, link: node.link };
    return new BarcodeBox(
      { symbology, encoded, quietZone: node.quietZone ?? symbology.quietZone, labels, meaning },
      context,
    );
  },
});

async function labelsOf(text: string, { groups }: Symbology, context: NodeContext): Promise<Label[]> {
  const labeller = new Labeller(context).with({ textAlign: "center", ...(groups && RETAIL_DIGITS) });
  if (!groups) return [await labeller.make(text, "value")];
  return labeller.makeAll(
    groups.map(([from, to]) => text.slice(from, to)),
    "value",
  );
}
