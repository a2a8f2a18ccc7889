import { PlatenError } from "../error.ts";
import { cloneValue } from "../objects/structure.ts";
import { PdfDict, PdfName, type PdfRef, PdfString, type PdfValue } from "../objects/values.ts";
import { isSignature } from "../syntax/serializer.ts";
import { type Cipher, cipherOf, IDENTITY, type Method } from "./ciphers.ts";
import type { Unlocked } from "./md5-keys.ts";
import { type Permissions, permissionsOf } from "./permissions.ts";

/** How a document is encrypted. */
export interface Encryption {
  readonly algorithm: "aes-256" | "aes-128" | "rc4";
  readonly keyBits: number;
  /** Of the standard security handler, from 2 to 6. */
  readonly revision: number;
  /** Whose password opened the file. */
  readonly openedAs: "owner" | "user";
  readonly permissions: Permissions;
}

const METHODS: readonly string[] = ["None", "V2", "AESV2", "AESV3"] satisfies Method[];

/** The standard security handler, once the file's key is known (ISO 32000-2, 7.6). */
export class Security {
  /** The encryption dictionary, with nothing indirect in it. */
  readonly dict: PdfDict;
  /** The first half of the file identifier. */
  readonly fileId: PdfString;
  readonly summary: Encryption;
  readonly strings: Cipher;
  readonly #key: Uint8Array;
  readonly #hasFilters: boolean;

  constructor(entries: PdfDict, fileId: PdfString, { key, isOwner }: Unlocked) {
    this.dict = entries;
    this.fileId = fileId;
    this.#key = key;
    this.#hasFilters = Number(entries.get("V")) >= 4;
    this.strings = this.#cipher(entries.nameOf("StrF"));
    const methods = ["StmF", "StrF", "EFF"].map((use) => this.#method(entries.nameOf(use)));
    const revision = Number(entries.get("R"));
    this.summary = {
      algorithm: methods.includes("AESV3") ? "aes-256" : methods.includes("AESV2") ? "aes-128" : "rc4",
      keyBits: key.length * 8,
      revision,
      openedAs: isOwner ? "owner" : "user",
      permissions: permissionsOf(Number(entries.get("P")), revision),
    };
  }

  /** The cipher for the data of the stream with this dictionary. */
  cipherFor(stream: PdfDict): Cipher {
    const type = stream.nameOf("Type");
    if (type === "XRef") return IDENTITY;
    const [filter] = [stream.get("Filter")].flat();
    if (filter instanceof PdfName && filter.value === "Crypt" && this.#hasFilters) {
      const [parameters] = [stream.get("DecodeParms")].flat();
      return this.#cipher(parameters instanceof PdfDict ? parameters.nameOf("Name") : undefined);
    }
    if (type === "Metadata" && this.#hasFilters && this.dict.get("EncryptMetadata") === false) return IDENTITY;
    return this.#cipher(this.dict.nameOf(type === "EmbeddedFile" && this.dict.has("EFF") ? "EFF" : "StmF"));
  }

  decryptStrings(value: PdfValue, ref: PdfRef): PdfValue {
    if (value instanceof PdfDict && value.nameOf("Type") === "XRef") return value;
    const clear = signatureContents(value);
    return cloneValue(value, (leaf) =>
      leaf instanceof PdfString && !clear.includes(leaf) ? new PdfString(this.strings.decrypt(leaf.bytes, ref)) : leaf,
    );
  }

  #cipher(filter: string | undefined): Cipher {
    return cipherOf(this.#method(filter), this.#key);
  }

  #method(filter: string | undefined): Method {
    if (!this.#hasFilters) return "V2";
    const filters = this.dict.get("CF");
    const found = filter !== undefined && filter !== "Identity" && filters instanceof PdfDict && filters.get(filter);
    const method = (found instanceof PdfDict && found.nameOf("CFM")) || "None";
    // The length of the key decides between the two sizes of AES, as some producers name the wrong one.
    if (method.startsWith("AESV")) return this.#key.length === 32 ? "AESV3" : "AESV2";
    if (METHODS.includes(method)) return method as Method;
    throw new PlatenError("unsupported", `the file is encrypted by the unknown method "${method}".`, {
      remedy: "Decrypt it with the program that made it.",
    });
  }
}

/** A signature's dictionary may be an object of its own, or stand inside its field. */
function signatureContents(value: PdfValue): PdfValue[] {
  if (!(value instanceof PdfDict)) return [];
  return isSignature(value) ? [value.get("Contents")!] : [...value.values()].flatMap(signatureContents);
}
