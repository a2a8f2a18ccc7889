import { latin1 } from "@platen/core";
import type { Certification, FieldPlace, Signer } from "@platen/edit";
import { loadBytes } from "@platen/layout";
import { Composer, PlatenError } from "@platen/platen";
import { Command, InvalidArgumentError, Option } from "commander";
import { fallbackFonts, rethrowForFonts } from "../fallback-fonts.ts";
import { collect } from "../option-values.ts";
import { writeOutput } from "../output-file.ts";
import { type OpenFlags, openPdf, outputOption, passwordOption } from "../pdf-file.ts";
import { fontOption, lenientOption } from "../shared-options.ts";
import { askAuthority } from "../timestamp-authority.ts";

interface Flags extends OpenFlags {
  readonly output: string;
  readonly key: string;
  readonly cert?: readonly string[];
  readonly keyPassword?: string;
  readonly field?: string;
  readonly place?: FieldPlace;
  readonly image?: string;
  readonly font?: readonly string[];
  readonly lenient?: boolean;
  readonly reason?: string;
  readonly location?: string;
  readonly contact?: string;
  readonly certify?: Certification;
  readonly timestamp?: URL;
}

const EXAMPLES = `
Examples:
  PLATEN_KEY_PASSWORD=… platen sign contract.pdf --key signer.p12 -o signed.pdf
  platen sign contract.pdf --key key.pem --cert chain.pem --place 1,350,60,200,50 --reason Approved -o signed.pdf
  platen sign form.pdf --key signer.p12 --field author --certify form-filling -o certified.pdf`;

export function signCommand(): Command {
  const levels: Certification[] = ["no-changes", "form-filling", "annotations"];
  return new Command("sign")
    .description("Append a digital signature (PAdES) to a PDF.")
    .argument("<file>", "the PDF, or - for standard input")
    .addOption(outputOption())
    .requiredOption("--key <file>", "a PKCS #12 file, or a private key in PEM")
    .option("--cert <file>", "certificates that go with a PEM key; may be repeated", collect)
    .addOption(new Option("--key-password <password>", "of the key").env("PLATEN_KEY_PASSWORD"))
    .option("--field <name>", "an empty signature field, or the name for a new one")
    .option("--place <page,x,y,width,height>", "where it shows, in points from the bottom left corner", placeOf)
    .option("--image <file>", "what it shows (default: the signer, date and reason)")
    .addOption(fontOption())
    .addOption(lenientOption())
    .option("--reason <text>", "why it is signed")
    .option("--location <text>", "where")
    .option("--contact <text>", "how to reach the signer")
    .addOption(new Option("--certify <level>", "sign as the author, and say what may still be done").choices(levels))
    .option("--timestamp <url>", "of an RFC 3161 authority, which is sent a hash of the signature", addressOf)
    .addOption(passwordOption())
    .addHelpText("after", EXAMPLES)
    .action(run);
}

function placeOf(text: string): FieldPlace {
  const numbers = text.split(",").map((part) => Number(part.trim() || Number.NaN));
  const [page = 0, x = 0, y = 0, width = 0, height = 0] = numbers;
  if (numbers.length === 5 && numbers.every(Number.isFinite) && page >= 1) return { page, x, y, width, height };
  throw new InvalidArgumentError("Give five numbers, such as 1,350,60,200,50. Pages count from 1.");
}

function addressOf(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError("Give an address that starts with http:// or https://.");
}

async function run(file: string, flags: Flags): Promise<void> {
  const { signWith } = await import("@platen/edit");
  const { field, place, image, reason, location, contact, certify } = flags;
  const document = await openPdf(file, flags);
  if (place && place.page > document.pages.length) {
    const remedy = `Give a page from 1 to ${document.pages.length}.`;
    throw new PlatenError("invalid-value", `there is no page ${place.page}.`, { path: "--place", remedy });
  }
  const options = {
    ...{ field, place, reason, location, contact, certify },
    signer: await signerOf(flags),
    appearance: image && ({ type: "image", src: image, alt: "Signature" } as const),
    timestamp: flags.timestamp && askAuthority(flags.timestamp),
    fonts: fallbackFonts(flags.font),
    lenient: flags.lenient,
    limits: flags.limit,
  };
  const bytes = await signWith(document, options, Composer.extensions)
    .catch(rethrowForFonts)
    .catch(rethrowForKey(flags.key));
  await writeOutput(flags.output, [flags.key, ...(flags.cert ?? [])], () => [bytes]);
}

async function signerOf({ key, cert, keyPassword: password }: Flags): Promise<Signer> {
  const bytes = await loadBytes(key, {});
  // A PKCS #12 file is a sequence that starts with its version, 3.
  const isPkcs12 = bytes[0] === 0x30 && latin1(bytes.subarray(2, 9)).includes("\x02\x01\x03");
  if (!isPkcs12) return { key: bytes, certificates: cert, password };
  if (!cert) return { pkcs12: bytes, password };
  throw new PlatenError("invalid-value", "a PKCS #12 file brings its own certificates.", {
    remedy: "Leave --cert out.",
  });
}

function rethrowForKey(path: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof PlatenError) || error.code !== "invalid-key") throw error;
    const remedy = error.reason.includes("password")
      ? "Give it with --key-password, or in PLATEN_KEY_PASSWORD."
      : "Give a .p12 or .pfx file as --key, or a PEM key as --key and its certificate as --cert.";
    throw new PlatenError(error.code, error.reason, { path, remedy });
  };
}
