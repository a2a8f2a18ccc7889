import { extractText } from "platen/edit";
import { handmade, stream } from "../../support/handmade.ts";
import { open } from "../harness/pdf-uses.ts";
import { tokenMutator } from "../mutations/tokens.ts";
import { ENCODING, TO_UNICODE } from "../seeds/handwritten-pdf.ts";

export function prepare() {
  const mutate = tokenMutator([TO_UNICODE, ENCODING]);
  return {
    make: (random) =>
      handmade({
        4: stream("BT /F 9 Tf <0041 0042 0045 20 41 61 8140 8141 8142 a0000001 ffff 00> Tj ET"),
        5: `<< /Subtype /${random.pick(["Type0", "Type0", "Type1"])} /Encoding 6 0 R ${random.chance(0.8) ? "/ToUnicode 7 0 R" : ""}
          /DescendantFonts [<< /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) >> /W [1 [500]] >>] >>`,
        6: stream(mutate(random, ENCODING, 10)),
        7: stream(mutate(random, TO_UNICODE, 10)),
      }),
    use: async (bytes) => extractText((await open(bytes)).pages.at(0)),
  };
}
