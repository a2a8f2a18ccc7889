import { concatBytes } from "@platen/core";

/** The hashes that a signature can be made with. */
export type DigestName = "SHA-256" | "SHA-384" | "SHA-512";

/** SHA-1 is only ever read. */
export const DIGEST_OIDS = {
  "SHA-1": "1.3.14.3.2.26",
  "SHA-256": "2.16.840.1.101.3.4.2.1",
  "SHA-384": "2.16.840.1.101.3.4.2.2",
  "SHA-512": "2.16.840.1.101.3.4.2.3",
} as const;

export function digestNamed(oid: string): string | undefined {
  return Object.entries(DIGEST_OIDS).find(([, known]) => known === oid)?.[0];
}

export async function digestOf(algorithm: string, ...parts: readonly Uint8Array[]): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await crypto.subtle.digest(algorithm, concatBytes(parts)));
}
