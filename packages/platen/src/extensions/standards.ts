import type { Extension, SetupKey } from "@platen/layout";
import type { Einvoice, OutputIntent, Standard } from "@platen/standards";

export type { Einvoice, OutputIntent, Standard };

declare module "@platen/layout" {
  interface DocumentSetup {
    /** At most one part of PDF/A and one of PDF/UA. A document that does not meet them is an error. */
    readonly standards?: readonly Standard[];
    /** The device that colours are meant for. For PDF/A it is sRGB by default. */
    readonly outputIntent?: OutputIntent;
    /** Makes the document a Factur-X invoice, which is PDF/A-3. */
    readonly einvoice?: Einvoice;
  }
}

const load = async (): Promise<SetupKey> => (await import("./standards-key.ts")).standardsKey;

export const STANDARDS: Extension = { keys: { standards: load, outputIntent: load, einvoice: load } };
