import { createCipheriv, createHash } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { lockSha, unlockSha } from "./sha-keys.ts";

const [OWNER, USER, NOTHING] = ["owner", "user", ""].map((text) => Buffer.from(text));

/** Algorithm 2.B on Node's own primitives. The test that ends it numbers the first round `first`. */
function hashOf(password, salt, user, first) {
  let key = createHash("sha256").update(password).update(salt).update(user).digest();
  for (let done = 1; ; done++) {
    const cipher = createCipheriv("aes-128-cbc", key.subarray(0, 16), key.subarray(16, 32));
    const encrypted = cipher.update(Buffer.concat(Array(64).fill([password, key, user]).flat()));
    const choice = Number(BigInt(`0x${encrypted.toString("hex", 0, 16)}`) % 3n);
    key = createHash(["sha256", "sha384", "sha512"][choice]).update(encrypted).digest();
    if (done >= 64 && encrypted.at(-1) <= done - 1 + first - 32) return key.subarray(0, 32);
  }
}

const isDisputed = (password, salt, user) => !hashOf(password, salt, user, 0).equals(hashOf(password, salt, user, 1));

/** With the user's password, the two ways to count give different hashes for this salt. */
const DISPUTED = Buffer.from("      55");

test("a salt on whose hash readers disagree is drawn again", () => {
  expect(isDisputed(USER, DISPUTED, NOTHING)).toBe(true);
  let draws = 0;
  const random = vi.spyOn(crypto, "getRandomValues").mockImplementation((bytes) => {
    const isBad = bytes.length === 8 && [0, 2].includes(draws++);
    bytes.set(isBad ? DISPUTED : Buffer.alloc(bytes.length, draws));
    return bytes;
  });
  onTestFinished(() => random.mockRestore());

  const { O, U } = lockSha(-4, OWNER, USER);

  for (const [entry, password, user] of [
    [U, USER, NOTHING],
    [O, OWNER, U],
  ]) {
    expect(hashOf(password, entry.subarray(32, 40), user, 1)).toEqual(Buffer.from(entry.subarray(0, 32)));
    expect([32, 40].map((at) => isDisputed(password, entry.subarray(at, at + 8), user))).toEqual([false, false]);
  }
});

test("another producer's file with such a salt opens", () => {
  const [key, digest] = [Buffer.alloc(32, 7), hashOf(USER, DISPUTED, NOTHING, 1)];
  const UE = createCipheriv("aes-256-cbc", digest, Buffer.alloc(16)).update(key);
  const entries = { O: Buffer.alloc(48), OE: Buffer.alloc(32), U: Buffer.concat([digest, DISPUTED, DISPUTED]), UE };

  expect(unlockSha(6, entries, USER)).toEqual({ key: new Uint8Array(key), isOwner: false });
});
