// Passwords and keys of revisions 5 and 6, ISO 32000-2, 7.6.4.3 and 7.6.4.4.
import { sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { concatBytes, equalBytes, fromLatin1 } from "../bytes.ts";
import { randomBytes, unpaddedAes } from "./ciphers.ts";
import type { Unlocked } from "./md5-keys.ts";

export type ShaEntries = Readonly<Record<"O" | "U" | "OE" | "UE", Uint8Array>>;

interface Hash {
  readonly digest: Uint8Array;
  /** Whether the last byte ended the rounds with nothing to spare. veraPDF counts them from 0, and then goes on. */
  readonly disputed: boolean;
}

const NOTHING = new Uint8Array();
const LONGEST_PASSWORD = 127;

/** Algorithm 2.A. `O` and `U` are each a hash, a salt to check the password with, and a salt for the key. */
export function unlockSha(revision: number, { O, U, OE, UE }: ShaEntries, password: Uint8Array): Unlocked | undefined {
  const keyFrom = (entry: Uint8Array, wrapped: Uint8Array, user: Uint8Array): Uint8Array | undefined => {
    const digestFor = (salt: Uint8Array): Uint8Array => hash(revision, password, salt, user).digest;
    if (!equalBytes(digestFor(entry.subarray(32, 40)), entry.subarray(0, 32))) return undefined;
    return unpaddedAes(digestFor(entry.subarray(40, 48))).decrypt(wrapped.subarray(0, 32));
  };
  const asOwner = keyFrom(O, OE, U.subarray(0, 48));
  const key = asOwner ?? keyFrom(U, UE, NOTHING);
  return key && { key, isOwner: asOwner !== undefined };
}

/** Algorithms 8 to 10. */
export function lockSha(
  flags: number,
  ownerPassword: Uint8Array,
  userPassword: Uint8Array,
): ShaEntries & { key: Uint8Array; Perms: Uint8Array } {
  const key = randomBytes(32);
  const entriesFor = (password: Uint8Array, user: Uint8Array): [Uint8Array, Uint8Array] => {
    const [check, wrapping] = [saltedHash(password, user), saltedHash(password, user)];
    return [concatBytes([check.digest, check.salt, wrapping.salt]), unpaddedAes(wrapping.digest).encrypt(key)];
  };
  const [U, UE] = entriesFor(userPassword, NOTHING);
  const [O, OE] = entriesFor(ownerPassword, U);
  const flagBytes = Uint8Array.of(flags, flags >> 8, flags >> 16, flags >> 24, 0xff, 0xff, 0xff, 0xff);
  const Perms = unpaddedAes(key).encrypt(concatBytes([flagBytes, fromLatin1("Tadb"), randomBytes(4)]));
  return { key, O, U, OE, UE, Perms };
}

/**
 * A random salt whose hash all readers agree on. About one in 40 is drawn again. That tells an attacker nothing cheap:
 * whether a guessed password fits the choice shows only at the end of its hash.
 */
function saltedHash(password: Uint8Array, user: Uint8Array): { salt: Uint8Array; digest: Uint8Array } {
  for (;;) {
    const salt = randomBytes(8);
    const { digest, disputed } = hash(6, password, salt, user);
    if (!disputed) return { salt, digest };
  }
}

/** Algorithm 2.B. Revision 5 stops after its first step. */
function hash(revision: number, whole: Uint8Array, salt: Uint8Array, user: Uint8Array): Hash {
  const password = whole.subarray(0, LONGEST_PASSWORD);
  let key: Uint8Array = sha256(concatBytes([password, salt, user]));
  let [rounds, last] = [0, 0];
  for (; revision > 5 && (rounds < 64 || last > rounds - 32); rounds++) {
    const repeated = concatBytes(new Array<Uint8Array>(64).fill(concatBytes([password, key, user])));
    const encrypted = unpaddedAes(key.subarray(0, 16), key.subarray(16, 32)).encrypt(repeated);
    // 256 leaves 1 when divided by 3, so the sum of the bytes has the remainder of the number that they spell.
    const remainder = encrypted.subarray(0, 16).reduce((sum, byte) => sum + byte) % 3;
    key = [sha256, sha384, sha512][remainder]!(encrypted);
    last = encrypted.at(-1)!;
  }
  return { digest: key.subarray(0, 32), disputed: last === rounds - 32 };
}

/** SASLprep's mapping and normalisation (RFC 4013), as UTF-8. */
export function preparedPassword(password: string): Uint8Array {
  const spaced = password.replace(/[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g, " ");
  const mapped = spaced.replace(
    /[\u00ad\u1806\u200b\u200c\u2060\ufeff]|\u200d|\u034f|[\u180b-\u180d]|[\ufe00-\ufe0f]/g,
    "",
  );
  return new TextEncoder().encode(mapped.normalize("NFKC"));
}
