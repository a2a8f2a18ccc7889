import { stream } from "../../support/handmade.ts";
import { CONTENT_USES, open } from "../harness/pdf-uses.ts";
import { attempt } from "../harness/target.ts";
import { tokenMutator } from "../mutations/tokens.ts";
import { CONTENT, handwritten } from "../seeds/handwritten-pdf.ts";

export function prepare() {
  const mutate = tokenMutator([CONTENT], 2000);
  return {
    make: (random) => handwritten({ 4: stream(mutate(random, CONTENT, 30)) }),
    async use(bytes, random) {
      const doc = await open(bytes);
      for (const use of random.several(4, () => random.pick(CONTENT_USES))) await attempt(() => use(doc, random));
    },
  };
}
