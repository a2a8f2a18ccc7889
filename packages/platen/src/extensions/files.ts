import type { EncryptionOptions, Relationship } from "@platen/core";
import type { Extension, Source } from "@platen/layout";

/** A file to embed in the PDF. Give `src` or `data`. */
export interface AttachmentSetup {
  /** By default, the last part of the path in `src`. */
  readonly name?: string;
  /** A path, a data URL or bytes. */
  readonly src?: Source;
  /** The content itself: text, which is stored as UTF-8, or bytes. */
  readonly data?: string | Uint8Array | ArrayBuffer;
  readonly description?: string;
  /** By default it follows from the name's extension. */
  readonly mimeType?: string;
  /** What the file is to the document. `"Unspecified"` by default. */
  readonly relationship?: Relationship;
  readonly created?: Date | string;
  /** By default, when the document was created. */
  readonly modified?: Date | string;
}

declare module "@platen/layout" {
  interface DocumentSetup {
    readonly encryption?: EncryptionOptions;
    readonly attachments?: readonly AttachmentSetup[];
  }
}

export const FILES: Extension = {
  keys: {
    encryption: async () => (await import("./encryption-key.ts")).encryptionKey,
    attachments: async () => (await import("./attachments-key.ts")).attachmentsKey,
  },
};
