// How strings and streams are encrypted with the file's key, ISO 32000-2, 7.6.3.
import { cbc } from "@noble/ciphers/aes.js";
import { md5 } from "@noble/hashes/legacy.js";
import { concatBytes, fromLatin1 } from "../bytes.ts";
import type { PdfRef } from "../objects/values.ts";

export interface Cipher {
  encrypt(data: Uint8Array, ref: PdfRef): Uint8Array;
  decrypt(data: Uint8Array, ref: PdfRef): Uint8Array;
}

/** The values of a crypt filter's `CFM`. */
export type Method = "None" | "V2" | "AESV2" | "AESV3";

const BLOCK = 16;

export const IDENTITY: Cipher = { encrypt: (data) => data, decrypt: (data) => data };

export function cipherOf(method: Method, fileKey: Uint8Array): Cipher {
  if (method === "None") return IDENTITY;
  if (method === "V2") {
    const apply = (data: Uint8Array, ref: PdfRef): Uint8Array => rc4(objectKey(fileKey, ref, ""), data);
    return { encrypt: apply, decrypt: apply };
  }
  const keyOf = (ref: PdfRef): Uint8Array => (method === "AESV3" ? fileKey : objectKey(fileKey, ref, "sAlT"));
  return {
    encrypt(data, ref): Uint8Array {
      const vector = randomBytes(BLOCK);
      return concatBytes([vector, cbc(keyOf(ref), vector).encrypt(data)]);
    },
    decrypt: (data, ref) => decryptAes(keyOf(ref), data),
  };
}

export function randomBytes(length: number): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(length));
}

/** AES in CBC mode over whole blocks. */
export function unpaddedAes(key: Uint8Array, vector: Uint8Array = new Uint8Array(BLOCK)): ReturnType<typeof cbc> {
  return cbc(key, vector, { disablePadding: true });
}

/** Data that is cut short or wrongly padded gives what it has. */
function decryptAes(key: Uint8Array, data: Uint8Array): Uint8Array {
  const end = data.length - (data.length % BLOCK);
  if (end <= BLOCK) return new Uint8Array();
  const plain = unpaddedAes(key, data.subarray(0, BLOCK)).decrypt(data.subarray(BLOCK, end));
  const padding = plain.at(-1)!;
  const padded = padding >= 1 && padding <= BLOCK && plain.subarray(-padding).every((byte) => byte === padding);
  return padded ? plain.subarray(0, -padding) : plain;
}

/** Algorithm 1. */
function objectKey(fileKey: Uint8Array, { id, generation }: PdfRef, salt: string): Uint8Array {
  const numbers = Uint8Array.of(id, id >> 8, id >> 16, generation, generation >> 8);
  return md5(concatBytes([fileKey, numbers, fromLatin1(salt)])).subarray(0, Math.min(BLOCK, fileKey.length + 5));
}

export function rc4(key: Uint8Array, data: Uint8Array): Uint8Array {
  const state = new Uint8Array(256).map((_, index) => index);
  const swap = (a: number, b: number): void => {
    const held = state[a]!;
    state[a] = state[b]!;
    state[b] = held;
  };
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + state[i]! + key[i % key.length]!) & 0xff;
    swap(i, j);
  }
  const out = new Uint8Array(data.length);
  for (let at = 0, i = 0, j = 0; at < data.length; at++) {
    i = (i + 1) & 0xff;
    j = (j + state[i]!) & 0xff;
    swap(i, j);
    out[at] = data[at]! ^ state[(state[i]! + state[j]!) & 0xff]!;
  }
  return out;
}
