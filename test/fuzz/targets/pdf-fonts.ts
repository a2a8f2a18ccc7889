// The font programs inside a PDF, which text extraction reads for their encodings.
import { extractText, listFonts } from "platen/edit";
import { FONTS } from "../../support/fixtures.ts";
import { packFont, tablesOf } from "../../support/fonts.ts";
import { asBytes, asText, handmade, stream } from "../../support/handmade.ts";
import { open } from "../harness/pdf-uses.ts";
import { mutateBytes } from "../mutations/bytes.ts";
import { tokenMutator } from "../mutations/tokens.ts";

/** Two glyphs with an encoding of their own. */
const CFF = asBytes(
  "\x01\0\x04\x01\0\x01\x01\x01\x02A\0\x01\x01\x01\x05\xaf\x10\xb3\x0f\0\x01\x01\x01\x08uni0416\0\0\0\0\0\0\x02\x01\x02\0\0\x6d\x01\x87",
);
const TYPE_1 = "%!PS-AdobeFont-1.0\n/Encoding 256 array\ndup 1 /fi put\ndup 8#101 /uni0416 put\ncurrentfile eexec";

export function prepare() {
  const { cmap, post } = tablesOf(FONTS.trueType);
  const mutateType1 = tokenMutator([TYPE_1]);
  const programs = [
    (random) => mutateBytes(CFF, random),
    (random) => Buffer.from(mutateType1(random)),
    (random) => packFont({ cmap: mutateBytes(cmap, random, 20), post: mutateBytes(post, random) }),
    (random) => mutateBytes(packFont({ cmap, post }), random),
  ];
  return {
    make(random) {
      const descriptor = `/FontDescriptor << /Flags 4 /FontFile${random.pick(["", "2", "2", "3"])} 6 0 R >>`;
      const composite = `/Type0 /Encoding /Identity-H /DescendantFonts [<< /Subtype /CIDFontType2 ${descriptor} >>]`;
      return handmade({
        4: stream("BT /F 9 Tf <0001 0002 0041 4142 ffff> Tj ET"),
        5: `<< /Subtype ${random.pick([`/Type1 ${descriptor}`, `/TrueType ${descriptor}`, composite])} >>`,
        6: stream(asText(random.pick(programs)(random))),
      });
    },
    async use(bytes) {
      const doc = await open(bytes);
      await extractText(doc.pages.at(0));
      for (const font of listFonts(doc)) font.extract();
    },
  };
}
