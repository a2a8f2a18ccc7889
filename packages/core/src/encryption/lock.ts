import { PlatenError } from "../error.ts";
import { encodePdfDoc } from "../objects/text-string.ts";
import { dict, name, type PdfDict, PdfString } from "../objects/values.ts";
import { checkOptions } from "../options.ts";
import { suggest } from "../suggest.ts";
import { randomBytes } from "./ciphers.ts";
import { lockMd5 } from "./md5-keys.ts";
import { flagsOf, PERMISSIONS, type Permission, type Permissions } from "./permissions.ts";
import { Security } from "./security.ts";
import { lockSha, preparedPassword } from "./sha-keys.ts";

/** The passwords and permissions to write a file with. */
export interface EncryptionOptions {
  /** Needed to open the file. Without one, anyone can open it, and only the permissions apply. */
  readonly userPassword?: string;
  /** Opens the file with every permission. Without one, nobody has that. */
  readonly ownerPassword?: string;
  /** Those to forbid, as `{ copy: false }`, or a list of those to allow. All are allowed by default. */
  readonly permissions?: Partial<Permissions> | readonly Permission[];
  /** `"aes-256"` by default. `"aes-128"` is for readers older than 2012. */
  readonly algorithm?: "aes-256" | "aes-128";
}

const ALGORITHMS: readonly string[] = ["aes-256", "aes-128"];

/** A new key and its encryption dictionary. `path` is the place of `options`, for errors. */
export function createSecurity(options: EncryptionOptions, path: string): Security {
  check(options, path);
  const aes256 = options.algorithm !== "aes-128";
  const encode = (key: "userPassword" | "ownerPassword"): Uint8Array => {
    const password = options[key] ?? "";
    const bytes = aes256 ? preparedPassword(password) : encodePdfDoc(password.normalize("NFC"));
    if (bytes) return bytes;
    throw new PlatenError("invalid-value", "AES-128 takes only passwords in Latin script.", {
      path: `${path}.${key}`,
      remedy: 'Use `algorithm: "aes-256"`, which takes any.',
    });
  };
  const user = encode("userPassword");
  const owner = options.ownerPassword ? encode("ownerPassword") : randomBytes(32);
  const flags = flagsOf(options.permissions ?? {});
  const fileId = randomBytes(16);
  const { key, ...strings } = aes256
    ? lockSha(flags, owner, user)
    : lockMd5({ revision: 4, keyBytes: 16, flags, fileId, encryptsMetadata: true }, owner, user);
  const entries = describe(aes256, flags);
  for (const [entry, bytes] of Object.entries(strings)) entries.set(entry, new PdfString(bytes));
  return new Security(entries, new PdfString(fileId), { key, isOwner: true });
}

function describe(aes256: boolean, flags: number): PdfDict {
  const filter = dict({ CFM: name(aes256 ? "AESV3" : "AESV2"), AuthEvent: name("DocOpen"), Length: aes256 ? 32 : 16 });
  return dict({
    Filter: name("Standard"),
    V: aes256 ? 5 : 4,
    R: aes256 ? 6 : 4,
    Length: aes256 ? 256 : 128,
    P: flags,
    CF: dict({ StdCF: filter }),
    StmF: name("StdCF"),
    StrF: name("StdCF"),
  });
}

function check(options: EncryptionOptions, path: string): void {
  checkOptions(options, path, {
    userPassword: "string",
    ownerPassword: "string",
    permissions: "object",
    algorithm: "string",
  });
  const checkChoice = (value: string, valid: readonly string[], place: string): void => {
    if (valid.includes(value)) return;
    throw new PlatenError("invalid-value", `"${value}" is not allowed here.`, {
      path: place,
      remedy: suggest(String(value), valid),
    });
  };
  checkChoice(options.algorithm ?? "aes-256", ALGORITHMS, `${path}.algorithm`);
  const permissions = options.permissions ?? {};
  if (!Array.isArray(permissions)) {
    checkOptions(permissions, `${path}.permissions`, Object.fromEntries(PERMISSIONS.map((key) => [key, "boolean"])));
    return;
  }
  for (const [index, key] of permissions.entries()) checkChoice(key, PERMISSIONS, `${path}.permissions[${index}]`);
}
