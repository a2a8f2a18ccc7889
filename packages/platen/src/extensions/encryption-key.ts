import { type EncryptionOptions, encryptDocument } from "@platen/core";
import { type SetupKey, s } from "@platen/layout";

/** The options are checked as those of `save` are. */
export const encryptionKey: SetupKey<EncryptionOptions> = {
  schema: s.schema("an object with userPassword, ownerPassword, permissions, algorithm", s.isRecord, (value) => value),
  start(options, { document }): undefined {
    encryptDocument(document, options, "encryption");
  },
};
