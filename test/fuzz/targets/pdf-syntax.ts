import { asBytes, asText, handmade } from "../../support/handmade.ts";
import { open, useDocument } from "../harness/pdf-uses.ts";
import { mutateBytes } from "../mutations/bytes.ts";
import { tokenMutator } from "../mutations/tokens.ts";
import { handwritten } from "../seeds/handwritten-pdf.ts";
import { resaved } from "../seeds/pdfs.ts";

async function updated(bytes: Uint8Array): Promise<Uint8Array> {
  const doc = await open(bytes);
  doc.info.title = "Updated";
  return doc.save({ incremental: true });
}

export async function prepare() {
  const packed = await resaved(handmade(), { objectStreams: true, compress: false });
  const compressed = await resaved(handwritten(), { objectStreams: true });
  const files = [handmade(), handwritten(), packed, compressed, await updated(handmade()), await updated(packed)];
  const mutateTokens = tokenMutator(files.map(asText));
  /** Changing only the end leaves the offsets right, so that the cross-reference is believed. */
  const mutateEnd = (text, random) => text.slice(0, -300) + mutateTokens(random, text.slice(-300), 3);
  return {
    make(random) {
      const file = random.pick(files);
      if (random.chance(0.3)) return mutateBytes(file, random, 20);
      return asBytes(random.chance(0.4) ? mutateEnd(asText(file), random) : mutateTokens(random, asText(file)));
    },
    use: useDocument,
  };
}
