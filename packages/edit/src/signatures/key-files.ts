// Private keys as people keep them: PKCS #12 (RFC 7292), and PKCS #8, PKCS #1 or SEC 1 in PEM or DER.
import { decodeBase64, fromLatin1, latin1, PlatenError } from "@platen/core";
import { type AsnType, Null, type ObjectIdentifier, OctetString } from "asn1js";
import { AlgorithmIdentifier, Certificate, ContentInfo, EncryptedData, PrivateKeyInfo } from "pkijs";
import { decode, encode, itemsOf, OID, pemBlocks } from "./asn1.ts";

export interface KeyFile {
  readonly keys: PrivateKeyInfo[];
  readonly certificates: Certificate[];
}

const BAG = {
  key: "1.2.840.113549.1.12.10.1.1",
  encryptedKey: "1.2.840.113549.1.12.10.1.2",
  certificate: "1.2.840.113549.1.12.10.1.3",
};
const PBES2 = "1.2.840.113549.1.5.13";

export function readPkcs12(bytes: Uint8Array, password: string): Promise<KeyFile> {
  return reading("a PKCS #12 file", async () => {
    const file: KeyFile = { keys: [], certificates: [] };
    const safe = new ContentInfo({ schema: itemsOf(decode(bytes))[1] });
    for (const schema of itemsOf(decode(octetsOf(safe.content)))) {
      for (const bag of itemsOf(await openSafe(new ContentInfo({ schema }), password))) {
        const [type, wrapped] = itemsOf(bag);
        const [value] = itemsOf(wrapped);
        const kind = (type as ObjectIdentifier).getValue();
        if (kind === BAG.key) file.keys.push(new PrivateKeyInfo({ schema: value }));
        if (kind === BAG.encryptedKey) file.keys.push(await decryptKey(value!, password));
        if (kind !== BAG.certificate) continue;
        const [certificate] = itemsOf(itemsOf(value)[1]);
        file.certificates.push(new Certificate({ schema: decode(octetsOf(certificate!)) }));
      }
    }
    return file;
  });
}

export function readPrivateKey(bytes: Uint8Array, password: string): Promise<PrivateKeyInfo> {
  return reading("a private key in PEM or DER", async () => {
    const block = pemBlocks(bytes).find(({ label }) => label.endsWith("PRIVATE KEY"));
    if (block?.body.includes("ENCRYPTED")) {
      throw new PlatenError("unsupported", "the key is encrypted in the way of OpenSSL before PKCS #8.", {
        remedy: "Convert it with `openssl pkcs8 -topk8 -in old.pem -out new.pem`.",
      });
    }
    const key = decode(block ? decodeBase64(block.body) : bytes);
    const [first, second, third] = itemsOf(key);
    if (itemsOf(first).length > 0) return decryptKey(key, password);
    if (second instanceof OctetString) return wrapKey(key, OID.ellipticCurve, itemsOf(third)[0]);
    return third instanceof OctetString ? new PrivateKeyInfo({ schema: key }) : wrapKey(key, OID.rsa, new Null());
  });
}

/** Makes PKCS #8 of a bare RSA or elliptic-curve key. */
function wrapKey(key: AsnType, algorithmId: string, algorithmParams: AsnType | undefined): PrivateKeyInfo {
  if (itemsOf(key).length < 3) throw new SyntaxError("too few parts for a key");
  return new PrivateKeyInfo({
    privateKeyAlgorithm: new AlgorithmIdentifier({ algorithmId, algorithmParams }),
    privateKey: new OctetString({ valueHex: encode(key) }),
  });
}

async function reading<Result>(expected: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (cause) {
    if (cause instanceof PlatenError) throw cause;
    throw new PlatenError("invalid-key", `this is not ${expected}, or it is damaged.`, {
      remedy: "Give a .p12 or .pfx file as `pkcs12`, and a PEM file as `key`.",
      cause,
    });
  }
}

function octetsOf(value: AsnType): Uint8Array {
  return new Uint8Array((value as OctetString).getValue());
}

function openSafe({ contentType, content }: ContentInfo, password: string): AsnType | Promise<AsnType> {
  if (contentType !== OID.encryptedData) return decode(octetsOf(content));
  const info = new EncryptedData({ schema: content }).encryptedContentInfo;
  return decrypt(info.contentEncryptionAlgorithm, new Uint8Array(info.getEncryptedContent()), password);
}

async function decryptKey(encrypted: AsnType, password: string): Promise<PrivateKeyInfo> {
  const [schema, data] = itemsOf(encrypted);
  return new PrivateKeyInfo({ schema: await decrypt(new AlgorithmIdentifier({ schema }), octetsOf(data!), password) });
}

type Forge = typeof import("node-forge");

/** The part of node-forge that its declarations leave out. */
interface PasswordCiphers {
  getCipher(oid: string, parameters: unknown, password: string): ReturnType<Forge["cipher"]["createDecipher"]>;
}

/** Web Crypto lacks Triple DES and RC2, with which Windows, macOS and older OpenSSL still export. */
async function decrypt(algorithm: AlgorithmIdentifier, data: Uint8Array, password: string): Promise<AsnType> {
  const { default: forge } = await import("node-forge");
  const { algorithmId, algorithmParams } = algorithm;
  // PBES2 takes the password as UTF-8; the older schemes take its UTF-16 units.
  const secret = algorithmId === PBES2 ? forge.util.encodeUtf8(password) : password;
  const { pbe } = forge as Forge & { pbe: PasswordCiphers };
  let cipher: ReturnType<PasswordCiphers["getCipher"]>;
  try {
    cipher = pbe.getCipher(algorithmId, forge.asn1.fromDer(latin1(encode(algorithmParams))), secret);
  } catch (cause) {
    throw new PlatenError("unsupported", `the key is encrypted with a scheme that is not supported (${algorithmId}).`, {
      remedy: "Export it again, with AES or Triple DES.",
      cause,
    });
  }
  cipher.update(forge.util.createBuffer(latin1(data)));
  const plain = cipher.finish() ? fromLatin1(cipher.output.getBytes()) : undefined;
  try {
    const value = decode(plain ?? new Uint8Array());
    if (itemsOf(value).length > 0 && value.valueBeforeDecodeView.length === plain?.length) return value;
  } catch {
    // What a wrong password yields is noise.
  }
  throw new PlatenError("invalid-key", password ? "the password of the key is wrong." : "the key needs a password.", {
    remedy: "Give the password that the key was exported with.",
  });
}
