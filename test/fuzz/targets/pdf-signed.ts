import { sign, verify } from "platen/edit";
import { asBytes, asText } from "../../support/handmade.ts";
import { open } from "../harness/pdf-uses.ts";
import { mutateBytes } from "../mutations/bytes.ts";
import { objectMutator } from "../mutations/pdf-objects.ts";
import { tokenMutator } from "../mutations/tokens.ts";
import { INFO, signed } from "../seeds/pdfs.ts";
import { sampleSigner } from "../seeds/signer.ts";

export async function prepare() {
  const [file, signer] = [await signed(), sampleSigner()];
  const mutateObjects = await objectMutator(file);
  const mutateTokens = tokenMutator(["[0 1]"]);
  const mutateCms = (hex, random) =>
    mutateBytes(Buffer.from(hex.replace(/(00)+$/, ""), "hex"), random, 3)
      .toString("hex")
      .padEnd(hex.length, "0");
  return {
    make(random) {
      if (random.chance(0.5)) return mutateObjects(random);
      const text = asText(file);
      if (random.chance(0.2))
        return asBytes(text.replace(/(?<=\/ByteRange)[^/]+/g, (range) => mutateTokens(random, range, 2)));
      return asBytes(text.replace(/(?<=\/Contents<)30\w+/g, (hex) => mutateCms(hex, random)));
    },
    async use(bytes, random) {
      const doc = await open(bytes);
      await verify(doc, { roots: signer.certificates });
      if (random.chance(0.3)) await sign(doc, { signer, date: INFO.created });
    },
  };
}
