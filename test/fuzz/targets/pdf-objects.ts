import { useDocument } from "../harness/pdf-uses.ts";
import { objectMutator } from "../mutations/pdf-objects.ts";
import { handwritten } from "../seeds/handwritten-pdf.ts";
import { rendered } from "../seeds/pdfs.ts";

export async function prepare() {
  const [byHand, byPlaten] = [await objectMutator(handwritten()), await objectMutator(await rendered())];
  return { make: (random) => (random.chance(0.7) ? byHand : byPlaten)(random), use: useDocument };
}
