import { asBytes, asText } from "../../support/handmade.ts";
import { useDocument } from "../harness/pdf-uses.ts";
import { mutateBytes } from "../mutations/bytes.ts";
import { objectMutator } from "../mutations/pdf-objects.ts";
import { tokenMutator } from "../mutations/tokens.ts";
import { encrypted, PASSWORD } from "../seeds/pdfs.ts";

/** The dictionary of AES-128, changed to name the older ciphers. The key stays right for revision 3. */
const OLDER = [
  (text) => text,
  (text) => text.replace("/AESV2", "/V2   "),
  (text) => text.replace("/V 4", "/V 2").replace("/R 4", "/R 3"),
  (text) => text.replace("/V 4", "/V 1").replace("/R 4", "/R 2"),
  (text) => text.replace("/R 6", "/R 5"),
];

export async function prepare() {
  const files = [await encrypted("aes-128"), await encrypted("aes-128", true), await encrypted("aes-256")];
  const mutateObjects = await objectMutator(files[0], PASSWORD);
  const lockIn = (text) => /<<\/Filter\/Standard.*?\nendobj/s.exec(text)[0];
  const mutateLock = tokenMutator(files.map((file) => lockIn(asText(file))));
  return {
    make(random) {
      if (random.chance(0.2)) return mutateObjects(random);
      const text = random.pick(OLDER)(asText(random.pick(files)));
      if (random.chance(0.3)) return mutateBytes(asBytes(text), random, 20);
      return asBytes(text.replace(lockIn(text), (lock) => mutateLock(random, lock, 3)));
    },
    use: useDocument,
  };
}
