import { PERMISSIONS, type Permission, suggest } from "@platen/core";
import { type EncryptionOptions, PlatenError } from "@platen/platen";
import { Command, InvalidArgumentError, Option } from "commander";
import {
  dropSignaturesOption,
  type OpenFlags,
  openPdf,
  outputOption,
  passwordOption,
  type SaveFlags,
  savePdf,
} from "../pdf-file.ts";

interface Flags extends OpenFlags, SaveFlags, Omit<EncryptionOptions, "permissions"> {
  readonly allow?: Permission[];
  readonly deny?: Permission[];
}

const NOTES = `
Permissions, joined by commas: ${PERMISSIONS.join(", ")}.

Example:
  platen encrypt report.pdf -o locked.pdf --user-password open --owner-password full --deny copy,modify`;

export function encryptCommand(): Command {
  return new Command("encrypt")
    .description("Protect a PDF with passwords.")
    .argument("<file>", "the PDF, or - for standard input")
    .addOption(outputOption())
    .addOption(new Option("--user-password <password>", "needed to open the output").env("PLATEN_USER_PASSWORD"))
    .addOption(new Option("--owner-password <password>", "opens it with all permissions").env("PLATEN_OWNER_PASSWORD"))
    .addOption(
      new Option("--allow <permissions>", "permit only these, or none").argParser(permissionList).conflicts("deny"),
    )
    .addOption(new Option("--deny <permissions>", "permit all but these").argParser(permissionList))
    .addOption(new Option("--algorithm <name>", "the cipher").choices(["aes-256", "aes-128"]).default("aes-256"))
    .addOption(passwordOption())
    .addOption(dropSignaturesOption())
    .addHelpText("after", NOTES)
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { userPassword, ownerPassword, algorithm, allow, deny = [] } = flags;
  if (!userPassword && !ownerPassword) {
    throw new PlatenError("invalid-value", "no new password is given.", {
      remedy:
        "Pass --user-password, --owner-password or both. --password only opens an input that is encrypted already.",
    });
  }
  const permissions = allow ?? Object.fromEntries(deny.map((permission) => [permission, false]));
  await savePdf(await openPdf(file, flags), flags, {
    encryption: { userPassword, ownerPassword, algorithm, permissions },
  });
}

function permissionList(text: string, earlier: Permission[] = []): Permission[] {
  const words = text.split(",").map((word) => word.trim());
  const named = words
    .filter((word) => word !== "" && word !== "none")
    .map((word) => {
      const permission = PERMISSIONS.find((known) => known.toLowerCase() === word.toLowerCase().replaceAll("-", ""));
      if (permission) return permission;
      throw new InvalidArgumentError(`"${word}" is not a permission. ${suggest(word, PERMISSIONS)}`);
    });
  return [...earlier, ...named];
}
