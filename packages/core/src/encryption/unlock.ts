import { concatBytes } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { bytesOf, cloneValue } from "../objects/structure.ts";
import { encodePdfDoc } from "../objects/text-string.ts";
import { PdfDict, PdfRef, PdfStream, PdfString, type PdfValue } from "../objects/values.ts";
import { type Unlocked, unlockMd5 } from "./md5-keys.ts";
import { Security } from "./security.ts";
import { preparedPassword, unlockSha } from "./sha-keys.ts";

/** Finds the key of an encrypted file. `objects` must not decrypt what it reads. */
export function unlockFile(objects: ObjectStore, trailer: PdfDict, password: string): Security {
  const entries = direct(objects, trailer.get("Encrypt") ?? null, 3);
  if (!(entries instanceof PdfDict)) throw damaged("the encryption dictionary is missing");
  const [handler, revision] = [entries.nameOf("Filter"), entries.get("R")];
  if (handler !== "Standard" || typeof revision !== "number" || ![2, 3, 4, 5, 6].includes(revision)) {
    const kind = handler === "Standard" ? "an unknown revision of password encryption" : `the handler "${handler}"`;
    throw new PlatenError("unsupported", `the file is protected by ${kind}.`, {
      remedy: "Only passwords are supported. Remove the protection with the program that applied it.",
    });
  }
  const id = bytesOf(objects.resolve(objects.array(trailer.get("ID"))?.[0]));
  const fileId = id ?? new Uint8Array();
  const attempt = revision >= 5 ? shaAttempt(entries, revision) : md5Attempt(entries, revision, fileId);
  // A file that needs no password opens whatever is given, so that one password can serve a batch.
  for (const candidate of [...spellings(password, revision), new Uint8Array()]) {
    const unlocked = attempt(candidate);
    if (unlocked) return new Security(entries, new PdfString(fileId), unlocked);
  }
  if (!id && revision < 5 && !trailer.has("Root")) throw damaged("the trailer is lost, and a part of the key with it");
  throw new PlatenError("invalid-password", password ? "the password is wrong." : "the file needs a password.", {
    remedy: "Give the user or the owner password as `password`.",
  });
}

type Attempt = (password: Uint8Array) => Unlocked | undefined;

function shaAttempt(entries: PdfDict, revision: number): Attempt {
  const [O, U] = [required(entries, "O", 48), required(entries, "U", 48)];
  const [OE, UE] = [required(entries, "OE", 32), required(entries, "UE", 32)];
  return (password) => unlockSha(revision, { O, U, OE, UE }, password);
}

function md5Attempt(entries: PdfDict, revision: number, fileId: Uint8Array): Attempt {
  const [version, length] = [Number(entries.get("V") ?? 0), Number(entries.get("Length") ?? 40)];
  // `Length` is in bits, yet some producers give bytes, and some leave it out for 128.
  const stated = Math.min(16, Math.max(5, Math.floor(length < 40 ? length : length / 8) || 5));
  const sizes = version >= 4 ? [16] : [...new Set([version < 2 ? 5 : stated, stated, 16])];
  const given = {
    revision,
    fileId,
    flags: Number(entries.get("P")) | 0,
    encryptsMetadata: entries.get("EncryptMetadata") !== false,
  };
  const [owner, user] = [required(entries, "O", 32), required(entries, "U", 32)];
  return (password) => sizes.map((keyBytes) => unlockMd5({ ...given, keyBytes }, owner, user, password)).find(Boolean);
}

/** Zeros at the end get lost in some producers. */
function required(entries: PdfDict, key: string, length: number): Uint8Array {
  const bytes = bytesOf(entries.get(key));
  if (!bytes) throw damaged(`the encryption dictionary has no \`${key}\``);
  return concatBytes([bytes, new Uint8Array(length)]).subarray(0, length);
}

/** The bytes that the standard prescribes come first, then those that producers use regardless. */
function spellings(password: string, revision: number): Uint8Array[] {
  if (password === "") return [];
  const utf8 = [password, password.normalize("NFC"), password.normalize("NFD")].map((text) =>
    new TextEncoder().encode(text),
  );
  const legacy = [encodePdfDoc(password.normalize("NFC")), ...CODE_PAGES.map((page) => inCodePage(password, page))];
  const all = revision >= 5 ? [preparedPassword(password), ...utf8] : [...legacy, ...utf8];
  return [...new Map(all.flatMap((bytes) => (bytes ? [[bytes.join(), bytes] as const] : []))).values()];
}

/** Before revision 5, programs on Windows took the password in the system's code page. */
const CODE_PAGES = ["windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254"];

function inCodePage(password: string, page: string): Uint8Array | undefined {
  if (/^[ -~]*$/.test(password)) return undefined;
  const characters = new TextDecoder(page).decode(new Uint8Array(256).map((_, code) => code));
  const codes = Array.from(password.normalize("NFC"), (character) => characters.indexOf(character));
  return codes.includes(-1) ? undefined : Uint8Array.from(codes);
}

function direct(objects: ObjectStore, value: PdfValue, depth: number): PdfValue {
  if (value instanceof PdfStream) return null;
  return cloneValue(value, (leaf) => {
    if (!(leaf instanceof PdfRef)) return leaf;
    return depth > 0 ? direct(objects, objects.get(leaf) ?? null, depth - 1) : null;
  });
}

function damaged(reason: string): PlatenError {
  return new PlatenError("invalid-pdf", `${reason}.`, { remedy: "Get an undamaged copy of the file." });
}
