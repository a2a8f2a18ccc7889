// Passwords and keys of revisions 2 to 4, ISO 32000-2, 7.6.4.3 and 7.6.4.4.
import { md5 } from "@noble/hashes/legacy.js";
import { hexToBytes } from "@noble/hashes/utils.js";
import { concatBytes, equalBytes } from "../bytes.ts";
import { rc4 } from "./ciphers.ts";

export interface Md5Parameters {
  readonly revision: number;
  readonly keyBytes: number;
  readonly flags: number;
  readonly fileId: Uint8Array;
  readonly encryptsMetadata: boolean;
}

export interface Unlocked {
  readonly key: Uint8Array;
  readonly isOwner: boolean;
}

const PADDING: Uint8Array = hexToBytes("28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a");

/** `owner` and `user` are the entries `O` and `U`. */
export function unlockMd5(
  given: Md5Parameters,
  owner: Uint8Array,
  user: Uint8Array,
  password: Uint8Array,
): Unlocked | undefined {
  const significant = given.revision === 2 ? 32 : 16;
  const keyFor = (userPassword: Uint8Array): Uint8Array | undefined => {
    const key = fileKey(given, owner, userPassword);
    return equalBytes(userEntry(given, key).subarray(0, significant), user.subarray(0, significant)) ? key : undefined;
  };
  // Algorithm 7: `O` is the user password, encrypted with the owner's. The rounds of RC4 commute.
  const asOwner = keyFor(rounds(given, ownerKey(given, password), owner.subarray(0, 32)));
  const key = asOwner ?? keyFor(password);
  return key && { key, isOwner: asOwner !== undefined };
}

export function lockMd5(
  given: Md5Parameters,
  ownerPassword: Uint8Array,
  userPassword: Uint8Array,
): { key: Uint8Array; O: Uint8Array; U: Uint8Array } {
  const O = rounds(given, ownerKey(given, ownerPassword), padded(userPassword));
  const key = fileKey(given, O, userPassword);
  return { key, O, U: userEntry(given, key) };
}

function padded(password: Uint8Array): Uint8Array {
  return concatBytes([password, PADDING]).subarray(0, 32);
}

/** Algorithm 2. */
function fileKey(given: Md5Parameters, owner: Uint8Array, password: Uint8Array): Uint8Array {
  const { revision, keyBytes, flags, fileId, encryptsMetadata } = given;
  const flagBytes = Uint8Array.of(flags, flags >> 8, flags >> 16, flags >> 24);
  const clearMetadata = new Uint8Array(revision >= 4 && !encryptsMetadata ? 4 : 0).fill(0xff);
  let hash: Uint8Array = md5(concatBytes([padded(password), owner.subarray(0, 32), flagBytes, fileId, clearMetadata]));
  if (revision >= 3) for (let round = 0; round < 50; round++) hash = md5(hash.subarray(0, keyBytes));
  return hash.subarray(0, keyBytes);
}

/** Algorithm 3, steps a to d. */
function ownerKey({ revision, keyBytes }: Md5Parameters, password: Uint8Array): Uint8Array {
  let hash: Uint8Array = md5(padded(password));
  // The standard hashes all 16 bytes each time; files are made by hashing only those of the key.
  if (revision >= 3) for (let round = 0; round < 50; round++) hash = md5(hash.subarray(0, keyBytes));
  return hash.subarray(0, keyBytes);
}

/** Algorithms 4 and 5. */
function userEntry(given: Md5Parameters, key: Uint8Array): Uint8Array {
  if (given.revision === 2) return rc4(key, PADDING);
  return concatBytes([rounds(given, key, md5(concatBytes([PADDING, given.fileId]))), new Uint8Array(16)]);
}

function rounds({ revision }: Md5Parameters, key: Uint8Array, data: Uint8Array): Uint8Array {
  let result = data;
  for (let round = 0; round < (revision === 2 ? 1 : 20); round++) {
    const roundKey = key.map((byte) => byte ^ round);
    result = rc4(roundKey, result);
  }
  return result;
}
