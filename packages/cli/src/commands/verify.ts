import type { SignatureReport } from "@platen/edit";
import { Command } from "commander";
import { collect } from "../option-values.ts";
import { type OpenFlags, openPdf, passwordOption } from "../pdf-file.ts";
import { printable, printJson, printNote } from "../print.ts";

interface Flags extends OpenFlags {
  readonly root?: readonly string[];
  readonly intermediate?: readonly string[];
  readonly at?: string;
  readonly json?: boolean;
}

const HELP = `
The exit code is 0 if the file has signatures, all are intact, nothing forbidden followed them and, with --root, all
are trusted. Without --root it does not tell who signed. Revocation is never checked.

Example:
  platen verify signed.pdf --root company-root.pem`;

export function verifyCommand(): Command {
  return new Command("verify")
    .description("Check the digital signatures of a PDF.")
    .argument("<file>", "the PDF, or - for standard input")
    .option("--root <file>", "certificates that you trust, in PEM or DER; may be repeated", collect)
    .option("--intermediate <file>", "issuers that the signatures leave out; may be repeated", collect)
    .option("--at <date>", "when certificates must be valid (default: at a trusted timestamp, or now)")
    .option("--json", "print JSON")
    .addOption(passwordOption())
    .addHelpText("after", HELP)
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { verify } = await import("@platen/edit");
  const { root: roots, intermediate: intermediates, at } = flags;
  const reports = await verify(await openPdf(file, flags), { roots, intermediates, at });
  const passes = (report: SignatureReport): boolean => (roots ? report.valid : report.intact && report.changesAllowed);
  if (flags.json) printJson(reports);
  else if (reports.length > 0) console.log(reports.map((report) => describe(report, passes(report))).join("\n\n"));
  else printNote(`${file} has no signatures.`);
  if (reports.length === 0 || !reports.every(passes)) process.exitCode = 1;
}

function describe(report: SignatureReport, passed: boolean): string {
  const { field, valid, signer, date, timestamp, certification, reason, location, changes, problems } = report;
  const verdict = valid ? "valid" : passed ? "intact, but the signer is not verified" : "NOT VALID";
  const stamped =
    timestamp && `${timestamp.time.toISOString()} by ${timestamp.authority?.name ?? "an unknown authority"}`;
  const facts: (readonly [string, string | false | undefined])[] = [
    ["Signer", signer?.subject],
    ["Issuer", signer?.issuer],
    ["Date", date?.toISOString()],
    ["Timestamp", stamped && `${stamped} (${timestamp.trusted ? "trusted" : "not trusted"})`],
    ["Reason", reason],
    ["Location", location],
    ["Certifies", certification && `allows ${certification}`],
    ["Covers", report.intact && (report.coversWholeFile ? "the whole file" : `the first ${report.signedLength} bytes`)],
    ...changes.filter(({ allowed }) => allowed).map(({ description }) => ["Afterwards", description] as const),
    ...problems.map((problem) => [passed ? "Note" : "Problem", problem] as const),
    ...report.notChecked.map((gap) => ["Not checked", gap] as const),
  ];
  const lines = facts.flatMap(([label, text]) => (text ? [`  ${label.padEnd(12)} ${text}`] : []));
  return [`${field}: ${verdict}`, ...lines].map(printable).join("\n");
}
