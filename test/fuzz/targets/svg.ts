import { gzipSync } from "node:zlib";
import { show } from "../harness/show.ts";
import { mutateBytes } from "../mutations/bytes.ts";
import { tokenMutator } from "../mutations/tokens.ts";
import { xmlMutator } from "../mutations/xml.ts";
import { SVGS, WITH_ENTITIES } from "../seeds/svg.ts";

export function prepare() {
  const [mutate, mutateProlog] = [xmlMutator(SVGS), tokenMutator([WITH_ENTITIES])];
  return {
    make(random) {
      if (random.chance(0.02)) return mutateBytes(gzipSync(WITH_ENTITIES), random);
      return Buffer.from(random.chance(0.1) ? mutateProlog(random) : mutate(random));
    },
    use: (src) => show({ content: { type: "image", src, alt: "" } }, { lenient: true }),
  };
}
